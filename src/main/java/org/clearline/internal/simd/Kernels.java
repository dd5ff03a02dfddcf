package org.clearline.internal.simd;

/**
 * The inner loops of the engine. Every implementation gives the same bits: none fuses or reorders arithmetic.
 *
 * <p>A block is a table of rows, each holding {@link #LANES} scenarios side by side. Lengths are multiples of
 * {@link #STRIDE}.
 */
public interface Kernels {
    /** Numbers in the widest vector that is used. */
    int STRIDE = 8;

    /** Scenarios in a block: four of the widest vectors, enough to hide the latency of a sparse solve. */
    int LANES = 32;

    /** The distance from its limit at which a value counts as touching it; it keeps 0/0 out of ratios. */
    double TOUCHING = 1e-100;

    /** The Vector API's kernels if the module {@code jdk.incubator.vector} is on, else the plain ones. */
    Kernels BEST = KernelLoader.load();

    /** Where a block's row 0 starts in its {@link #table}: six numbers after an array's header is a cache line's edge. */
    int START = 6;

    /**
     * A block's table, in which a row and lane are at {@link #at}. A vector that straddles two cache lines takes half as
     * long again. Java cannot align an array, but the default collector starts any that fills half a region at the
     * region's edge and leaves it there, so a table is never smaller than that.
     */
    static double[] table(int rows) {
        long halfRegion =
                Math.min(16 << 20, Math.max(1 << 19, Runtime.getRuntime().maxMemory() / 2048));
        return new double[Math.max(START + Math.multiplyExact(rows, LANES), (int) (halfRegion / Double.BYTES))];
    }

    static int at(int row, int lane) {
        return START + row * LANES + lane;
    }

    static int padded(int length) {
        return (length + STRIDE - 1) / STRIDE * STRIDE;
    }

    /** {@code out = base + scale * step}; {@code out} may be either of the others. */
    void addScaled(double[] out, double[] base, double scale, double[] step, int length);

    /** Adds the first {@code count} steps to {@code out}, each times its scale, in order. */
    void addScaled(double[] out, double[] scales, double[][] steps, int count, int length);

    /** The largest {@code weight * distance} of a value outside its range, or 0. */
    double worstExcess(double[] value, double[] low, double[] high, double[] weight, int length);

    /** Sets {@code shift} to each value's way to the middle of its range, at most {@code reach * limit} long. */
    void towardsMiddle(
            double[] shift, double[] value, double[] low, double[] high, double reach, double[] limit, int length);

    /** The first index whose value leaves its range soonest on moving along {@code sign * rate}, or -1. */
    int firstBlocked(double[] value, double[] low, double[] high, double sign, double[] rate, int length);

    /** Runs a sweep on a block. */
    void sweep(Sweep sweep, double[] table);

    /** Adds the square of each step's result to its lane's error, and stores none. */
    void addSquares(Sweep residuals, double[] table, double[] error);

    /** Adds each pair's {@link Complements#error} to its lane's. */
    void addSquares(Complements pairs, double[] table, double[] error);

    /**
     * Adds {@code row + blank} to a tally and writes each lane's {@link Tally#bin}. A NaN counts as the centre, except
     * in the extremes. Returns false, with the tally unchanged, if a value is not {@link Tally#NEAR} the centre.
     */
    boolean tally(double[] row, double[] blank, double centre, Tally tally, int shift, long[] bins);
}
