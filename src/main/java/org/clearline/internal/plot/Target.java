package org.clearline.internal.plot;

import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Ratings;

/** What a point of a figure stands for. */
public sealed interface Target {
    /** A bus, by index. */
    record OfBus(int bus) implements Target {}

    /** A branch, by index. */
    record OfBranch(int branch) implements Target {}

    /** A DC line, by index. */
    record OfDcLine(int line) implements Target {}

    /**
     * A limit that is no branch's own rating, or a contingency. It is known by its content, since the place of an
     * outage in its list changes with the grid.
     *
     * @param branch the index of the one that it guards; -1 for an interface, and for a contingency as a whole
     * @param outage the indices of the branches that are lost; none for an interface
     */
    record OfLimit(String name, int branch, List<Integer> outage) implements Target {
        public static OfLimit ofInterface(String name) {
            return new OfLimit("Interface " + name, -1, List.of());
        }

        public boolean isInterface() {
            return outage.isEmpty();
        }
    }

    /** A scenario, by number. */
    record OfScenario(long number) implements Target {}

    /** An hour of a schedule, from 0. */
    record OfHour(int hour) implements Target {}

    /** What stands for a limit on flow: a rating is shown by its branch. */
    static Target of(Limit limit, Grid grid) {
        return Ratings.isRating(limit.id())
                ? new OfBranch(limit.subject().branch())
                : new OfLimit(
                        Names.limit(grid, limit),
                        limit.subject().branch(),
                        limit.subject().outage());
    }
}
