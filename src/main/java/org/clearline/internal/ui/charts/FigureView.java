package org.clearline.internal.ui.charts;

import java.util.Optional;
import org.clearline.internal.plot.Figure;

/** A part of the window that shows a figure which can be exported. */
public interface FigureView {
    /** What it shows now; empty while it has nothing to show. */
    Optional<Figure> figure();
}
