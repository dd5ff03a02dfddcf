package org.clearline.internal.ui.risk;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Market;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Inputs;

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
                ReliefRisk.of(inputs, summary.relief()));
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
