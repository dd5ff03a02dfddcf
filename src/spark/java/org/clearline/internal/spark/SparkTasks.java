package org.clearline.internal.spark;

import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.stream.LongStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.Optional;
import org.apache.spark.broadcast.Broadcast;
import org.clearline.internal.cluster.Divisible;
import org.clearline.internal.support.BoundedCache;
import org.clearline.internal.support.Progress;

/** A job as Spark sees it: a task for each slice, and a tree of merges that ends on an executor. */
final class SparkTasks<S extends Serializable, P extends Serializable> implements Serializable {
    private static final long serialVersionUID = 1L;

    /** About how many parts one task merges. */
    private static final int FAN_IN = 8;

    private static final int TASKS_FOR_A_CORE = 8;

    /** A cluster's executors may still be on their way when the job is cut, so it counts as at least this large. */
    private static final int CLUSTER_CORES = 128;

    /** The job that this executor has prepared. Its tasks wait here for the first of them to do that. */
    private static final BoundedCache<UUID, Divisible.Prepared<?, ?>> PREPARED = new BoundedCache<>(1);

    private final UUID run = UUID.randomUUID();
    private final Broadcast<Divisible.Shared<S, P>> shared;

    private SparkTasks(Broadcast<Divisible.Shared<S, P>> shared) {
        this.shared = shared;
    }

    /** Clears a job and returns its one merged part, which is all that the driver receives. */
    static <S extends Serializable, P extends Serializable> P run(JavaSparkContext spark, Divisible<S, P> job) {
        int asked = spark.getConf().getInt("spark.default.parallelism", 0);
        int count = asked > 0
                ? (int) Math.min(asked, job.size())
                : count(job.size(), job.grain(), spark.defaultParallelism(), spark.isLocal());
        List<S> slices = LongStream.range(0, count)
                .mapToObj(i -> job.slice(job.size() * i / count, job.size() * (i + 1) / count))
                .toList();
        SparkTasks<S, P> tasks = new SparkTasks<>(spark.broadcast(job.shared()));
        int depth = (int) Math.max(1, Math.ceil(Math.log(count) / Math.log(FAN_IN)));
        return spark.parallelize(slices, count)
                .map(tasks::clear)
                .treeAggregate(Optional.<P>empty(), tasks::merge, tasks::merge, depth, true)
                .get();
    }

    /** A task for each grain, but enough to fill the cores, and no more than it takes to keep them evenly busy. */
    static int count(long size, long grain, int cores, boolean local) {
        long most = (long) TASKS_FOR_A_CORE * (local ? cores : Math.max(cores, CLUSTER_CORES));
        return (int) Math.min(size, Math.max(cores, Math.min(most, size / grain)));
    }

    private Optional<P> clear(S slice) {
        Progress progress = new UntilKilled(TaskContext.get());
        return Optional.of(prepared(progress).clear(slice, progress));
    }

    private Optional<P> merge(Optional<P> one, Optional<P> other) {
        if (!one.isPresent() || !other.isPresent()) {
            return one.isPresent() ? one : other;
        }
        return Optional.of(shared.value().merge(one.get(), other.get()));
    }

    @SuppressWarnings("unchecked") // A run's key is only ever given that run's job.
    private Divisible.Prepared<S, P> prepared(Progress progress) {
        synchronized (PREPARED) {
            return (Divisible.Prepared<S, P>)
                    PREPARED.get(run, unused -> shared.value().prepare(progress));
        }
    }

    private record UntilKilled(TaskContext task) implements Progress {
        @Override
        public void report(String stage, double fraction) {}

        @Override
        public boolean cancelled() {
            return task.isInterrupted();
        }
    }
}
