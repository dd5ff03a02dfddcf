package org.clearline.internal.ui.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.EvenBins;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Finished;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;

/** Why a bus's price is so, and how it varies. */
final class BusPage {
    private final Results results;
    private final LateChart parts;
    private final LateChart distribution;

    BusPage(Workspace workspace, Results results) {
        this.results = results;
        parts = new LateChart(workspace, "bus-price-parts");
        distribution = new LateChart(workspace, "bus-price-distribution");
    }

    void fill(PageBuilder sheet, int bus) {
        ClearedScenario shown = results.shown();
        double lmp = shown.readings().lmp().get(bus);
        sheet.fact(Term.LMP.label(), lmp, 2, "$/MWh");
        sheet.change(results.change(Readings::lmp, bus), 2, "$/MWh");
        shown.compared()
                .ifPresent(it -> sheet.fact(
                        Term.PAPER.label("Paper, unchecked"),
                        it.paperReadings().lmp().get(bus),
                        2,
                        "$/MWh"));
        sheet.fact("Load", shown.loadMw(bus), 1, "MW");
        shown.diagnosis()
                .ifPresent(why -> sheet.fact(
                        Term.INFEASIBLE.label("Shortfall"), why.shortfallMw().get(bus), 1, "MW"));
        Optional<Solution> solution = shown.solution().filter(unused -> !Double.isNaN(lmp));
        if (solution.isPresent()) {
            int bars = Math.min(11, solution.get().bindingBranches().size()) + 2;
            sheet.add(parts.showing(76 + 18 * bars, () -> BarCharts.priceParts(solution.get(), bus)));
        } else {
            parts.clear();
            sheet.note(whyUnpriced(shown, bus));
        }
        results.runner()
                .finished()
                .get()
                .ifPresentOrElse(
                        finished -> sheet.add(distribution.showing(170, histogram(finished, bus, lmp))),
                        () -> sheet.note("Press Run to see how this price varies over the scenarios."));
        solution.ifPresent(it -> marginalUnits(sheet, shown, inIslandOf(bus, shown.marginalUnits(), it.market())));
        neighbours(sheet, shown, bus);
    }

    static void marginalUnits(PageBuilder sheet, ClearedScenario shown, List<Integer> units) {
        sheet.heading(Term.MARGINAL_UNIT.label("Marginal units, by marginal cost"));
        ToDoubleFunction<Element> cost = unit -> shown.grid()
                .units()
                .get(unit.index())
                .offer()
                .marginal(shown.readings().outputMw().get(unit.index()));
        sheet.list(
                units.stream()
                        .map(Element::unit)
                        .sorted(Comparator.comparingDouble(cost))
                        .toList(),
                cost,
                2,
                "$/MWh");
        if (units.isEmpty()) {
            sheet.note("None: every unit stands at a limit.");
        }
    }

    private Supplier<Chart> histogram(Finished finished, int bus, double lmp) {
        boolean stale = results.runner().stale().get();
        return () -> {
            Chart chart = EvenBins.of(finished.pricesAt(bus))
                    .ofPrice(finished.market().grid(), bus, lmp);
            return stale ? chart.titled(chart.title(), "Stale: the inputs have changed") : chart;
        };
    }

    private static List<Integer> inIslandOf(int bus, List<Integer> units, Market market) {
        Topology topology = market.network().topology();
        return units.stream()
                .filter(unit -> topology.island(market.grid().units().get(unit).bus()) == topology.island(bus))
                .toList();
    }

    private static String whyUnpriced(ClearedScenario shown, int bus) {
        if (!shown.grid().buses().get(bus).inService()) {
            return "This bus is out of service, so it has no price.";
        }
        if (shown.solution().isPresent()) {
            return "This bus has no price: nothing in its island can be dispatched.";
        }
        return shown.diagnosis().isPresent() ? "An infeasible scenario has no prices." : "There are no prices yet.";
    }

    private static void neighbours(PageBuilder sheet, ClearedScenario shown, int bus) {
        Grid grid = shown.grid();
        sheet.heading(Controls.label("Output and flows into this bus"));
        Stream<Element> units = IntStream.range(0, grid.units().size())
                .filter(unit -> grid.units().get(unit).bus() == bus)
                .mapToObj(Element::unit);
        Stream<Element> branches = IntStream.range(0, grid.branches().size())
                .filter(k -> grid.branches().get(k).from() == bus
                        || grid.branches().get(k).to() == bus)
                .mapToObj(Element::branch);
        sheet.list(
                Stream.concat(units, branches).toList(),
                it -> it.kind() == Element.Kind.UNIT
                        ? shown.readings().outputMw().get(it.index())
                        : shown.readings().flowMw().get(it.index())
                                * (grid.branches().get(it.index()).to() == bus ? 1 : -1),
                1,
                "MW");
    }
}
