package org.clearline.internal.batch;

import org.clearline.internal.simd.Tally;

/**
 * Counts of values in bins whose width grows with the distance from a centre, like floating-point numbers. A bin's
 * middle is off by at most {@code 2^-(precision + 1)} of the sum of the distance and {@link Tally#FLOOR}.
 */
final class Histogram {
    /** Distances beyond this share the outermost bins. */
    private static final double CEILING = 0x1p24;

    /** By {@link Tally#bin}: even bins lie above the centre and odd ones below. */
    final int[] counts;

    final int shift;

    /** Has {@code 2^precision} bins for each doubling of the distance. */
    Histogram(int precision) {
        shift = 52 - precision;
        counts = new int[(int) Tally.bin(-CEILING, shift) + 1];
    }

    void add(double distance) {
        counts[binOf(distance)]++;
    }

    /** Adds the counts of another of the same precision, whose centre lies this much higher. */
    void add(Histogram other, double higher) {
        for (int bin = 0; bin < counts.length; bin++) {
            int to = higher == 0 ? bin : binOf(middle(bin) + higher);
            counts[to] = Math.addExact(counts[to], other.counts[bin]);
        }
    }

    private int binOf(double distance) {
        return (int) Tally.bin(Math.max(-CEILING, Math.min(CEILING, distance)), shift);
    }

    /** The middle of the bin that holds the value of this rank, counted from 0. */
    double atRank(long rank) {
        int place = 0;
        for (long seen = counts[bin(0)]; seen <= rank; seen += counts[bin(place)]) {
            place++;
        }
        return middle(bin(place));
    }

    /** How many values lie in bins whose middle is above this distance. */
    long countAbove(double distance) {
        long count = 0;
        for (int place = counts.length - 1; place >= 0 && middle(bin(place)) > distance; place--) {
            count += counts[bin(place)];
        }
        return count;
    }

    /** The bin at a place in rising order of value. */
    private int bin(int place) {
        int above = 2 * place - counts.length;
        return above < 0 ? -above - 1 : above;
    }

    /** The innermost bins stand for the centre itself, where many prices rest exactly. */
    private double middle(int bin) {
        long bits = Double.doubleToRawLongBits(Tally.FLOOR) + ((long) (bin / 2) << shift) + (1L << (shift - 1));
        return bin < 2 ? 0 : (bin % 2 == 0 ? 1 : -1) * (Double.longBitsToDouble(bits) - Tally.FLOOR);
    }
}
