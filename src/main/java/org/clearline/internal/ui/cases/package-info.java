/** Named cases, set side by side. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.cases;

import org.jspecify.annotations.NullMarked;
