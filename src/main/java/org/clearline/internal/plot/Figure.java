package org.clearline.internal.plot;

import java.awt.Graphics2D;

/** A picture that can be drawn at any size, in either theme and on any thread. Immutable. */
public interface Figure {
    /** What it shows, for people and for file names. */
    String title();

    /** Fills the rectangle from the origin. One unit is 1/96 inch. */
    void draw(Graphics2D g, double width, double height, PlotTheme theme);
}
