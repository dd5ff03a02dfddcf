package org.clearline.internal.schedule;

import java.util.List;
import org.clearline.internal.grid.Offer;
import org.jspecify.annotations.Nullable;

/**
 * A unit that can be switched, as one window finds it.
 *
 * @param unit its index in the grid
 * @param output its place among each hour's resources
 * @param reserve the place of its reserve there, or -1
 * @param segments of its offer, from its least output to its greatest
 * @param before its state in the hour before the window; null where the first hour is free
 */
record Plant(
        int unit,
        int output,
        int reserve,
        double minMw,
        double maxMw,
        Offer offer,
        List<Offer.Segment> segments,
        Operation operation,
        Operation.@Nullable History before) {
    /** What a dispatch may miss a limit by, and still count as within it when a later window begins. */
    private static final double ROUNDING_MW = 1e-7;

    Operation.Ramps ramps() {
        return operation.ramps();
    }

    /** The cost of a MWh at its greatest output, idling included. */
    double fullLoadPrice() {
        return offer.cost(maxMw) / maxMw;
    }

    /** In $ for each MW of capacity: a cold start and the minimum up time at the least output. */
    double shortestRunCost() {
        return (operation.startCost(Operation.History.LONG) + operation.minUpH() * offer.cost(minMw)) / maxMw;
    }

    boolean canStart() {
        return ramps().startMw() >= minMw;
    }

    boolean canStop() {
        return ramps().stopMw() >= minMw;
    }

    /** Whether it has no choice but to run in an hour of the window. */
    boolean mustBeOn(int hour) {
        if (operation.mustRun() || (operation.equals(Operation.NONE) && minMw <= 0 && offer.cost(0) <= 0)) {
            return true;
        }
        if (before == null || !before.on()) {
            return false;
        }
        double lowestMw = hour == 0 ? before.outputMw() : before.outputMw() - hour * ramps().downMw();
        return before.hours() + hour < operation.minUpH()
                || lowestMw > ramps().stopMw() + ROUNDING_MW
                || (hour == 0 && before.outputMw() + before.reserveMw() > ramps().stopCeilingMw() + ROUNDING_MW);
    }

    boolean mustBeOff(int hour) {
        return before != null && !before.on() && (before.hours() + hour < operation.minDownH() || !canStart());
    }

    /** The output in its range at which it earns most at a price. */
    double bestMw(double price) {
        for (Offer.Segment segment : segments) {
            if (price <= segment.c1() + 2 * segment.c2() * segment.fromMw()) {
                return segment.fromMw();
            } else if (price < segment.c1() + 2 * segment.c2() * segment.toMw()) {
                return (price - segment.c1()) / (2 * segment.c2());
            }
        }
        return maxMw;
    }
}
