package org.clearline.internal.plot.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Accounts;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.support.Values;

/**
 * One drawing of the network: the only one, or one of two side by side. Rows are empty where there is no solution.
 *
 * @param shade by bus, the value that colours it
 * @param outputMw by bus, the sum over its running units, wind and sun, or NaN where none runs
 * @param flowMw by branch, after the outage in focus if there is one
 * @param loading by branch, that flow as a share of its limit in that direction
 * @param binding the limits with a shadow price, the dearest first; with an outage in focus, only its own
 * @param overloadMw by branch; with an outage in focus, only what that one causes
 * @param relief what is shed, curtailed or overloaded
 * @param exact false for the panel of ITS
 * @param showsMistakes whether missed and invented lines belong here
 */
record Panel(
        String heading,
        Optional<Solution> solution,
        Values shade,
        Values outputMw,
        Values flowMw,
        Values loading,
        List<Limit> binding,
        Values overloadMw,
        Relief relief,
        boolean exact,
        boolean showsMistakes) {

    static List<Panel> all(MapData data, Shading shading) {
        Optional<Solution> exact = data.solution();
        Optional<Solution> paper = data.estimate().map(MapData.Estimate::solution);
        return switch (shading) {
            case PRICE -> List.of(of(data, "", true, prices(exact), true));
            case SIDE_BY_SIDE ->
                List.of(
                        of(data, exact.isPresent() ? "OPF" : "OPF: infeasible", true, prices(exact), false),
                        of(data, Trace.ITS.label(), false, prices(paper), true));
            case ITS_ERROR -> List.of(of(data, "", true, less(prices(paper), prices(exact)), true));
            case DIFFERENCE -> List.of(of(data, "", true, less(prices(exact), prices(data.baseline())), true));
        };
    }

    /** The size of a limit's shadow price. */
    double price(Limit limit) {
        return Math.abs(solution.orElseThrow().shadowPrices().of(limit));
    }

    /** For each branch that a binding limit guards, the sum of those limits' shadow prices; the dearest first. */
    Map<Integer, Double> priceByBranch() {
        Map<Integer, Double> prices = new LinkedHashMap<>();
        binding.stream()
                .filter(limit -> limit.subject().branch() >= 0)
                .forEach(limit -> prices.merge(limit.subject().branch(), price(limit), Double::sum));
        return prices;
    }

    static double loading(Solution solution, int branch) {
        Grid grid = solution.market().grid();
        double flow = solution.flowMw().get(branch);
        Branch it = grid.branches().get(branch);
        double limit = flow >= 0 ? it.maxFlowMw(grid.baseMva()) : it.minFlowMw(grid.baseMva());
        return limit == 0 ? 0 : Math.abs(flow / limit);
    }

    /** The output of each source of wind, sun, water or stored energy. */
    static List<Accounts.Account> plants(Solution solution) {
        return solution.market().configuration().renewables().isEmpty()
                ? List.of()
                : Accounts.of(solution).heldBy(Accounts.Party.RENEWABLE);
    }

    private static Panel of(MapData data, String heading, boolean exact, Values shade, boolean mistakes) {
        Optional<Solution> solution = exact ? data.solution() : data.estimate().map(MapData.Estimate::solution);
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
        for (Accounts.Account plant : solution.map(Panel::plants).orElse(List.of())) {
            int bus = solution.orElseThrow()
                    .market()
                    .configuration()
                    .renewables()
                    .get(plant.index())
                    .bus();
            if (plant.mw() > 0) {
                output[bus] = Double.isNaN(output[bus]) ? plant.mw() : output[bus] + plant.mw();
            }
        }
        if (solution.isEmpty()) {
            return new Panel(
                    heading,
                    solution,
                    shade,
                    Values.of(output),
                    Values.EMPTY,
                    Values.EMPTY,
                    List.of(),
                    Values.EMPTY,
                    Relief.none(grid),
                    exact,
                    mistakes);
        }
        Solution found = solution.get();

        Relief relief = exact ? Relief.of(found) : data.estimate().orElseThrow().relief();
        Optional<Focus.After> after = data.focus().flatMap(Focus::after).filter(any -> exact);
        List<Limit> binding = found.bindingFlowLimits().stream()
                .filter(limit -> after.isEmpty()
                        || limit.subject()
                                .outage()
                                .equals(data.focus().orElseThrow().outage()))
                .sorted(Comparator.comparingDouble(
                        limit -> -Math.abs(found.shadowPrices().of(limit))))
                .toList();
        return new Panel(
                heading,
                solution,
                shade,
                Values.of(output),
                after.map(Focus.After::flowMw).orElse(found.flowMw()),
                Values.generate(
                        grid.branches().size(),
                        k -> after.isPresent() ? after.get().loading(k) : loading(found, k)),
                binding,
                after.map(Focus.After::overloadMw).orElse(relief.overloadMw()),
                relief,
                exact,
                mistakes);
    }

    private static Values prices(Optional<Solution> solution) {
        return solution.map(Solution::lmp).orElse(Values.EMPTY);
    }

    private static Values less(Values one, Values other) {
        return Values.generate(one.size(), bus -> one.get(bus) - other.get(bus));
    }
}
