package org.clearline.internal.grid;

import java.util.Arrays;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.Values;

/**
 * The DC network of a grid, factorised once; immutable and thread-safe. Each operation is one sparse solve, and no
 * branch-by-bus matrix is ever formed. Each island's reference bus takes up any imbalance.
 *
 * <p>The sweeps work on a table of {@link #rows()} rows: one for each bus (injection or price), another for each bus
 * (angle), and one for each branch (flow or shadow price).
 */
public final class Network {
    private final Topology topology;
    private final int buses;
    private final double[] minFlowMw;
    private final double[] maxFlowMw;
    private final Sweep flowSweep;
    private final Sweep flowChangeSweep;
    private final Sweep priceSweep;

    /** Factorises the grid's buses and branches; its units play no part. */
    public Network(Grid grid) {
        topology = new Topology(grid);
        buses = grid.buses().size();
        minFlowMw = new double[grid.branches().size()];
        maxFlowMw = new double[minFlowMw.length];
        for (int k = 0; k < minFlowMw.length; k++) {
            Branch branch = grid.branches().get(k);
            minFlowMw[k] = grid.isClosed(k) ? branch.minFlowMw(grid.baseMva()) : Double.NEGATIVE_INFINITY;
            maxFlowMw[k] = grid.isClosed(k) ? branch.maxFlowMw(grid.baseMva()) : Double.POSITIVE_INFINITY;
        }
        NetworkSweeps sweeps = new NetworkSweeps(grid, topology);
        flowSweep = sweeps.flows(1);
        boolean shifted = grid.branches().stream().anyMatch(branch -> branch.shiftDeg() != 0);
        flowChangeSweep = shifted ? sweeps.flows(0) : flowSweep;
        priceSweep = sweeps.prices();
    }

    /** Angles by bus and from-to flows by branch. */
    public record Flows(Values angleRad, Values flowMw) {}

    public Topology topology() {
        return topology;
    }

    /** The branch's lowest allowed flow; minus infinity if it is unlimited or open. */
    public double minFlowMw(int branch) {
        return minFlowMw[branch];
    }

    /** The branch's highest allowed flow; infinity if it is unlimited or open. */
    public double maxFlowMw(int branch) {
        return maxFlowMw[branch];
    }

    /** Whether injections set this branch's flow and it has a limit. Loop ties are resources instead. */
    public boolean canBind(int branch) {
        return !topology.isLoopTie(branch)
                && (Double.isFinite(minFlowMw[branch]) || Double.isFinite(maxFlowMw[branch]));
    }

    /** The power flow for net injections by bus, phase shifts included. Loop ties show 0. */
    public Flows flows(double[] injectionMw) {
        double[] table = Arrays.copyOf(injectionMw, rows());
        flowSweep.run(table);
        return new Flows(
                Values.generate(buses, bus -> table[angleRow(bus)]),
                Values.generate(minFlowMw.length, k -> table[branchRow(k)]));
    }

    /** Prices by bus: its island's reference price, less each branch's shadow price times its shift factor. */
    public double[] prices(double[] referencePrice, double[] shadowPrice) {
        double[] table = new double[rows()];
        for (int island = 0; island < referencePrice.length; island++) {
            table[topology.reference(island)] = referencePrice[island];
        }
        System.arraycopy(shadowPrice, 0, table, branchRow(0), shadowPrice.length);
        priceSweep.run(table);
        return Arrays.copyOf(table, buses);
    }

    /** By bus, the MW that the branch carries for each MW injected there and withdrawn at the reference. */
    public double[] shiftFactors(int branch) {
        double[] table = new double[rows()];
        table[branchRow(branch)] = -1;
        priceSweep.run(table);
        return Arrays.copyOf(table, buses);
    }

    public int rows() {
        return 2 * buses + minFlowMw.length;
    }

    public int angleRow(int bus) {
        return buses + bus;
    }

    public int branchRow(int branch) {
        return 2 * buses + branch;
    }

    /** Reads injections from the bus rows; writes the angle and branch rows. */
    public Sweep flowSweep() {
        return flowSweep;
    }

    /** As {@link #flowSweep()} without phase shifts: how flows change when injections do. */
    public Sweep flowChangeSweep() {
        return flowChangeSweep;
    }

    /** Reads the references' bus rows and the branch rows; writes the other bus rows and spoils the angle rows. */
    public Sweep priceSweep() {
        return priceSweep;
    }
}
