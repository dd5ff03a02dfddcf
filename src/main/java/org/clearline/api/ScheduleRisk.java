package org.clearline.api;

import java.util.List;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.risk.HourRisk;

/** Real-time risk over the hours of a day-ahead schedule. */
public final class ScheduleRisk {
    private final Risk asked;
    private final org.clearline.internal.risk.ScheduleRisk risk;

    /** A price or payoff over one hour's feasible scenarios, beside its day-ahead value; NaN where it has none. */
    public record Band(double dayAhead, Estimate mean, double q05, double q50, double q95) {
        private static Band of(HourRisk.Band it) {
            return new Band(it.dayAhead(), new Estimate(it.mean(), it.meanError()), it.q05(), it.q50(), it.q95());
        }
    }

    /** What one hour's scenarios give. */
    public static final class Hour {
        private final Risk asked;
        private final HourRisk risk;

        private Hour(Risk asked, HourRisk risk) {
            this.asked = asked;
            this.risk = risk;
        }

        /** As the schedule names it. */
        public String time() {
            return risk.time();
        }

        /** The share of its scenarios that its bands leave out. */
        public double infeasibleShare() {
            return risk.counts().infeasibleShare();
        }

        /** Whether the forecast itself clears at the day-ahead prices. In most hours it does, under the schedule's rules. */
        public boolean forecastAgrees() {
            return risk.forecastAgrees();
        }

        /** The mean load that is shed, or would have to be where lost load has no price. */
        public Estimate unservedMw() {
            return Estimate.of(risk.unservedMw());
        }

        /** The mean price, weighted by the forecast load at each bus. */
        public Band systemLmp() {
            return Band.of(risk.system());
        }

        /**
         * The price at a bus.
         *
         * @throws IllegalStateException if bands for all buses and hours would have taken over a third of the heap
         */
        public Band lmp(int bus) {
            if (risk.buses().size() == 0) {
                throw new IllegalStateException("The heap is too small for a band at every bus. Ask for hubs instead.");
            }
            return Band.of(risk.buses().get(asked.placeOf(bus)));
        }

        /** The price of one of the hubs that were asked for. */
        public Band hubLmp(Hub hub) {
            return Band.of(risk.hubs().get(asked.placeOf(hub)));
        }

        /** What all the positions pay together, in $/h. */
        public Band portfolio() {
            return Band.of(risk.portfolio());
        }
    }

    ScheduleRisk(Risk asked, org.clearline.internal.risk.ScheduleRisk risk) {
        this.asked = asked;
        this.risk = risk;
    }

    /** In order. */
    public List<Hour> hours() {
        return risk.hours().stream().map(it -> new Hour(asked, it)).toList();
    }

    /** Prices, and an hour's payoffs, over every scenario of every hour. */
    public RiskResult realTime() {
        return asked.result(risk.realTime());
    }

    /** Over the same scenarios, a bus's real-time price less its day-ahead price in that hour. */
    public Statistics spread(int bus) {
        return new Statistics(risk.spreads().lmp(asked.placeOf(bus)), realTime().infeasibleShare());
    }

    /** The same for one of the hubs that were asked for. */
    public Statistics hubSpread(Hub hub) {
        BatchSummary spreads = risk.spreads();
        return new Statistics(
                spreads.of(spreads.followed().get(asked.placeOf(hub))),
                realTime().infeasibleShare());
    }

    /** The expected unserved energy in MWh. */
    public Estimate unservedMwh() {
        return Estimate.of(risk.unservedMwh());
    }

    /** In $, the sum over the hours of a position's mean real-time payoff. */
    public Estimate totalPayoff(Position position) {
        return Estimate.of(risk.totalPayoff(asked.placeOf(position)));
    }

    /** In $, what a position pays at day-ahead prices, in the hours that have a feasible scenario. */
    public double dayAheadPayoff(Position position) {
        return risk.dayAheadPayoff(asked.placeOf(position));
    }

    /**
     * As {@link #totalPayoff}, for all the positions together.
     *
     * @throws IllegalStateException if there are none
     */
    public Estimate totalPortfolioPayoff() {
        return Estimate.of(risk.totalPayoff(asked.placeOfPortfolio()));
    }
}
