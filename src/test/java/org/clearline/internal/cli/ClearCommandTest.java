package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClearCommandTest {
    private static final String CASES = "src/test/resources/cases/";

    @TempDir
    Path folder;

    private final StringWriter err = new StringWriter();

    @Test
    void writesTheSameFilesOnAnyNumberOfThreads() throws IOException {
        clear("one", "ieee118", "--samples", "1500", "--sigma", "0.2", "--threads", "1");
        clear("five", "ieee118", "--samples", "1500", "--sigma", "0.2", "--threads", "5");
        for (String name : List.of("lmp.csv", "dispatch.csv", "statistics.csv")) {
            assertThat(folder.resolve("five/" + name)).hasSameBinaryContentAs(folder.resolve("one/" + name));
        }
        assertThat(summary("one").get("infeasible").asInt()).isPositive();
        assertThat(summary("one").get("fallbacks").asInt()).isZero();
    }

    @Test
    void agreesWithTheReferenceOnEveryStatusAndPrice() throws IOException {
        clear("ours", "ieee118", "--samples", "64", "--sigma", "0.2");
        clear("reference", "ieee118", "--samples", "64", "--sigma", "0.2", "--method", "opf");
        List<String> expected = lines("reference/lmp.csv");
        List<String> actual = lines("ours/lmp.csv");
        assertThat(actual).hasSize(65);
        for (int row = 1; row < 65; row++) {
            assertThat(actual.get(row).split(",")[1])
                    .isEqualTo(expected.get(row).split(",")[1]);
            assertThat(numbers(actual.get(row))).containsExactly(numbers(expected.get(row)), within(1e-3));
        }
    }

    @Test
    void aTrainedIdentifierGuessesBetterAndChangesNoPrice() throws IOException {
        clear("nominal", "ieee118", "--samples", "400");
        clear("network", "ieee118", "--samples", "400", "--identifier", "network");
        assertThat(summary("nominal").get("identifier").asText()).isEqualTo("nominal");
        assertThat(summary("network").get("first_guess_right").asInt())
                .isGreaterThan(summary("nominal").get("first_guess_right").asInt());
        List<String> expected = lines("nominal/lmp.csv");
        List<String> actual = lines("network/lmp.csv");
        for (int row = 1; row <= 400; row++) {
            assertThat(numbers(actual.get(row))).containsExactly(numbers(expected.get(row)), within(1e-6));
        }
    }

    @Test
    void rangesClearedApartMergeToTheWhole() throws IOException {
        clear("whole", "ieee118", "--samples", "900", "--sigma", "0.1");
        clear("a", "ieee118", "--first", "1", "--samples", "333", "--sigma", "0.1", "--summary-only");
        clear("b", "ieee118", "--first", "334", "--samples", "567", "--sigma", "0.1");
        assertThat(run("merge", in("b"), in("a"), "--out", in("merged"))).isZero();
        assertThat(folder.resolve("merged/statistics.csv"))
                .hasSameBinaryContentAs(folder.resolve("whole/statistics.csv"));
        for (String field : List.of(
                "scenarios", "optimal", "infeasible", "first_guess_right", "repair_steps", "ranges", "shed_share")) {
            assertThat(summary("merged").get(field)).isEqualTo(summary("whole").get(field));
        }
        assertThat(lines("b/lmp.csv").subList(1, 568))
                .isEqualTo(lines("whole/lmp.csv").subList(334, 901));
    }

    @Test
    void mergeRefusesOverlapsOtherExperimentsAndDamage() throws IOException {
        clear("a", CASES + "triangle.m", "--first", "1", "--samples", "10");
        clear("overlap", CASES + "triangle.m", "--first", "10", "--samples", "10");
        clear("reseeded", CASES + "triangle.m", "--first", "11", "--samples", "10", "--seed", "2");
        byte[] bytes = Files.readAllBytes(folder.resolve("a/summary.bin"));
        Files.write(folder.resolve("cut.bin"), Arrays.copyOf(bytes, bytes.length - 3));
        for (String bad : List.of("overlap", "reseeded", "cut.bin", "absent")) {
            assertThat(run("merge", in("a"), in(bad), "--out", in("merged"))).isEqualTo(2);
        }
        assertThat(err.toString())
                .contains("holds scenario 10", "is from another case", "cut.bin is damaged", "absent does not exist");
        assertThat(folder.resolve("merged/summary.json")).doesNotExist();
    }

    /** After the loss of 2-10 the triangle's 80 MW line carries the whole load, of 150 MW on average. */
    @Test
    void overloadsAreTalliedAndMergeExactly() throws IOException {
        Map<String, List<String>> parts =
                Map.of("whole", List.of("1", "4000"), "a", List.of("1", "1333"), "b", List.of("1334", "2667"));
        parts.forEach((name, range) -> clear(
                name,
                CASES + "triangle.m",
                "--contingencies",
                "n-1",
                "--overload-price",
                "2000",
                "--sigma",
                "0.05",
                "--first",
                range.get(0),
                "--samples",
                range.get(1)));
        assertThat(run("merge", in("b"), in("a"), "--out", in("merged"))).isZero();
        assertThat(summary("whole").get("overload_share").asDouble()).isEqualTo(1);
        assertThat(summary("whole").get("mean_overload_mw").asDouble()).isCloseTo(70, within(0.4));
        assertThat(summary("whole").get("shed_share").asDouble()).isZero();
        assertThat(summary("merged").get("mean_overload_mw"))
                .isEqualTo(summary("whole").get("mean_overload_mw"));
    }

    /** Cleared without noise: unit 1 makes 90 MW at 13.6 $/MWh and unit 2 makes 60 MW at 36. */
    @Test
    void opensASummaryOfFormatOne() throws IOException {
        assertThat(run("merge", "src/test/resources/formats/summary-1.bin", "--out", in("old")))
                .isZero();
        assertThat(summary("old").get("optimal").asInt()).isEqualTo(5);
        assertThat(summary("old").get("mean_shed_mw").isNull()).isTrue();
        assertThat(Double.parseDouble(lines("old/statistics.csv").get(1).split(",")[1]))
                .isCloseTo(13.6, within(1e-8));
    }

    @Test
    void clearsATableOfLoadsAndLeavesInfeasibleRowsEmpty() throws IOException {
        Files.writeString(folder.resolve("loads.csv"), "10\n60\n500\n150\n");
        clear("out", CASES + "triangle.m", "--loads", in("loads.csv"));
        List<String> lmp = lines("out/lmp.csv");
        assertThat(lmp.get(0)).isEqualTo("scenario,status,1,2,10");
        assertThat(numbers(lmp.get(1))).containsExactly(new double[] {12.4, 12.4, 12.4}, within(1e-9));
        assertThat(lmp.get(2)).isEqualTo("2,infeasible,,,");
        assertThat(numbers(lmp.get(3))).containsExactly(new double[] {13.6, 36, 58.4}, within(1e-9));
        assertThat(numbers(lines("out/dispatch.csv").get(3))).containsExactly(new double[] {90, 60}, within(1e-9));
        assertThat(Double.parseDouble(lines("out/statistics.csv").get(1).split(",")[1]))
                .isCloseTo(13, within(1e-8));
    }

    @Test
    void aBadRowLateInTheTableLeavesEarlierResultsWhole() throws IOException {
        clear("out", CASES + "triangle.m", "--samples", "3");
        List<String> before = lines("out/lmp.csv");
        Files.writeString(folder.resolve("loads.csv"), "10\n" + "60\n".repeat(2000) + "sixty\n");
        assertThat(run("clear", CASES + "triangle.m", "--loads", in("loads.csv"), "--threads", "3", "--out", in("out")))
                .isEqualTo(2);
        assertThat(err.toString()).contains("loads.csv, line 2002");
        assertThat(lines("out/lmp.csv")).isEqualTo(before);
        assertThat(folder.resolve("out").toFile().list()).hasSize(4);
    }

    @Test
    void summaryOnlyRemovesAnEarlierRunsTablesAndABusWithNoPriceIsEmpty() throws IOException {
        clear("out", CASES + "islands.m", "--first", "1", "--samples", "3");
        assertThat(lines("out/lmp.csv").get(1)).endsWith(",");
        clear("out", CASES + "islands.m", "--samples", "3", "--summary-only");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("summary.json", "statistics.csv");
        assertThat(lines("out/statistics.csv").get(5)).isEqualTo("5,,,,,,,");
    }

    private void clear(String out, String... args) {
        assertThat(run(Stream.concat(Stream.of("clear", "--out", in(out)), Stream.of(args))
                        .toArray(String[]::new)))
                .as(err::toString)
                .isZero();
    }

    private int run(String... args) {
        return Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), args);
    }

    private String in(String name) {
        return folder.resolve(name).toString();
    }

    private List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }

    private JsonNode summary(String out) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve(out).resolve("summary.json").toFile());
    }

    private static double[] numbers(String row) {
        return Stream.of(row.split(","))
                .skip(2)
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
