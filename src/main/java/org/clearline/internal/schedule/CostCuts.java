package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;

/**
 * Straight pieces that lie under each offer, so that a linear model bounds the true cost from below. A curved offer has
 * tangents close enough for the gap asked, and gains more where a dispatch shows that they fall short.
 */
final class CostCuts {
    /** A range beyond this stands for an infinite one. It has a tangent at zero, and others at doubling distances. */
    static final double VAST_MW = 1e5;

    private static final int MOST_SPANS = 8;
    private static final double CLOSEST_MW = 1e-4;

    /** The share of the gap that the worst point of a curve may take. Most units run at a tangent, at an end. */
    private static final double GAP_SHARE = 0.5;

    private final double gap;
    private final Map<List<Integer>, List<Double>> added = new HashMap<>();

    /** A convex cost: its value at the least output, and the pieces above that. */
    record Curve(double leastCost, List<Piece> pieces) {
        /** What lies within some MW above the least output. */
        List<Piece> between(double fromMw, double toMw) {
            List<Piece> within = new ArrayList<>();
            for (Piece it : pieces) {
                double from = Math.max(fromMw, it.fromMw());
                double to = Math.min(toMw, it.fromMw() + it.widthMw());
                if (to > from) {
                    within.add(new Piece(from, to - from, it.price()));
                }
            }
            return within;
        }
    }

    /** A stretch that begins some MW above the least output. */
    record Piece(double fromMw, double widthMw, double price) {}

    CostCuts(double gap) {
        this.gap = gap;
    }

    /** Adds a tangent for a resource in an hour, and says whether it is new. */
    boolean touch(int hour, int resource, double mw) {
        List<Double> points = added.computeIfAbsent(List.of(hour, resource), unused -> new ArrayList<>());
        return points.stream().noneMatch(it -> Math.abs(it - mw) < CLOSEST_MW) && points.add(mw);
    }

    Curve under(int hour, int resource, Offer offer, List<Offer.Segment> segments) {
        double minMw = segments.get(0).fromMw();
        List<Piece> pieces = new ArrayList<>();
        for (Offer.Segment segment : segments) {
            double[] points =
                    segment.c2() == 0 ? new double[] {segment.fromMw()} : tangents(hour, resource, offer, segment);
            double from = segment.fromMw();
            for (int i = 0; i < points.length; i++) {
                // Two tangents of a parabola cross halfway between their points.
                double to = i + 1 < points.length ? (points[i] + points[i + 1]) / 2 : segment.toMw();
                if (to > from) {
                    pieces.add(new Piece(from - minMw, to - from, segment.c1() + 2 * segment.c2() * points[i]));
                }
                from = to;
            }
        }
        return new Curve(offer.cost(minMw), pieces);
    }

    private double[] tangents(int hour, int resource, Offer offer, Offer.Segment segment) {
        double widthMw = segment.toMw() - segment.fromMw();
        double allowed = GAP_SHARE * gap * Math.abs(offer.cost(segment.fromMw() + widthMw / 2));
        int spans = (int) Math.max(1, Math.min(MOST_SPANS, Math.ceil(widthMw / 2 * Math.sqrt(segment.c2() / allowed))));
        DoubleStream doubling = widthMw > VAST_MW
                ? DoubleStream.iterate(0, mw -> mw < VAST_MW, mw -> mw > 0 ? -mw : 1 - 2 * mw)
                : DoubleStream.empty();
        DoubleStream touched =
                added.getOrDefault(List.of(hour, resource), List.of()).stream().mapToDouble(mw -> mw);
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, spans).mapToDouble(i -> segment.fromMw() + widthMw * i / spans),
                        DoubleStream.concat(doubling, touched)
                                .filter(mw -> mw > segment.fromMw() + CLOSEST_MW && mw < segment.toMw() - CLOSEST_MW))
                .sorted()
                .toArray();
    }
}
