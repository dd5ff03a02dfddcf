package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.results.ScheduleRiskFiles;
import org.clearline.internal.io.schedules.ScheduleFiles;
import org.clearline.internal.io.tables.PositionsTable;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Rules;
import org.clearline.internal.risk.ScheduleRisk;
import org.clearline.internal.risk.ScheduleRiskJob;
import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On the triangle, a load D from 120 to 220 MW pays 0.44 D − 7.6 $/MWh, which is 0.48 D − 27.2 more than bus 1's price.
 * More than 220 MW cannot be served. The schedule's hours have 150, 200 and 170 MW.
 */
class ScheduleRiskTest {
    private static final Path TRIANGLE = Path.of("src/test/resources/cases/triangle.m");
    private static final double Z_05 = 1.6448536;

    @TempDir
    static Path inputs;

    @TempDir
    Path folder;

    private static Path schedule;
    private static Path positions;

    @BeforeAll
    static void scheduleThreeHours() throws IOException {
        positions =
                Files.writeString(inputs.resolve("held.csv"), "name,source,sink,mw,kind\nlong,1,10,10,obligation\n");
        schedule = schedule(TRIANGLE, "plain", "150\n200\n170\n");
    }

    @Test
    void eachHourHasTheGaussiansBandAroundItsDayAheadPrice() throws IOException {
        clear("out", "--sigma", "0.02", "--samples", "20000", "--hubs", "areas");

        CsvRows bands = table("out/bands.csv");
        double[] loadMw = {150, 200, 170};
        for (int t = 0; t < 3; t++) {
            double price = 0.44 * loadMw[t] - 7.6;
            double deviation = 0.44 * 0.02 * loadMw[t];
            assertThat(bands.column("day_ahead")[t]).isCloseTo(price, within(1e-4));
            assertThat(bands.column("spread")[t]).isCloseTo(0, within(0.03 * deviation));
            assertThat(bands.column("mean_se")[t]).isCloseTo(deviation / Math.sqrt(20000), withinPercentage(3));
            for (double[] q05 : List.of(
                    bands.column("q05"),
                    table("out/hub_bands.csv").column("q05"),
                    table("out/lmp_q05.csv").column("10"))) {
                assertThat(q05[t]).isCloseTo(price - Z_05 * deviation, within(0.06 * deviation));
            }
            assertThat(table("out/lmp_q95.csv").column("10")[t])
                    .isCloseTo(price + Z_05 * deviation, within(0.06 * deviation));
        }
        assertThat(bands.column("q50")[0] - bands.column("day_ahead")[0])
                .as("the hours draw apart")
                .isNotCloseTo(0.75 * (bands.column("q50")[1] - bands.column("day_ahead")[1]), within(1e-4));
        double rootMeanSquareMw = Math.sqrt((150 * 150 + 200 * 200 + 170 * 170) / 3.0);
        assertThat(table("out/spreads.csv").number("10", "deviation"))
                .isCloseTo(0.44 * 0.02 * rootMeanSquareMw, withinPercentage(2));
        assertThat(table("out/statistics.csv").number("10", "mean")).isCloseTo(0.44 * 520 / 3 - 7.6, within(0.03));
        assertThat(table("out/statistics.csv").number("10", "q50")).isCloseTo(0.44 * 170 - 7.6, within(0.1));
    }

