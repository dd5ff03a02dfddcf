package org.clearline.internal.grid;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A convex cost curve, in $/h against MW. */
public sealed interface Offer extends Serializable {
    Offer FREE = linear(0);

    /** The offer of a unit whose file gives no costs. A market cannot run such a unit. */
    Offer MISSING = new Missing();

    static Offer linear(double price) {
        return new Quadratic(0, price, 0);
    }

    double cost(double mw);

    /** The marginal cost in $/MWh; at a kink, that of either side. */
    double marginal(double mw);

    /** The smooth stretches that cover the range, in order. There is always at least one. */
    List<Segment> segments(double minMw, double maxMw);

    /** A stretch of a curve on which the marginal cost is {@code 2 * c2 * mw + c1}. */
    record Segment(double fromMw, double toMw, double c2, double c1) {}

    /** A point of a piecewise-linear curve. */
    record Point(double mw, double cost) implements Serializable {}

    /** {@code c2 * mw^2 + c1 * mw + c0}, with {@code c2 >= 0}. */
    record Quadratic(double c2, double c1, double c0) implements Offer {
        @Override
        public double cost(double mw) {
            return (c2 * mw + c1) * mw + c0;
        }

        @Override
        public double marginal(double mw) {
            return 2 * c2 * mw + c1;
        }

        @Override
        public List<Segment> segments(double minMw, double maxMw) {
            return List.of(new Segment(minMw, maxMw, c2, c1));
        }
    }

    /**
     * The maximum of the lines through neighbouring points, extended past both ends. That is convex even where
     * rounding has bent the points slightly.
     *
     * @param points at least two, in strictly rising MW
     */
    record Piecewise(List<Point> points) implements Offer {
        public Piecewise {
            points = List.copyOf(points);
        }

        @Override
        public double cost(double mw) {
            return line(highest(mw), mw);
        }

        @Override
        public double marginal(double mw) {
            return slope(highest(mw));
        }

        @Override
        public List<Segment> segments(double minMw, double maxMw) {
            List<Segment> segments = new ArrayList<>();
            int piece = highest(Double.isFinite(minMw) ? minMw : points.get(0).mw());
            double from = minMw;
            while (true) {
                int next = -1;
                double to = maxMw;
                for (int other = 0; other < points.size() - 1; other++) {
                    double crossing = crossing(piece, other);
                    if (crossing < to) {
                        to = crossing;
                        next = other;
                    }
                }
                if (to > from || next < 0) {
                    segments.add(new Segment(from, to, 0, slope(piece)));
                    from = to;
                }
                if (next < 0) {
                    return List.copyOf(segments);
                }
                piece = next;
            }
        }

        /** Where a steeper line overtakes this one; never, for a line that is no steeper. */
        private double crossing(int piece, int other) {
            double gain = slope(other) - slope(piece);
            double at = points.get(other).mw();
            return gain > 1e-10 ? at + (line(piece, at) - line(other, at)) / gain : Double.POSITIVE_INFINITY;
        }

        private int highest(double mw) {
            int best = 0;
            for (int piece = 1; piece < points.size() - 1; piece++) {
                if (line(piece, mw) > line(best, mw)) {
                    best = piece;
                }
            }
            return best;
        }

        private double line(int piece, double mw) {
            return points.get(piece).cost()
                    + slope(piece) * (mw - points.get(piece).mw());
        }

        private double slope(int piece) {
            Point left = points.get(piece);
            Point right = points.get(piece + 1);
            return (right.cost() - left.cost()) / (right.mw() - left.mw());
        }
    }

    /** See {@link #MISSING}. */
    record Missing() implements Offer {
        @Override
        public double cost(double mw) {
            return Double.NaN;
        }

        @Override
        public double marginal(double mw) {
            return Double.NaN;
        }

        @Override
        public List<Segment> segments(double minMw, double maxMw) {
            return List.of(new Segment(minMw, maxMw, 0, Double.NaN));
        }
    }
}
