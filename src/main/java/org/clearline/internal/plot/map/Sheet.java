package org.clearline.internal.plot.map;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.QuadCurve2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Optional;
import org.clearline.internal.plot.Target;

/** The network's geometry in one panel, shared by drawing and pointing. */
final class Sheet {
    private static final double REACH = 5;

    final MapContent content;
    final Rectangle2D area;
    final double[] x;
    final double[] y;
    /** The typical distance between neighbouring buses. */
    final double spacing;

    final double busRadius;
    /** Strokes thin down by this factor when the network is far away. */
    final double weight;

    Sheet(MapContent content, Positions positions, Projection projection) {
        this.content = content;
        area = projection.panel();
        x = new double[positions.size()];
        y = new double[positions.size()];
        Arrays.setAll(x, bus -> projection.x(positions.x(bus)));
        Arrays.setAll(y, bus -> projection.y(positions.y(bus)));
        spacing = positions.spacing() * projection.scale();
        busRadius = Math.min(9, Math.max(0.8, Math.min(0.2 * spacing, 2.4 + 0.07 * spacing)));
        weight = Math.max(0.35, Math.min(1, Math.sqrt(spacing / 30)));
    }

    /** Whether a bus lies in the panel, or within a margin of it. */
    boolean showsBus(int bus, double margin) {
        return x[bus] > area.getMinX() - margin
                && x[bus] < area.getMaxX() + margin
                && y[bus] > area.getMinY() - margin
                && y[bus] < area.getMaxY() + margin;
    }

    boolean showsLink(int link) {
        int a = content.from(link);
        int b = content.to(link);
        return a != b && area.intersectsLine(x[a], y[a], x[b], y[b]);
    }

    double length(int link) {
        return Point2D.distance(x[content.from(link)], y[content.from(link)], x[content.to(link)], y[content.to(link)]);
    }

    /** A straight line, or a bow where others run beside it. */
    Shape route(int link) {
        int a = content.from(link);
        int b = content.to(link);
        if (content.lane[link] == 0) {
            return new Line2D.Double(x[a], y[a], x[b], y[b]);
        }
        Point2D middle = middle(link);
        return new QuadCurve2D.Double(
                x[a], y[a], 2 * middle.getX() - (x[a] + x[b]) / 2, 2 * middle.getY() - (y[a] + y[b]) / 2, x[b], y[b]);
    }

    Point2D middle(int link) {
        int a = content.from(link);
        int b = content.to(link);
        double aside = content.lane[link] * Math.min(14, 0.24 * spacing) / Math.max(1e-9, length(link));
        return new Point2D.Double((x[a] + x[b]) / 2 + aside * (y[b] - y[a]), (y[a] + y[b]) / 2 - aside * (x[b] - x[a]));
    }

    /** The direction from the link's first bus to its second, or the reverse for a negative sign. */
    double heading(int link, double sign) {
        int a = content.from(link);
        int b = content.to(link);
        return Math.atan2(y[b] - y[a], x[b] - x[a]) + (sign < 0 ? Math.PI : 0);
    }

    /** Half the side of the square that stands for a bus's units; it grows with the root of their output. */
    double unitRadius(double outputMw) {
        double share = Math.min(1, Math.abs(outputMw) / content.largestOutputMw);
        return busRadius + weight + Math.sqrt(share) * Math.min(15, Math.max(2.5, 0.22 * spacing));
    }

    /** The bus under a point, or else the nearest bus or link within reach. */
    Optional<Target> targetAt(double px, double py) {
        Target nearest = null;
        double least = REACH;
        for (int bus = 0; bus < x.length; bus++) {
            double distance = Point2D.distance(px, py, x[bus], y[bus]) - busRadius - 1;
            if (distance < least) {
                least = distance;
                nearest = new Target.OfBus(bus);
            }
        }
        for (int k = 0; k < content.lane.length && least > 0; k++) {
            double distance = distanceTo(k, px, py);
            if (distance < least) {
                least = distance;
                int branches = content.grid.branches().size();
                nearest = k < branches ? new Target.OfBranch(k) : new Target.OfDcLine(k - branches);
            }
        }
        return Optional.ofNullable(nearest);
    }

    private double distanceTo(int link, double px, double py) {
        int a = content.from(link);
        int b = content.to(link);
        Point2D middle = middle(link);
        return Math.min(
                Line2D.ptSegDist(x[a], y[a], middle.getX(), middle.getY(), px, py),
                Line2D.ptSegDist(x[b], y[b], middle.getX(), middle.getY(), px, py));
    }
}
