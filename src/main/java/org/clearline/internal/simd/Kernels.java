package org.clearline.internal.simd;

/**
 * The inner loops of the engine. Every implementation gives the same bits: none fuses or reorders arithmetic.
 *
 * <p>A block is a table of rows, each holding {@code lanes} scenarios side by side. Lengths and lane counts are
 * multiples of {@link #STRIDE}.
 */
public interface Kernels {
    /** Lanes in the widest vector that is used. */
    int STRIDE = 8;

    /** The Vector API's kernels if the module {@code jdk.incubator.vector} is on, else the plain ones. */
    Kernels BEST = KernelLoader.load();

    static int padded(int length) {
        return (length + STRIDE - 1) / STRIDE * STRIDE;
    }

    /** {@code out = base + scale * step}; {@code out} may be {@code base}. */
    void addScaled(double[] out, double[] base, double scale, double[] step, int length);

    /** The largest {@code weight * distance} of a value outside its range, or 0. */
    double worstExcess(double[] value, double[] low, double[] high, double[] weight, int length);

    /** Sets {@code shift} to each value's way to the middle of its range, at most {@code reach * limit} long. */
    void towardsMiddle(
            double[] shift, double[] value, double[] low, double[] high, double reach, double[] limit, int length);

    /** The first index whose value leaves its range soonest on moving along {@code sign * rate}, or -1. */
    int firstBlocked(double[] value, double[] low, double[] high, double sign, double[] rate, int length);

    /** Runs a sweep on a block, whose row 0 is the table's row {@code firstRow}. */
    void sweep(Sweep sweep, double[] table, int firstRow, int lanes);

    /** Adds the square of each step's result to its lane's error, and stores nothing in the table. */
    void addSquares(Sweep residuals, double[] table, double[] error, int lanes);

    /** Adds the square of each pair's residual to its lane's error. */
    void addSquares(Complements pairs, double[] table, double[] error, int lanes);
}
