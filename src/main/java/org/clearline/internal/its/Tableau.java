package org.clearline.internal.its;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.simd.Sweep;

/**
 * A working set with its KKT system solved for one scenario: {@code w = w0 + T z} in docs/methods.md. An entry's value
 * w is its quantity if it is free and its multiplier if it is held, and z is the other of the two. The columns of T are
 * computed on first use and kept, up to a bound. They depend on the working set alone, so threads share them.
 */
final class Tableau {
    private static final long COLUMN_BUDGET_BYTES = 96L << 20;

    /** In $/MWh for each MW: enough to break ties between flat offers, too little to reorder them. */
    private static final double TIE_BREAK = 1e-4;

    final WorkingSet set;
    final int length;

    /** By row, its offset in the tableau's scenario. */
    final double[] offsets;

    /** w0. */
    final double[] values;

    /** The bounds on each entry's quantity. */
    final double[] min;

    final double[] max;

    /** The range of each entry's value. */
    final double[] low;

    final double[] high;

    /** By entry, the size of its share in the covering vector d. No two are alike, which breaks ties. */
    final double[] cover;

    final double[] inverseCover;

    private final Kkt kkt;
    private final AtomicReferenceArray<double[]> columns;
    private final AtomicLong room = new AtomicLong(COLUMN_BUDGET_BYTES);

    private Tableau(Kkt kkt, Scenario scenario) {
        this.kkt = kkt;
        set = kkt.set;
        length = length(set.size());
        columns = new AtomicReferenceArray<>(set.size());
        offsets = new double[length];
        double[] heldMw = new double[length];
        min = new double[length];
        max = new double[length];
        low = new double[length];
        high = new double[length];
        cover = new double[length];
        inverseCover = new double[length];
        Arrays.fill(low, -Variables.ENDLESS);
        Arrays.fill(high, Variables.ENDLESS);
        double pricePerMw = pricePerMw(set);
        Equations equations = set.equations;
        double[] table = equations.table(scenario);
        for (int entry = 0; entry < set.size(); entry++) {
            min[entry] = equations.bound(entry, -1);
            max[entry] = equations.bound(entry, 1);
            offsets[entry] = entry < equations.variables ? 0 : equations.offset(entry, table, 1, 0);
        }
        for (int entry : equations.capped()) {
            max[entry] = equations.cap(entry, table, 1, 0);
        }
        for (int entry = 0; entry < set.size(); entry++) {
            byte side = set.side[entry];
            heldMw[entry] =
                    side == WorkingSet.FREE ? 0 : (side == WorkingSet.LOWER ? min : max)[entry] - offsets[entry];
            low[entry] = Repair.low(side, min[entry], max[entry]);
            high[entry] = Repair.high(side, min[entry], max[entry]);
            cover[entry] = (1 + set.equations.rank[entry] / 2) * (side == WorkingSet.FREE ? 1 : pricePerMw);
            inverseCover[entry] = 1 / cover[entry];
        }
        values = kkt.solve(heldMw);
        for (int entry = equations.variables; entry < set.size(); entry++) {
            values[entry] += set.side[entry] == WorkingSet.FREE ? offsets[entry] : 0;
        }
    }

    /** The tableau of a set or, if rounding has made its system singular, of a set near it. */
    static Tableau of(WorkingSet set, Scenario scenario) {
        return new Tableau(
                Kkt.of(set)
                        .or(() -> Kkt.of(Guesses.solvable(set)))
                        .or(() -> Kkt.of(Guesses.atRest(set.equations)))
                        .orElseThrow(),
                scenario);
    }

    /** The length of the vectors over so many entries. The place after the last entry is the parameter t's. */
    static int length(int entries) {
        return Kernels.padded(entries + 1);
    }

    /**
     * From the offsets in a block's table to w0 for its scenarios, caps apart, which it writes by entry from a row on. A
     * free row's value moves with its own offset, and a held row's offset acts as its bound moving the other way.
     */
    Sweep start(int firstRow) {
        int[] held = set.heldRows();
        double[][] heldColumns = Arrays.stream(held).mapToObj(this::column).toArray(double[][]::new);
        int firstOffset = set.equations.rows.quantities();
        Sweep.Builder sweep = new Sweep.Builder();
        for (int entry = 0; entry < set.size(); entry++) {
            boolean freeRow = entry >= set.equations.variables && set.side[entry] == WorkingSet.FREE;
            double constant = values[entry] - (freeRow ? offsets[entry] : 0);
            for (int a = 0; a < held.length; a++) {
                constant += heldColumns[a][entry] * offsets[held[a]];
            }
            sweep.set(firstRow + entry, constant);
            if (freeRow) {
                sweep.plus(1, firstOffset + entry);
            }
            for (int a = 0; a < held.length; a++) {
                if (heldColumns[a][entry] != 0) {
                    sweep.plus(-heldColumns[a][entry], firstOffset + held[a]);
                }
            }
        }
        return sweep.build();
    }

    /** A column of T. Callers must not change the array. */
    double[] column(int entry) {
        double[] column = columns.get(entry);
        return column != null ? column : compute(entry);
    }

    private double[] compute(int entry) {
        double[] column = kkt.column(entry);
        if (room.addAndGet(-(long) Double.BYTES * length) > 0) {
            columns.set(entry, column);
        }
        return column;
    }

    /** The $/MWh that count as much as one MW: the marginal units' mean curvature, or little where offers are flat. */
    private static double pricePerMw(WorkingSet set) {
        return Math.max(
                TIE_BREAK,
                Arrays.stream(set.freeVariables())
                        .mapToDouble(v -> set.equations.curvature[v])
                        .average()
                        .orElse(0));
    }
}
