package org.clearline.internal.plot.map;

import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where every bus stands, with y upwards. Immutable. */
public final class Positions {
    private final double[] x;
    private final double[] y;
    private final double spacing;

    private Positions(double[] x, double[] y, double spacing) {
        this.x = x;
        this.y = y;
        this.spacing = spacing;
    }

    /** Takes the points by bus index. */
    static Positions of(List<Point> points) {
        double[] x = points.stream().mapToDouble(Point::x).toArray();
        double[] y = points.stream().mapToDouble(Point::y).toArray();
        return new Positions(x, y, spacing(x, y));
    }

    public int size() {
        return x.length;
    }

    public double x(int bus) {
        return x[bus];
    }

    public double y(int bus) {
        return y[bus];
    }

    public Point at(int bus) {
        return new Point(x[bus], y[bus]);
    }

    /** The typical distance between neighbouring buses, which sets the size of symbols. */
    public double spacing() {
        return spacing;
    }

    /** The same with one bus moved; symbols keep their size. */
    public Positions with(int bus, Point moved) {
        Positions copy = new Positions(x.clone(), y.clone(), spacing);
        copy.x[bus] = moved.x();
        copy.y[bus] = moved.y();
        return copy;
    }

    public Map<Integer, Point> byBus() {
        return IntStream.range(0, size()).boxed().collect(Collectors.toUnmodifiableMap(bus -> bus, this::at));
    }

    /** The least rectangle that holds every bus. */
    Rectangle2D bounds() {
        Rectangle2D bounds = size() == 0 ? new Rectangle2D.Double() : new Rectangle2D.Double(x[0], y[0], 0, 0);
        IntStream.range(0, size()).forEach(bus -> bounds.add(x[bus], y[bus]));
        return bounds;
    }

    /** The median, over a sample of places, of the distance to the third nearest other place. */
    private static double spacing(double[] x, double[] y) {
        List<Point> places = IntStream.range(0, x.length)
                .mapToObj(bus -> new Point(x[bus], y[bus]))
                .distinct()
                .toList();
        if (places.size() < 2) {
            return 1;
        }
        int stride = Math.max(1, places.size() / 100);
        double[] third = new double[places.size() / stride];
        for (int sample = 0; sample < third.length; sample++) {
            double[] least = new double[Math.min(4, 1 + places.size() / 2)];
            Arrays.fill(least, Double.POSITIVE_INFINITY);
            for (Point other : places) {
                double distance = other.distanceTo(places.get(sample * stride));
                if (distance < least[least.length - 1]) {
                    least[least.length - 1] = distance;
                    Arrays.sort(least);
                }
            }
            third[sample] = least[least.length - 1];
        }
        Arrays.sort(third);
        return third[third.length / 2];
    }
}
