package org.clearline.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.batch.Payoff;
import org.clearline.internal.market.Rules;
import picocli.CommandLine.Model.CommandSpec;

/** What {@code clear} and {@code merge} print when they are done. */
final class ClearReport {
    private ClearReport() {}

    /** The counts, and what the portfolio pays if there is one. */
    static void print(CommandSpec command, BatchSummary summary, Path folder) {
        Counts counts = summary.counts();
        PrintWriter out = command.commandLine().getOut();
        if (!summary.payoffs().portfolio().isEmpty()
                && summary.payoffs().total().distribution().count() > 0) {
            Payoff total = summary.payoffs().total();
            out.println("The portfolio pays " + text(total.mean()) + " $/h on average, and "
                    + text(total.shortfall(Payoff.USUAL_TAIL)) + " in the worst 5% of the "
                    + (counts.infeasible() > 0 ? "feasible " : "") + "scenarios.");
        }
        String outcome = counts.unchecked() > 0
                ? "all unchecked"
                : counts.optimal() + " optimal, " + counts.infeasible() + " infeasible";
        out.println(counts.scenarios() + " scenarios: " + outcome + ". The results are in " + folder);
    }

    /** If any scenarios are infeasible, says that the figures leave them out, and what would price them. */
    static void noticeInfeasible(MarketOptions source, Counts counts, Rules rules) {
        if (counts.infeasible() > 0) {
            double percent = 100 * counts.infeasibleShare();
            source.notice(
                    (percent < 0.01 ? "Under 0.01" : String.format(Locale.ROOT, "%.2f", percent))
                            + "% of the scenarios are infeasible, and every figure leaves them out. "
                            + (rules.shedsLoad()
                                    ? "Shedding load does not help them: they have output that cannot be taken, or a limit"
                                            + " that no dispatch meets."
                                    : "To price those that are short of power, give a value of lost load, as in --voll 10000."));
        }
    }

    /** An estimate with its standard error, where that is known. */
    static String text(Estimate it) {
        String value = String.format(Locale.ROOT, "%,.2f", it.value());
        return Double.isNaN(it.standardError())
                ? value
                : value + String.format(Locale.ROOT, " ± %,.2f", it.standardError());
    }
}
