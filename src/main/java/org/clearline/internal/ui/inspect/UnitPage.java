package org.clearline.internal.ui.inspect;

import org.clearline.internal.grid.Unit;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;

/** A unit's output and earnings. */
final class UnitPage {
    private UnitPage() {}

    static void fill(PageBuilder sheet, Results results, int unit) {
        ClearedScenario shown = results.shown();
        Readings readings = shown.readings();
        Unit it = shown.grid().units().get(unit);
        double output = readings.outputMw().get(unit);
        sheet.heading(Term.MARGINAL_UNIT.phrase(shown.standing(unit)));
        sheet.fact("Output", output, 1, "MW");
        sheet.change(results.change(Readings::outputMw, unit), 1, "MW");
        shown.compared()
                .ifPresent(other -> sheet.fact(
                        Term.ITS.phrase(Trace.ITS.label()),
                        other.paperReadings().outputMw().get(unit),
                        1,
                        "MW"));
        sheet.fact("Minimum", it.minMw(), 1, "MW");
        sheet.fact("Maximum", it.maxMw(), 1, "MW");
        String price = "LMP at bus " + shown.grid().buses().get(it.bus()).number();
        sheet.fact(Phrase.link(price, Element.bus(it.bus())), readings.lmp().get(it.bus()), 2, "$/MWh");
        if (shown.configuration().isRunning(unit) && !Double.isNaN(output)) {
            sheet.fact(Term.OFFER.phrase("Marginal cost"), it.offer().marginal(output), 2, "$/MWh");
            if (shown.rules().has(Reserves.class)) {
                sheet.fact(Term.RESERVE.phrase(), shown.rules().reserveMw().get(unit), 1, "MW");
                sheet.fact(
                        Term.RESERVE.phrase("Reserve price"),
                        shown.rules().reservePrice().get(unit),
                        2,
                        "$/MWh");
            }
            sheet.fact("Revenue", readings.revenue().get(unit), 0, "$/h");
            sheet.fact(Term.COST.phrase(), readings.cost().get(unit), 0, "$/h");
            sheet.fact(Term.UPLIFT.phrase(), readings.uplift().get(unit), 0, "$/h");
        }
    }
}
