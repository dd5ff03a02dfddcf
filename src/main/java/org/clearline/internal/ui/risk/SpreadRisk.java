package org.clearline.internal.ui.risk;

import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Spread;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.EvenBins;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;

/** The difference in price between two buses or hubs over the scenarios cleared so far. */
record SpreadRisk(Spread ends, BatchSummary summary, Distribution difference) {
    private static final double TAIL = 0.001;

    /** From a summary that followed it. */
    static SpreadRisk of(Spread ends, Market market, BatchSummary summary) {
        return new SpreadRisk(ends, summary, summary.of(ends.price(market)));
    }

    Chart chart() {
        if (difference.count() == 0) {
            return EvenBins.of(Values.EMPTY)
                    .ofSpread(ends.at().name(), ends.less().name(), Double.NaN);
        }
        Chart chart = EvenBins.between(difference.quantile(TAIL), difference.quantile(1 - TAIL), difference::shareAbove)
                .ofSpread(ends.at().name(), ends.less().name(), difference.mean());
        return Infeasibles.beside(
                chart.titled(
                        chart.title(),
                        "90% of " + NumberText.fixed((double) difference.count(), 0) + " lie in " + range(0.05, 0.95)
                                + ", and all in " + range(0, 1)),
                summary.counts());
    }

    private String range(double from, double to) {
        return NumberText.fixed(difference.quantile(from), 2) + " to " + NumberText.fixed(difference.quantile(to), 2);
    }
}
