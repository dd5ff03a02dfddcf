package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedViews;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.BusCharts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.NoiseWords;

/** The statistics of the scenarios cleared so far. Rows are by bus, with NaN where there is no price. */
record PriceRisk(
        Grid grid,
        BatchSummary summary,
        Values mean,
        Values deviation,
        Values min,
        Values p5,
        Values median,
        Values p95,
        Values max,
        BindingShares bindingShares,
        ReliefRisk relief) {

    /** Reads the quantiles, which takes a moment on a large grid. */
    static PriceRisk of(Inputs inputs, Market market, BatchSummary summary) {
        Grid grid = inputs.grid();
        Function<ToDoubleFunction<Distribution>, Values> byBus =
                figure -> Values.generate(grid.buses().size(), bus -> figure.applyAsDouble(summary.lmp(bus)));
        return new PriceRisk(
                grid,
                summary,
                byBus.apply(Distribution::mean),
                byBus.apply(Distribution::deviation),
                byBus.apply(Distribution::min),
                byBus.apply(prices -> prices.quantile(0.05)),
                byBus.apply(prices -> prices.quantile(0.5)),
                byBus.apply(prices -> prices.quantile(0.95)),
                byBus.apply(Distribution::max),
                BindingShares.of(market, summary.bindingShare()),
                ReliefRisk.of(inputs, summary));
    }

    /** What was cleared, how much of it was infeasible and whether anything gave way. */
    String sentences(SavedViews.Risk run) {
        Counts counts = summary.counts();
        String cleared = NumberText.fixed((double) counts.scenarios(), 0)
                + (counts.scenarios() < run.asked() ? " of " + NumberText.fixed((double) run.asked(), 0) : "");
        String infeasible = counts.infeasible() == 0
                ? "none infeasible."
                : NumberText.fixed((double) counts.infeasible(), 0) + " infeasible ("
                        + NumberText.percent(counts.infeasibleShare()) + "), left out of the figures.";
        return cleared + " scenarios at " + NoiseWords.of(run.noise()) + ": " + infeasible
                + ReliefRisk.sentences(summary.relief());
    }

    /** A hub's price, under whatever name the run followed it; empty if the hub is newer than the run. */
    Optional<Distribution> of(Hub hub) {
        List<PriceSum.Term> terms =
                hub.price(bus -> summary.lmp(bus).count() > 0).terms();
        return summary.followed().stream()
                .filter(it -> it.terms().equals(terms))
                .findFirst()
                .map(summary::of);
    }

    Chart bands() {
        return Infeasibles.beside(
                BusCharts.bands(grid, min, p5, median, p95, max).noting(ReliefRisk.note(summary.relief())),
                summary.counts());
    }

    Chart bindingFrequency() {
        return Infeasibles.beside(BarCharts.bindingFrequency(grid, bindingShares), summary.counts());
    }

    Chart spikes(double threshold) {
        return Infeasibles.beside(BusCharts.spikes(grid, spikeShare(threshold), threshold), summary.counts());
    }

    Valuation valuation() {
        return new Valuation(grid, summary, List.of());
    }

    /** By bus, the share of priced scenarios in which its price is above a threshold. */
    Values spikeShare(double threshold) {
        return Values.generate(mean.size(), bus -> summary.lmp(bus).shareAbove(threshold));
    }

    /** A quarter above the typical price, and at least 1 $/MWh above it, in whole dollars. */
    double usualThreshold() {
        double[] sorted = median.stream().filter(Double::isFinite).sorted().toArray();
        double typical = sorted.length == 0 ? 0 : sorted[sorted.length / 2];
        return Math.rint(typical + Math.max(1, Math.abs(typical) / 4));
    }
}
