/** Help on the market's terms. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.help;

import org.jspecify.annotations.NullMarked;
