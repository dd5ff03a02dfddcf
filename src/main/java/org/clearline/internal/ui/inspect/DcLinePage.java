package org.clearline.internal.ui.inspect;

import java.util.List;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;

/** A DC line's transfer, limits and earnings. */
final class DcLinePage {
    private DcLinePage() {}

    static void fill(PageBuilder sheet, Results results, int line) {
        ClearedScenario shown = results.shown();
        Readings readings = shown.readings();
        DcLine it = shown.grid().dcLines().get(line);
        sheet.heading(Term.DC_LINE.phrase(shown.dcStanding(line)));
        sheet.fact(
                "Sent from bus " + shown.grid().buses().get(it.from()).number(),
                readings.sentMw().get(line),
                1,
                "MW");
        sheet.change(results.change(Readings::sentMw, line), 1, "MW");
        shown.compared()
                .ifPresent(other -> sheet.fact(
                        Term.ITS.phrase(Trace.ITS.label()),
                        other.paperReadings().sentMw().get(line),
                        1,
                        "MW"));
        sheet.fact(
                "Received at bus " + shown.grid().buses().get(it.to()).number(),
                readings.receivedMw().get(line),
                1,
                "MW");
        sheet.fact("Minimum", it.minMw(), 1, "MW");
        sheet.fact("Maximum", it.maxMw(), 1, "MW");
        sheet.fact(Term.DC_LINE.phrase("Earns"), readings.dcRent().get(line), 0, "$/h");
        sheet.heading(Term.LMP.phrase("Prices at its ends"));
        sheet.list(
                List.of(Element.bus(it.from()), Element.bus(it.to())),
                end -> readings.lmp().get(end.index()),
                2,
                "$/MWh");
    }
}
