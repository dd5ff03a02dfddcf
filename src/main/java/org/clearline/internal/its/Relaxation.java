package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * A scenario's market with every offer free, and each MW of load shed or output spilled at a cost of 1. Its optimum is
 * the least shortfall, and its prices, which stay small however infeasible the scenario is, prove that shortfall.
 */
final class Relaxation {
    private Relaxation() {}

    /** The market's own resources come first, in their order. */
    static Market of(Market market, Scenario scenario) {
        double[] demandMw = market.demandMw(scenario);
        double[] shedMw = Arrays.stream(demandMw).map(mw -> Math.max(0, mw)).toArray();
        double[] spillMw = Arrays.stream(demandMw).map(mw -> Math.max(0, -mw)).toArray();
        List<Resource> resources = new ArrayList<>();
        for (Resource it : market.resources()) {
            double max = it.maxMw(scenario);
            resources.add(it.offering(it.minMw(), max, Offer.FREE));
            double forced = Math.max(it.minMw(), Math.min(max, 0));
            it.injection()
                    .forEach((bus, weight) ->
                            (weight * forced > 0 ? spillMw : shedMw)[bus] += Math.abs(weight * forced));
        }
        for (int bus = 0; bus < demandMw.length; bus++) {
            if (shedMw[bus] > 0) {
                resources.add(Resource.at(Resource.Kind.SHED, bus, bus, 0, shedMw[bus], Offer.linear(1)));
            }
            if (spillMw[bus] > 0) {
                resources.add(Resource.at(Resource.Kind.SPILL, bus, bus, -spillMw[bus], 0, Offer.linear(-1)));
            }
        }
        return market.withResources(resources);
    }

    /** The verdict, if the scenario is infeasible. It serves where the repair's own prices grew too large to trust. */
    static Optional<Clearing> disprove(Market market, Scenario scenario) {
        return CertifiedSearch.cold(of(market, scenario), scenario)
                .map(Relaxation::weights)
                .filter(proof -> Certificate.proves(market, scenario, proof))
                .map(proof -> new Clearing.Infeasible(proof, false));
    }

    private static InfeasibilityProof weights(Clearing relaxed) {
        if (relaxed instanceof Clearing.Infeasible infeasible) {
            return infeasible.proof();
        }
        Solution least = relaxed.priced().orElseThrow();
        return new InfeasibilityProof(Values.generate(least.lmp().size(), least::priceOrZero), least.shadowPrices());
    }
}
