package org.clearline.internal.market;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.support.Values;

/**
 * A Farkas certificate: weights on the buses' balances and on the limits under which the demand outweighs all that the
 * resources and limits can give. The signs are those of prices and shadow prices.
 */
public record InfeasibilityProof(Values busWeight, ShadowPrices limitWeights) {

    /** The proof where some limit's bounds cross, as a rating and angle limits can: a weight on that limit alone. */
    public static Optional<InfeasibilityProof> ofCrossedLimits(Market market) {
        List<Limit> crossed = market.limits().listed().stream()
                .filter(limit -> limit.minMw() - limit.maxMw() > Certificate.TOLERANCE / 10)
                .toList();
        return crossed.isEmpty()
                ? Optional.empty()
                : Optional.of(new InfeasibilityProof(
                        Values.generate(market.grid().buses().size(), bus -> 0), ShadowPrices.of(crossed, i -> 1)));
    }

    /** Completes a proof from weights on the islands' balances and on the limits, scaled so that the largest is 1. */
    public static InfeasibilityProof of(Market market, double[] islandWeight, ShadowPrices limitWeights) {
        double[] bus = market.network().prices(islandWeight, limitWeights.onFlows(market));
        double largest = Arrays.stream(bus).map(Math::abs).reduce(limitWeights.largest(), Math::max);
        return new InfeasibilityProof(Values.of(bus).map(weight -> weight / largest), limitWeights.dividedBy(largest));
    }
}
