package org.clearline.internal.cluster;

import java.io.Serializable;
import java.util.List;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.job.ClearingJob;
import org.clearline.internal.job.Engine;
import org.clearline.internal.job.Method;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.support.Progress;

/** The {@code size} scenarios of a job that are numbered from {@code first}, with the sums of prices and positions to follow. */
public record DrawnScenarios(ClearingJob job, List<PriceSum> followed, Portfolio portfolio, long first, long size)
        implements Divisible<DrawnScenarios.Slice, BatchSummary>, Divisible.Shared<DrawnScenarios.Slice, BatchSummary> {
    /** A summary and a certified scenario both cost in proportion to the buses, so this suits any grid. */
    static final long GRAIN = 32_768;

    /** So many scenarios, numbered from {@code first}. */
    public record Slice(long first, long count) implements Serializable {}

    public DrawnScenarios {
        followed = List.copyOf(followed);
    }

    /** The reference solver is about a thousand times slower. */
    @Override
    public long grain() {
        return job.approach().method() == Method.OPF ? 32 : GRAIN;
    }

    @Override
    public Slice slice(long from, long to) {
        return new Slice(first + from, to - from);
    }

    @Override
    public Shared<Slice, BatchSummary> shared() {
        return this;
    }

    @Override
    public Prepared<Slice, BatchSummary> prepare(Progress progress) {
        Engine engine = Engine.of(job);
        Batch batch = engine.batch(progress).following(followed).holding(portfolio);
        Sampler sampler = engine.sampler();
        return (slice, task) -> batch.run(Source.drawn(sampler, slice.first(), slice.count()), Sink.NONE, 1, task);
    }

    @Override
    public BatchSummary merge(BatchSummary one, BatchSummary other) {
        one.add(other);
        return one;
    }
}
