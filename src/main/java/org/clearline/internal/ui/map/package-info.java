/** The map in the window: its tools, and zooming, pointing and dragging. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.map;

import org.jspecify.annotations.NullMarked;
