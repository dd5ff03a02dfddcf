package org.clearline.internal.grid;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.BoundedCache;
import org.clearline.internal.support.Terms;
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
    private final int branches;
    private final Sweep flowSweep;
    private final Sweep priceSweep;
    private final Values circulatingMw;
    private final BoundedCache<Object, Object> derived = new BoundedCache<>(2);

    /** Factorises the grid's buses and branches; its units and ratings play no part. */
    public Network(Grid grid) {
        topology = new Topology(grid);
        buses = grid.buses().size();
        branches = grid.branches().size();
        NetworkSweeps sweeps = new NetworkSweeps(grid, topology);
        flowSweep = sweeps.flows();
        priceSweep = sweeps.prices();
        circulatingMw = flows(new double[buses]).flowMw();
    }

    /** Angles by bus and from-to flows by branch. */
    public record Flows(Values angleRad, Values flowMw) {}

    /** Something costly that follows from this network and a key alone. The last few are kept. */
    public <T> T derived(Object key, Class<T> type, Supplier<T> make) {
        synchronized (derived) {
            return type.cast(derived.get(List.of(type, key), unused -> make.get()));
        }
    }

    public Topology topology() {
        return topology;
    }

    /** By branch, the flow that phase shifts drive with no injection anywhere. */
    public Values circulatingMw() {
        return circulatingMw;
    }

    /** The power flow for net injections by bus, phase shifts included. Loop ties show 0. */
    public Flows flows(double[] injectionMw) {
        double[] table = Arrays.copyOf(injectionMw, rows());
        flowSweep.run(table);
        return new Flows(
                Values.generate(buses, bus -> table[angleRow(bus)]),
                Values.generate(branches, k -> table[branchRow(k)]));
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

    /** By bus, the MW that a weighted sum of flows gains for each MW injected there and withdrawn at the reference. */
    public double[] shiftFactors(Terms flows) {
        double[] table = new double[rows()];
        flows.forEach((branch, weight) -> table[branchRow(branch)] = -weight);
        priceSweep.run(table);
        return Arrays.copyOf(table, buses);
    }

    public int rows() {
        return 2 * buses + branches;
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

    /** Reads the references' bus rows and the branch rows; writes the other bus rows and spoils the angle rows. */
    public Sweep priceSweep() {
        return priceSweep;
    }
}
