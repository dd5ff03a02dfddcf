package org.clearline.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * The distribution of one price over any number of scenarios, in fixed memory. Sums are kept as whole multiples of
 * 2^-28 $/MWh, so they are exact and the order of adding and merging changes nothing. The minimum and maximum are
 * exact; quantiles come from a {@link Histogram} around a centre, the nominal price. With no values, all are NaN.
 */
public final class Distribution {
    private static final double QUANTUM = 0x1p-28;

    /** Adding this rounds a distance under {@link #NEAR} to the quantum, and leaves the multiple in the low bits. */
    private static final double ROUNDER = 0x1.8p24;

    private static final double NEAR = 0x1p22;

    /** The running sums cannot overflow within this many values. */
    private static final int CARRY_EVERY = 4096;

    private final double centre;
    private final Histogram histogram;
    private long count;
    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private BigInteger sum = BigInteger.ZERO;
    private BigInteger squares = BigInteger.ZERO;
    private int running;
    private long runningSum;
    private long runningSquaresLow;
    private long runningSquaresMiddle;
    private long runningSquaresHigh;

    Distribution(double centre, int precision) {
        this.centre = centre;
        histogram = new Histogram(precision);
    }

    public long count() {
        return count;
    }

    public double min() {
        return count == 0 ? Double.NaN : min;
    }

    public double max() {
        return count == 0 ? Double.NaN : max;
    }

    public double mean() {
        return clamp(centre + totalSum().doubleValue() / count * QUANTUM);
    }

    /** The standard deviation of the values themselves, dividing by their number. */
    public double deviation() {
        BigInteger scaled = totalSquares()
                .multiply(BigInteger.valueOf(count))
                .subtract(totalSum().pow(2));
        return Math.sqrt(scaled.doubleValue()) / count * QUANTUM;
    }

    /** The quantile for a share from 0 to 1, interpolated between the two nearest ranks. */
    public double quantile(double share) {
        if (count == 0) {
            return Double.NaN;
        }
        double rank = share * (count - 1);
        double below = atRank((long) Math.floor(rank));
        return below + (rank - Math.floor(rank)) * (atRank((long) Math.ceil(rank)) - below);
    }

    /** The share of values above a threshold, to the same resolution in the threshold as the quantiles have. */
    public double shareAbove(double threshold) {
        long above = threshold >= max ? 0 : threshold < min ? count : histogram.countAbove(threshold - centre);
        return (double) above / count;
    }

    /** Adds the first {@code size} values, at most a block of them. */
    void add(double[] values, int size) {
        long total = 0;
        long low = 0;
        long middle = 0;
        long high = 0;
        for (int i = 0; i < size; i++) {
            double value = values[i];
            if (value < min || value > max) {
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
            double distance = value - centre;
            histogram.add(distance);
            if (Math.abs(distance) < NEAR) {
                long quanta = Double.doubleToRawLongBits(distance + ROUNDER) - Double.doubleToRawLongBits(ROUNDER);
                long square = quanta * quanta;
                total += quanta;
                low += square & 0xFFFFFFFFL;
                middle += square >>> 32;
                high += Math.multiplyHigh(quanta, quanta);
            } else {
                addFar(distance);
            }
        }
        runningSum += total;
        runningSquaresLow += low;
        runningSquaresMiddle += middle;
        runningSquaresHigh += high;
        count += size;
        running += size;
        if (running >= CARRY_EVERY) {
            carry();
        }
    }

    /** Adds another distribution with the same centre and precision. */
    void add(Distribution other) {
        count += other.count;
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        sum = sum.add(other.totalSum());
        squares = squares.add(other.totalSquares());
        Arrays.setAll(histogram.counts, bin -> Math.addExact(histogram.counts[bin], other.histogram.counts[bin]));
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(centre);
        out.writeDouble(min);
        out.writeDouble(max);
        out.writeUTF(totalSum().toString());
        out.writeUTF(totalSquares().toString());
        for (int inBin : histogram.counts) {
            out.writeInt(inBin);
        }
    }

    static Distribution read(DataInput in, int precision) throws IOException {
        Distribution read = new Distribution(in.readDouble(), precision);
        read.min = in.readDouble();
        read.max = in.readDouble();
        read.sum = new BigInteger(in.readUTF());
        read.squares = new BigInteger(in.readUTF());
        for (int bin = 0; bin < read.histogram.counts.length; bin++) {
            read.histogram.counts[bin] = in.readInt();
            read.count += read.histogram.counts[bin];
        }
        return read;
    }

    double centre() {
        return centre;
    }

    private double atRank(long rank) {
        return rank == 0 ? min : rank == count - 1 ? max : clamp(centre + histogram.atRank(rank));
    }

    private double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    private void addFar(double distance) {
        BigInteger quanta = new BigDecimal(Math.rint(distance / QUANTUM)).toBigInteger();
        sum = sum.add(quanta);
        squares = squares.add(quanta.pow(2));
    }

    private BigInteger totalSum() {
        return sum.add(BigInteger.valueOf(runningSum));
    }

    private BigInteger totalSquares() {
        return squares.add(BigInteger.valueOf(runningSquaresHigh)
                .shiftLeft(32)
                .add(BigInteger.valueOf(runningSquaresMiddle))
                .shiftLeft(32)
                .add(BigInteger.valueOf(runningSquaresLow)));
    }

    private void carry() {
        sum = totalSum();
        squares = totalSquares();
        running = 0;
        runningSum = 0;
        runningSquaresLow = 0;
        runningSquaresMiddle = 0;
        runningSquaresHigh = 0;
    }
}
