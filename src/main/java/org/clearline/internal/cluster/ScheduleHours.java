package org.clearline.internal.cluster;

import java.io.Serializable;
import java.util.List;
import org.clearline.internal.grid.Network;
import org.clearline.internal.risk.ScheduleRisk;
import org.clearline.internal.risk.ScheduleRiskJob;
import org.clearline.internal.support.Progress;

/** The hours of a schedule. Each machine is sent the grid once, and only the hours that it clears. */
public record ScheduleHours(ScheduleRiskJob job) implements Divisible<ScheduleHours.Slice, ScheduleRisk> {
    /** Setting up an hour's market costs about as much as this many of its scenarios. */
    private static final long SET_UP = 1000;

    /** Some hours in a row. */
    public record Slice(List<ScheduleRiskJob.Hour> hours) implements Serializable {
        public Slice {
            hours = List.copyOf(hours);
        }
    }

    private record WithoutHours(ScheduleRiskJob job) implements Shared<Slice, ScheduleRisk> {
        @Override
        public Prepared<Slice, ScheduleRisk> prepare(Progress progress) {
            Network network = new Network(job.grid());
            return (slice, task) -> ScheduleRisk.run(job.withHours(slice.hours()), network, 1, task);
        }

        @Override
        public ScheduleRisk merge(ScheduleRisk one, ScheduleRisk other) {
            return one.plus(other);
        }
    }

    @Override
    public long size() {
        return job.hours().size();
    }

    /** A part holds two summaries. */
    @Override
    public long grain() {
        return Math.max(1, 2 * DrawnScenarios.GRAIN / (job.samples() + SET_UP));
    }

    @Override
    public Slice slice(long from, long to) {
        return new Slice(job.hours().subList((int) from, (int) to));
    }

    @Override
    public Shared<Slice, ScheduleRisk> shared() {
        return new WithoutHours(job.withHours(List.of()));
    }
}
