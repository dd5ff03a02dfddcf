package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Dual;
import org.clearline.internal.simd.Complements;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.Values;

/**
 * The {@link Certificate}'s conditions for a whole block, from the case's data and not from the repair's tableau:
 * balance at every bus, every branch's and variable's limits with the sign and complementarity of its multiplier,
 * and stationarity of every price. It bounds the sum of all squared residuals, so it accepts only what the plain
 * certificate accepts; a scenario that it refuses is cleared again and judged by the plain one. Immutable.
 */
final class BlockCertificate {
    /** Below the tolerance by a margin, since an offer's segments add up their residuals. */
    private static final double LARGEST_ERROR = Math.pow(Certificate.TOLERANCE / 4, 2);

    private static final Kernels KERNELS = Kernels.BEST;

    private final BlockPlan plan;
    private final Variables program;
    private final int buses;
    private final int residuals;
    private final Sweep balance;
    private final Sweep stationarity;
    private final Sweep margins;
    private final Complements limits;
    private final int[] capped;

    private final Values circulatingMw;

    BlockCertificate(BlockPlan plan) {
        this.plan = plan;
        program = plan.program;
        Network network = program.network;
        buses = program.market.grid().buses().size();
        // The price sweep's scratch rows are free again once it has run.
        residuals = plan.rows.prices + network.angleRow(0);
        balance = balance();
        stationarity = stationarity();
        Sweep.Builder margin = new Sweep.Builder();
        List<Complements.Pair> pairs = new ArrayList<>();
        for (int v = 0; v < program.variables; v++) {
            plan.addPrice(margin.set(plan.margin + v, -program.slope[v]), program.resource[v])
                    .plus(-program.curvature[v], plan.quantity + v);
            if (program.resource[v].capInput() < 0) {
                pairs.add(new Complements.Pair(plan.quantity + v, plan.margin + v, program.min[v], program.max[v]));
            }
        }
        margins = margin.build();
        capped = program.capped();
        int[] limited = IntStream.range(0, program.market.grid().branches().size())
                .filter(network::canBind)
                .toArray();
        for (int k : limited) {
            pairs.add(new Complements.Pair(
                    plan.flow(k), plan.rows.shadows + k, network.minFlowMw(k), network.maxFlowMw(k)));
        }
        limits = new Complements(pairs);
        circulatingMw = network.flows(new double[buses]).flowMw();
    }

    /** Measures a block whose flows and prices are in place. {@code error} includes {@code priceError}. */
    void measure(Block block, double[] priceError, double[] error) {
        Arrays.fill(priceError, 0);
        KERNELS.sweep(stationarity, block.table, 0);
        KERNELS.addSquares(block.table, residuals, buses, priceError);
        System.arraycopy(priceError, 0, error, 0, error.length);
        KERNELS.sweep(balance, block.table, 0);
        KERNELS.addSquares(block.table, residuals, buses, error);
        KERNELS.sweep(margins, block.table, 0);
        KERNELS.addSquares(limits, block.table, error);
        for (int v : capped) {
            for (int lane = 0; lane < block.size(); lane++) {
                double residual = Complements.residual(
                        block.get(plan.quantity + v, lane),
                        block.get(plan.margin + v, lane),
                        program.min[v],
                        max(block, v, lane));
                error[lane] += residual * residual;
            }
        }
    }

    /** Multiply-adds for each scenario. */
    int terms() {
        return balance.terms() + stationarity.terms() + margins.terms();
    }

    boolean accepts(double error) {
        return error <= LARGEST_ERROR;
    }

    /** Whether a lane that holds a ray for its prices, and zero for its variables, is proved infeasible. */
    boolean proves(Block block, int lane, double priceError) {
        double shortfall = 0;
        double largest = 0;
        for (int bus = 0; bus < buses; bus++) {
            double weight = program.network.topology().island(bus) < 0 ? 0 : block.lmp(bus, lane);
            shortfall -= weight * block.get(plan.network + bus, lane);
            largest = Math.abs(weight) > largest ? Math.abs(weight) : largest;
        }
        for (int k = block.nextPressed(0); k >= 0; k = block.nextPressed(k + 1)) {
            double weight = block.shadowPrice(k, lane);
            if (weight != 0) {
                shortfall -= weight
                        * ((weight > 0 ? program.network.maxFlowMw(k) : program.network.minFlowMw(k))
                                - circulatingMw.get(k));
                largest = Math.max(largest, Math.abs(weight));
            }
        }
        for (int v = 0; v < program.variables; v++) {
            double weight = block.get(plan.margin + v, lane) + program.slope[v];
            double end = weight > 0 ? max(block, v, lane) : program.min[v];
            shortfall -= Math.abs(end) == Variables.ENDLESS && Math.abs(weight) <= Dual.ROUNDING * largest
                    ? 0
                    : weight * end;
        }
        return Math.sqrt(priceError) <= Dual.ROUNDING * largest && shortfall > Certificate.TOLERANCE * largest;
    }

    private double max(Block block, int variable, int lane) {
        int input = program.resource[variable].capInput();
        return input < 0 ? program.max[variable] : Math.max(0, block.get(input, lane));
    }

    private Sweep balance() {
        Grid grid = program.market.grid();
        Topology topology = program.network.topology();
        Sweep.Builder sweep = new Sweep.Builder();
        for (int bus = 0; bus < buses; bus++) {
            sweep.set(residuals + bus, 0).plus(1, plan.network + bus);
            for (int k : topology.branchesAt(bus)) {
                sweep.plus(grid.branches().get(k).from() == bus ? -1 : 1, plan.flow(k));
            }
        }
        return sweep.build();
    }

    /** A node's root bus takes the residual of the node's angle, and each other bus that of the tie that joins it. */
    private Sweep stationarity() {
        Grid grid = program.market.grid();
        Topology topology = program.network.topology();
        List<Map<Integer, Double>> terms =
                Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(buses).toList();
        double[] stiffness = new double[buses];
        for (int bus = 0; bus < buses; bus++) {
            for (int k : topology.branchesAt(bus)) {
                Branch branch = grid.branches().get(k);
                if (!branch.isTie() || k == topology.parentTie(bus)) {
                    int row = branch.isTie() ? bus : topology.node(bus);
                    double b =
                            branch.isTie() ? 1 : (branch.from() == bus ? 1 : -1) * branch.mwPerRadian(grid.baseMva());
                    terms.get(row).merge(plan.rows.prices + branch.from(), b, Double::sum);
                    terms.get(row).merge(plan.rows.prices + branch.to(), -b, Double::sum);
                    terms.get(row).merge(plan.rows.shadows + k, b, Double::sum);
                    stiffness[row] += Math.abs(b);
                }
            }
        }
        Sweep.Builder sweep = new Sweep.Builder();
        for (int bus = 0; bus < buses; bus++) {
            double scale = stiffness[bus];
            sweep.set(residuals + bus, 0);
            terms.get(bus).forEach((row, b) -> sweep.plus(b / scale, row));
        }
        return sweep.build();
    }
}
