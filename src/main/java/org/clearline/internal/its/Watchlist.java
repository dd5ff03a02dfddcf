package org.clearline.internal.its;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;

/**
 * Chooses the branches that the batch path's repair watches: those that came near a limit in some pilot scenarios.
 * The choice only affects speed, since the certificate checks every branch in every scenario.
 */
final class Watchlist {
    private final Network network;
    private final double[] leastMw;
    private final double[] mostMw;
    private final boolean[] proving;

    Watchlist(Market market) {
        network = market.network();
        leastMw = new double[market.grid().branches().size()];
        mostMw = new double[leastMw.length];
        proving = new boolean[leastMw.length];
        Arrays.fill(leastMw, Variables.ENDLESS);
        Arrays.fill(mostMw, -Variables.ENDLESS);
    }

    void observe(Clearing clearing) {
        if (clearing instanceof Clearing.Infeasible infeasible) {
            for (int k = 0; k < proving.length; k++) {
                proving[k] |= infeasible.proof().branchWeight().get(k) != 0;
            }
        }
        clearing.priced().ifPresent(solution -> {
            Arrays.setAll(leastMw, k -> Math.min(leastMw[k], solution.flowMw().get(k)));
            Arrays.setAll(mostMw, k -> Math.max(mostMw[k], solution.flowMw().get(k)));
        });
    }

    /** The branches that would reach a limit if their flows ranged further by this share on either side. */
    IntStream near(double share) {
        return IntStream.range(0, proving.length).filter(network::canBind).filter(k -> {
            double margin = share * (mostMw[k] - leastMw[k]) + Certificate.TOLERANCE;
            return proving[k]
                    || mostMw[k] + margin >= network.maxFlowMw(k)
                    || leastMw[k] - margin <= network.minFlowMw(k);
        });
    }
}
