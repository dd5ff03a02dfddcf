package org.clearline.internal.schedule;

import java.util.BitSet;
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

    /** Stand for the start of a run that began before the window, or long before, and a stop beyond the window. */
    static final int EARLIER = -1;

    static final int LONG_AGO = -Operation.History.LONG;
    static final int LATER = Operation.History.LONG;

    /** Beyond so many hours from a start or stop, {@link #mostMw} takes the whole range to be within reach. */
    static final int LONGEST_RAMP_H = 6;

    /** Takes an hour in which a plant runs, and its limits then on output and on output plus reserve. */
    interface HourOfRun {
        void accept(int hour, double mostMw, double ceilingMw);
    }

    Operation.Ramps ramps() {
        return operation.ramps();
    }

    /** The cost of a MWh at its greatest output, idling included. */
    double fullLoadPrice() {
        return offer.cost(maxMw) / maxMw;
    }

    /** The cost of the starts of some runs. */
    double startCost(BitSet running) {
        double cost = 0;
        int stop = before == null ? LONG_AGO : before.on() ? 0 : -before.hours();
        for (int t = running.nextSetBit(0); t >= 0; t = running.nextSetBit(stop)) {
            cost += startOf(t) == EARLIER ? 0 : operation.startCost(t - stop);
            stop = running.nextClearBit(t);
        }
        return cost;
    }

    /** The cost of some runs at the least output. */
    double commitmentCost(BitSet running) {
        return startCost(running) + running.cardinality() * offer.cost(minMw);
    }

    void forEachHour(BitSet running, int hours, HourOfRun action) {
        for (int first = running.nextSetBit(0); first >= 0; ) {
            int end = running.nextClearBit(first);
            int stop = end == hours ? LATER : end;
            for (int t = first; t < end; t++) {
                action.accept(t, mostMw(startOf(first), stop, t), ceilingMw(startOf(first), stop, t));
            }
            first = running.nextSetBit(end);
        }
    }

    /** The most output plus reserve in an hour of a run. */
    double ceilingMw(int start, int stop, int hour) {
        double mw = hour == stop - 1 ? Math.min(maxMw, ramps().stopCeilingMw()) : maxMw;
        if (start != EARLIER) {
            return Math.min(mw, reach(ramps().startMw(), ramps().upMw(), hour - start));
        }
        return before == null || Double.isNaN(before.outputMw())
                ? mw
                : Math.min(mw, reach(Math.max(minMw, before.outputMw() + ramps().upMw()), ramps().upMw(), hour));
    }

    /** The most output in an hour of a run. */
    double mostMw(int start, int stop, int hour) {
        return Math.min(ceilingMw(start, stop, hour), reach(ramps().stopMw(), ramps().downMw(), stop - 1 - hour));
    }

    /** The hours after a start in which its ramp holds it back. */
    int climbH() {
        return hoursToFull(ramps().startMw(), ramps().upMw());
    }

    /** The same before a stop. */
    int descentH() {
        return hoursToFull(ramps().stopMw(), ramps().downMw());
    }

    boolean canStart() {
        return ramps().startMw() >= minMw;
    }

    boolean canStop() {
        return ramps().stopMw() >= minMw;
    }

    /** Whether it has no choice but to run in an hour of the window. */
    boolean mustBeOn(int hour) {
        if (operation.mustRun() || (minMw <= 0 && operation.equals(Operation.NONE) && offer.cost(0) <= 0)) {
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
        return bestMw(segments, price);
    }

    /** The same for any resource's segments. */
    static double bestMw(List<Offer.Segment> segments, double price) {
        for (Offer.Segment segment : segments) {
            if (price <= segment.c1() + 2 * segment.c2() * segment.fromMw()) {
                return segment.fromMw();
            } else if (price < segment.c1() + 2 * segment.c2() * segment.toMw()) {
                return (price - segment.c1()) / (2 * segment.c2());
            }
        }
        return segments.get(segments.size() - 1).toMw();
    }

    private int startOf(int firstHour) {
        return firstHour == 0 && (before == null || before.on()) ? EARLIER : firstHour;
    }

    private double reach(double firstMw, double rampMw, int hours) {
        return hours >= LONGEST_RAMP_H ? maxMw : Math.min(maxMw, hours == 0 ? firstMw : firstMw + hours * rampMw);
    }

    private int hoursToFull(double firstMw, double rampMw) {
        int hours = 0;
        while (reach(firstMw, rampMw, hours) < maxMw) {
            hours++;
        }
        return hours;
    }
}
