package org.clearline.internal.batch;

import org.clearline.internal.simd.Tally;

/**
 * Bins whose width grows with the distance from a centre, like floating-point numbers. Even bins lie above the centre
 * and odd ones below. A bin's middle is off by at most {@code 2^-(precision + 1)} of the sum of the distance and
 * {@link Tally#FLOOR}.
 *
 * @param precision there are {@code 2^precision} bins for each doubling of the distance
 */
record Bins(int precision) {
    /** Distances beyond this share the outermost bins. */
    static final double CEILING = 0x1p24;

    /** For {@link Tally#bin}. */
    int shift() {
        return 52 - precision;
    }

    int size() {
        return of(-CEILING) + 1;
    }

    int of(double distance) {
        return (int) Tally.bin(Math.max(-CEILING, Math.min(CEILING, distance)), shift());
    }

    /** The innermost bins stand for the centre itself, where many prices rest exactly. */
    double middle(int bin) {
        long bits = Double.doubleToRawLongBits(Tally.FLOOR) + ((long) (bin / 2) << shift()) + (1L << (shift() - 1));
        return bin < 2 ? 0 : (bin % 2 == 0 ? 1 : -1) * (Double.longBitsToDouble(bits) - Tally.FLOOR);
    }

    /** Where a bin goes whose own centre lies this much higher. */
    int moved(int bin, double higher) {
        return higher == 0 ? bin : of(middle(bin) + higher);
    }

    /** Among the first {@code bins}, an even number, the one at a place in rising order of value. */
    static int atPlace(int place, int bins) {
        int above = 2 * place - bins;
        return above < 0 ? -above - 1 : above;
    }
}
