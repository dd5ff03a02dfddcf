package org.clearline.internal.plot.map;

import java.awt.geom.Rectangle2D;

/** The part of the map in view: a rectangle that is shown whole, in the middle of a panel of any shape. */
public record Viewport(Point centre, double width, double height) {
    private static final double MARGIN = 14;

    /** The whole network. A few buses are not blown up to fill the panel. */
    public static Viewport fit(Positions positions) {
        Rectangle2D bounds = positions.bounds();
        double spacing = positions.spacing();
        return new Viewport(
                new Point(bounds.getCenterX(), bounds.getCenterY()),
                Math.max(4 * spacing, bounds.getWidth() + 0.6 * spacing),
                Math.max(2.5 * spacing, bounds.getHeight() + 0.6 * spacing));
    }

    /** Closer by a factor, with one point staying where it is on screen. */
    public Viewport zoomed(double factor, Point fixed) {
        Point moved = fixed.plus((centre.x() - fixed.x()) / factor, (centre.y() - fixed.y()) / factor);
        return new Viewport(moved, width / factor, height / factor);
    }

    public Viewport moved(double dx, double dy) {
        return new Viewport(centre.plus(dx, dy), width, height);
    }

    public Projection onto(Rectangle2D panel) {
        double scale = Math.min(
                Math.max(1, panel.getWidth() - 2 * MARGIN) / width,
                Math.max(1, panel.getHeight() - 2 * MARGIN) / height);
        return new Projection(panel, centre, scale);
    }
}