    /** Hour 2's 220 MW lie 1σ up, where the Gaussian's tail is 0.158655 and its mean excess 0.083315σ. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void unservedEnergyIsTheMeanLoadAbove220Mw(boolean priced) throws IOException {
        clear("out", (Object[]) ("--sigma 0.1 --samples 20000" + (priced ? " --voll 1000" : "")).split(" "));

        CsvRows bands = table("out/bands.csv");
        assertThat(bands.number("2", "unserved_mw")).isCloseTo(20 * 0.083315, within(0.15));
        assertThat(bands.number("2", "unserved_mw_se")).isCloseTo(20 * 0.26153 / Math.sqrt(20000), withinPercentage(8));
        assertThat(bands.number("2", "unserved_share")).isCloseTo(0.158655, within(0.01));
        assertThat(bands.number("2", "infeasible_share")).isEqualTo(priced ? 0 : bands.number("2", "unserved_share"));
        JsonNode summary =
                new ObjectMapper().readTree(folder.resolve("out/summary.json").toFile());
        assertThat(summary.required("unserved_mwh").asDouble())
                .as("with 0.008 in hour 3")
                .isCloseTo(1.674, within(0.15));
        assertThat(summary.required("loss_of_load_hours").asDouble()).isCloseTo(0.1603, within(0.01));
    }

    @Test
    void aPositionsTotalIsTheSumOfItsHours() throws IOException {
        clear("out", "--sigma", "0.02", "--samples", "5000", "--positions", positions);

        CsvRows paid = table("out/positions.csv");
        double total = 10 * (0.48 * 520 - 3 * 27.2);
        double error = 10 * 0.48 * 0.02 * Math.sqrt((150 * 150 + 200 * 200 + 170 * 170) / 5000.0);
        assertThat(paid.number("long", "day_ahead_total")).isCloseTo(total, within(1e-2));
        assertThat(paid.number("long", "total")).isCloseTo(total, within(4 * error));
        assertThat(paid.number("portfolio", "total_se")).isCloseTo(error, withinPercentage(3));
        assertThat(paid.number("long", "es05"))
                .as("the lowest 15% of hour 1, whose mean is 1.5544σ down")
                .isCloseTo(448 - 1.5544 * 14.4, within(1.5));
        assertThat(table("out/portfolio_bands.csv").column("day_ahead"))
                .containsExactly(new double[] {448, 688, 544}, within(1e-2));
    }

    /** The store's 10 MW go from the first hour to the second, which leaves the network 160 and 190 MW. */
    @Test
    void aStoreKeepsToItsSchedule() throws IOException {
        Path store =
                Files.writeString(inputs.resolve("store.csv"), "bus,mw,mwh,efficiency,initial_mwh\n10,10,10,1,0\n");
        Path stored = schedule(TRIANGLE, "stored", "150\n200\n", "--storage", store);

        run("clear", TRIANGLE, "--schedule", stored, "--sigma", "0", "--samples", "3", "--out", folder);

        assertThat(table("bands.csv").column("mean"))
                .containsExactly(new double[] {0.44 * 160 - 7.6, 0.44 * 190 - 7.6}, within(1e-4));
        assertThat(table("bands.csv").column("forecast_gap")).containsExactly(new double[2], within(1e-3));
    }

    /** Without its rating, unit 1 could serve all 180 MW at 17.2 $/MWh. Its ramp holds it at 120, so unit 2 sets 36. */
    @Test
    void aUnitThatItsRampHoldsStaysHeld() throws IOException {
        Path free = Files.writeString(
                inputs.resolve("free.m"), Files.readString(TRIANGLE).replace("\t80\t", "\t0\t"));
        Path units =
                Files.writeString(inputs.resolve("units.csv"), "unit,ramp_mw_h,initial_h,initial_mw\n1,20,5,100\n");
        Path ramped = schedule(free, "ramped", "180\n", "--units", units);

        run("clear", free, "--schedule", ramped, "--sigma", "0.02", "--out", folder);

        assertThat(table("bands.csv").number("1", "mean")).isCloseTo(36, within(0.05));
    }

    @Test
    void slicesThatTravelMergeToTheBytesOfOneRunOnAnyThreads() throws IOException, ClassNotFoundException {
        clear(
                "whole",
                "--sigma",
                "0.1",
                "--samples",
                "700",
                "--hubs",
                "areas",
                "--positions",
                positions,
                "--threads",
                "3");
        Grid grid = Cases.open(TRIANGLE.toString()).grid();
        ScheduleRiskJob job = ScheduleRiskJob.of(
                        grid, Rules.NONE, ScheduleFiles.read(schedule, grid), new Noise(0.1, 1), 700)
                .following(Hub.ofAreas(grid, Configuration.of(grid).loadMw()))
                .holding(PositionsTable.read(positions, grid, List.of(), notice -> {}))
                .withBusBands(true);

        ScheduleRisk late = sent(
                ScheduleRisk.run(sent(job.slice(1, 3), ScheduleRiskJob.class), 1, Progress.NONE), ScheduleRisk.class);
        ScheduleRisk early = ScheduleRisk.run(job.slice(0, 1), 1, Progress.NONE);
        ScheduleRiskFiles.write(Files.createDirectory(folder.resolve("merged")), job, late.plus(early), 0);

        ResultFiles.assertSame(folder.resolve("merged"), folder.resolve("whole"));
        assertThatThrownBy(() -> late.plus(early)).isInstanceOf(IllegalArgumentException.class);
    }

