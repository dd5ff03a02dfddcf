package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.batch.Payoff;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedScheduleRisk;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.EvenBins;
import org.clearline.internal.plot.NumberText;

/**
 * What the positions of a run paid.
 *
 * @param paid over a schedule, the totals in the order of the payoffs; otherwise none
 */
record Valuation(Grid grid, BatchSummary summary, List<SavedScheduleRisk.Paid> paid) {
    private static final double UNDRAWN = 0.001;
    private static final double REACH = 4;

    /**
     * The place among the payoffs of each position, under whatever name the run held it, and then of them all together.
     * It is -1 for what has changed since the run.
     */
    List<Integer> places(Portfolio portfolio) {
        List<Terms> held = terms(summary.payoffs().portfolio());
        List<Terms> wanted = terms(portfolio);
        return Stream.concat(wanted.stream().map(held::indexOf), Stream.of(held.equals(wanted) ? held.size() : -1))
                .toList();
    }

    /** Payoffs far beyond the rest, as when load is shed, would leave the others one bar, and are counted instead. */
    Chart distribution(String name, Payoff payoff) {
        Distribution values = payoff.distribution();
        double reach = REACH * (values.quantile(0.75) - values.quantile(Payoff.USUAL_TAIL));
        double room = reach < 0.01 ? Double.POSITIVE_INFINITY : reach;
        double low = Math.max(values.quantile(UNDRAWN), values.quantile(0.01) - room);
        double high = Math.min(values.quantile(1 - UNDRAWN), values.quantile(0.75) + room);
        EvenBins bins = EvenBins.between(low, high, values::shareAbove);
        double below = 1 - values.shareAbove(bins.from() - 1e-6 * bins.width());
        double undrawn = 1 - bins.share().sum();
        double mean = values.mean();
        Chart chart = bins.ofPayoff(name, mean >= low && mean <= high ? mean : Double.NaN, Payoff.USUAL_TAIL - below)
                .noting(
                        undrawn < 3 * UNDRAWN
                                ? ""
                                : NumberText.percent(undrawn) + " lie off the chart, from "
                                        + NumberText.fixed(values.min(), 0) + " to "
                                        + NumberText.fixed(values.max(), 0))
                .noting("The worst 5%, in red, average " + text(payoff.shortfall(Payoff.USUAL_TAIL)) + " $/h");
        return Infeasibles.beside(chart, summary.counts());
    }

    Chart tail(String name, Payoff payoff) {
        Chart chart = BarCharts.tailLimits(grid, payoff.limits(Payoff.USUAL_TAIL));
        return Infeasibles.beside(chart.titled(chart.title() + ": " + name, chart.subtitle()), summary.counts());
    }

    /** {@code 1,204.2 ± 3.1}, without the error where it is not known. */
    static String text(Estimate it) {
        return value(it)
                + (Double.isNaN(it.standardError()) ? "" : " ± " + NumberText.significant(it.standardError(), 2));
    }

    /** With up to two decimals, so that rounding does not dwarf the error. */
    static String value(Estimate it) {
        return NumberText.fixed(it.value(), it.standardError() >= 10 ? 0 : it.standardError() >= 1 ? 1 : 2);
    }

    private static List<Terms> terms(Portfolio portfolio) {
        return portfolio.positions().stream().map(Valuation::terms).toList();
    }

    private static Terms terms(Portfolio.Position it) {
        return new Terms(it.source().members(), it.sink().members(), it.mw(), it.kind());
    }

    /** All that decides a payoff. */
    private record Terms(List<PriceSum.Term> source, List<PriceSum.Term> sink, double mw, Portfolio.Kind kind) {}
}
