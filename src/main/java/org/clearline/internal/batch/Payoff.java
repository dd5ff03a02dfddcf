package org.clearline.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.clearline.internal.market.Limit;

/** What a position, or a whole portfolio, pays in $/h over the priced scenarios. With none, every figure is NaN. */
public final class Payoff {
    /** The tail that tables and the window explain, unless they say otherwise. */
    public static final double USUAL_TAIL = 0.05;

    /** A payoff within a dollar's millionth of nothing is rounding. */
    private static final double NOTHING = 1e-6;

    final Distribution values;
    final TailTally tail;
    private final String name;
    private long losses;

    /**
     * A limit's part in a payoff: its shadow price times the flow that the positions in the money put on it. Within an
     * island, the parts of all limits add up to the payoff.
     *
     * @param tailShare of the scenarios in the tail, those in which it binds and has a part
     * @param share the same of all priced scenarios
     * @param tailPayoff its mean part in $/h in the tail
     * @param payoff its mean part in $/h in all priced scenarios
     */
    public record LimitPart(
            Limit.Id id, String name, double tailShare, double share, double tailPayoff, double payoff) {
        /** What it adds to the fall from the mean to the expected shortfall. */
        public double fall() {
            return payoff - tailPayoff;
        }
    }

    /** Empty. Values are tallied in a unit that grows with the MW, so that a large position fits as a price does. */
    Payoff(String name, double grossMw, double centre) {
        this(name, Distribution.ofPayoff(centre, unit(grossMw)));
    }

    private Payoff(String name, Distribution values) {
        this.name = name;
        this.values = values;
        tail = new TailTally(values.centre());
    }

    public String name() {
        return name;
    }

    public Distribution distribution() {
        return values;
    }

    /** What it pays at the prices that its summary is centred on: the nominal ones, or an hour's day-ahead ones. */
    public double centre() {
        return values.centre() * values.unit();
    }

    public Estimate mean() {
        return new Estimate(values.mean(), values.meanError());
    }

    public Estimate quantile(double share) {
        return new Estimate(values.quantile(share), values.quantileError(share));
    }

    /**
     * The expected shortfall: the mean payoff in this share of the scenarios, the worst. A loss is negative. It is the
     * quantile less the mean of {@code max(0, quantile − payoff) / share}, and has the error of that mean.
     */
    public Estimate shortfall(double share) {
        double edge = values.quantile(share);
        double mean = values.meanOfLowest(share, value -> value);
        double below = share * (edge - mean);
        double squares = share * values.meanOfLowest(share, value -> (edge - value) * (edge - value));
        double error = Math.sqrt(Math.max(0, squares - below * below) / values.count()) / share;
        return new Estimate(mean, share * values.count() < Distribution.FEWEST_IN_TAIL ? Double.NaN : error);
    }

    /** The share of scenarios in which it is below zero. */
    public double lossShare() {
        return (double) losses / values.count();
    }

    /** The limits that have a part in it, from the one with the greatest {@link LimitPart#fall} in a tail of this share. */
    public List<LimitPart> limits(double share) {
        return tail.parts(share, values.unit());
    }

    /** Adds a block's row of payoffs in $/h, and leaves it in the tallies' unit. See {@link Distribution#add}. */
    void add(double[] row, double[] blank, int size, long[] bins) {
        double perUnit = 1 / values.unit();
        for (int lane = 0; lane < row.length; lane++) {
            losses += row[lane] + blank[lane] < -NOTHING ? 1 : 0;
            row[lane] *= perUnit;
        }
        values.add(row, blank, size, bins);
        tail.begin(row, blank);
    }

    void add(Payoff other) {
        tail.add(other.tail);
        values.add(other.values);
        losses += other.losses;
    }

    void write(DataOutput out) throws IOException {
        values.write(out);
        tail.write(out);
        out.writeLong(losses);
    }

    static Payoff read(DataInput in, String name, double grossMw) throws IOException {
        Payoff read = new Payoff(name, Distribution.readPayoff(in, unit(grossMw)));
        read.tail.read(in);
        read.losses = in.readLong();
        return read;
    }

    /** A power of two, so that dividing by it is exact: from a sixteenth to an eighth of the MW. */
    private static double unit(double grossMw) {
        return Math.scalb(1.0, Math.max(-20, Math.getExponent(grossMw)) - 3);
    }
}