    /** The one unit offers 10 $/MWh all the way from 10 to 80 MW. */
    @Test
    void aPglibFileIsACaseWhereItHasBeenScheduled() throws IOException {
        Path day = Files.writeString(folder.resolve("day.json"), ScheduleCommandTest.PGLIB);
        run("schedule", day, "--out", folder.resolve("day"));

        run("clear", day, "--schedule", folder.resolve("day"), "--out", folder);

        assertThat(table("bands.csv").number("2", "q95")).isCloseTo(10, within(1e-6));
    }

    @Test
    void otherRulesThanTheSchedulesAreNoticed() {
        assertThat(clear("same", "--samples", "5").err()).doesNotContain("day-ahead prices");
        assertThat(clear("other", "--samples", "5", "--losses").err()).contains("In 3 of 3 hours the forecast itself");
    }

    /** None of these changes a price at the forecast, so only the stored digests can show it. */
    @ParameterizedTest
    @CsvSource({
        "0.1\t0\t0\t0, 0.1\t0\t900\t0, --voll, buses or branches",
        "200\t0, 201\t0, --voll, offers or limits of units",
        "%, %, --overload-price, 'contingencies, interfaces, reserves, losses or overload price'"
    })
    void anotherMarketThanTheSchedulesIsNamed(String from, String to, String price, String part) throws IOException {
        Path other = Files.writeString(
                folder.resolve("other.m"), Files.readString(TRIANGLE).replace(from, to));

        assertThat(run("clear", other, "--schedule", schedule, price, 5000, "--out", folder)
                        .err())
                .contains("The schedule was made with other " + part + ". ")
                .doesNotContain("the forecast itself");
    }

    @Test
    void namesAndAValueOfLostLoadMakeNoOtherMarket() throws IOException {
        Path units = Files.writeString(folder.resolve("units.csv"), "unit,name,fuel\n1,Alder,coal\n");
        Path named = schedule(TRIANGLE, "named", "150\n", "--units", units);
        Path copy = Files.writeString(
                folder.resolve("copy.m"), Files.readString(TRIANGLE).replace("triangle", "copy"));

        assertThat(run("clear", copy, "--schedule", named, "--voll", 5000, "--out", folder)
                        .err())
                .doesNotContain("made with");
    }

    @Test
    void aRunRemovesTheTablesOfTheOtherKind() {
        run("clear", TRIANGLE, "--first", "1", "--out", folder);
        clear("", "--samples", "5", "--summary-only");
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("summary.json", "statistics.csv", "spreads.csv", "bands.csv");

        clear("", "--samples", "5", "--hubs", "areas", "--positions", positions);
        run("clear", TRIANGLE, "--summary-only", "--out", folder);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("summary.json", "statistics.csv");
    }

    @ParameterizedTest
    @CsvSource({
        "ieee118, --seed, 1, other buses or units",
        "src/test/resources/cases/triangle.m, --first, 5, --first cannot go with --schedule",
        "src/test/resources/cases/triangle.m, --method, opf, --method cannot go with --schedule",
        "src/test/resources/cases/triangle.m, --samples, 1e9, from 1 to 666666666"
    })
    void whatDoesNotSuitTheScheduleIsRefused(String source, String option, String value, String cause) {
        CommandRun run = CommandRun.of("clear", source, "--schedule", schedule, option, value, "--out", folder);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(cause);
    }

    @Test
    void theSchedulesOwnFolderIsNotWrittenTo() {
        assertThat(CommandRun.of("clear", TRIANGLE, "--schedule", schedule, "--out", schedule)
                        .err())
                .contains("the schedule's own folder");
        assertThat(schedule.resolve("bands.csv")).doesNotExist();
    }

    private static <T> T sent(Object value, Class<T> type) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return type.cast(in.readObject());
        }
    }

    private static Path schedule(Path source, String name, String loads, Object... options) throws IOException {
        Path profile = Files.writeString(inputs.resolve(name + ".csv"), "load\n" + loads);
        Path out = inputs.resolve(name);
        run(Stream.concat(
                        Stream.of("schedule", source, "--profile", profile, "--gap", "0", "--out", out),
                        Stream.of(options))
                .toArray());
        return out;
    }

    private CommandRun clear(String out, Object... options) {
        return run(Stream.concat(
                        Stream.of("clear", TRIANGLE, "--schedule", schedule, "--out", folder.resolve(out)),
                        Stream.of(options))
                .toArray());
    }

    private static CommandRun run(Object... args) {
        CommandRun run = CommandRun.of(args);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }

    private CsvRows table(String name) throws IOException {
        return CsvRows.read(folder.resolve(name));
    }
}
