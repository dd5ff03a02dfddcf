package org.clearline.internal.rules;

import java.util.function.Consumer;
import java.util.function.Function;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.opf.ReferenceClearer;
import org.clearline.internal.support.Values;

/**
 * Finds the base flows of {@link Losses}: flows that the nominal scenario gives back when losses are taken about them.
 * The rule is fixed, so the result depends on the market alone. It starts from the lossless flows and moves half way to
 * each new answer. Linear offers can make the answers swing for ever, so the later steps shrink and take their average.
 */
final class LossPoint {
    private static final int HALF_STEPS = 8;
    private static final int STEPS = 20;

    /** The linear model is then off by this share of the losses. */
    private static final double SETTLED = 1e-7;

    private LossPoint() {}

    static Values find(Grid grid, Function<Values, Market> marketAbout, Consumer<String> notices) {
        Values baseMw = Values.generate(grid.branches().size(), k -> 0);
        ActiveSet last = null;
        for (int step = 0; step < STEPS; step++) {
            Market market = marketAbout.apply(baseMw);
            Clearer fallback = new ReferenceClearer(market);
            Clearer clearer = last == null
                    ? CertifiedClearer.of(market, fallback)
                    : CertifiedClearer.from(last, market, fallback);
            Solution solution = clearer.clear(market.nominal()).priced().orElse(null);
            if (solution == null) {
                if (step == 0) {
                    notices.accept(
                            "The nominal load is infeasible, so there are no flows to take losses about, and none are counted.");
                }
                break;
            }
            Values before = baseMw;
            Values moveMw =
                    Values.generate(before.size(), k -> solution.flowMw().get(k) - before.get(k));
            if (Math.abs(Losses.atFlowsMw(grid, moveMw)) <= SETTLED * Math.abs(Losses.atFlowsMw(grid, before))) {
                break;
            }
            double share = step == 0 ? 1 : 1.0 / Math.max(2, step - HALF_STEPS + 2);
            baseMw = Values.generate(before.size(), k -> before.get(k) + share * moveMw.get(k));
            last = ActiveSet.of(solution);
        }
        return baseMw;
    }
}
