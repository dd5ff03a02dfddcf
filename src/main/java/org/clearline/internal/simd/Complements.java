package org.clearline.internal.simd;

import java.util.List;

/**
 * Pairs of a quantity x within limits and a margin m that pushes it up. The residual {@code clamp(x + m, low, high) -
 * x} is zero just when x is within its limits and the margin is zero or presses x against one.
 */
public final class Complements {
    final int[] quantity;
    final int[] margin;
    final double[] low;
    final double[] high;

    public Complements(List<Pair> pairs) {
        quantity = pairs.stream().mapToInt(Pair::quantityRow).toArray();
        margin = pairs.stream().mapToInt(Pair::marginRow).toArray();
        low = pairs.stream().mapToDouble(Pair::low).toArray();
        high = pairs.stream().mapToDouble(Pair::high).toArray();
    }

    /** One pair, by its rows in a block. */
    public record Pair(int quantityRow, int marginRow, double low, double high) {}

    public static double residual(double x, double margin, double low, double high) {
        return high - x < margin ? high - x : margin < low - x ? low - x : margin;
    }
}
