package org.clearline.internal.risk;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.batch.Payoff;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.support.Workers;

/**
 * Real-time risk in some hours of a schedule: each hour's own result, and statistics of all their scenarios together.
 * Results of different hours merge to exactly the result of them all, in any order. Not thread-safe.
 */
public final class ScheduleRisk implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A thread holds the two summaries of its part, and that of its hour. */
    private static final int SUMMARIES_PER_THREAD = 3;

    private final TreeMap<Integer, HourRisk> hours = new TreeMap<>();
    private final BatchSummary realTime;
    private final BatchSummary spreads;
    private final Total[] payoffs;
    private final Total[] dayAheadPayoffs;

    private ScheduleRisk(ScheduleRiskJob job) {
        realTime = new BatchSummary(job.centres(), job.followed(), job.portfolio());
        Values zeros = job.centres().map(centre -> Double.isNaN(centre) ? centre : 0);
        spreads = new BatchSummary(zeros, job.followed(), Portfolio.NONE);
        payoffs = new Total[realTime.payoffs().all().size()];
        Arrays.fill(payoffs, Total.ZERO);
        dayAheadPayoffs = payoffs.clone();
    }

    /** Clears a job's hours on as many of {@code threads} as fit in half the heap. Each takes whole hours. */
    public static ScheduleRisk run(ScheduleRiskJob job, int threads, Progress progress) {
        return run(job, new Network(job.grid()), threads, progress);
    }

    /** The same, on the network of the job's grid that is already factorised. */
    public static ScheduleRisk run(ScheduleRiskJob job, Network network, int threads, Progress progress) {
        int count = job.hours().size();
        long bytes = SUMMARIES_PER_THREAD
                * BatchSummary.bytes(job.centres().size(), job.hubs().size(), job.portfolio());
        int workers = Workers.fitting(Math.min(threads, count), bytes);
        AtomicInteger next = new AtomicInteger();
        ScheduleRisk[] parts = new ScheduleRisk[workers];
        Workers.forEach(workers, workers, worker -> {
            parts[worker] = new ScheduleRisk(job);
            try {
                for (int t = next.getAndIncrement(); t < count; t = next.getAndIncrement()) {
                    ScheduleRiskJob.Hour hour = job.hours().get(t);
                    progress.report("Clearing " + hour.configuration().name(), (double) t / count);
                    parts[worker].clear(new RealTimeHour(job, network, hour), progress);
                }
            } finally {
                next.set(count); // After a failure, the others stop too.
            }
        });
        return Arrays.stream(parts).reduce(ScheduleRisk::plus).orElseThrow();
    }

    /**
     * Takes in the result of other hours of the same job, and returns itself.
     *
     * @throws IllegalArgumentException if the two share an hour, or are plainly of different jobs
     */
    public ScheduleRisk plus(ScheduleRisk other) {
        if (!realTime.matches(other.realTime) || other.hours.keySet().stream().anyMatch(hours::containsKey)) {
            throw new IllegalArgumentException("Only different hours of one job can be merged.");
        }
        hours.putAll(other.hours);
        realTime.add(other.realTime);
        spreads.add(other.spreads);
        Arrays.setAll(payoffs, i -> payoffs[i].plus(other.payoffs[i]));
        Arrays.setAll(dayAheadPayoffs, i -> dayAheadPayoffs[i].plus(other.dayAheadPayoffs[i]));
        return this;
    }

    /** In order. */
    public List<HourRisk> hours() {
        return List.copyOf(hours.values());
    }

    /** Counts, prices, binding limits and an hour's payoffs, over every scenario of every hour. */
    public BatchSummary realTime() {
        return realTime;
    }

    /** Over the same scenarios, each bus's and hub's real-time price less its day-ahead price in that hour. */
    public BatchSummary spreads() {
        return spreads;
    }

    /** In $, the sum over the hours of the mean real-time payoff at this place in {@code realTime().payoffs().all()}. */
    public Estimate totalPayoff(int place) {
        return payoffs[place].estimate();
    }

    /** In $, what the same pays at day-ahead prices, in the same hours: those that have a priced scenario. */
    public double dayAheadPayoff(int place) {
        return dayAheadPayoffs[place].estimate().value();
    }

    /** The expected unserved energy in MWh. */
    public Estimate unservedMwh() {
        return hours.values().stream()
                .map(hour -> Total.of(hour.unservedMw()))
                .reduce(Total.ZERO, Total::plus)
                .estimate();
    }

    /** The expected number of hours in which any load is unserved. */
    public double lossOfLoadHours() {
        return hours.values().stream().mapToDouble(HourRisk::unservedShare).sum();
    }

    /** The mean over the hours of the system's real-time price less its day-ahead price, in $/MWh. */
    public Estimate meanSpread() {
        List<Estimate> known = hours.values().stream()
                .map(hour -> new Estimate(hour.system().spread(), hour.system().meanError()))
                .filter(it -> !Double.isNaN(it.value()))
                .toList();
        Estimate sum =
                known.stream().map(Total::of).reduce(Total.ZERO, Total::plus).estimate();
        return new Estimate(sum.value() / known.size(), sum.standardError() / known.size());
    }

    /** How many hours have no priced scenario, and so are in no figure of prices or payoffs. */
    public long unpricedHours() {
        return hours.values().stream()
                .filter(hour -> hour.counts().priced() == 0)
                .count();
    }

    /** How many hours' forecasts do not clear at the day-ahead prices. */
    public long disagreeingHours() {
        return hours.values().stream().filter(hour -> !hour.forecastAgrees()).count();
    }

    private void clear(RealTimeHour hour, Progress progress) {
        HourRisk result = hour.clear(realTime, progress);
        hours.put(result.index(), result);
        spreads.addDistances(hour.summary());
        List<Payoff> paid = hour.summary().payoffs().all();
        for (int i = 0; i < payoffs.length; i++) {
            if (paid.get(i).distribution().count() > 0) {
                payoffs[i] = payoffs[i].plus(Total.of(paid.get(i).mean()));
                dayAheadPayoffs[i] = dayAheadPayoffs[i].plus(
                        Total.of(new Estimate(paid.get(i).centre(), 0)));
            }
        }
    }
}
