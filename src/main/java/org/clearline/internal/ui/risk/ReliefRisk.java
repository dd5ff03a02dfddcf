package org.clearline.internal.ui.risk;

import java.util.Set;
import java.util.stream.Collectors;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Inputs;

/**
 * Where load is shed or output curtailed over the scenarios, as told by the prices: load is shed only at a bus priced
 * at the value of lost load or above, and wind or sun is curtailed only at one priced at 0 or below. Whether a bus ever
 * gets there is exact. How often is read from its histogram, and may take in prices just short of the mark.
 *
 * @param shedShare by bus, the share of priced scenarios at the value of lost load; 0 where there is no load to shed
 * @param curtailedShare by bus, the share at 0 or below; 0 where there is nothing to curtail
 */
record ReliefRisk(Values shedShare, Values curtailedShare) {
    /** In $/MWh: more than the narrowest bin of a histogram. */
    private static final double CENT = 0.01;

    static ReliefRisk of(Inputs inputs, BatchSummary summary) {
        Configuration configuration = inputs.scaled();
        double lostLoad = inputs.lostLoadPrice().orElse(Double.POSITIVE_INFINITY);
        Set<Integer> curtailable = configuration.renewables().stream()
                .filter(Renewable::curtailable)
                .map(Renewable::bus)
                .collect(Collectors.toSet());
        int buses = configuration.loadMw().size();
        return new ReliefRisk(
                Values.generate(
                        buses,
                        bus -> configuration.loadMw().get(bus) > 0
                                        && summary.lmp(bus).max() >= lostLoad - Certificate.TOLERANCE
                                ? summary.lmp(bus).shareAbove(lostLoad - binWidth(summary, bus, lostLoad))
                                : 0),
                Values.generate(
                        buses,
                        bus -> curtailable.contains(bus) && summary.lmp(bus).min() <= Certificate.TOLERANCE
                                ? 1 - summary.lmp(bus).shareAbove(binWidth(summary, bus, 0))
                                : 0));
    }

    boolean sheds() {
        return shedShare.sum() > 0;
    }

    boolean curtails() {
        return curtailedShare.sum() > 0;
    }

    /** A sentence for each that happens, after a space. */
    String sentences() {
        return sentence(" Load is shed: the price reaches the value of lost load", shedShare)
                + sentence(" Wind or sun is curtailed: its price falls to 0", curtailedShare);
    }

    private static String sentence(String opening, Values share) {
        long buses = share.stream().filter(it -> it > 0).count();
        return buses == 0
                ? ""
                : opening + " at "
                        + (buses == 1 ? "1 bus, in " : NumberText.fixed((double) buses, 0) + " buses, in up to ")
                        + NumberText.percent(share.stream().max().orElseThrow()) + " of scenarios.";
    }

    /** Bins widen with their distance from the bus's nominal price, for which its extremes stand here. */
    private static double binWidth(BatchSummary summary, int bus, double price) {
        Distribution prices = summary.lmp(bus);
        return 2 * summary.quantileError() * Math.max(Math.abs(price - prices.min()), Math.abs(price - prices.max()))
                + CENT;
    }
}
