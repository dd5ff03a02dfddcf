package org.clearline.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.clearline.internal.simd.Kernels;
import org.clearline.internal.simd.Tally;

/**
 * The distribution of one price over any number of scenarios, in fixed memory. Sums are kept as whole numbers of a
 * {@link Tally}'s quanta, so the order of adding and merging changes nothing. The minimum and maximum are exact;
 * quantiles come from a {@link Histogram} around a centre, the nominal price. With no values, all are NaN.
 */
public final class Distribution {
    private final double centre;
    private final Histogram histogram;
    private final Tally tally = new Tally();
    private long count;
    private int rows;
    private BigInteger sum = BigInteger.ZERO;
    private BigInteger squares = BigInteger.ZERO;

    Distribution(double centre, int precision) {
        this.centre = centre;
        histogram = new Histogram(precision);
    }

    public long count() {
        return count;
    }

    /** Adding zero turns -0 into 0: which of them a lane met first must not show. */
    public double min() {
        return count == 0 ? Double.NaN : tally.min() + 0.0;
    }

    public double max() {
        return count == 0 ? Double.NaN : tally.max() + 0.0;
    }

    public double mean() {
        return clamp(centre + Math.scalb(totalSum().doubleValue(), Tally.SUM_SCALE) / count);
    }

    /** The standard deviation of the values themselves, dividing by their number. */
    public double deviation() {
        BigInteger scaled = totalSquares()
                .multiply(BigInteger.valueOf(count))
                .subtract(totalSum().pow(2));
        return Math.min(
                (max() - min()) / 2,
                Math.sqrt(Math.scalb(Math.max(0, scaled.doubleValue()), Tally.SQUARE_SCALE)) / count);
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
        long above = threshold >= max() ? 0 : threshold < min() ? count : histogram.countAbove(threshold - centre);
        return (double) above / count;
    }

    /**
     * Adds a block's row of values.
     *
     * @param blank by lane, 0 for a value that counts and NaN for one that does not
     * @param size how many count
     * @param bins scratch, a row long
     */
    void add(double[] row, double[] blank, int size, long[] bins) {
        if (Kernels.BEST.tally(row, blank, centre, tally, histogram.shift, bins)) {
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
        count += other.count;
        tally.include(other.min());
        tally.include(other.max());
        BigInteger shift = BigInteger.valueOf(Math.round(Math.scalb(other.centre - centre, -Tally.SUM_SCALE)));
        BigInteger added = other.totalSum().add(shift.multiply(BigInteger.valueOf(other.count)));
        sum = sum.add(added);
        squares = squares.add(other.totalSquares()).add(shift.multiply(added.add(other.totalSum())));
        histogram.add(other.histogram, shift.signum() == 0 ? 0 : other.centre - centre);
    }

    void write(DataOutput out) throws IOException {
        out.writeDouble(centre);
        out.writeDouble(min());
        out.writeDouble(max());
        out.writeUTF(totalSum().toString());
        out.writeUTF(totalSquares().toString());
        for (int bin = 0; bin < histogram.bins(); bin++) {
            out.writeInt(histogram.count(bin));
        }
    }

    static Distribution read(DataInput in, int precision) throws IOException {
        Distribution read = new Distribution(in.readDouble(), precision);
        read.tally.include(in.readDouble());
        read.tally.include(in.readDouble());
        read.sum = new BigInteger(in.readUTF());
        read.squares = new BigInteger(in.readUTF());
        for (int bin = 0; bin < read.histogram.bins(); bin++) {
            read.histogram.add(bin, in.readInt());
            read.count += read.histogram.count(bin);
        }
        return read;
    }

    double centre() {
        return centre;
    }

    private double atRank(long rank) {
        return rank == 0 ? min() : rank == count - 1 ? max() : clamp(centre + histogram.atRank(rank));
    }

    private double clamp(double value) {
        return Math.max(min(), Math.min(max(), value));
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
