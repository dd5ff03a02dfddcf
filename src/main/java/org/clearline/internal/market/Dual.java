package org.clearline.internal.market;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.support.Values;

/** The market's Lagrangian dual: the lower bound on cost that any consistent prices give. */
public final class Dual {
    /** A weight this small against an infinite limit is rounding, and counts as zero. */
    public static final double ROUNDING = 1e-9;

    private Dual() {}

    /** The bound from a solution's prices in $/h. It equals the solution's cost just when both are optimal. */
    public static double bound(Solution solution) {
        Market market = solution.market();
        double bound = networkTerms(market, solution.scenario(), solution::priceOrZero, solution.shadowPrices());
        Values earnings = solution.earnings();
        for (int j = 0; j < earnings.size(); j++) {
            bound -= bestProfit(market.resources().get(j), solution.scenario(), earnings.get(j));
        }
        // An island without prices has nothing to dispatch, so its flows are what they are.
        double[] shadow = solution.shadowPrices().onFlows(market);
        for (int k = 0; k < shadow.length; k++) {
            if (shadow[k] != 0
                    && !market.isPriced(market.grid().branches().get(k).from())) {
                bound += shadow[k]
                        * (solution.flowMw().get(k)
                                - market.network().circulatingMw().get(k));
            }
        }
        return bound;
    }

    /** The weighted MW by which a proof shows that demand cannot be met; positive for a valid one. */
    public static double shortfallMw(Market market, Scenario scenario, InfeasibilityProof proof) {
        double shortfall = networkTerms(market, scenario, proof.busWeight()::get, proof.limitWeights());
        double[] weight = market.earnings(proof.busWeight()::get, proof.limitWeights());
        for (int j = 0; j < weight.length; j++) {
            Resource resource = market.resources().get(j);
            shortfall -= most(weight[j], resource.minMw(), resource.maxMw(scenario));
        }
        return shortfall;
    }

    private static double networkTerms(
            Market market, Scenario scenario, IntToDoubleFunction price, ShadowPrices shadow) {
        double[] demand = market.demandMw(scenario);
        Values circulatingMw = market.network().circulatingMw();
        return IntStream.range(0, demand.length)
                        .mapToDouble(bus -> price.applyAsDouble(bus) * demand[bus])
                        .sum()
                + shadow.sum((limit, weight) ->
                        weight * limit.flows().dot(circulatingMw::get) - most(weight, limit.minMw(), limit.maxMw()));
    }

    /** The most that a resource could earn above its offer cost at a price, in $/h. */
    public static double bestProfit(Resource resource, Scenario scenario, double price) {
        double best = Double.NEGATIVE_INFINITY;
        for (Offer.Segment segment : resource.offer().segments(resource.minMw(), resource.maxMw(scenario))) {
            double margin = price - segment.c1();
            // Over an endless range, a margin that the certificate lets pass must not become an endless profit.
            double rounding = Double.isInfinite(segment.toMw() - segment.fromMw())
                    ? Certificate.tolerance(price)
                    : ROUNDING * Math.max(1, Math.abs(price));
            double wanted = Math.abs(margin) <= rounding ? 0 : margin / (2 * segment.c2());
            double mw = Math.max(segment.fromMw(), Math.min(segment.toMw(), wanted));
            best = Math.max(
                    best,
                    Double.isInfinite(mw)
                            ? Double.POSITIVE_INFINITY
                            : price * mw - resource.offer().cost(mw));
        }
        return best;
    }

    /** The greatest {@code weight * x} for x in a range. */
    private static double most(double weight, double min, double max) {
        double end = weight > 0 ? max : min;
        return Double.isInfinite(end) && Math.abs(weight) <= ROUNDING ? 0 : weight * end;
    }
}
