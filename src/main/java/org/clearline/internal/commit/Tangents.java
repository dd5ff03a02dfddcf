package org.clearline.internal.commit;

import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import org.clearline.internal.grid.Offer;

/**
 * A resource's cost curve as the MILP sees it: exact where it is straight, and the highest of some tangents where it is
 * quadratic. That never overstates a cost, and it can be refined wherever an answer shows it to be too low.
 */
final class Tangents {
    private static final int FIRST_PARTS = 6;
    private static final int FINER_PARTS = 8;

    private final Offer offer;
    private final List<Offer.Segment> segments;
    private final TreeSet<Double> touching = new TreeSet<>();
    private final double c2;

    /** For a finite range. */
    Tangents(Offer offer, double minMw, double maxMw) {
        this.offer = offer;
        segments = minMw < maxMw ? offer.segments(minMw, maxMw) : List.of();
        c2 = offer instanceof Offer.Quadratic quadratic && minMw < maxMw ? quadratic.c2() : 0;
        if (c2 > 0) {
            touching.addAll(List.of(minMw, maxMw));
            divide(minMw, maxMw, FIRST_PARTS);
        }
    }

    /** The corners of the curve above its lowest output. Two tangents of a parabola meet half way between their points. */
    List<Offer.Point> corners() {
        if (c2 == 0) {
            return segments.stream()
                    .map(it -> new Offer.Point(it.toMw(), offer.cost(it.toMw())))
                    .toList();
        }
        return touching.stream()
                .map(mw -> (mw + Objects.requireNonNullElse(touching.higher(mw), mw)) / 2)
                .map(mw -> new Offer.Point(mw, offer.cost(mw) - error(mw)))
                .toList();
    }

    /** By how many $/h the cost of an output is understated. */
    double error(double mw) {
        double distance = c2 == 0 ? 0 : Math.min(Math.abs(mw - below(mw)), Math.abs(above(mw) - mw));
        return c2 * distance * distance;
    }

    /** Adds tangents between the two on either side of an output. */
    void refine(double mw) {
        divide(below(mw), above(mw), FINER_PARTS);
    }

    private void divide(double from, double to, int parts) {
        for (int i = 1; i < parts; i++) {
            touching.add(from + (to - from) * i / parts);
        }
    }

    private double below(double mw) {
        return Objects.requireNonNullElse(touching.floor(mw), touching.first());
    }

    private double above(double mw) {
        return Objects.requireNonNullElse(touching.ceiling(mw), touching.last());
    }
}
