package org.clearline.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.LongStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.clearline.internal.cluster.Divisible;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.InstallationException;
import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How jobs run and fail on Spark, with one that adds the numbers from 1 to 1,000. */
@Timeout(120)
class SparkClusterIT {
    private static final long SUM = 1000 * 1001 / 2;
    private static final AtomicInteger PREPARED = new AtomicInteger();
    private static final AtomicInteger BEGUN = new AtomicInteger();
    private static final AtomicInteger MERGED_ON_DRIVER = new AtomicInteger();

    /** What happens in the slice that starts the job. */
    private enum Trouble {
        NONE,
        ONCE,
        FAULT,
        INPUT,
        MEMORY,
        ENDLESS
    }

    private record Sum(Trouble trouble) implements Divisible<long[], Long>, Divisible.Shared<long[], Long> {
        @Override
        public long size() {
            return 1000;
        }

        @Override
        public long grain() {
            return 1;
        }

        @Override
        public long[] slice(long from, long to) {
            return LongStream.rangeClosed(from + 1, to).toArray();
        }

        @Override
        public Shared<long[], Long> shared() {
            return this;
        }

        @Override
        public Prepared<long[], Long> prepare(Progress progress) {
            PREPARED.incrementAndGet();
            assertThat(SparkEnv.get().conf().get("spark.ui.enabled")).isEqualTo("false");
            assertThat(SparkEnv.get().blockManager().blockManagerId().host()).isEqualTo("127.0.0.1");
            return (slice, task) -> {
                BEGUN.incrementAndGet();
                if (slice[0] == 1) {
                    meetTrouble(task);
                }
                return LongStream.of(slice).sum();
            };
        }

        @Override
        public Long merge(Long one, Long other) {
            MERGED_ON_DRIVER.addAndGet(TaskContext.get() == null ? 1 : 0);
            return one + other;
        }

        private void meetTrouble(Progress task) {
            if (trouble == Trouble.FAULT
                    || (trouble == Trouble.ONCE && TaskContext.get().attemptNumber() == 0)) {
                throw new IllegalStateException("the disk is on fire");
            } else if (trouble == Trouble.INPUT) {
                throw new InputException("hour 7 has no units.");
            } else if (trouble == Trouble.MEMORY) {
                throw new OutOfMemoryError("Java heap space");
            }
            while (trouble == Trouble.ENDLESS) {
                task.checkCancelled();
                LockSupport.parkNanos(1_000_000);
            }
        }
    }

    @BeforeEach
    void forgetEarlierRuns() {
        PREPARED.set(0);
        BEGUN.set(0);
        MERGED_ON_DRIVER.set(0);
    }

    @Test
    void anExecutorPreparesOnceAndTheDriverMergesNothing() {
        assertThat(run("local[9]", Trouble.NONE)).isEqualTo(SUM);

        assertThat(BEGUN).hasValue(72);
        assertThat(PREPARED).hasValue(1);
        assertThat(MERGED_ON_DRIVER).hasValue(0);
    }

    @Test
    void aTaskThatIsTriedAgainCountsOnce() {
        assertThat(run("local[2,2]", Trouble.ONCE)).isEqualTo(SUM);

        assertThat(BEGUN).hasValue(17);
    }

    @Test
    void aFailingTaskEndsTheJobInOneLine() {
        assertThatThrownBy(() -> run("local[2]", Trouble.FAULT))
                .isInstanceOf(InstallationException.class)
                .hasMessageContainingAll("the disk is on fire)", "spark.log")
                .hasMessageNotContaining("\n");
    }

    @Test
    void badInputThatATaskFindsIsStillBadInput() {
        assertThatThrownBy(() -> run("local[2]", Trouble.INPUT))
                .isInstanceOf(InputException.class)
                .hasMessage("hour 7 has no units.");
    }

    @Test
    void aTaskThatRunsOutOfMemorySaysHowToGiveItMore() {
        assertThatThrownBy(() -> run("local[2]", Trouble.MEMORY))
                .isInstanceOf(InstallationException.class)
                .hasMessageContainingAll("out of memory", "-Xmx");
    }

    @Test
    void cancellingStopsSparkSoThatItCanStartAgain() {
        Progress impatient = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean cancelled() {
                return BEGUN.get() > 0;
            }
        };

        assertThatThrownBy(() -> new SparkCluster().run("local[2]", new Sum(Trouble.ENDLESS), impatient))
                .isInstanceOf(CancellationException.class);
        assertThat(run("local", Trouble.NONE)).isEqualTo(SUM);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 2, true, 1",
        "150, 4, true, 4",
        "1000, 2, true, 10",
        "1000000, 2, true, 16",
        "1000000, 2, false, 1024",
        "1000000, 500, false, 4000"
    })
    void tasksFillTheCoresAndAreNotNeedlesslySmall(long size, int cores, boolean local, int tasks) {
        assertThat(SparkTasks.count(size, 100, cores, local)).isEqualTo(tasks);
    }

    private static long run(String master, Trouble trouble) {
        return new SparkCluster().run(master, new Sum(trouble), Progress.NONE);
    }
}
