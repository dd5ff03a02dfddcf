package org.clearline.internal.market;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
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
        double bound = networkTerms(market, solution.scenario(), solution::priceOrZero, solution.shadowPrice());
        for (Resource resource : market.resources()) {
            bound -= bestProfit(resource, solution.scenario(), resource.price(solution::priceOrZero));
        }
        return bound;
    }

    /** The weighted MW by which a proof shows that demand cannot be met; positive for a valid one. */
    public static double shortfallMw(Market market, Scenario scenario, InfeasibilityProof proof) {
        double shortfall = networkTerms(market, scenario, proof.busWeight()::get, proof.branchWeight());
        for (Resource resource : market.resources()) {
            shortfall -= most(resource.price(proof.busWeight()::get), resource.minMw(), resource.maxMw(scenario));
        }
        return shortfall;
    }

    private static double networkTerms(Market market, Scenario scenario, IntToDoubleFunction price, Values shadow) {
        Grid grid = market.grid();
        double[] demand = market.demandMw(scenario);
        double sum = IntStream.range(0, demand.length)
                .mapToDouble(bus -> price.applyAsDouble(bus) * demand[bus])
                .sum();
        for (int k = 0; k < grid.branches().size(); k++) {
            Branch branch = grid.branches().get(k);
            if (grid.isClosed(k) && !market.network().topology().isLoopTie(k)) {
                sum -= most(shadow.get(k), branch.minFlowMw(grid.baseMva()), branch.maxFlowMw(grid.baseMva()));
            }
        }
        if (grid.branches().stream().anyMatch(branch -> branch.shiftDeg() != 0)) {
            Values circulating =
                    market.network().flows(new double[demand.length]).flowMw();
            sum += IntStream.range(0, shadow.size())
                    .mapToDouble(k -> shadow.get(k) * circulating.get(k))
                    .sum();
        }
        return sum;
    }

    /** The most that a resource could earn above its offer cost at a price, in $/h. */
    public static double bestProfit(Resource resource, Scenario scenario, double price) {
        double best = Double.NEGATIVE_INFINITY;
        for (Offer.Segment segment : resource.offer().segments(resource.minMw(), resource.maxMw(scenario))) {
            double margin = price - segment.c1();
            double wanted = Math.abs(margin) <= ROUNDING ? 0 : margin / (2 * segment.c2());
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
