package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.LimitFamily;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Refutation;
import org.clearline.internal.market.Scenario;

/**
 * What some trial scenarios show of a market: which limits the batch path should watch, and how its scenarios come to
 * be infeasible. That affects only speed and the choice among equal optima, since the certificate checks every limit.
 */
final class Pilot {
    private final Market market;
    private final List<OperatingPoint> points = new ArrayList<>();
    private final Set<Limit> weighted = new TreeSet<>();
    private final Set<Limit> candidates = new TreeSet<>();
    private final List<Refutation> refutations = new ArrayList<>();

    Pilot(Market market) {
        this.market = market;
        candidates.addAll(market.limits().listed());
    }

    /** Clears a scenario, unless an earlier proof refutes it, and says whether it has prices. */
    boolean clear(Scenario scenario, Clearer clearer) {
        if (refutations.stream().anyMatch(known -> known.refutes(scenario::input))) {
            return false;
        }
        Clearing clearing = clearer.clear(scenario);
        if (clearing instanceof Clearing.Infeasible infeasible) {
            weighted.addAll(infeasible.proof().limitWeights().binding());
            Refutation.of(market, scenario, infeasible.proof()).ifPresent(refutations::add);
        }
        clearing.priced().ifPresent(solution -> {
            weighted.addAll(solution.shadowPrices().binding());
            points.add(solution.point());
            // The limits of a family that lie just beyond this scenario, as seen from the first, or as far the other
            // way.
            for (LimitFamily family : market.limits().families()) {
                for (double factor : new double[] {2, -1.5}) {
                    candidates.addAll(family.broken(solution.point().stretchedFrom(points.get(0), factor), 0));
                }
            }
        });
        return clearing.priced().isPresent();
    }

    List<Refutation> refutations() {
        return refutations;
    }

    /** The limits that have bound, and those that would be reached if their rows ranged further by this share. */
    List<Limit> near(double share) {
        Set<Limit> near = new TreeSet<>(weighted);
        for (Limit limit : candidates) {
            double leastMw = Variables.ENDLESS;
            double mostMw = -Variables.ENDLESS;
            for (OperatingPoint point : points) {
                double valueMw = limit.valueMw(point);
                leastMw = Math.min(leastMw, valueMw);
                mostMw = Math.max(mostMw, valueMw);
            }
            double margin = share * (mostMw - leastMw) + Certificate.TOLERANCE;
            if (mostMw + margin >= limit.maxMw() || leastMw - margin <= limit.minMw()) {
                near.add(limit);
            }
        }
        return List.copyOf(near);
    }
}
