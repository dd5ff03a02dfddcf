package org.clearline.internal.its;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;

/**
 * Newton's equations for some {@link Equations} in the angle form, in which every row is sparse. The primal unknowns are
 * the variables and the buses' angles, and the dual ones are the buses' prices and the limits' multipliers. The matrix is
 * {@code [Q + W, -J'; -J, -R]} for constraints {@code J u = b} and diagonal weights W and R. It serves only to guess, so
 * a tie is a very short line here.
 */
final class SparseSystem {
    private static final double TIE_REACTANCE_PU = 1e-6;
    private static final double REGULARISATION = 1e-10;

    /** How many unknowns there are, some of them idle. A bus's are 2 bus and 2 bus + 1. */
    final int size;

    /** By dual unknown, b: a bus's demand, or minus the constant part of a limit's row. */
    final double[] right;

    private final int buses;
    private final BitSet pinned = new BitSet();
    private final IntStream.Builder rowList = IntStream.builder();
    private final IntStream.Builder columnList = IntStream.builder();
    private final DoubleStream.Builder weightList = DoubleStream.builder();
    private final int[] row;
    private final int[] column;
    private final double[] weight;
    private final Equations equations;
    private final PairedFactors factors;
    private final double[] constant;
    private final double[] matrix;
    private final int[] diagonal;

    SparseSystem(Equations equations, Scenario scenario) {
        this.equations = equations;
        Market market = equations.market;
        Topology topology = market.network().topology();
        buses = market.grid().buses().size();
        size = 2 * (buses + equations.size);
        right = new double[size];
        double[] injectionMw = market.injectionMw(scenario, equations.all.offsetMw);
        for (int bus = 0; bus < buses; bus++) {
            right[2 * bus + 1] = -injectionMw[bus];
            pinned.set(bus, topology.island(bus) < 0 || topology.reference(topology.island(bus)) == bus);
            for (int k : topology.branchesAt(bus)) {
                if (!topology.isLoopTie(k)) {
                    addFlow(2 * bus + 1, k, market.grid().branches().get(k).from() == bus ? -1 : 1);
                }
            }
        }
        for (int v = 0; v < equations.variables; v++) {
            int unknown = unknown(v);
            equations.resource(v).injection().forEach((bus, gain) -> add(2 * bus + 1, unknown, gain));
        }
        for (int entry = equations.firstLimit; entry < equations.size; entry++) {
            addLimit(unknown(entry), equations.limit(entry));
        }
        row = rowList.build().toArray();
        column = columnList.build().toArray();
        weight = weightList.build().toArray();
        factors = new PairedFactors(graph());
        constant = constantPart();
        matrix = factors.zeros();
        diagonal = new int[equations.size];
        Arrays.setAll(diagonal, entry -> factors.slot(unknown(entry), unknown(entry)));
    }

    /** A variable's own unknown, or a limit's multiplier. A balance's is idle, since the buses have their own. */
    int unknown(int entry) {
        return 2 * (buses + entry) + (entry < equations.variables ? 0 : 1);
    }

    /** Sets the dual places of {@code product} to {@code J u}, and the primal ones to {@code J' y}. */
    void multiply(double[] unknowns, double[] product) {
        Arrays.fill(product, 0);
        for (int i = 0; i < row.length; i++) {
            product[row[i]] += weight[i] * unknowns[column[i]];
            product[column[i]] += weight[i] * unknowns[row[i]];
        }
        for (int bus = pinned.nextSetBit(0); bus >= 0; bus = pinned.nextSetBit(bus + 1)) {
            product[2 * bus] = 0;
        }
    }

    /** Factorises with these diagonal entries: by entry, {@code Q + W} for a variable and {@code -R} for a limit. */
    void factorise(double[] byEntry) {
        System.arraycopy(constant, 0, matrix, 0, matrix.length);
        for (int entry = 0; entry < byEntry.length; entry++) {
            matrix[diagonal[entry]] += byEntry[entry];
        }
        factors.factorise(matrix);
    }

    void solve(double[] vector) {
        factors.solve(vector);
    }

    private void addLimit(int unknown, Limit limit) {
        right[unknown] = -limit.outputs().dot(equations.all.offsetMw::get);
        limit.flows().forEach((k, share) -> addFlow(unknown, k, share));
        limit.outputs().forEach((j, share) -> equations.entriesOf(j).forEach(v -> add(unknown, unknown(v), share)));
    }

    /** Angles are in radians times the base power, which keeps the coefficients moderate. */
    private void addFlow(int unknown, int k, double share) {
        Grid grid = equations.market.grid();
        Branch branch = grid.branches().get(k);
        double b = share * (branch.isTie() ? 1 / TIE_REACTANCE_PU : branch.mwPerRadian(1));
        add(unknown, 2 * branch.from(), b);
        add(unknown, 2 * branch.to(), -b);
        right[unknown] += b * grid.baseMva() * Math.toRadians(branch.shiftDeg());
    }

    private void add(int dual, int primal, double value) {
        rowList.add(dual);
        columnList.add(primal);
        weightList.add(value);
    }

    private Map<Integer, Set<Integer>> graph() {
        List<Set<Integer>> around =
                Stream.<Set<Integer>>generate(HashSet::new).limit(size / 2).toList();
        for (int i = 0; i < row.length; i++) {
            if (row[i] / 2 != column[i] / 2) {
                around.get(row[i] / 2).add(column[i] / 2);
                around.get(column[i] / 2).add(row[i] / 2);
            }
        }
        Map<Integer, Set<Integer>> graph = new HashMap<>();
        around.forEach(set -> graph.put(graph.size(), set));
        return graph;
    }

    /** An idle unknown, such as a reference's angle, has a row of its own and stays at zero. */
    private double[] constantPart() {
        double[] part = factors.zeros();
        BitSet used = new BitSet();
        for (int i = 0; i < row.length; i++) {
            if (column[i] >= 2 * buses || !pinned.get(column[i] / 2)) {
                part[factors.slot(row[i], column[i])] -= weight[i];
                used.set(row[i]);
                used.set(column[i]);
            }
        }
        for (int unknown = 0; unknown < size; unknown++) {
            boolean entry = unknown >= 2 * buses && unknown == unknown(unknown / 2 - buses);
            part[factors.slot(unknown, unknown)] +=
                    (unknown % 2 == 0 ? 1 : -1) * (used.get(unknown) || entry ? REGULARISATION : 1);
        }
        return part;
    }
}
