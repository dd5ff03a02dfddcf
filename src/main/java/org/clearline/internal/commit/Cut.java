package org.clearline.internal.commit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.market.Dual;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * What one clearing tells of every other commitment and hour: a Benders cut. Prices stay dual-feasible whatever the
 * load and the units on, so they bound any cost from below; in the same way, a proof of infeasibility rules out every
 * commitment that fails it. Both are linear in the units on and in the hour's {@link #inputs}.
 */
final class Cut {
    /** Stands for the unlimited profit of a unit without a maximum, so that sums stay numbers. */
    private static final double VAST = 1e12;

    private final double[] weights;
    private final double constant;
    private final Values terms;
    private final boolean isLimit;

    private Cut(double[] weights, double valueWithNoneOn, double[] inputs, Values terms, boolean isLimit) {
        this.weights = weights;
        this.constant = valueWithNoneOn - dot(weights, inputs);
        this.terms = terms;
        this.isLimit = isLimit;
    }

    /** What changes from hour to hour: demand by bus, then the caps on curtailable output and sheddable load. */
    static double[] inputs(Fleet fleet, Scenario scenario) {
        return DoubleStream.concat(
                        Arrays.stream(fleet.market().demandMw(scenario)),
                        capped(fleet).mapToDouble(resource -> resource.maxMw(scenario)))
                .toArray();
    }

    static Cut of(Fleet fleet, Solution solution, double[] inputs) {
        Earnings earnings = new Earnings(fleet, solution::priceOrZero, solution.shadowPrices());
        double value = 0;
        for (int j = 0; j < solution.outputMw().size(); j++) {
            Resource resource = solution.market().resources().get(j);
            double mw = solution.outputMw().get(j);
            value += fleet.ownerOf(resource) < 0 ? resource.offer().cost(mw) : mw * earnings.price(resource);
        }
        Values terms = Values.generate(fleet.size(), i -> -Math.min(VAST, earnings.profit(i)));
        return new Cut(weights(fleet, solution::priceOrZero, 1), value, inputs, terms, false);
    }

    /** From a proof that {@code market}, in which the units {@code on} run, cannot serve the scenario. */
    static Cut of(Fleet fleet, InfeasibilityProof proof, Market market, Scenario scenario, BitSet on, double[] inputs) {
        Earnings earnings = new Earnings(fleet, proof.busWeight()::get, proof.limitWeights());
        Values terms = Values.generate(fleet.size(), i -> -earnings.revenue(i));
        double value = Dual.shortfallMw(market, scenario, proof)
                - LinearBound.limit(0, terms).at(on);
        return new Cut(weights(fleet, proof.busWeight()::get, 0), value, inputs, terms, true);
    }

    LinearBound at(double[] inputs) {
        return new LinearBound(constant + dot(weights, inputs), terms, isLimit);
    }

    private static double[] weights(Fleet fleet, IntToDoubleFunction price, double costWeight) {
        return DoubleStream.concat(
                        IntStream.range(0, fleet.market().grid().buses().size()).mapToDouble(price),
                        capped(fleet)
                                .mapToDouble(it -> -Math.max(
                                        0,
                                        it.price(price)
                                                - costWeight * it.offer().marginal(0))))
                .toArray();
    }

    private static Stream<Resource> capped(Fleet fleet) {
        return fleet.market().resources().stream().filter(resource -> resource.capInput() >= 0);
    }

    private static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
