package org.clearline.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.simd.Tally;
import org.clearline.internal.support.Values;

/**
 * The distribution of one price or payoff over any number of scenarios, in fixed memory. Sums are kept as whole numbers of a
 * {@link Tally}'s quanta, so the order of adding and merging changes nothing. The minimum and maximum are exact;
 * quantiles come from a {@link Histogram} around a centre, the nominal price. With no values, all are NaN.
 */
public final class Distribution {
    /** With fewer scenarios than this in a tail, its figures get no standard error. */
    static final int FEWEST_IN_TAIL = 5;

    private static final int PAYOFF_PRECISION = 7;

    private final double centre;

    /** What 1 stands for in the centre, the tally and the histogram: a power of two, and 1 for a price. */
    private final double unit;

    private final Histogram histogram;
    private final Tally tally = new Tally();
    private long count;
    private int rows;
    private BigInteger sum = BigInteger.ZERO;
    private BigInteger squares = BigInteger.ZERO;

    Distribution(double centre, int precision) {
        this(centre, 1, new Bins(precision));
    }

    private Distribution(double centre, double unit, Bins bins) {
        this.centre = centre;
        this.unit = unit;
        histogram = new Histogram(bins);
    }

    /** For values that are added in multiples of a unit, around a centre in $/h. */
    static Distribution ofPayoff(double centre, double unit) {
        return new Distribution(centre / unit, unit, Bins.alsoAroundZero(PAYOFF_PRECISION, centre / unit));
    }

    public long count() {
        return count;
    }

    public double min() {
        return unit * least();
    }

    public double max() {
        return unit * greatest();
    }

    public double mean() {
        return unit * clamp(centre + Math.scalb(totalSum().doubleValue(), Tally.SUM_SCALE) / count);
    }

    /** The standard error of the mean; NaN for fewer than two values. */
    public double meanError() {
        return count < 2 ? Double.NaN : deviation() / Math.sqrt(count - 1.0);
    }

    /** The standard deviation of the values themselves, dividing by their number. */
    public double deviation() {
        BigInteger scaled = totalSquares()
                .multiply(BigInteger.valueOf(count))
                .subtract(totalSum().pow(2));
        return unit
                * Math.min(
                        (greatest() - least()) / 2,
                        Math.sqrt(Math.scalb(Math.max(0, scaled.doubleValue()), Tally.SQUARE_SCALE)) / count);
    }

    /** The quantile for a share from 0 to 1, interpolated between the two nearest ranks. */
    public double quantile(double share) {
        return quantiles(share).get(0);
    }

    /** A quantile's standard error: that of the share of values below it, times the slope of the quantiles nearby. */
    public double quantileError(double share) {
        double nearerEnd = Math.min(share, 1 - share);
        if (nearerEnd * count < FEWEST_IN_TAIL) {
            return Double.NaN;
        }
        double width = nearerEnd * Math.min(0.9, 2 * StrictMath.pow((double) count, -0.2));
        Values ends = quantiles(share - width, share + width);
        return (ends.get(1) - ends.get(0)) / (2 * width) * Math.sqrt(share * (1 - share) / count);
    }

    /** The quantiles for several shares, from one pass over the histogram. */
    public Values quantiles(double... shares) {
        if (count == 0) {
            return Values.generate(shares.length, i -> Double.NaN);
        }
        long[] ranks = new long[2 * shares.length];
        for (int i = 0; i < shares.length; i++) {
            ranks[2 * i] = (long) Math.floor(shares[i] * (count - 1));
            ranks[2 * i + 1] = (long) Math.ceil(shares[i] * (count - 1));
        }
        long[] rising = ranks.clone();
        Arrays.sort(rising);
        int[] bins = histogram.atRanks(rising);
        double least = least();
        double greatest = greatest();
        double[] at = new double[ranks.length];
        for (int i = 0; i < at.length; i++) {
            double value = Math.max(least, Math.min(greatest, value(bins[Arrays.binarySearch(rising, ranks[i])])));
            at[i] = ranks[i] == 0 ? least : ranks[i] == count - 1 ? greatest : value;
        }
        return Values.generate(
                shares.length,
                i -> unit * (at[2 * i] + (shares[i] * (count - 1) - ranks[2 * i]) * (at[2 * i + 1] - at[2 * i])));
    }

    /** The share of values above a threshold, to the same resolution in the threshold as the quantiles have. */
    public double shareAbove(double threshold) {
        long above = threshold < min() ? count : 0;
        for (int bin = 0; bin < histogram.reach() && threshold >= min() && threshold < max(); bin++) {
            above += unit * value(bin) > threshold ? histogram.count(bin) : 0;
        }
        return (double) above / count;
    }

    /** The mean of a function over this share of the values, the lowest, to the resolution of the quantiles. */
    double meanOfLowest(double share, DoubleUnaryOperator function) {
        double left = share * count;
        double total = 0;
        for (int place = 0; place < histogram.reach() && left > 0; place++) {
            int bin = histogram.bins.atPlace(place, histogram.reach());
            double taken = Math.min(left, histogram.count(bin));
            total += taken == 0 ? 0 : taken * function.applyAsDouble(unit * clamp(value(bin)));
            left -= taken;
        }
        return total / (share * count);
    }

