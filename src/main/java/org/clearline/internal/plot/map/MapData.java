package org.clearline.internal.plot.map;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Diagnosis;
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
 * @param bindingShare by branch, the share of scenarios in which it binds
 */
public record MapData(
        Grid grid,
        String caption,
        Optional<Solution> solution,
        Optional<Estimate> estimate,
        Optional<Solution> baseline,
        Optional<Diagnosis> diagnosis,
        Optional<Values> bindingShare) {

    /**
     * What the paper's method made of a scenario.
     *
     * @param missed branches that bind and that its classifier did not name
     * @param invented branches that it named and that do not bind
     */
    public record Estimate(Solution solution, List<Integer> missed, List<Integer> invented) {}

    /** The bare network. */
    public static MapData of(Grid grid, String caption) {
        return new MapData(
                grid,
                caption,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    public MapData withSolution(Solution exact) {
        return new MapData(grid, caption, Optional.of(exact), estimate, baseline, diagnosis, bindingShare);
    }

    public MapData withEstimate(Solution paper, List<Integer> missed, List<Integer> invented) {
        Estimate made = new Estimate(paper, List.copyOf(missed), List.copyOf(invented));
        return new MapData(grid, caption, solution, Optional.of(made), baseline, diagnosis, bindingShare);
    }

    public MapData withBaseline(Solution earlier) {
        return new MapData(grid, caption, solution, estimate, Optional.of(earlier), diagnosis, bindingShare);
    }

    public MapData withDiagnosis(Diagnosis why) {
        return new MapData(grid, caption, solution, estimate, baseline, Optional.of(why), bindingShare);
    }

    public MapData withBindingShare(Values share) {
        return new MapData(grid, caption, solution, estimate, baseline, diagnosis, Optional.of(share));
    }
}
