package org.clearline.internal.plot.map;

/** A place on the map, in any unit, with y upwards. */
public record Point(double x, double y) {
    double distanceTo(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }
}
