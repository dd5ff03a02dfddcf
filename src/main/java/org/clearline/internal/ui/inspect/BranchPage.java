package org.clearline.internal.ui.inspect;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;

/** A branch's flow, limit and worth, and the prices that it moves. */
final class BranchPage {
    private BranchPage() {}

    static void fill(PageBuilder sheet, Results results, int branch) {
        ClearedScenario shown = results.shown();
        Readings readings = shown.readings();
        Branch it = shown.grid().branches().get(branch);
        if (shown.grid().isClosed(branch)) {
            double flow = readings.flowMw().get(branch);
            String way = number(shown, it.from()) + " → " + number(shown, it.to());
            sheet.fact("Flow " + way, flow, 1, "MW");
            sheet.change(results.change(Readings::flowMw, branch), 1, "MW");
            sheet.relief(Term.OVERLOAD.phrase(), readings.overloadMw().get(branch));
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
            sheet.fact(Term.SHADOW_PRICE.phrase(), readings.shadowPrice().get(branch), 2, "$/MWh");
            sheet.fact(Term.RENT.phrase(), readings.rent().get(branch), 0, "$/h");
        } else {
            sheet.note("Out of service: it carries nothing.");
        }
        results.runner().finished().get().ifPresent(finished -> {
            String name = results.runner().stale().get() ? "How often it bound (stale)" : "How often it binds";
            sheet.fact(Term.BINDING.phrase(name), 100 * finished.bindingShare().get(branch), 1, "%");
        });
        shown.compared().ifPresent(compared -> misidentified(sheet, compared.comparison(), branch));
        Optional<Solution> binding =
                shown.solution().filter(solution -> solution.bindingBranches().contains(branch));
        boolean stale = results.showsStale();
        binding.ifPresent(solution -> sheet.add(new Page.Plotted(
                Page.Slot.BRANCH_BUSES_MOVED,
                260,
                () -> BarCharts.busesMoved(solution, branch)
                        .titled("Buses moved by branch " + (branch + 1), "")
                        .staleIf(stale))));
        if (binding.isEmpty() && shown.solution().isPresent() && shown.grid().isClosed(branch)) {
            sheet.note("It has no shadow price, so it moves no LMP.");
        }
        sheet.heading(Term.LMP.phrase("Prices at its ends"));
        sheet.list(
                List.of(Element.bus(it.from()), Element.bus(it.to())),
                end -> readings.lmp().get(end.index()),
                2,
                "$/MWh");
    }

    private static void misidentified(PageBuilder sheet, ScenarioComparison compared, int branch) {
        if (compared.missedLines().stream().anyMatch(line -> line.element() == branch)) {
            sheet.note(Term.MISIDENTIFIED.phrase("ITS missed this line."));
        } else if (compared.inventedLines().stream().anyMatch(line -> line.element() == branch)) {
            sheet.note(Term.MISIDENTIFIED.phrase("ITS invented a limit on this line."));
        }
    }

    private static int number(ClearedScenario shown, int bus) {
        return shown.grid().buses().get(bus).number();
    }
}
