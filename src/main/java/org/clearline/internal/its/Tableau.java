package org.clearline.internal.its;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.clearline.internal.simd.Kernels;

/**
 * A working set with its KKT system solved for one scenario. An entry's value is its quantity if it is free and its
 * multiplier if it is held; its column says how all values answer a change in the other of the two. Columns are
 * computed on first use and kept, up to a bound. They depend on the working set alone, so threads share them.
 */
final class Tableau {
    private static final long COLUMN_BUDGET_BYTES = 96L << 20;
    private static final double GOLDEN = 0.6180339887498949;

    /** In $/MWh for each MW: enough to break ties between flat offers, too little to reorder them. */
    private static final double TIE_BREAK = 1e-4;

    final WorkingSet set;
    final int length;
    final double[] heldMw;
    final double[] values;
    final double[] min;
    final double[] max;
    final double[] low;
    final double[] high;

    /** By entry, how far the repair first moves its value inwards. No two are alike, which breaks ties. */
    final double[] cover;

    final double[] inverseCover;

    private final Kkt kkt;
    private final AtomicReferenceArray<double[]> columns;
    private final AtomicLong room = new AtomicLong(COLUMN_BUDGET_BYTES);

    Tableau(WorkingSet set, Limits limits) {
        this.set = set;
        length = Kernels.padded(set.size());
        kkt = new Kkt(set);
        columns = new AtomicReferenceArray<>(set.size());
        heldMw = new double[length];
        min = new double[length];
        max = new double[length];
        low = new double[length];
        high = new double[length];
        cover = new double[length];
        inverseCover = new double[length];
        Arrays.fill(low, -Variables.ENDLESS);
        Arrays.fill(high, Variables.ENDLESS);
        double pricePerMw = pricePerMw(set);
        for (int entry = 0; entry < set.size(); entry++) {
            byte side = set.side[entry];
            min[entry] = limits.min(set.item(entry));
            max[entry] = limits.max(set.item(entry));
            heldMw[entry] = side == WorkingSet.FREE ? 0 : side == WorkingSet.LOWER ? min[entry] : max[entry];
            low[entry] = Repair.low(side, min[entry], max[entry]);
            high[entry] = Repair.high(side, min[entry], max[entry]);
            cover[entry] = (1 + set.item(entry) * GOLDEN % 1 / 2) * (side == WorkingSet.FREE ? 1 : pricePerMw);
            inverseCover[entry] = 1 / cover[entry];
        }
        values = kkt.solve(heldMw);
    }

    /** Callers must not change the array. */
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
                        .mapToDouble(v -> set.program.curvature[v])
                        .average()
                        .orElse(0));
    }
}
