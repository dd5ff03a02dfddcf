package org.clearline.internal.batch;

/**
 * Counts of values in bins whose width grows with the distance from a centre, like floating-point numbers. A
 * quantile is off by at most {@code 2^-(precision + 1)} of its distance from the centre, or by {@link #FLOOR}.
 */
final class Histogram {
    /** Distances below this share the centre's bin. */
    static final double FLOOR = 0x1p-10;

    /** Distances beyond this share the outermost bins. */
    static final double CEILING = 0x1p24;

    final int[] counts;
    private final int shift;
    private final long floorKey;
    private final int side;

    /** Has {@code 2^precision} bins for each doubling of the distance. */
    Histogram(int precision) {
        shift = 52 - precision;
        floorKey = (Double.doubleToRawLongBits(FLOOR) >>> shift) - 1;
        side = (int) ((Double.doubleToRawLongBits(CEILING) >>> shift) - floorKey);
        counts = new int[2 * side + 1];
    }

    void add(double distance) {
        long bits = Double.doubleToRawLongBits(distance);
        int sign = (int) (bits >> 63);
        int key = (int) (((bits & Long.MAX_VALUE) >>> shift) - floorKey);
        // Without branches, which would be guessed wrong half the time.
        int beyond = key - side;
        key = side + (beyond & beyond >> 31);
        key &= ~(key >> 31);
        counts[side + ((key ^ sign) - sign)]++;
    }

    /** The middle of the bin that holds the value of this rank, counted from 0. */
    double atRank(long rank) {
        int bin = 0;
        for (long seen = counts[0]; seen <= rank; seen += counts[bin]) {
            bin++;
        }
        return middle(bin);
    }

    /** How many values lie in bins whose middle is above this distance. */
    long countAbove(double distance) {
        long count = 0;
        for (int bin = counts.length - 1; bin >= 0 && middle(bin) > distance; bin--) {
            count += counts[bin];
        }
        return count;
    }

    private double middle(int bin) {
        long key = Math.abs(bin - side) + floorKey;
        return Integer.signum(bin - side) * Double.longBitsToDouble(key << shift | 1L << (shift - 1));
    }
}
