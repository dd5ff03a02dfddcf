package org.clearline.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.its.Block;
import org.clearline.internal.its.BlockClearer;
import org.clearline.internal.its.CertifiedBatches;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * The load that one market's scenarios leave unserved. Where lost load has no price, the scenarios that have any are
 * infeasible, so those are cleared again with shedding as the last resort. One that shedding does not help, as with
 * output that cannot be taken, counts with none.
 */
final class UnservedLoad {
    /** In $/MWh: far above usual offers. Ten times as much sheds hardly less, and takes repairs off the batch path. */
    private static final double LAST_RESORT = 1e4;

    private static final int PILOTS = 4;

    private final Market market;
    private final List<Scenario> waiting = new ArrayList<>();
    private int[] shedding;
    private @Nullable BlockClearer lastResort;
    private long scenarios;
    private long lacking;
    private double sumMw;
    private double squares;

    UnservedLoad(Market market) {
        this.market = market;
        shedding = shedding(market);
    }

    void add(Block block) {
        scenarios += block.size();
        if (market.rules().shedsLoad()) {
            count(block);
            return;
        }
        for (int lane = 0; lane < block.size(); lane++) {
            if (block.status(lane) == Block.Status.INFEASIBLE) {
                waiting.add(block.scenario(lane));
            }
            if (waiting.size() == Block.LANES) {
                clearWaiting();
            }
        }
    }

    /** Over all the scenarios. */
    Estimate meanMw() {
        clearWaiting();
        double mean = sumMw / scenarios;
        return new Estimate(mean, Math.sqrt(Math.max(0, squares / scenarios - mean * mean) / (scenarios - 1)));
    }

    double share() {
        clearWaiting();
        return (double) lacking / scenarios;
    }

    private void clearWaiting() {
        if (waiting.isEmpty()) {
            return;
        }
        if (lastResort == null) {
            Market relieved = market.with(market.rules().withLostLoadAt(LAST_RESORT));
            CertifiedClearer certified = Methods.certified(relieved);
            shedding = shedding(relieved);
            lastResort = waiting.size() <= 2 * PILOTS
                    ? BlockClearer.oneByOne(relieved, certified)
                    : new CertifiedBatches(certified, waiting.subList(0, PILOTS).iterator(), Progress.NONE).get();
        }
        Block block = lastResort.block();
        block.empty();
        waiting.forEach(block::add);
        waiting.clear();
        lastResort.clear();
        count(block);
    }

    private void count(Block block) {
        for (int lane = 0; lane < block.size(); lane++) {
            double mw = 0;
            for (int resource : shedding) {
                mw += block.outputMw(resource, lane);
            }
            if (block.status(lane) != Block.Status.INFEASIBLE && mw > Certificate.TOLERANCE) {
                lacking++;
                sumMw += mw;
                squares += mw * mw;
            }
        }
    }

    private static int[] shedding(Market market) {
        return IntStream.range(0, market.resources().size())
                .filter(j -> market.resources().get(j).kind() == Resource.Kind.SHED)
                .toArray();
    }
}
