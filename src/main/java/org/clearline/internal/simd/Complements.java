package org.clearline.internal.simd;

import java.util.List;

/**
 * Pairs of a quantity x within limits and a margin m that pushes it up. The residual {@code x - clamp(x + m, low,
 * high)} is zero just when x is within its limits and the margin is zero or presses x against one.
 */
public final class Complements {
    final int[] quantity;
    final int[] margin;
    final double[] low;
    final double[] high;
    final int[] highRow;

    public Complements(List<Pair> pairs) {
        quantity = pairs.stream().mapToInt(Pair::quantityRow).toArray();
        margin = pairs.stream().mapToInt(Pair::marginRow).toArray();
        low = pairs.stream().mapToDouble(Pair::low).toArray();
        high = pairs.stream().mapToDouble(Pair::high).toArray();
        highRow = pairs.stream().mapToInt(Pair::highRow).toArray();
    }

    /**
     * One pair, by its rows in a block.
     *
     * @param highRow the row that replaces {@code high} where it differs by scenario, or -1
     */
    public record Pair(int quantityRow, int marginRow, double low, double high, int highRow) {}
}
