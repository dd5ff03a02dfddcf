/** What surrounds the views: menus, status bar, theme, dialogs and the log. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.frame;

import org.jspecify.annotations.NullMarked;
