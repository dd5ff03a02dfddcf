/** Figures in the window: a pane for any chart, and exporting and copying. Internal: it may change in any release. */
@NullMarked
package org.clearline.internal.ui.charts;

import org.jspecify.annotations.NullMarked;
