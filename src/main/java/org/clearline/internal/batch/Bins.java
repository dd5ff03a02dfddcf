package org.clearline.internal.batch;

import org.clearline.internal.simd.Tally;

/**
 * Bins whose width grows with the distance from a centre, like floating-point numbers. Even bins lie above the centre
 * and odd ones below. A bin's middle is off by at most {@code 2^-(precision + 1)} of the sum of the distance and
 * {@link Tally#FLOOR}. A second set of such bins may follow, around an anchor, for what is nearer to that.
 *
 * @param precision there are {@code 2^precision} bins for each doubling of the distance
 * @param anchor its distance from the centre; 0 for none
 */
record Bins(int precision, double anchor) {
    /** Distances beyond this share the outermost bins. */
    static final double CEILING = 0x1p24;

    Bins(int precision) {
        this(precision, 0);
    }

    /** For a payoff, whose tail often lies near nothing however much it pays at its centre. */
    static Bins alsoAroundZero(int precision, double centre) {
        return new Bins(precision, 0 - centre);
    }

    /** For {@link Tally#bin}. */
    int shift() {
        return 52 - precision;
    }

    int size() {
        return anchor == 0 ? setSize() : 2 * setSize();
    }

    int of(double distance) {
        return isAnchored(distance) ? setSize() + inSet(distance - anchor) : inSet(distance);
    }

    /** Whether a distance is in the second set. NaN is not. */
    boolean isAnchored(double distance) {
        return Math.abs(distance - anchor) < Math.abs(distance);
    }

    /** The innermost bins stand for the centre or the anchor itself, where many values rest exactly. */
    double middle(int bin) {
        if (bin >= setSize()) {
            return anchor + middle(bin - setSize());
        }
        long bits = Double.doubleToRawLongBits(Tally.FLOOR) + ((long) (bin / 2) << shift()) + (1L << (shift() - 1));
        return bin < 2 ? 0 : (bin % 2 == 0 ? 1 : -1) * (Double.longBitsToDouble(bits) - Tally.FLOOR);
    }

    /** Where a bin of others goes, whose own centre lies this much higher. */
    int moved(Bins others, int bin, double higher) {
        return higher == 0 && equals(others) ? bin : of(others.middle(bin) + higher);
    }

    /** Among the first {@code bins}, an even number, the one at a place in rising order of value. */
    int atPlace(int place, int bins) {
        if (anchor == 0 || bins <= setSize()) {
            return atPlaceInSet(place, bins);
        }
        int first = setSize();
        int second = bins - first;
        if (anchor < 0) {
            return place < second ? first + atPlaceInSet(place, second) : atPlaceInSet(place - second, first);
        }
        return place < first ? atPlaceInSet(place, first) : first + atPlaceInSet(place - first, second);
    }

    private static int atPlaceInSet(int place, int bins) {
        int above = 2 * place - bins;
        return above < 0 ? -above - 1 : above;
    }

    private int setSize() {
        return inSet(-CEILING) + 1;
    }

    private int inSet(double distance) {
        return (int) Tally.bin(Math.max(-CEILING, Math.min(CEILING, distance)), shift());
    }
}