    /**
     * Adds a block's row of values.
     *
     * @param blank by lane, 0 for a value that counts and NaN for one that does not
     * @param size how many count
     * @param bins scratch, a row long
     */
    void add(double[] row, double[] blank, int size, long[] bins) {
        if (Kernels.BEST.tally(row, blank, centre, tally, histogram.bins.shift(), bins)) {
            if (histogram.bins.anchor() != 0) {
                moveToAnchor(row, blank, bins);
            }
            histogram.add(bins);
            if (size < Kernels.LANES) {
                histogram.add(0, size - Kernels.LANES);
            }
        } else {
            addFar(row, blank);
        }
        count += size;
        if (++rows == Tally.CAPACITY) {
            sum = totalSum();
            squares = totalSquares();
            tally.clearSums();
            rows = 0;
        }
    }

    /**
     * Adds another distribution of the same precision. Its centre differs only if another release found it, whose
     * nominal price may differ by rounding or be another of several optimal ones. Its bins are then moved as wholes.
     */
    void add(Distribution other) {
        add(other, 0);
    }

    /** As {@link #add(Distribution)}, with each of the other's values less this. Taking off its centre moves no bin. */
    void add(Distribution other, double less) {
        count += other.count;
        tally.include(other.least() - less);
        tally.include(other.greatest() - less);
        double higher = other.centre - less - centre;
        BigInteger shift = BigInteger.valueOf(Math.round(Math.scalb(higher, -Tally.SUM_SCALE)));
        BigInteger added = other.totalSum().add(shift.multiply(BigInteger.valueOf(other.count)));
        sum = sum.add(added);
        squares = squares.add(other.totalSquares()).add(shift.multiply(added.add(other.totalSum())));
        histogram.add(other.histogram, shift.signum() == 0 ? 0 : higher);
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(centre);
        out.writeDouble(least());
        out.writeDouble(greatest());
        out.writeUTF(totalSum().toString());
        out.writeUTF(totalSquares().toString());
        out.writeInt(used());
        for (int bin = 0, end = used(); bin < end; bin++) {
            out.writeInt(histogram.count(bin));
        }
    }

    /** Before version 3 every bin was written. */
    static Distribution read(DataInput in, int version, int precision) throws IOException {
        return new Distribution(in.readDouble(), precision).filled(in, version < 3);
    }

    static Distribution readPayoff(DataInput in, double unit) throws IOException {
        return ofPayoff(in.readDouble() * unit, unit).filled(in, false);
    }

    /** In multiples of the {@link #unit}. */
    double centre() {
        return centre;
    }

    double unit() {
        return unit;
    }

    private Distribution filled(DataInput in, boolean everyBin) throws IOException {
        tally.include(in.readDouble());
        tally.include(in.readDouble());
        sum = new BigInteger(in.readUTF());
        squares = new BigInteger(in.readUTF());
        int size = histogram.bins.size();
        for (int bin = 0, end = everyBin ? size : Objects.checkIndex(in.readInt(), size + 1); bin < end; bin++) {
            histogram.add(bin, in.readInt());
            count += histogram.count(bin);
        }
        return this;
    }

    /** The number of bins up to the last that is not empty. */
    private int used() {
        int used = histogram.reach();
        while (used > 0 && histogram.count(used - 1) == 0) {
            used--;
        }
        return used;
    }

    /** Adding zero turns -0 into 0: which of them a lane met first must not show. */
    private double least() {
        return count == 0 ? Double.NaN : tally.min() + 0.0;
    }

    private double greatest() {
        return count == 0 ? Double.NaN : tally.max() + 0.0;
    }

    private double value(int bin) {
        return centre + histogram.bins.middle(bin);
    }

    private double clamp(double value) {
        return Math.max(least(), Math.min(greatest(), value));
    }

    /** The kernel knows only the bins around the centre. */
    private void moveToAnchor(double[] row, double[] blank, long[] bins) {
        for (int lane = 0; lane < Kernels.LANES; lane++) {
            double distance = row[lane] + blank[lane] - centre;
            if (histogram.bins.isAnchored(distance)) {
                bins[lane] = histogram.bins.of(distance);
            }
        }
    }

    /** The slow way, for a row with a price too far from the centre for the tally. */
    private void addFar(double[] row, double[] blank) {
        for (int lane = 0; lane < Kernels.LANES; lane++) {
            double value = row[lane] + blank[lane];
            double distance = value - centre;
            if (Double.isFinite(distance)) {
                tally.include(value);
                histogram.add(distance);
                if (Math.abs(distance) < Tally.NEAR) {
                    tally.add(distance, lane);
                } else {
                    BigInteger quanta = BigDecimal.valueOf(Math.scalb(distance, -Tally.SUM_SCALE))
                            .toBigInteger();
                    sum = sum.add(quanta);
                    squares = squares.add(quanta.pow(2));
                }
            }
        }
    }

    private BigInteger totalSum() {
        return sum.add(tally.sum());
    }

    private BigInteger totalSquares() {
        return squares.add(tally.squares());
    }
}
