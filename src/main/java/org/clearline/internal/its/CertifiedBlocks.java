package org.clearline.internal.its;

import java.util.List;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Refutation;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.simd.Kernels;

/**
 * The certified method's batch path. Sparse solves and the certificate run across the block's scenarios at once; only
 * the repair runs scenario by scenario, on the watched limits. Without an identifier next to nothing is allocated, but
 * for the rare scenario that breaks a limit which is not watched, or is infeasible in a new way, and so goes to
 * {@link CertifiedClearer#clear}.
 */
final class CertifiedBlocks implements BlockClearer {
    private final CertifiedClearer single;
    private final BlockPlan plan;
    private final Regions regions;
    private final Equations equations;
    private final Block block;
    private final BlockCertificate.Checker certificate;
    private final Refutations refutations;
    private final Repair repair;
    private final boolean[] refuted = new boolean[Block.LANES];
    private final boolean[] solved = new boolean[Block.LANES];
    private final int[] steps = new int[Block.LANES];

    CertifiedBlocks(CertifiedClearer single, BlockPlan plan, BlockCertificate certificate, List<Refutation> known) {
        this.single = single;
        this.plan = plan;
        regions = single.regions();
        equations = regions.nominal.set.equations;
        int scratchRows = Math.max(Math.max(certificate.scratchRows, equations.size), Refutations.MOST);
        block = new Block(equations.market, equations.limits, equations.rows, scratchRows);
        this.certificate = certificate.checking(block);
        refutations = new Refutations(equations.market, block, equations.rows.end(), known);
        repair = new Repair(regions.nominal);
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public void clear() {
        refutations.refute(refuted);
        Kernels.BEST.sweep(plan.begin(), block.table);
        for (int lane = 0; lane < block.size(); lane++) {
            solved[lane] = !refuted[lane] && solve(lane);
        }
        Kernels.BEST.sweep(plan.complete(), block.table);
        certificate.measure();
        for (int lane = 0; lane < block.size(); lane++) {
            if (refuted[lane]) {
                block.enterInfeasible(lane, false);
            } else if (solved[lane] && certificate.accepts(lane)) {
                block.enterOptimal(lane, steps[lane]);
            } else {
                clearAlone(lane);
            }
        }
    }

    private boolean solve(int lane) {
        Identifier identifier = single.identifier();
        steps[lane] = 0;
        if (identifier == null || !settles(regions.of(identifier.identify(block.scenario(lane))), lane)) {
            repair.beginStarted(regions.nominal, block.table, BlockPlan.valueRows(equations.rows), lane);
            if (!run(lane)) {
                return false;
            }
        }
        repair.report(block.table, lane);
        return true;
    }

    /** Where several answers may be optimal, the one reached from the nominal set counts, so the guess cannot choose. */
    private boolean settles(Tableau guess, int lane) {
        repair.begin(guess, block.table, Block.LANES, Kernels.at(0, lane));
        return run(lane) && !repair.isDegenerate();
    }

    private boolean run(int lane) {
        boolean found = repair.run() == Repair.End.SOLVED;
        steps[lane] += repair.steps();
        return found;
    }

    private void clearAlone(int lane) {
        Scenario scenario = block.scenario(lane);
        Clearing clearing = single.clear(scenario);
        block.enter(lane, clearing);
        if (clearing instanceof Clearing.Infeasible infeasible) {
            refutations.learn(scenario, infeasible.proof());
        }
    }
}
