package org.clearline.internal.plot.map;

import java.awt.geom.Rectangle2D;

/**
 * From places on the map to a panel of the figure, and back.
 *
 * @param scale units of the figure for each unit of the map
 */
public record Projection(Rectangle2D panel, Point centre, double scale) {
    public double x(double mapX) {
        return panel.getCenterX() + (mapX - centre.x()) * scale;
    }

    public double y(double mapY) {
        return panel.getCenterY() - (mapY - centre.y()) * scale;
    }

    public Point placeAt(double x, double y) {
        return centre.plus((x - panel.getCenterX()) / scale, (panel.getCenterY() - y) / scale);
    }

    public boolean shows(Point place) {
        return panel.contains(x(place.x()), y(place.y()));
    }
}
