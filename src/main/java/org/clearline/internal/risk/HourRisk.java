package org.clearline.internal.risk;

import java.io.Serializable;
import java.util.List;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.support.Values;

/**
 * What one hour's real-time scenarios give. Prices and payoffs are over its priced scenarios, and NaN if it has none.
 *
 * @param index in the schedule, from 0
 * @param loadMw its forecast load
 * @param system the mean price, weighted by the forecast load at each bus
 * @param forecastGap the furthest that a bus's price lies from the day-ahead one when the forecast itself is cleared;
 *     infinite if that is infeasible
 * @param unservedMw the load that is shed, as a mean over all its scenarios. Where lost load has no price, an infeasible
 *     scenario counts with the shedding that makes it feasible
 * @param unservedShare of all its scenarios, those with any
 * @param curtailedMw the mean over its priced scenarios, as is {@code overloadMw}
 * @param portfolio in $/h
 * @param buses empty unless the job asks for them
 */
public record HourRisk(
        int index,
        String time,
        double loadMw,
        Counts counts,
        Band system,
        double forecastGap,
        Estimate unservedMw,
        double unservedShare,
        double curtailedMw,
        double overloadMw,
        Band portfolio,
        Bands hubs,
        Bands buses)
        implements Serializable {
    /** In $/MWh: a forecast that clears within this of the day-ahead prices agrees with them. */
    private static final double SAME_PRICE = 0.01;

    /** A price or payoff in real time, beside its day-ahead value. */
    public record Band(double dayAhead, double mean, double meanError, double q05, double q50, double q95)
            implements Serializable {
        /** For something that has no value. */
        public static final Band NONE =
                new Band(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        private static final int FIELDS = 6;

        static Band of(double dayAhead, Distribution realTime) {
            Values at = realTime.quantiles(0.05, 0.5, 0.95);
            return new Band(dayAhead, realTime.mean(), realTime.meanError(), at.get(0), at.get(1), at.get(2));
        }

        /** The mean real-time value less the day-ahead one. */
        public double spread() {
            return mean - dayAhead;
        }
    }

    /** Many bands in one row of numbers, since a year has a million. */
    public record Bands(Values packed) implements Serializable {
        /** About what each band takes. */
        static final int BYTES = Band.FIELDS * Double.BYTES;

        static Bands of(List<Band> bands) {
            double[] packed = new double[Band.FIELDS * bands.size()];
            for (int i = 0; i < bands.size(); i++) {
                Band it = bands.get(i);
                double[] fields = {it.dayAhead(), it.mean(), it.meanError(), it.q05(), it.q50(), it.q95()};
                System.arraycopy(fields, 0, packed, Band.FIELDS * i, Band.FIELDS);
            }
            return new Bands(Values.of(packed));
        }

        public int size() {
            return packed.size() / Band.FIELDS;
        }

        public Band get(int index) {
            int at = Band.FIELDS * index;
            return new Band(
                    packed.get(at),
                    packed.get(at + 1),
                    packed.get(at + 2),
                    packed.get(at + 3),
                    packed.get(at + 4),
                    packed.get(at + 5));
        }
    }

    /** Whether the forecast itself clears at the day-ahead prices, so that the spread is all due to the noise. */
    public boolean forecastAgrees() {
        return forecastGap <= SAME_PRICE;
    }
}
