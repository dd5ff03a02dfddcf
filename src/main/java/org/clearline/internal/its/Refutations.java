package org.clearline.internal.its;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Refutation;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.Terms;

/**
 * The proofs of infeasibility that one thread keeps, to try on each block before any repair. Which it has met changes no
 * result, since a scenario that one refutes would be found infeasible anyway.
 */
final class Refutations {
    /** Each has a scratch row in the block. */
    static final int MOST = 256;

    private final Market market;
    private final Block block;
    private final int firstRow;
    private final int mostTerms;

    /** With their main weights; the one that refuted a scenario longest ago comes first. */
    private final Map<Refutation, Terms> kept = new LinkedHashMap<>(16, 0.75f, true);

    private List<Refutation> screened = List.of();
    private Sweep screen = Sweep.of();
    private boolean changed;

    Refutations(Market market, Block block, int firstRow, List<Refutation> known) {
        this.market = market;
        this.block = block;
        this.firstRow = firstRow;
        // Trying them all then costs no more than a few power flows.
        mostTerms = 2 * market.network().flowSweep().terms();
        known.forEach(this::keep);
    }

    /** Keeps the proof of a scenario that none of the others refuted. */
    void learn(Scenario scenario, InfeasibilityProof proof) {
        Refutation.of(market, scenario, proof).ifPresent(this::keep);
    }

    /** Marks the lanes that are proved infeasible, and clears the marks of the rest. */
    void refute(boolean[] refuted) {
        if (changed) {
            rebuild();
        }
        Arrays.fill(refuted, false);
        Kernels.BEST.sweep(screen, block.table);
        for (int i = 0; i < screened.size(); i++) {
            for (int lane = 0; lane < block.size(); lane++) {
                if (block.get(firstRow + i, lane) > Refutation.MARGIN_MW && !refuted[lane]) {
                    refuted[lane] = confirms(screened.get(i), lane);
                }
            }
        }
    }

    private boolean confirms(Refutation refutation, int lane) {
        return kept.get(refutation) != null && refutation.refutes(input -> block.get(input, lane));
    }

    private void keep(Refutation refutation) {
        kept.put(refutation, refutation.mainWeights(market.nominal().inputs()));
        while (kept.size() > MOST
                || (kept.size() > 1
                        && kept.values().stream().mapToInt(Terms::size).sum() > mostTerms)) {
            kept.remove(kept.keySet().iterator().next());
        }
        changed = true;
    }

    private void rebuild() {
        screened = List.copyOf(kept.keySet());
        Sweep.Builder sweep = new Sweep.Builder();
        int row = firstRow;
        for (Map.Entry<Refutation, Terms> entry : kept.entrySet()) {
            sweep.set(row++, entry.getKey().constantMw());
            entry.getValue().forEach((input, weight) -> sweep.plus(weight, input));
        }
        screen = sweep.build();
        changed = false;
    }
}
