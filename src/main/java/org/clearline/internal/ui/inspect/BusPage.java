package org.clearline.internal.ui.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Accounts;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.EvenBins;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Finished;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;

/** Why a bus's price is so, and how it varies. */
final class BusPage {
    private BusPage() {}

    static void fill(PageBuilder sheet, Results results, int bus) {
        ClearedScenario shown = results.shown();
        double lmp = shown.readings().lmp().get(bus);
        sheet.fact(Term.LMP.phrase(), lmp, 2, "$/MWh");
        sheet.change(results.change(Readings::lmp, bus), 2, "$/MWh");
        shown.compared()
                .ifPresent(it -> sheet.fact(
                        Term.ITS.phrase(Trace.ITS.label()),
                        it.paperReadings().lmp().get(bus),
                        2,
                        "$/MWh"));
        sheet.fact("Load", shown.loadMw(bus), 1, "MW");
        sheet.relief(Term.SHED.phrase(), shown.readings().shedMw().get(bus));
        sheet.relief(Term.CURTAILED.phrase(), shown.readings().curtailedMw().get(bus));
        shown.diagnosis()
                .ifPresent(why -> sheet.fact(
                        Term.INFEASIBLE.phrase("Shortfall"), why.shortfallMw().get(bus), 1, "MW"));
        Optional<Solution> solution = shown.solution().filter(unused -> !Double.isNaN(lmp));
        if (solution.isPresent()) {
            int bars =
                    Math.min(11, shown.rules().limits().size()) + (shown.rules().has(Losses.class) ? 3 : 2);
            boolean stale = results.showsStale();
            sheet.add(new Page.Plotted(
                    Page.Slot.BUS_PRICE_PARTS,
                    76 + 18 * bars,
                    () -> BarCharts.priceParts(solution.get(), bus).staleIf(stale)));
        } else {
            sheet.note(whyUnpriced(shown, bus));
        }
        results.runner()
                .finished()
                .get()
                .ifPresentOrElse(
                        finished -> sheet.add(new Page.Plotted(
                                Page.Slot.BUS_PRICE_DISTRIBUTION, 170, histogram(results, finished, bus, lmp))),
                        () -> sheet.note("Press Run to see how this price varies over the scenarios."));
        solution.ifPresent(it -> marginalUnits(sheet, shown, inIslandOf(bus, shown.marginalUnits(), it.market())));
        neighbours(sheet, shown, bus);
    }

    static void marginalUnits(PageBuilder sheet, ClearedScenario shown, List<Integer> units) {
        sheet.heading(Term.MARGINAL_UNIT.phrase("Marginal units, by marginal cost"));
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
            sheet.note("None: every unit stands at a limit."
                    + (shown.readings().shedMw().sum() > 0 ? " Shed load is at the margin." : "")
                    + (shown.readings().curtailedMw().sum() > 0 ? " Curtailed output is at the margin." : ""));
        }
    }

    private static Supplier<Chart> histogram(Results results, Finished finished, int bus, double lmp) {
        boolean stale = results.runner().stale().get();
        int infeasible = finished.result().scenarios().size()
                - finished.result().feasible().size();
        return () -> EvenBins.of(finished.pricesAt(bus))
                .ofPrice(finished.market().grid(), bus, lmp)
                .noting(infeasible == 0 ? "" : "Without the " + infeasible + " that are infeasible")
                .staleIf(stale);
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
        sheet.heading(Phrase.of("Output and flows into this bus"));
        Stream<Element> units = IntStream.range(0, grid.units().size())
                .filter(unit -> grid.units().get(unit).bus() == bus && !shown.followsSeries(unit))
                .mapToObj(Element::unit);
        Stream<Element> branches = IntStream.range(0, grid.branches().size())
                .filter(k -> grid.branches().get(k).from() == bus
                        || grid.branches().get(k).to() == bus)
                .mapToObj(Element::branch);
        Stream<Element> dcLines = IntStream.range(0, grid.dcLines().size())
                .filter(i -> grid.dcLines().get(i).from() == bus
                        || grid.dcLines().get(i).to() == bus)
                .mapToObj(Element::dcLine);
        sheet.list(
                Stream.of(units, branches, dcLines).flatMap(Function.identity()).toList(),
                it -> inflowMw(shown, it, bus),
                1,
                "MW");
        for (Accounts.Account plant : shown.readings().accounts().heldBy(Accounts.Party.RENEWABLE)) {
            Renewable it = shown.configuration().renewables().get(plant.index());
            if (it.bus() == bus) {
                sheet.fact(it.name(), plant.mw(), 1, "MW");
            }
        }
    }

    private static double inflowMw(ClearedScenario shown, Element source, int bus) {
        Readings readings = shown.readings();
        int i = source.index();
        return switch (source.kind()) {
            case UNIT -> readings.outputMw().get(i);
            case BRANCH ->
                readings.flowMw().get(i) * (shown.grid().branches().get(i).to() == bus ? 1 : -1);
            case DC_LINE ->
                shown.grid().dcLines().get(i).to() == bus
                        ? readings.receivedMw().get(i)
                        : -readings.sentMw().get(i);
            case BUS, LIMIT -> Double.NaN;
        };
    }
}
