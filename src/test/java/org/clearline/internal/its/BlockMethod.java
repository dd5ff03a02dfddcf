package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;

/** The block engine as a method of its own: its answer is just what a block reports. */
public record BlockMethod(CertifiedClearer single) implements Clearer {
    /** A block keeps no proof, so the plain engine must supply one for a scenario that it calls infeasible. */
    @Override
    public Clearing clear(Scenario scenario) {
        Market market = single.market();
        BlockClearer blocks = new CertifiedBatches(single, List.of(scenario).iterator(), Progress.NONE).get();
        Block block = blocks.block();
        block.add(market.nominal());
        block.add(scenario);
        blocks.clear();
        if (block.status(1) == Block.Status.INFEASIBLE) {
            Clearing alone = single.clear(scenario);
            assertThat(alone.priced()).as(market.grid().name()).isEmpty();
            return alone;
        }
        return new Clearing.Optimal(reported(market, block, 1), block.repairSteps(1), block.usedFallback(1));
    }

    /** A lane's outputs, prices and shadow prices, with the flows that those outputs cause. */
    static Solution reported(Market market, Block block, int lane) {
        return Solution.of(
                        market,
                        block.scenario(lane),
                        Values.generate(market.resources().size(), j -> block.outputMw(j, lane)),
                        new double[market.network().topology().islandCount()],
                        ShadowPrices.NONE)
                .withPrices(
                        Values.generate(
                                market.grid().buses().size(),
                                bus -> market.isPriced(bus) ? block.lmp(bus, lane) : Double.NaN),
                        block.shadowPrices(lane));
    }
}
