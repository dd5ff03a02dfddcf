package org.clearline.internal.bench;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.cli.CommandRun;
import org.clearline.internal.cluster.Cluster;
import org.clearline.internal.cluster.Divisible;
import org.clearline.internal.cluster.Post;
import org.clearline.internal.support.Progress;

/** Times on one thread what executors do with a job, without Spark: preparing, a task of one grain, and a merge. */
final class ClusterBenchmark implements Cluster {
    private static final int WARM_UP = 2;
    private static final int TIMED = 3;

    private final String name;

    private ClusterBenchmark(String name) {
        this.name = name;
    }

    /** Each job is a case and its options, as {@code clear} takes them. */
    static void run(List<String> jobs) {
        Benchmarks.header("job", "grain", "prepare, s", "clear, ms", "pack, ms", "part, MB", "merge, ms");
        for (String job : jobs) {
            CommandRun run = CommandRun.on(Optional.of(new ClusterBenchmark(job)), (Object[])
                    ("clear --spark none --out target/benchmark " + job).split(" +"));
            if (run.exitCode() != 0) {
                throw new IllegalStateException(run.err());
            }
        }
    }

    /** Clears only the job's first few grains, and prints the medians of the last of them. */
    @Override
    public <S extends Serializable, P extends Serializable> P run(
            String master, Divisible<S, P> job, Progress progress) {
        long grain = Math.min(job.grain(), job.size() / (WARM_UP + TIMED));
        if (grain == 0) {
            throw new IllegalArgumentException("too small a job to time");
        }
        long start = System.nanoTime();
        Divisible.Shared<S, P> shared = Post.copy(job.shared());
        Divisible.Prepared<S, P> prepared = shared.prepare(Progress.NONE);
        double prepareSeconds = (System.nanoTime() - start) / 1e9;

        P whole = prepared.clear(job.slice(0, grain), Progress.NONE);
        long[][] clock = new long[WARM_UP + TIMED][4];
        int bytes = 0;
        for (int i = 1; i < clock.length; i++) {
            clock[i][0] = System.nanoTime();
            P part = prepared.clear(Post.copy(job.slice(i * grain, (i + 1) * grain)), Progress.NONE);
            clock[i][1] = System.nanoTime();
            Post<P> post = new Post<>(part);
            clock[i][2] = System.nanoTime();
            whole = shared.merge(whole, post.open());
            clock[i][3] = System.nanoTime();
            bytes = post.size();
        }
        Benchmarks.row(name, grain, prepareSeconds, millis(clock, 0), millis(clock, 1), bytes / 1e6, millis(clock, 2));
        return whole;
    }

    private static double millis(long[][] clock, int step) {
        return IntStream.range(WARM_UP, clock.length)
                .mapToDouble(i -> (clock[i][step + 1] - clock[i][step]) / 1e6)
                .sorted()
                .toArray()[TIMED / 2];
    }
}
