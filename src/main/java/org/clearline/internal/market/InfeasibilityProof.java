package org.clearline.internal.market;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.clearline.internal.support.Values;

/**
 * A Farkas certificate: weights on the buses' balances and the branches' limits under which the demand outweighs all
 * that the resources and branches can give. The signs are those of prices and shadow prices.
 */
public record InfeasibilityProof(Values busWeight, Values branchWeight) {
    /** The proof where some branch's rating and angle limits leave it no flow at all: a weight on that branch alone. */
    public static Optional<InfeasibilityProof> ofCrossedLimits(Market market) {
        Values weight = Values.generate(
                market.grid().branches().size(),
                k -> market.network().minFlowMw(k) - market.network().maxFlowMw(k) > Certificate.TOLERANCE / 10
                        ? 1
                        : 0);
        Values none = Values.generate(market.grid().buses().size(), bus -> 0);
        return weight.sum() > 0 ? Optional.of(new InfeasibilityProof(none, weight)) : Optional.empty();
    }

    /** Completes a proof from weights on the islands' balances and the branches' limits (0 for loop ties). */
    public static InfeasibilityProof of(Market market, double[] islandWeight, double[] branchWeight) {
        double[] bus = market.network().prices(islandWeight, branchWeight);
        double[] branch = branchWeight.clone();
        for (Resource resource : market.resources()) {
            if (resource.kind() == Resource.Kind.LOOP_TIE) {
                branch[resource.element()] = resource.price(at -> bus[at]);
            }
        }
        double largest = DoubleStream.concat(Arrays.stream(bus), Arrays.stream(branch))
                .map(Math::abs)
                .max()
                .orElse(1);
        return new InfeasibilityProof(
                Values.of(bus).map(weight -> weight / largest),
                Values.of(branch).map(weight -> weight / largest));
    }
}
