package org.clearline.internal.plot.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.support.Values;

/**
 * One drawing of the network: the only one, or one of two side by side. Rows are empty where there is no solution.
 *
 * @param shade by bus, the value that colours it
 * @param outputMw by bus, the sum over its running units, or NaN where none runs
 * @param loading by branch, its flow as a share of its limit in that direction
 * @param binding the branches with a shadow price, the dearest first
 * @param relief what is shed, curtailed or overloaded
 * @param showsMistakes whether missed and invented lines belong here
 */
record Panel(
        String heading,
        Optional<Solution> solution,
        Values shade,
        Values outputMw,
        Values loading,
        List<Integer> binding,
        Relief relief,
        boolean showsMistakes) {

    static List<Panel> all(MapData data, Shading shading) {
        Optional<Solution> exact = data.solution();
        Optional<Solution> paper = data.estimate().map(MapData.Estimate::solution);
        return switch (shading) {
            case PRICE -> List.of(of(data, "", exact, prices(exact), true));
            case SIDE_BY_SIDE ->
                List.of(
                        of(data, exact.isPresent() ? "OPF" : "OPF: infeasible", exact, prices(exact), false),
                        of(data, Trace.ITS.label(), paper, prices(paper), true));
            case ITS_ERROR -> List.of(of(data, "", exact, less(prices(paper), prices(exact)), true));
            case DIFFERENCE -> List.of(of(data, "", exact, less(prices(exact), prices(data.baseline())), true));
        };
    }

    static double loading(Solution solution, int branch) {
        Grid grid = solution.market().grid();
        double flow = solution.flowMw().get(branch);
        Branch it = grid.branches().get(branch);
        double limit = flow >= 0 ? it.maxFlowMw(grid.baseMva()) : it.minFlowMw(grid.baseMva());
        return limit == 0 ? 0 : Math.abs(flow / limit);
    }

    private static Panel of(MapData data, String heading, Optional<Solution> solution, Values shade, boolean mistakes) {
        Grid grid = data.grid();
        double[] output = new double[grid.buses().size()];
        Arrays.fill(output, Double.NaN);
        Values byUnit = solution.map(Solution::unitOutputMw).orElse(Values.EMPTY);
        for (int unit = 0; unit < grid.units().size(); unit++) {
            Unit it = grid.units().get(unit);
            if (solution.isPresent() ? solution.get().market().resourceOfUnit(unit) >= 0 : it.inService()) {
                double mw = solution.isPresent() ? byUnit.get(unit) : 0;
                output[it.bus()] = Double.isNaN(output[it.bus()]) ? mw : output[it.bus()] + mw;
            }
        }
        if (solution.isEmpty()) {
            return new Panel(
                    heading, solution, shade, Values.of(output), Values.EMPTY, List.of(), Relief.none(grid), mistakes);
        }
        Solution found = solution.get();
        Values loading = Values.generate(grid.branches().size(), k -> loading(found, k));
        List<Integer> binding = found.bindingBranches().stream()
                .sorted(Comparator.comparingDouble(k -> -Math.abs(found.ratingShadowPrice(k))))
                .toList();
        return new Panel(heading, solution, shade, Values.of(output), loading, binding, Relief.of(found), mistakes);
    }

    private static Values prices(Optional<Solution> solution) {
        return solution.map(Solution::lmp).orElse(Values.EMPTY);
    }

    private static Values less(Values one, Values other) {
        return Values.generate(one.size(), bus -> one.get(bus) - other.get(bus));
    }
}
