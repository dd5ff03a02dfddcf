package org.clearline.internal.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.cli.CommandRun;
import org.clearline.internal.cli.ResultFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code clear --spark} from the one jar, beside Spark's own. */
class SparkCommandIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ieee118 --samples 400001 --correlation 0.7 --hubs areas",
                "ieee118 --samples 999 --first 78 --contingencies n-1 --overload-price 2000 --voll 9000 --losses",
                "ieee118 --samples 1 --profile src/test/resources/profiles/regions.xls",
                "ieee118 --samples 40 --wind src/test/resources/profiles/iso-dates.xlsx --curtail",
                // Infeasible scenarios take the reference method to its native solvers.
                "cases/ieee118-committed.m --samples 12 --sigma 1 --correlation 0.9 --method opf"
            })
    void twoLocalCoresWriteWhatAPlainRunDoes(String args) throws IOException {
        assertSameFiles((args + " --summary-only").split(" "));
    }

    @Test
    void soDoTheHoursOfAScheduleWithPositions() throws IOException {
        Path positions = Files.writeString(folder.resolve("rights.csv"), ResultFiles.POSITIONS);
        Path day = folder.resolve("day");
        assertThat(CommandRun.of(
                                "schedule", "ieee118", "--days", "1", "--look-ahead", "0", "--gap", "0.2", "--out", day)
                        .exitCode())
                .isZero();

        assertSameFiles(
                "ieee118", "--schedule", day.toString(), "--positions", positions.toString(), "--samples", "9000");
    }

    @Test
    void aMasterThatIsNotListeningIsNamedAtOnce() throws IOException {
        try (Socket held = new Socket()) {
            held.bind(new InetSocketAddress("127.0.0.1", 0));
            String master = "spark://127.0.0.1:" + held.getLocalPort();

            CommandRun run = clear("out", List.of("ieee118", "--spark", master));

            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.messages()).singleElement().asString().contains(master, "cannot be reached");
            assertThat(folder.resolve("out")).isEmptyDirectory();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "local[0]", "local[2", "yarn", "spark://", "spark://127.0.0.1", "spark://127.0.0.1:99999"})
    void whatIsNoMasterIsRefused(String master) {
        CommandRun run = clear("out", List.of("ieee118", "--spark", master));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.messages()).singleElement().asString().contains("'" + master + "'", "spark://HOST:");
    }

    private void assertSameFiles(String... args) throws IOException {
        CommandRun plain = clear("plain", List.of(), args);
        CommandRun run = clear("spark", List.of("--spark", "local[2]"), args);

        assertThat(plain.exitCode()).as(plain.err()).isZero();
        assertThat(run.exitCode()).as(run.err()).isZero();
        ResultFiles.assertSame(folder.resolve("spark"), folder.resolve("plain"));
    }

    private CommandRun clear(String out, List<String> some, String... more) {
        return CommandRun.on(
                Optional.of(new SparkCluster()),
                Stream.of(List.of("clear", "--out", folder.resolve(out)), some, List.of(more))
                        .flatMap(List::stream)
                        .toArray());
    }
}
