/** The changes that a user can try, and the controls that make them. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.whatif;

import org.jspecify.annotations.NullMarked;
