package org.clearline.internal.plot.map;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.List;
import org.clearline.internal.grid.Grid;

/**
 * How readable a layout is, by plain geometry that shares nothing with the layout's own.
 *
 * @param crossings pairs of routes that cross; parallel branches are one route
 * @param closest the least distance between two buses, in spacings
 * @param grazed buses that another route passes within a bus's radius of
 */
record Quality(int crossings, double closest, int grazed) {
    /** The largest radius that a bus is drawn with, in spacings. */
    static final double RADIUS = 0.2;

    static Quality of(Grid grid, Positions at) {
        List<Line2D> routes = grid.branches().stream()
                .map(branch -> List.of(Math.min(branch.from(), branch.to()), Math.max(branch.from(), branch.to())))
                .distinct()
                .<Line2D>map(ends -> new Line2D.Double(point(at, ends.get(0)), point(at, ends.get(1))))
                .toList();
        int crossings = 0;
        for (int i = 0; i < routes.size(); i++) {
            Line2D one = routes.get(i);
            for (Line2D other : routes.subList(0, i)) {
                crossings +=
                        one.intersectsLine(other) && !ends(one, other.getP1()) && !ends(one, other.getP2()) ? 1 : 0;
            }
        }
        double closest = Double.POSITIVE_INFINITY;
        int grazed = 0;
        for (int bus = 0; bus < at.size(); bus++) {
            Point2D place = point(at, bus);
            for (int other = 0; other < bus; other++) {
                closest = Math.min(closest, place.distance(at.x(other), at.y(other)));
            }
            grazed += routes.stream()
                            .anyMatch(route -> route.ptSegDist(place) < RADIUS * at.spacing() && !ends(route, place))
                    ? 1
                    : 0;
        }
        return new Quality(crossings, closest / at.spacing(), grazed);
    }

    private static Point2D point(Positions at, int bus) {
        return new Point2D.Double(at.x(bus), at.y(bus));
    }

    private static boolean ends(Line2D route, Point2D place) {
        return route.getP1().equals(place) || route.getP2().equals(place);
    }
}
