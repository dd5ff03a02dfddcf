/** Opening, saving and recovering the user's work, and remembering their preferences. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.keep;

import org.jspecify.annotations.NullMarked;
