/** Small controls that several views share. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.controls;

import org.jspecify.annotations.NullMarked;
