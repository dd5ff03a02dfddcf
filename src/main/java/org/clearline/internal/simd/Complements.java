package org.clearline.internal.simd;

import java.util.Comparator;
import java.util.List;

/**
 * Conditions on a quantity x, its range and a margin m that pushes it up. Each has two residuals: the margin that x has
 * room to follow, {@code clamp(m, min(low - x, 0), max(high - x, 0))}, and the distance of x outside its range. Both are
 * zero just when x is within its range and the margin is zero or presses x against an end.
 */
public final class Complements {
    private static final int NO_MARGIN = -1;

    /** How many pairs have a margin. They come first. */
    final int pushed;

    final int[] quantity;
    final int[] margin;
    final double[] low;
    final double[] high;
    final double[] confined;

    public Complements(List<Pair> given) {
        List<Pair> pairs = given.stream()
                .sorted(Comparator.comparing(pair -> pair.marginRow() == NO_MARGIN))
                .toList();
        pushed = (int)
                pairs.stream().filter(pair -> pair.marginRow() != NO_MARGIN).count();
        quantity = pairs.stream().mapToInt(Pair::quantityRow).toArray();
        margin = pairs.stream().mapToInt(Pair::marginRow).toArray();
        low = pairs.stream().mapToDouble(Pair::low).toArray();
        high = pairs.stream().mapToDouble(Pair::high).toArray();
        confined = pairs.stream().mapToDouble(pair -> pair.confined() ? 1 : 0).toArray();
    }

    /**
     * One condition, by its rows in a block.
     *
     * @param confined false for one piece of a longer range, outside which x may lie
     */
    public record Pair(int quantityRow, int marginRow, double low, double high, boolean confined) {
        /** A quantity that has no margin, and must only be within its range. That is much quicker to check. */
        public static Pair within(int quantityRow, double low, double high) {
            return new Pair(quantityRow, NO_MARGIN, low, high, true);
        }
    }

    /** The sum of the squares of both residuals; NaN if either number is. {@code confined} is 1 or 0. */
    public static double error(double x, double margin, double low, double high, double confined) {
        double down = low - x;
        double up = high - x;
        double least = 0 < down ? 0 : down;
        double most = up < 0 ? 0 : up;
        double outside = ((down < 0 ? 0 : down) - (0 < up ? 0 : up)) * confined;
        double followed = most < margin ? most : margin < least ? least : margin;
        return followed * followed + outside * outside;
    }
}
