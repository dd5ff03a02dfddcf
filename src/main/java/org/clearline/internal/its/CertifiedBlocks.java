package org.clearline.internal.its;

import java.util.stream.IntStream;
import org.clearline.internal.market.Resource;

/**
 * The certified method's batch path. Sparse solves and the certificate run across the block's scenarios at once; only
 * the repair runs scenario by scenario, on the watched branches. Without an identifier nothing is allocated, but for
 * the rare scenario that overloads a branch which is not watched and so goes to {@link CertifiedClearer#clear}.
 */
final class CertifiedBlocks implements BlockClearer {

    private static final int PATIENCE = 150;

    private final CertifiedClearer single;
    private final BlockPlan plan;
    private final BlockCertificate certificate;
    private final Variables program;
    private final Regions regions;
    private final int[] watched;
    private final int[] capped;
    private final int[] loopTies;
    private final Block block;
    private final Repair repair;
    private final Repair.End[] end = new Repair.End[Block.LANES];
    private final int[] steps = new int[Block.LANES];
    private final double[] priceError = new double[Block.LANES];
    private final double[] error = new double[Block.LANES];

    CertifiedBlocks(CertifiedClearer single, BlockPlan plan, BlockCertificate certificate) {
        this.single = single;
        this.plan = plan;
        this.certificate = certificate;
        program = plan.program;
        regions = single.regions();
        watched = regions.nominal.set.watched;
        capped = program.capped();
        loopTies = IntStream.range(0, program.variables)
                .filter(v -> program.resource[v].kind() == Resource.Kind.LOOP_TIE)
                .toArray();
        block = new Block(program.market, plan.workRows);
        repair = new Repair(regions.nominal, PATIENCE);
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public void clear() {
        plan.begin(block);

        for (int lane = 0; lane < block.size(); lane++) {
            solve(lane);
        }
        plan.complete(block);
        certificate.measure(block, priceError, error);

        for (int lane = 0; lane < block.size(); lane++) {
            judge(lane);
        }
    }

    private void solve(int lane) {
        Identifier identifier = single.identifier();
        steps[lane] = 0;
        if (identifier == null || !settles(regions.of(identifier.identify(block.scenario(lane))), lane)) {
            run(regions.nominal, lane);
        }
        if (end[lane] == Repair.End.SOLVED) {
            enterSolution(lane);
        } else if (end[lane] == Repair.End.RAY) {
            enterRay(lane);
        }
    }

    /** Where several answers may be optimal, the one reached from the nominal set counts, so the guess cannot choose. */
    private boolean settles(Tableau guess, int lane) {
        run(guess, lane);
        return end[lane] == Repair.End.RAY || (end[lane] == Repair.End.SOLVED && !repair.isDegenerate());
    }

    private void run(Tableau start, int lane) {
        repair.begin(start);
        for (int v : capped) {
            repair.limit(v, program.min[v], Math.max(0, block.get(program.resource[v].capInput(), lane)));
        }
        int entry = program.variables;
        for (int island = 0; island < program.islands; island++) {
            double need = -block.get(plan.surplus + island, lane);
            repair.limit(entry++, need, need);
        }
        for (int k : watched) {
            double flow = block.get(plan.flow(k), lane);
            repair.limit(entry++, program.minFlowMw[k] - flow, program.maxFlowMw[k] - flow);
        }
        Repair.End reached = repair.run();
        // If a long step proves nothing, the scenario is cleared again by the path that can go on from one.
        end[lane] = reached == Repair.End.LONG_STEP ? Repair.End.RAY : reached;
        steps[lane] += repair.steps();
    }

    private void enterSolution(int lane) {
        for (int v = 0; v < program.variables; v++) {
            block.set(plan.quantity + v, lane, repair.quantity(v));
        }
        int entry = program.variables;
        for (int island = 0; island < program.islands; island++) {
            block.set(
                    plan.rows.prices + program.network.topology().reference(island), lane, repair.multiplier(entry++));
        }
        for (int k : watched) {
            double multiplier = repair.multiplier(entry++);
            if (multiplier != 0) {
                block.setShadowPrice(k, lane, -multiplier);
            }
        }
    }

    private void enterRay(int lane) {
        for (int v = 0; v < program.variables; v++) {
            block.set(plan.quantity + v, lane, 0);
        }
        int entry = program.variables;
        for (int island = 0; island < program.islands; island++) {
            block.set(plan.rows.prices + program.network.topology().reference(island), lane, repair.ray(entry++));
        }
        for (int k : watched) {
            block.setShadowPrice(k, lane, -repair.ray(entry++));
        }
    }

    private void judge(int lane) {
        if (end[lane] == Repair.End.SOLVED && certificate.accepts(error[lane])) {
            block.enter(lane, Block.Status.OPTIMAL, steps[lane], false);
            for (int v : loopTies) {
                block.setShadowPrice(program.resource[v].element(), lane, block.get(plan.margin + v, lane));
            }
        } else if (end[lane] == Repair.End.RAY && certificate.proves(block, lane, priceError[lane])) {
            block.enter(lane, Block.Status.INFEASIBLE, steps[lane], false);
        } else {
            block.enter(lane, single.clear(block.scenario(lane)));
        }
    }
}
