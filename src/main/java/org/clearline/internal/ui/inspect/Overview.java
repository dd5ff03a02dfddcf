package org.clearline.internal.ui.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Outages;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.results.Baseline;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.results.RuleReadings;
import org.clearline.internal.ui.whatif.Change;

/** The page for no selection: the scorecard, and the scenario as a whole. */
final class Overview {
    private Overview() {}

    static void fill(PageBuilder sheet, Document document, Results results) {
        ClearedScenario shown = results.shown();
        if (shown.compared().isPresent()) {
            results.runner()
                    .finished()
                    .get()
                    .ifPresent(it -> Scorecard.fill(
                            sheet, it.result(), results.runner().stale().get()));
            sheet.heading(Term.SCENARIO.phrase(shown.title()));
        }
        if (shown.compared().isEmpty() && !results.nominal().problem().get().isEmpty()) {
            sheet.note(results.nominal().problem().get());
        }
        sheet.fact(
                "Load",
                IntStream.range(0, shown.grid().buses().size())
                        .mapToDouble(shown::loadMw)
                        .sum(),
                1,
                "MW");
        Readings readings = shown.readings();
        sheet.relief(Term.SHED.phrase(), readings.shedMw().sum());
        sheet.relief(Term.OVERLOAD.phrase(), readings.totalOverloadMw());
        sheet.relief(Term.CURTAILED.phrase(), readings.curtailedMw().sum());
        shown.solution().ifPresent(solution -> totals(sheet, results, solution));
        shown.rules().outages().ifPresent(outages -> outages(sheet, outages));
        if (shown.compared().isEmpty()) {
            changes(sheet, document, results.baseline());
        }
        shown.solution().ifPresent(solution -> {
            sheet.largest(Term.SHED.phrase("Load shed, by bus"), readings.shedMw(), Element::bus);
            sheet.overloads(readings.overloads());
            sheet.largest(Term.CURTAILED.phrase("Curtailed, by bus"), readings.curtailedMw(), Element::bus);
            limits(sheet, shown.rules().limits());
            BusPage.marginalUnits(sheet, shown, shown.marginalUnits());
        });
        shown.diagnosis().ifPresent(why -> diagnosis(sheet, why, shown.rules().limits()));
        sheet.note("Click a bus to see why its price is so, or a line to take it out.");
    }

    private static void totals(PageBuilder sheet, Results results, Solution solution) {
        sheet.fact(Term.COST.phrase(), solution.cost(), 0, "$/h");
        results.against()
                .flatMap(ClearedScenario::solution)
                .ifPresent(pinned -> sheet.change(solution.cost() - pinned.cost(), 0, "$/h"));

        RuleReadings rules = results.shown().rules();
        sheet.fact(
                Term.RENT.phrase(),
                rules.limits().stream().mapToDouble(LimitReading::rent).sum(),
                0,
                "$/h");
        if (rules.has(Losses.class)) {
            sheet.fact(Term.LOSSES.phrase("Losses"), rules.lossesMw(), 1, "MW");
        }
        if (rules.has(Reserves.class)) {
            sheet.fact(Term.RESERVE.phrase(), rules.reserveMw().sum(), 1, "MW");
        }
        Values lmp = solution.lmp();
        List<Integer> priced = IntStream.range(0, lmp.size())
                .filter(solution.market()::isPriced)
                .boxed()
                .toList();
        Comparator<Integer> byPrice = Comparator.comparingDouble(lmp::get);
        priced.stream().max(byPrice).ifPresent(bus -> extreme(sheet, "Highest", solution, bus));
        priced.stream().min(byPrice).ifPresent(bus -> extreme(sheet, "Lowest", solution, bus));
    }

    private static void extreme(PageBuilder sheet, String which, Solution solution, int bus) {
        int number = solution.market().grid().buses().get(bus).number();
        sheet.fact(
                Phrase.link(which + " LMP, bus " + number, Element.bus(bus)),
                solution.lmp().get(bus),
                2,
                "$/MWh");
    }

    private static void changes(PageBuilder sheet, Document document, Baseline baseline) {
        Optional<Inputs> pinned = baseline.inputs().get();
        List<Change> changes = Change.between(
                pinned.orElse(document.opened().get()), document.inputs().get());
        if (!changes.isEmpty()) {
            sheet.heading(
                    pinned.isPresent()
                            ? Term.BASELINE.phrase("Changed since the baseline")
                            : Phrase.of("Your changes"));
            sheet.changes(changes);
        }
    }

    private static void outages(PageBuilder sheet, Outages outages) {
        int enforced = outages.with(Outages.Status.ENFORCED).size();
        sheet.fact(
                Term.CONTINGENCY.phrase("Contingencies enforced"),
                enforced,
                0,
                "of " + outages.all().size());
    }

    private static void limits(PageBuilder sheet, List<LimitReading> limits) {
        Phrase heading = Term.SHADOW_PRICE.phrase("Binding limits, by shadow price");
        sheet.limits(heading, limits);
        if (limits.isEmpty()) {
            sheet.heading(heading);
            sheet.note("None: nothing is congested.");
        }
    }

    private static void diagnosis(PageBuilder sheet, Diagnosis why, List<LimitReading> limits) {

        sheet.largest(Phrase.of("Shortfall, or surplus if negative"), why.shortfallMw(), Element::bus);
        sheet.limits(Term.BINDING.phrase("Limits in the way"), limits);
        // A small map has room only for the start of this.
        sheet.note(why.explanation());
    }
}
