package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PositionsTest {
    private static final String TRIANGLE = "src/test/resources/cases/triangle.m";
    private static final String HEADER = "name,source,sink,mw,kind\n";
    private static final String VOLATILE = "--sigma 0.06 --correlation 0.5 --area-correlation 0.2";

    @TempDir
    Path folder;

    private Path positions;
    private Path hubs;

    @BeforeEach
    void writeTables() throws IOException {
        hubs = Files.writeString(folder.resolve("hubs.csv"), "hub,bus,weight\nWest,12,1\nWest,15,3\n");
        positions = Files.writeString(
                folder.resolve("held.csv"),
                HEADER + "long,10,80,50,obligation\ncall,west,59,200,option\nsold,69,West,-30,Option\n");
    }

    @Test
    void anObligationsMeanIsItsMwTimesTheMeanPriceDifference() throws IOException {
        clear("out", VOLATILE + " --samples 3000 --summary-only");

        CsvRows prices = table("out/statistics.csv");
        assertThat(table("out/positions.csv").number("long", "mean"))
                .isCloseTo(50 * (prices.number("80", "mean") - prices.number("10", "mean")), within(1e-5));
    }

    @Test
    void theFiguresAreThoseOfEachScenariosPrices() throws IOException {
        clear("out", VOLATILE + " --samples 4000");
        CsvRows lmp = table("out/lmp.csv").where("status", "optimal");
        double[][] at =
                Stream.of("10", "80", "12", "15", "59", "69").map(lmp::column).toArray(double[][]::new);
        double[] paid = IntStream.range(0, lmp.rows().size())
                .mapToDouble(i -> {
                    double west = 0.25 * at[2][i] + 0.75 * at[3][i];
                    return 50 * (at[1][i] - at[0][i])
                            + 200 * Math.max(0, at[4][i] - west)
                            - 30 * Math.max(0, west - at[5][i]);
                })
                .toArray();

        assertThat(table("out/payoffs.csv").where("status", "optimal").column("portfolio"))
                .containsExactly(paid, within(1e-6));
        Arrays.sort(paid);
        double mean = Arrays.stream(paid).average().orElseThrow();
        double worst = Arrays.stream(paid, 0, paid.length / 20).average().orElseThrow();
        CsvRows found = table("out/positions.csv");
        assertThat(found.number("portfolio", "mean")).isCloseTo(mean, within(1e-5));
        assertThat(found.number("portfolio", "minimum")).isCloseTo(paid[0], within(1e-6));
        assertThat(found.number("portfolio", "es05")).isCloseTo(worst, within(0.01 * (mean - worst)));
        assertThat(found.number("portfolio", "q05")).isCloseTo(paid[paid.length / 20], within(0.01 * (mean - worst)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " --losses", " --contingencies n-1 --overload-price 500 --voll 3000"})
    void theLimitsPartsAddUpToTheMeanAndTheShortfall(String rules) throws IOException {
        clear("out", VOLATILE + " --samples 1000 --summary-only" + rules);

        CsvRows found = table("out/positions.csv");
        for (String name : new String[] {"long", "call", "sold", "portfolio"}) {
            CsvRows parts = table("out/position_limits.csv").where("name", name);
            double mean = found.number(name, "mean");
            double shortfall = found.number(name, "es05");
            assertThat(Arrays.stream(parts.column("payoff")).sum()).as(name).isCloseTo(mean, within(0.1));
            assertThat(Arrays.stream(parts.column("tail_payoff")).sum())
                    .as(name)
                    .isCloseTo(shortfall, within(0.1 + 0.02 * (mean - shortfall)));
        }
    }

    @Test
    void threadsAndRangesGiveTheSameBytes() throws IOException {
        clear("whole", VOLATILE + " --summary-only --first 1 --samples 3000 --threads 1");
        clear("a", VOLATILE + " --summary-only --first 1 --samples 1111 --threads 3");
        clear("b", VOLATILE + " --summary-only --first 1112 --samples 1889 --threads 2");

        assertThat(merge("b", "a").exitCode()).isZero();
        ResultFiles.assertSame(folder.resolve("merged"), folder.resolve("whole"));
    }

    @Test
    void mergeRefusesOtherPositionsAndOtherCorrelation() throws IOException {
        clear("a", "--first 1 --samples 5");
        clear("correlated", "--first 6 --samples 5 --correlation 0.1");
        Files.writeString(positions, HEADER + "long,10,80,51,obligation\n");
        clear("other", "--first 6 --samples 5");

        assertThat(merge("a", "correlated").err()).contains("correlation");
        assertThat(merge("a", "other").err()).contains("same --positions");
    }

    @Test
    void theInfeasibleShareStandsBesideEveryFigureUntilLostLoadHasAPrice() throws IOException {
        CommandRun hard = clear("hard", "--sigma 0.1 --correlation 0.9 --samples 500");
        CommandRun shed = clear("shed", "--sigma 0.1 --correlation 0.9 --samples 500 --voll 5000");

        double share =
                table("hard/lmp.csv").where("status", "infeasible").rows().size() / 500.0;
        assertThat(share).isPositive();
        for (String file : new String[] {"statistics", "hub_statistics", "positions", "position_limits"}) {
            assertThat(table("hard/" + file + ".csv").column("infeasible_share"))
                    .containsOnly(share);
        }
        assertThat(hard.err()).contains("are infeasible").contains("--voll");
        assertThat(shed.err()).doesNotContain("infeasible");
        assertThat(table("shed/positions.csv").column("infeasible_share")).containsOnly(0);
    }

    /** Five scenarios of the triangle without noise: 10 MW from bus 1 to bus 10 earn 448 $/h. */
    @Test
    void opensSummariesOfFormatsTwoAndThree() throws IOException {
        Path formats = Path.of("src/test/resources/formats");
        CommandRun.of("merge", formats.resolve("summary-2.bin"), "--out", folder.resolve("two"));
        CommandRun.of("merge", formats.resolve("summary-3.bin"), "--out", folder.resolve("three"));

        assertThat(table("two/statistics.csv").number("10", "q50")).isCloseTo(58.4, within(1e-8));
        assertThat(table("two/hub_statistics.csv").number("Area 1", "mean")).isCloseTo(58.4, within(1e-8));
        assertThat(table("three/positions.csv").number("long", "es05")).isCloseTo(448, within(1e-6));
        assertThat(table("three/position_limits.csv").number("long", "payoff")).isCloseTo(448, within(0.01));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,1,99,5,option | line 2: column 3 ('sink') holds '99', which is neither",
                "a,North,2,5,option | No hubs are defined",
                "a,1,1,5,option | same source and sink",
                "a,1,2,many,option | not a number",
                "a,1,2,1e12,option | no larger in size",
                "a,1,2,5,swap | must be obligation or option",
                "a,1,2,5, | must be obligation or option",
                ",1,2,5,option | needs a name",
                "Portfolio,1,2,5,option | all the positions together",
                "a,1,2,5,option;A,2,1,5,option | line 3: the name 'A' is on line 2",
                "; | from 1 to 1,000 positions"
            })
    void aBadTableIsRefusedByItsLine(String rows, String cause) throws IOException {
        Files.writeString(positions, HEADER + rows.replace(';', '\n') + "\n");

        CommandRun run = CommandRun.of("clear", TRIANGLE, "--positions", positions, "--out", folder.resolve("out"));

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("held.csv").contains(cause);
    }

    @Test
    void anEndWithoutAPriceIsRefused() throws IOException {
        Files.writeString(positions, HEADER + "a,1,5,5,option\n");

        assertThat(CommandRun.of(
                                "clear",
                                "src/test/resources/cases/islands.m",
                                "--positions",
                                positions,
                                "--out",
                                folder)
                        .err())
                .contains("bus 5, which has no price");
    }

    @Test
    void theUsersTableIsNeitherReplacedNorRemoved() throws IOException {
        String table = HEADER + "a,1,2,5,option\n";
        Path own = Files.writeString(folder.resolve("positions.csv"), table);

        assertThat(CommandRun.of("clear", TRIANGLE, "--positions", own, "--out", folder)
                        .err())
                .contains("would be replaced");
        assertThat(CommandRun.of("clear", TRIANGLE, "--out", folder).exitCode()).isZero();
        assertThat(own).hasContent(table);
    }

    /** At the triangle's own load, bus 10 pays 58.4 $/MWh and bus 1 pays 13.6. */
    @Test
    void aWorkbookHoldsPositionsToo() throws IOException {
        Path book = folder.resolve("held.xlsx");
        try (OutputStream out = Files.newOutputStream(book);
                Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("Rights");
            String[] names = HEADER.strip().split(",", -1);
            IntStream.range(0, names.length).forEach(column -> sheet.value(0, column, names[column]));
            sheet.value(1, 0, "long");
            sheet.value(1, 1, 1);
            sheet.value(1, 2, 10);
            sheet.value(1, 3, 2.5);
            sheet.value(1, 4, "option");
        }

        CommandRun run = CommandRun.of("clear", TRIANGLE, "--positions", book, "--sigma", 0, "--out", folder);

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(table("positions.csv").number("long", "mean")).isCloseTo(2.5 * 44.8, within(1e-6));
    }

    @Test
    void solveDoesNotReplaceTheTableOfHubs() {
        assertThat(CommandRun.of("solve", "ieee118", "--hubs", hubs, "--out", folder)
                        .err())
                .contains("would be replaced");
        assertThat(hubs).content().startsWith("hub,bus,weight");
    }

    private CommandRun clear(String out, String options) {
        CommandRun run = CommandRun.of(Stream.concat(
                        Stream.of(
                                "clear",
                                "cases/ieee118-committed.m",
                                "--hubs",
                                hubs,
                                "--positions",
                                positions,
                                "--out",
                                folder.resolve(out)),
                        Stream.of(options.split(" ")))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private CommandRun merge(String one, String other) {
        return CommandRun.of("merge", folder.resolve(one), folder.resolve(other), "--out", folder.resolve("merged"));
    }

    private CsvRows table(String name) throws IOException {
        return CsvRows.read(folder.resolve(name));
    }
}
