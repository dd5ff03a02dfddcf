package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    private static final Path CASES = Path.of("src/test/resources/cases");

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"certified", "opf"})
    void writesTheTrianglesClosedForm(String method) throws IOException {
        assertThat(solve("triangle.m", "--method", method).exitCode()).isZero();
        assertColumn("buses.csv", "bus", 1, 2, 10);
        assertColumn("buses.csv", "lmp", 13.6, 36, 58.4);
        assertColumn("buses.csv", "congestion", -44.8, -22.4, 0);
        assertColumn("buses.csv", "angle_deg", 0, Math.toDegrees(-0.01), Math.toDegrees(-0.08));
        assertColumn("units.csv", "output_mw", 90, 60);
        assertColumn("branches.csv", "shadow_price", 0, 0, 67.2);
        assertThat(summary().get("status").asText()).isEqualTo("optimal");
        assertThat(summary().get("method").asText()).isEqualTo(method);
        assertThat(summary().get("cost").asDouble()).isCloseTo(3042, within(1e-6));
        assertThat(summary().at("/settlement/surplus").asDouble()).isCloseTo(67.2 * 80, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"triangle.m, true, true", "series.m, false, true", "equal-offers.m, true, false"})
    void saysWhatIsNotUnique(String file, boolean prices, boolean dispatch) throws IOException {
        assertThat(solve(file).err().contains("not unique")).isEqualTo(!(prices && dispatch));
        assertThat(summary().get("prices_unique").asBoolean()).isEqualTo(prices);
        assertThat(summary().get("dispatch_unique").asBoolean()).isEqualTo(dispatch);
    }

    @ParameterizedTest
    @ValueSource(strings = {"certified", "opf", "paper"})
    void anInfeasibleMarketIsExplainedAndLeavesNoEarlierPrices(String method) throws IOException {
        solve("triangle.m");
        Files.writeString(out.resolve("dclines.csv"), "the user's own notes");
        CommandRun outcome = solve("pocket.m", "--method", method);
        assertThat(outcome.exitCode()).isEqualTo(3);
        assertThat(outcome.err()).contains("30 MW", "bus 10");
        assertThat(summary().get("status").asText()).isEqualTo("infeasible");
        assertThat(summary().get("cost").isNull()).isTrue();
        assertThat(summary().at("/shortfalls/0/mw").asDouble()).isCloseTo(30, within(1e-6));
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("summary.json", "dclines.csv");
    }

    @Test
    void aValueOfLostLoadShedsWhatCannotBeServed() throws IOException {
        assertThat(solve("pocket.m", "--voll", "1000").exitCode()).isZero();
        assertColumn("buses.csv", "shed_mw", 0, 0, 30);
    }

    @Test
    void thePapersAnswerIsNeverCalledOptimal() throws IOException {
        assertThat(solve("triangle.m", "--method", "paper", "--train", "20").exitCode())
                .isZero();
        assertThat(summary().get("status").asText()).isEqualTo("unchecked");
        assertColumn("buses.csv", "lmp", 13.6, 36, 58.4);
    }

    @Test
    void aFileThatCannotBeWrittenLeavesTheEarlierResultsWhole() throws IOException {
        solve("triangle.m");
        Files.delete(out.resolve("branches.csv"));
        Files.createDirectory(out.resolve("branches.csv"));
        CommandRun outcome = solve("twins.m");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.messages()).singleElement().asString().contains("branches.csv cannot be written");
        assertColumn("buses.csv", "lmp", 13.6, 36, 58.4);
        assertThat(out.toFile().list())
                .containsExactlyInAnyOrder("summary.json", "buses.csv", "units.csv", "branches.csv", "constraints.csv");
    }

    @Test
    void aCaseWithNoOffersNeedsATableOrTheSyntheticRule() throws IOException {
        String text = Files.readString(CASES.resolve("triangle.m"));
        Path bare = Files.writeString(out.resolve("bare.m"), text.substring(0, text.indexOf("mpc.gencost")));
        CommandRun refused = CommandRun.of("solve", bare, "--out", out);
        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("--offers", "--synthetic-offers");
        assertThat(CommandRun.of("solve", bare, "--out", out, "--synthetic-offers")
                        .err())
                .contains("synthetic");
        Path offers = Files.writeString(out.resolve("offers.csv"), "unit,c1\n1,10\n2,30\n");
        assertThat(CommandRun.of("solve", bare, "--out", out, "--offers", offers)
                        .exitCode())
                .isZero();
        assertColumn("buses.csv", "lmp", 10, 30, 50);
    }

    @ParameterizedTest
    @CsvSource({
        "--sigma, NaN",
        "--sigma, -0.1",
        "--sigma, 5",
        "--voll, Infinity",
        "--voll, 0",
        "--threads, 0",
        "--train, 1.5",
        "--seed, x",
        "--method, best",
        "--colour, red",
        "--offers, absent.csv"
    })
    void aBadOptionGetsOneMessage(String option, String value) {
        CommandRun outcome = solve("triangle.m", option, value);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.messages()).singleElement().asString().contains(value);
        assertThat(out).isEmptyDirectory();
    }

    private CommandRun solve(String file, String... options) {
        return CommandRun.of(Stream.concat(Stream.of("solve", CASES.resolve(file), "--out", out), Stream.of(options))
                .toArray());
    }

    private JsonNode summary() throws IOException {
        return new ObjectMapper().readTree(out.resolve("summary.json").toFile());
    }

    private void assertColumn(String file, String name, double... expected) throws IOException {
        List<List<String>> rows = Files.readAllLines(out.resolve(file)).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        int column = rows.get(0).indexOf(name);
        assertThat(rows.stream()
                        .skip(1)
                        .mapToDouble(row -> Double.parseDouble(row.get(column)))
                        .toArray())
                .containsExactly(expected, within(1e-6));
    }
}
