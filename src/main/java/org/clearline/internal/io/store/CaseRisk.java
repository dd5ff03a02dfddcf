package org.clearline.internal.io.store;

import java.util.List;
import java.util.Map;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.PriceSum;

/**
 * One market's risk, in as few figures as setting cases side by side takes. All but the counts cover the feasible
 * scenarios.
 *
 * @param loadWeighted the price over all buses, weighted by nominal load
 * @param hubs by their members
 * @param bindingShare by the name of the limit
 * @param relief how often and how much gives way, over the whole grid
 */
public record CaseRisk(
        SavedStudy.State ranOn,
        Noise noise,
        long scenarios,
        long infeasible,
        Band loadWeighted,
        List<Band> buses,
        Map<List<PriceSum.Term>, Band> hubs,
        Map<String, Double> bindingShare,
        Map<ReliefTally.Kind, ReliefTally.Amount> relief) {
    public CaseRisk {
        buses = List.copyOf(buses);
        hubs = Map.copyOf(hubs);
        bindingShare = Map.copyOf(bindingShare);
        relief = Map.copyOf(relief);
    }

    /** A price's mean, and its 5th and 95th percentiles; NaN where it has no value. */
    public record Band(double mean, double p5, double p95) {
        public static final Band NONE = new Band(Double.NaN, Double.NaN, Double.NaN);

        public static Band of(Distribution prices) {
            return new Band(prices.mean(), prices.quantile(0.05), prices.quantile(0.95));
        }
    }
}
