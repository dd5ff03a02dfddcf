package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On the triangle, whose line 1-10 binds: the units make 90 and 60 MW, so the prices are 13.6, 36 and 58.4 $/MWh. */
class HubsTest {
    private static final Path TRIANGLE = Samples.path("cases/triangle.m");
    private static final String TABLE = "hub,bus,weight\nWest,1,3\n\"=Town, east\",10,5\nWest,2,1\nWest,10,0\n";

    @TempDir
    Path folder;

    @Test
    void solveWritesTheWeightedMean() throws IOException {
        assertThat(CommandRun.of("solve", TRIANGLE, "--hubs", table(TABLE), "--out", folder)
                        .exitCode())
                .isZero();
        List<String> lines = Files.readAllLines(folder.resolve("hubs.csv"));
        assertThat(lines.get(1)).startsWith("West,2,0,");
        assertThat(Double.parseDouble(lines.get(1).split(",")[3])).isCloseTo((3 * 13.6 + 36) / 4, within(1e-9));
        assertThat(lines.get(2)).startsWith("\"'=Town, east\",1,150,58.");
        CommandRun.of("solve", TRIANGLE, "--out", folder);
        assertThat(folder.resolve("hubs.csv")).doesNotExist();
    }

    @Test
    void theApiPricesTheSameHubs() throws IOException {
        org.clearline.api.Case triangle = org.clearline.api.Case.read(TRIANGLE);
        var optimal = (org.clearline.api.Optimal) org.clearline.api.Clearer.certified(triangle.configuration())
                .clear(triangle.configuration().nominal());
        assertThat(optimal.hubLmp(triangle.readHubs(table(TABLE)).get(0))).isCloseTo(19.2, within(1e-9));
        assertThat(optimal.hubLmp(triangle.areaHubs().get(0))).isCloseTo(58.4, within(1e-9));
        assertThatThrownBy(() -> optimal.hubLmp(new org.clearline.api.Hub("Far", Map.of(7, 1.0))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("no bus 7");
    }

    @Test
    void clearFollowsEachScenarioAndRangesMergeExactly() throws IOException {
        Path hubs = table("hub,bus,weight\nMix,10,1\nMix,59,3\n");
        clear("whole", hubs, 1, 300);
        clear("a", hubs, 1, 111);
        clear("b", hubs, 112, 189);
        CommandRun.of("merge", folder.resolve("b"), folder.resolve("a"), "--out", folder.resolve("all"));
        assertThat(folder.resolve("all/hub_statistics.csv"))
                .hasSameBinaryContentAs(folder.resolve("whole/hub_statistics.csv"));
        double[] byHand = priced("whole/lmp.csv")
                .mapToDouble(row -> (Double.parseDouble(row[11]) + 3 * Double.parseDouble(row[60])) / 4)
                .toArray();
        assertThat(priced("whole/hub_lmp.csv")
                        .mapToDouble(row -> Double.parseDouble(row[2]))
                        .toArray())
                .hasSizeGreaterThan(200)
                .containsExactly(byHand, within(1e-9));
        String[] statistics = Files.readAllLines(folder.resolve("all/hub_statistics.csv"))
                .get(1)
                .split(",");
        assertThat(Double.parseDouble(statistics[1]))
                .isCloseTo(Arrays.stream(byHand).average().orElseThrow(), within(1e-5));
        assertThat(Double.parseDouble(statistics[4]))
                .isCloseTo(Arrays.stream(byHand).max().orElseThrow(), within(1e-9));

        clear("c", "areas", 301, 10);
        assertThat(CommandRun.of("merge", folder.resolve("all"), folder.resolve("c"), "--out", folder.resolve("no"))
                        .err())
                .contains("has other hubs");
    }

    @Test
    void aBusWithNoPriceIsLeftOutOfTheMean() {
        Hub hub = new Hub("West", List.of(new PriceSum.Term(0, 1), new PriceSum.Term(1, 3), new PriceSum.Term(2, 4)));
        assertThat(hub.meanOf(Values.of(10, 20, Double.NaN))).isEqualTo(17.5);
        assertThat(hub.meanOf(Values.of(Double.NaN, Double.NaN, Double.NaN))).isNaN();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hub,bus/A,7|line 2: the case has no bus 7",
                "hub,bus/A,1/A,1|line 3: bus 1 is in this hub already",
                "hub,bus,weight/A,1,-1|must be 0 or more",
                "hub,bus,weight/A,1,|is empty, but needs a number",
                "hub,bus,weight/A,1,0|needs at least one bus",
                "hub,bus/,1|needs a name",
                "a,b/A,1|needs the columns hub and bus"
            })
    void refusesABadTable(String text, String cause) throws IOException {
        CommandRun run = CommandRun.of("solve", TRIANGLE, "--hubs", table(text.replace('/', '\n')), "--out", folder);
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("members.csv", cause);
    }

    private Stream<String[]> priced(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name)).stream()
                .map(line -> line.split(","))
                .filter(row -> row[1].equals("optimal"));
    }

    private void clear(String name, Object hubs, int first, int samples) {
        assertThat(CommandRun.of(
                                "clear",
                                "ieee118",
                                "--hubs",
                                hubs,
                                "--first",
                                first,
                                "--samples",
                                samples,
                                "--sigma",
                                0.15,
                                "--out",
                                folder.resolve(name))
                        .exitCode())
                .isZero();
    }

    private Path table(String text) throws IOException {
        return Files.writeString(folder.resolve("members.csv"), text);
    }
}
