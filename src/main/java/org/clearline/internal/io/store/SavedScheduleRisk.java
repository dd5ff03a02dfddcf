package org.clearline.internal.io.store;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.market.Hub;
import org.clearline.internal.risk.HourRisk;
import org.clearline.internal.risk.ScheduleRisk;
import org.clearline.internal.risk.ScheduleRiskJob;

/** What risk over the schedule is to run, and what it last gave. */
public record SavedScheduleRisk(Plan plan, Optional<Run> run) {
    public static final SavedScheduleRisk NONE =
            new SavedScheduleRisk(new Plan(1000, OptionalDouble.empty(), Map.of()), Optional.empty());

    /**
     * What real time has of its own.
     *
     * @param samples scenarios for each hour
     * @param lostLoadPrice in $/MWh, in place of any in the market's rules
     * @param sigmas by the name of a wind or solar source, its volatility in place of the schedule's
     */
    public record Plan(long samples, OptionalDouble lostLoadPrice, Map<String, Double> sigmas) {
        public Plan {
            sigmas = Map.copyOf(sigmas);
        }
    }

    /** In $ over all hours, what a position pays in real time and at day-ahead prices. */
    public record Paid(Estimate realTime, double dayAhead) {}

    /**
     * The figures of a {@link ScheduleRisk}, whose summaries are never changed again.
     *
     * @param assumptions how its scenarios were drawn, in words
     * @param paid in the order of the summary's payoffs
     * @param stale whether it ran on other inputs than those that it is kept with
     */
    public record Run(
            String assumptions,
            List<Hub> hubs,
            List<HourRisk> hours,
            BatchSummary realTime,
            BatchSummary spreads,
            Estimate meanSpread,
            Estimate unservedMwh,
            List<Paid> paid,
            boolean stale) {
        public static Run of(String assumptions, ScheduleRiskJob job, ScheduleRisk risk) {
            return new Run(
                    assumptions,
                    job.hubs(),
                    risk.hours(),
                    risk.realTime(),
                    risk.spreads(),
                    risk.meanSpread(),
                    risk.unservedMwh(),
                    IntStream.range(0, risk.realTime().payoffs().all().size())
                            .mapToObj(i -> new Paid(risk.totalPayoff(i), risk.dayAheadPayoff(i)))
                            .toList(),
                    false);
        }

        public Run staleIf(boolean condition) {
            return new Run(assumptions, hubs, hours, realTime, spreads, meanSpread, unservedMwh, paid, condition);
        }
    }
}
