package org.clearline.internal.plot.map;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * What a map can show. Start with {@link #of} and add what is known.
 *
 * @param caption a line that says what this is, such as the scenario, or why there are no prices
 * @param solution the exact answer
 * @param estimate a shortcut's answer to the same scenario
 * @param baseline an earlier answer on the same buses, to show the difference from
 * @param diagnosis why there is no solution
 * @param bindingShare by branch, the share of scenarios in which its most frequent limit binds
 */
public record MapData(
        Grid grid,
        String caption,
        Optional<Solution> solution,
        Optional<Estimate> estimate,
        Optional<Solution> baseline,
        Optional<Diagnosis> diagnosis,
        Optional<Values> bindingShare,
        Optional<Focus> focus) {

    /**
     * What the paper's method made of a scenario.
     *
     * @param missed limits that bind and that its classifier did not name
     * @param invented limits that it named and that do not bind
     */
    public record Estimate(Solution solution, Relief relief, List<Limit> missed, List<Limit> invented) {
        /** Tries every outage on the answer, so call it in the background. */
        public static Estimate of(Solution paper, List<Limit.Id> missed, List<Limit.Id> invented) {
            return new Estimate(paper, Relief.ofUnchecked(paper), onFlows(paper, missed), onFlows(paper, invented));
        }

        private static List<Limit> onFlows(Solution paper, List<Limit.Id> ids) {
            return ids.stream()
                    .flatMap(id -> paper.market().limits().find(id).or(() -> Ratings.unbounded(id)).stream())
                    .filter(limit -> limit.subject().purpose() == Limit.Purpose.CONGESTION)
                    .toList();
        }
    }

    /** The bare network. */
    public static MapData of(Grid grid, String caption) {
        return new MapData(
                grid,
                caption,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    public MapData withSolution(Solution exact) {
        return new MapData(grid, caption, Optional.of(exact), estimate, baseline, diagnosis, bindingShare, focus);
    }

    public MapData withEstimate(Estimate made) {
        return new MapData(grid, caption, solution, Optional.of(made), baseline, diagnosis, bindingShare, focus);
    }

    public MapData withBaseline(Solution earlier) {
        return new MapData(grid, caption, solution, estimate, Optional.of(earlier), diagnosis, bindingShare, focus);
    }

    public MapData withDiagnosis(Diagnosis why) {
        return new MapData(grid, caption, solution, estimate, baseline, Optional.of(why), bindingShare, focus);
    }

    public MapData withBindingShare(Values share) {
        return new MapData(grid, caption, solution, estimate, baseline, diagnosis, Optional.of(share), focus);
    }

    public MapData withFocus(Focus chosen) {
        return new MapData(grid, caption, solution, estimate, baseline, diagnosis, bindingShare, Optional.of(chosen));
    }
}
