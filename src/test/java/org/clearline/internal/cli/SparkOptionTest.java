package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.cluster.Cluster;
import org.clearline.internal.cluster.Divisible;
import org.clearline.internal.cluster.Post;
import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --spark} without Spark: what is refused, and that jobs and their parts survive the journey. */
class SparkOptionTest {
    @TempDir
    Path folder;

    /** Clears three uneven ranges, each from its own copy of the job, and merges copies of their parts out of order. */
    private static final class ByPost implements Cluster {
        @Override
        public <S extends Serializable, P extends Serializable> P run(
                String master, Divisible<S, P> job, Progress progress) {
            long half = job.size() / 2;
            P ends = job.shared().merge(part(job, half, job.size()), part(job, 0, 1));
            return job.shared().merge(Post.copy(ends), part(job, 1, half));
        }

        private static <S extends Serializable, P extends Serializable> P part(
                Divisible<S, P> job, long from, long to) {
            return Post.copy(Post.copy(job.shared())
                    .prepare(Progress.NONE)
                    .clear(Post.copy(job.slice(from, to)), Progress.NONE));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--samples 1001",
                "--samples 300 --first 78 --sigma 0.5",
                "--samples 200 --contingencies n-1 --overload-price 2000 --voll 9000 --losses",
                "--samples 6 --method opf"
            })
    void rangesClearedApartWriteWhatAPlainRunDoes(String options) throws IOException {
        assertSameFiles(("ieee118 " + options).split(" "));
    }

    @Test
    void positionsAndTheHoursOfAScheduleDoToo() throws IOException {
        Path positions = Files.writeString(folder.resolve("rights.csv"), ResultFiles.POSITIONS);
        Path schedule = folder.resolve("day");
        assertThat(CommandRun.of(
                                "schedule",
                                "ieee118",
                                "--days",
                                "1",
                                "--look-ahead",
                                "0",
                                "--gap",
                                "0.2",
                                "--out",
                                schedule)
                        .exitCode())
                .isZero();
        String[] options = {"ieee118", "--samples", "70", "--correlation", "0.7", "--positions", positions.toString()};
        assertSameFiles(options);
        assertThat(folder.resolve("apart/positions.csv")).exists();

        clear("hours", List.of("--schedule", schedule.toString(), "--hubs", "areas"), options);
        CommandRun run = clear(
                "sliced", List.of("--schedule", schedule.toString(), "--hubs", "areas", "--spark", "any"), options);

        assertThat(run.err()).doesNotContain("--summary-only");
        ResultFiles.assertSame(folder.resolve("sliced"), folder.resolve("hours"));
    }

    @Test
    void withoutSparkItSaysWhatToDo() {
        CommandRun run = CommandRun.of("clear", "ieee118", "--spark", "local[2]", "--out", folder.resolve("out"));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.messages()).singleElement().asString().contains("./clearline", "docs/cluster.md");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"--loads loads.csv", "--method paper", "--identifier network"})
    void whatExecutorsCannotDoIsRefused(String option) {
        CommandRun run = clear("out", List.of("ieee118", "--spark", "any"), option.split(" "));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.messages()).singleElement().asString().contains(option.split(" ")[0], "cannot go with --spark");
    }

    @Test
    void optionsThatAreSetAsideAreNamedAndAnEarlierRunsTablesGo() {
        clear("out", List.of("ieee118", "--samples", "5"));
        assertThat(folder.resolve("out/lmp.csv")).exists();

        CommandRun run = clear("out", List.of("ieee118", "--samples", "9", "--threads", "2", "--spark", "any"));

        assertThat(run.err()).contains("no table with a row for each scenario", "--threads does nothing");
        assertThat(folder.resolve("out/lmp.csv")).doesNotExist();
    }

    private void assertSameFiles(String... args) throws IOException {
        assertThat(clear("plain", List.of("--summary-only"), args).exitCode()).isZero();
        CommandRun run = clear("apart", List.of("--spark", "any"), args);
        assertThat(run.exitCode()).as(run.err()).isZero();
        ResultFiles.assertSame(folder.resolve("apart"), folder.resolve("plain"));
    }

    private CommandRun clear(String out, List<String> some, String... more) {
        return CommandRun.on(
                Optional.of(new ByPost()),
                Stream.of(List.of("clear", "--out", folder.resolve(out)), some, List.of(more))
                        .flatMap(List::stream)
                        .toArray());
    }
}
