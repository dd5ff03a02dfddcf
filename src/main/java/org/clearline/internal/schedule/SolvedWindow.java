package org.clearline.internal.schedule;

import java.util.List;
import org.clearline.internal.market.Limit;
import org.clearline.internal.support.Values;

/**
 * The hours kept from one solve, and what was proved of it.
 *
 * @param first the place of its first hour in the schedule, from 0
 * @param horizonH the hours solved, look-ahead included
 * @param cost in $, over those hours
 * @param bound below which no schedule of those hours costs, from the state that the window began in
 * @param stage the step of the search that closed the gap
 * @param guess where its first guess came from
 * @param seconds of wall time
 * @param lesson what later windows may guess from
 */
public record SolvedWindow(
        int first,
        List<ScheduledHour> hours,
        int horizonH,
        double cost,
        double bound,
        String stage,
        String guess,
        double seconds,
        Lesson lesson) {
    public SolvedWindow {
        hours = List.copyOf(hours);
    }

    /**
     * By hour of the horizon, what the window's relaxation did.
     *
     * @param running by unit, from 0 for off to 1 for on
     * @param binding the limits that had a shadow price, there or in the schedule
     */
    public record Lesson(List<Values> running, List<List<Limit.Id>> binding) {
        public Lesson {
            running = List.copyOf(running);
            binding = binding.stream().map(List::copyOf).toList();
        }
    }

    /** The proved gap, as a share of the cost, or of $1 if that is more. */
    public double gap() {
        return Math.max(0, cost - bound) / Math.max(1, Math.abs(cost));
    }
}
