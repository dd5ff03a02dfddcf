package org.clearline.internal.batch;

import org.clearline.internal.simd.Kernels;
import org.clearline.internal.simd.Tally;

/**
 * Counts of values in bins whose width grows with the distance from a centre, like floating-point numbers. A bin's
 * middle is off by at most {@code 2^-(precision + 1)} of the sum of the distance and {@link Tally#FLOOR}.
 */
final class Histogram {
    /** Distances beyond this share the outermost bins. */
    private static final double CEILING = 0x1p24;

    final int shift;

    /**
     * By {@link Tally#bin}, whose even bins lie above the centre and odd ones below: the count is the sum of the two.
     * The bytes take the additions, because a quarter of the memory stays in the processor's cache.
     */
    private final int[] carried;

    private final byte[] recent;

    /** Has {@code 2^precision} bins for each doubling of the distance. */
    Histogram(int precision) {
        shift = 52 - precision;
        carried = new int[(int) Tally.bin(-CEILING, shift) + 1];
        recent = new byte[carried.length];
    }

    int bins() {
        return carried.length;
    }

    int count(int bin) {
        return carried[bin] + Byte.toUnsignedInt(recent[bin]);
    }

    /** Changes a bin's count. */
    void add(int bin, int count) {
        carried[bin] = Math.addExact(carried[bin], count);
    }

    /** Adds one to each of these bins. */
    void add(long[] bins) {
        byte[] low = recent;
        for (int lane = 0; lane < Kernels.LANES; lane++) {
            int bin = (int) bins[lane];
            if (++low[bin] == 0) {
                carried[bin] += 1 << Byte.SIZE;
            }
        }
    }

    void add(double distance) {
        add(binOf(distance), 1);
    }

    /** Adds the counts of another of the same precision, whose centre lies this much higher. */
    void add(Histogram other, double higher) {
        for (int bin = 0; bin < bins(); bin++) {
            add(higher == 0 ? bin : binOf(middle(bin) + higher), other.count(bin));
        }
    }

    private int binOf(double distance) {
        return (int) Tally.bin(Math.max(-CEILING, Math.min(CEILING, distance)), shift);
    }

    /** The middle of the bin that holds the value of this rank, counted from 0. */
    double atRank(long rank) {
        int place = 0;
        for (long seen = count(bin(0)); seen <= rank; seen += count(bin(place))) {
            place++;
        }
        return middle(bin(place));
    }

    /** How many values lie in bins whose middle is above this distance. */
    long countAbove(double distance) {
        long count = 0;
        for (int place = bins() - 1; place >= 0 && middle(bin(place)) > distance; place--) {
            count += count(bin(place));
        }
        return count;
    }

    /** The bin at a place in rising order of value. */
    private int bin(int place) {
        int above = 2 * place - bins();
        return above < 0 ? -above - 1 : above;
    }

    /** The innermost bins stand for the centre itself, where many prices rest exactly. */
    private double middle(int bin) {
        long bits = Double.doubleToRawLongBits(Tally.FLOOR) + ((long) (bin / 2) << shift) + (1L << (shift - 1));
        return bin < 2 ? 0 : (bin % 2 == 0 ? 1 : -1) * (Double.longBitsToDouble(bits) - Tally.FLOOR);
    }
}
