package org.clearline.internal.simd;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Running sums and extremes of one quantity, a few lanes wide. Each term is rounded to a fixed quantum before it is
 * added, so within {@link #CAPACITY} rows no addition rounds, and the totals do not depend on the order.
 */
public final class Tally {
    /** Rows that can be added before the sums must be taken. */
    public static final int CAPACITY = 64;

    /** Only distances from the centre below this can be added. */
    public static final double NEAR = 0x1p16;

    /** Added to a distance before it is binned, so that the bins do not shrink for ever towards the centre. */
    public static final double FLOOR = 0x1p-4;

    /** Distances are summed in multiples of two to this power. */
    public static final int SUM_SCALE = -28;

    /** Squares are summed in a coarse part and a fine part, the latter in multiples of two to this power. */
    public static final int SQUARE_SCALE = -56;

    static final int COARSE_SCALE = -12;

    /** Adding and then subtracting one of these rounds to its quantum. */
    static final double SUM_ROUNDER = Math.scalb(0x1.8p52, SUM_SCALE);

    static final double COARSE_ROUNDER = Math.scalb(0x1.8p52, COARSE_SCALE);
    static final double FINE_ROUNDER = Math.scalb(0x1.8p52, SQUARE_SCALE);

    /** Where each accumulator's lanes start. */
    static final int SUM = 0;

    static final int COARSE = Kernels.STRIDE;
    static final int FINE = 2 * Kernels.STRIDE;
    static final int MIN = 3 * Kernels.STRIDE;
    static final int MAX = 4 * Kernels.STRIDE;

    final double[] lanes = new double[5 * Kernels.STRIDE];

    public Tally() {
        Arrays.fill(lanes, MIN, MAX, Double.POSITIVE_INFINITY);
        Arrays.fill(lanes, MAX, lanes.length, Double.NEGATIVE_INFINITY);
    }

    /** A distance's bin: twice its leading bits above the floor's, plus 1 if it is negative. */
    public static long bin(double distance, int shift) {
        long size = Double.doubleToRawLongBits(Math.abs(distance) + FLOOR) - Double.doubleToRawLongBits(FLOOR);
        return size >>> shift << 1 | Double.doubleToRawLongBits(distance) >>> 63;
    }

    /** Widens the extremes to include a value. */
    public void include(double value) {
        lanes[MIN] = value < lanes[MIN] ? value : lanes[MIN];
        lanes[MAX] = value > lanes[MAX] ? value : lanes[MAX];
    }

    /** Adds one near distance as a kernel would. */
    public void add(double distance, int lane) {
        double rounded = (distance + SUM_ROUNDER) - SUM_ROUNDER;
        double square = rounded * rounded;
        double coarse = (square + COARSE_ROUNDER) - COARSE_ROUNDER;
        int at = lane % Kernels.STRIDE;
        lanes[SUM + at] += rounded;
        lanes[COARSE + at] += coarse;
        lanes[FINE + at] += ((square - coarse) + FINE_ROUNDER) - FINE_ROUNDER;
    }

    public double min() {
        double min = lanes[MIN];
        for (int lane = MIN + 1; lane < MAX; lane++) {
            min = Math.min(min, lanes[lane]);
        }
        return min;
    }

    public double max() {
        double max = lanes[MAX];
        for (int lane = MAX + 1; lane < lanes.length; lane++) {
            max = Math.max(max, lanes[lane]);
        }
        return max;
    }

    public BigInteger sum() {
        return total(SUM, SUM_SCALE);
    }

    public BigInteger squares() {
        return total(COARSE, COARSE_SCALE)
                .shiftLeft(COARSE_SCALE - SQUARE_SCALE)
                .add(total(FINE, SQUARE_SCALE));
    }

    public void clearSums() {
        Arrays.fill(lanes, SUM, MIN, 0);
    }

    private BigInteger total(int first, int scale) {
        double quantaPerUnit = Math.scalb(1.0, -scale);
        long quanta = 0;
        for (int lane = first; lane < first + Kernels.STRIDE; lane++) {
            quanta += (long) (lanes[lane] * quantaPerUnit);
        }
        return BigInteger.valueOf(quanta);
    }
}
