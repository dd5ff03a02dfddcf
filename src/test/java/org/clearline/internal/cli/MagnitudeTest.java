package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Numbers that would swamp the solvers are refused where they enter; those that stand for no limit are not. */
class MagnitudeTest {
    private static final String TRIANGLE = Samples.text("faults/isload.m");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mpc.gencost(2, 5) = 1e99              | unit 2 at bus 2 is out of range: the price c1 is 1.0E99
            mpc.gencost(2, 6) = -1e99             | c0 is -1.0E99
            mpc.gencost(2, 1:8) = [1 0 0 2 0 0 1e-3 1e9] | the price of piece 1 is 1.0E12
            mpc.branch(2, 6) = 1e99               | the rating of branch 2 is 1.0E99
            mpc.gen(1, 9) = 1e99                  | the Pmax of unit 1 at bus 1 is 1.0E99
            mpc.gen(1, 9:10) = [1e20 1e12]        | the Pmin of unit 1 at bus 1 is 1.0E12
            mpc.bus(3, 3) = 1e12                  | the load of bus 3 is 1.0E12
            """)
    void inACase(String change, String message) throws IOException {
        assertRefused(CommandRun.of("solve", triangle(change), "--out", folder), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            unit,price/1,1e99         | line 2: the offer of unit 1 at bus 1 is out of range: the price c1
            unit,c2,c1/1,1e99,5       | c2 is 1.0E99
            unit,price,pmax/1,5,1e99  | line 2: column 3 ('pmax') is 1.0E99
            unit,price,pmin/1,5,1e12  | line 2: column 3 ('pmin') is 1.0E12
            """)
    void inAnOffersTable(String table, String message) throws IOException {
        Path offers = Files.writeString(folder.resolve("offers.csv"), table.replace('/', '\n'));
        assertRefused(CommandRun.of("solve", triangle(""), "--offers", offers, "--out", folder), message);
    }

    @ParameterizedTest
    @CsvSource({"solve, --voll", "commit, --peak"})
    void inAnOption(String command, String option) {
        assertRefused(CommandRun.of(command, "ieee118", option, "1e99", "--out", folder), option);
    }

    @ParameterizedTest
    @ValueSource(strings = {"99999", "1e10", "1e15", "1e20", "3.4e38", "Inf"})
    void aHugeLimitIsNoLimit(String huge) throws IOException {
        Path file = triangle("mpc.branch([1 3], 6) = " + huge + "; mpc.gen(:, 9) = " + huge);
        for (String method : List.of("certified", "opf")) {
            assertThat(cost(file, "--method=" + method)).isCloseTo(2700, within(1e-4));
        }
    }

    /** Of 150 MW, 50 MW is served at 10 $/MWh and 100 MW is shed. */
    @ParameterizedTest
    @ValueSource(strings = {"certified", "opf"})
    void theLargestPriceClears(String method) throws IOException {
        Path file = triangle("mpc.gen(:, 9) = [50; 0]");
        assertThat(cost(file, "--method=" + method, "--voll=1e8")).isCloseTo(500 + 100 * 1e8, within(10.0));
    }

    private double cost(Path file, String... options) throws IOException {
        CommandRun run = CommandRun.of(Stream.concat(Stream.of("solve", file, "--out", folder), Stream.of(options))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return new ObjectMapper()
                .readTree(folder.resolve("summary.json").toFile())
                .get("cost")
                .asDouble();
    }

    private Path triangle(String change) throws IOException {
        return Files.writeString(folder.resolve("triangle.m"), TRIANGLE + change + "\n");
    }

    private static void assertRefused(CommandRun run, String message) {
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message).containsPattern("(?:than|at most) 1e\\d+ ");
    }
}
