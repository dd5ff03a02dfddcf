package org.clearline.internal.ui.inspect;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Focuses;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;

/** A branch's flow, limit and worth, and the prices that it moves. */
final class BranchPage {
    private BranchPage() {}

    /** @param riskShare by branch, how often a limit on it binds in a risk run of the present inputs */
    static void fill(PageBuilder sheet, Results results, int branch, Optional<Values> riskShare) {
        ClearedScenario shown = results.shown();
        Readings readings = shown.readings();
        Branch it = shown.grid().branches().get(branch);
        if (shown.grid().isClosed(branch)) {
            double flow = readings.flowMw().get(branch);
            String way = number(shown, it.from()) + " → " + number(shown, it.to());
            sheet.fact("Flow " + way, flow, 1, "MW");
            sheet.change(results.change(Readings::flowMw, branch), 1, "MW");
            boolean within = shown.loading(branch) <= 1 || Double.isNaN(shown.loading(branch));
            sheet.relief(
                    Term.OVERLOAD.phrase(within ? "Overload after an outage" : "Overload"),
                    readings.overloadMw().get(branch));
            shown.compared().ifPresent(other -> {
                sheet.fact(
                        Term.ITS.phrase(Trace.ITS.label()),
                        other.paperReadings().flowMw().get(branch),
                        1,
                        "MW");
                sheet.relief(
                        Term.OVERLOAD.phrase("Overload under ITS"),
                        other.paperReadings().overloadMw().get(branch));
            });
            sheet.fact("Limit", shown.limitMw(branch), 1, "MW");
            sheet.fact("Loading", 100 * shown.loading(branch), 1, "%");
            sheet.fact(
                    Term.SHADOW_PRICE.phrase(
                            shown.rules().has(Contingencies.class) ? "Rating's shadow price" : "Shadow price"),
                    readings.shadowPrice().get(branch),
                    2,
                    "$/MWh");
            sheet.fact(Term.RENT.phrase(), readings.rent().get(branch), 0, "$/h");
        } else {
            sheet.note("Out of service: it carries nothing.");
        }
        Element element = Element.branch(branch);
        riskShare
                .filter(shares -> shown.compared().isEmpty() && branch < shares.size())
                .ifPresent(
                        shares -> sheet.fact(Term.BINDING.phrase("Binds in Risk"), 100 * shares.get(branch), 1, "%"));
        LimitPage.history(sheet, results, element);
        List<LimitReading> own = shown.rules().limitsOf(element);
        sheet.limits(
                Term.CONTINGENCY.phrase("Limits on it after outages"),
                own.stream().filter(limit -> !limit.element().equals(element)).toList());
        sheet.limits(
                Term.CONTINGENCY.phrase("Limits after its loss"),
                shown.rules().limits().stream()
                        .filter(limit -> limit.limit().subject().outage().contains(branch))
                        .toList());
        shown.rules()
                .placeOf(List.of(branch))
                .ifPresent(place -> sheet.note(Phrase.link(
                        "Show the flows after its loss",
                        Element.of(Focuses.contingency(shown.rules().outages().orElseThrow(), place, shown.grid())))));
        if (shown.grid().isClosed(branch)) {
            LimitPage.busesMoved(sheet, results, own);
        }
        sheet.heading(Term.LMP.phrase("Prices at its ends"));
        sheet.list(
                List.of(Element.bus(it.from()), Element.bus(it.to())),
                end -> readings.lmp().get(end.index()),
                2,
                "$/MWh");
    }

    private static int number(ClearedScenario shown, int bus) {
        return shown.grid().buses().get(bus).number();
    }
}
