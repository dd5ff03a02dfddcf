package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Correlation, wind and solar in the commands. On the triangle, a net load D pays 0.44 D − 7.6 $/MWh. */
class NoiseOptionsTest {
    private static final String TRIANGLE = "src/test/resources/cases/triangle.m";

    @TempDir
    Path folder;

    @Test
    void theUnitsFollowTheSystemsSigmaThatIsPrinted() throws IOException {
        CommandRun run =
                run("clear", "ieee118", "--sigma", "0.02", "--correlation", "1", "--samples", "4000", "--out", folder);

        CsvRows dispatch = CsvRows.read(folder.resolve("dispatch.csv"));
        double[] totalMw = dispatch.rows().stream()
                .mapToDouble(row ->
                        row.stream().skip(2).mapToDouble(Double::parseDouble).sum())
                .toArray();
        double mean = Arrays.stream(totalMw).average().orElseThrow();
        double variance = Arrays.stream(totalMw)
                .map(mw -> Math.pow(mw - mean, 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(variance) / mean).isCloseTo(0.02, withinPercentage(5));
        assertThat(run.err()).contains("standard deviation of 2.00%");
    }

    @Test
    void compareDrawsTheScenariosThatClearDraws() throws IOException {
        for (String command : new String[] {"compare", "clear"}) {
            run(
                    command,
                    "cases/ieee118-committed.m",
                    "--sigma",
                    "0.2",
                    "--correlation",
                    "0.9",
                    "--train",
                    "8",
                    "--samples",
                    "30",
                    "--out",
                    folder.resolve(command));
        }

        double[] tested = CsvRows.read(folder.resolve("compare/scenarios.csv"))
                .where("status", "infeasible")
                .column("scenario");
        double[] cleared = CsvRows.read(folder.resolve("clear/lmp.csv"))
                .where("status", "infeasible")
                .column("scenario");
        assertThat(tested)
                .isNotEmpty()
                .containsExactly(
                        Arrays.stream(cleared).filter(number -> number > 12).toArray());
        assertThat(new ObjectMapper()
                        .readTree(folder.resolve("compare/summary.json").toFile())
                        .required("correlation")
                        .asDouble())
                .isEqualTo(0.9);
    }

    @ParameterizedTest
    @CsvSource({"--seed, 1, 10", "--at, 2030-01-01 01:00, 15", "--at, 1, 5"})
    void windAndSolarComeFromAnHourOrTheMean(String option, String value, double windMw) throws IOException {
        Path wind = profile("wind.csv", "bus 10 wind", 5, 15);
        Path solar = profile("solar.csv", "bus 10 solar", 4, 4);

        run(
                "clear",
                TRIANGLE,
                "--wind",
                wind,
                "--solar",
                solar,
                "--wind-sigma",
                "0.1",
                "--solar-sigma",
                "0.25",
                "--sigma",
                "0",
                option,
                value,
                "--samples",
                "20000",
                "--summary-only",
                "--out",
                folder);

        CsvRows prices = CsvRows.read(folder.resolve("statistics.csv"));
        assertThat(prices.number("10", "mean")).isCloseTo(0.44 * (146 - windMw) - 7.6, within(0.03));
        assertThat(prices.number("10", "deviation")).isCloseTo(0.44 * Math.hypot(0.1 * windMw, 1), withinPercentage(2));
    }

    @Test
    void windThatCannotBeTakenIsInfeasibleUnlessItMayBeCurtailed() throws IOException {
        Path wind = profile("wind.csv", "bus 10 wind", 400, 400);

        assertThat(run("clear", TRIANGLE, "--wind", wind, "--wind-sigma", "0.01", "--samples", "9", "--out", folder)
                        .out())
                .contains("9 infeasible");
        assertThat(run("clear", TRIANGLE, "--wind", wind, "--curtail", "--samples", "9", "--out", folder)
                        .out())
                .contains("9 optimal");
    }

    @Test
    void optionsThatCannotActAreRefused() throws IOException {
        Path wind = profile("wind.csv", "bus 10 wind", 5, 15);

        assertThat(CommandRun.of("clear", TRIANGLE, "--wind-sigma", "0.3", "--out", folder)
                        .err())
                .contains("Add --wind");
        assertThat(CommandRun.of("clear", TRIANGLE, "--wind", wind, "--at", "3", "--out", folder)
                        .err())
                .contains("from '2030-01-01 00:00' to '2030-01-01 01:00'");
        assertThat(CommandRun.of("clear", TRIANGLE, "--wind", wind, "--schedule", folder, "--out", folder)
                        .err())
                .contains("brings its own");
        assertThat(CommandRun.of("study", "--correlation", "0.7", "--area-correlation", "0.4", "--out", folder)
                        .err())
                .contains("at most 1 together");
    }

    /** The forecasts begin an hour late, and the 26 hours in common are off by 3% each way. */
    @Test
    void estimateJoinsTwoFilesByTheClockAndPrintsOptionsForClear() throws IOException {
        StringBuilder actuals = new StringBuilder("time,North\n");
        StringBuilder forecasts = new StringBuilder("time,North\n");
        IntStream.range(0, 27).forEach(t -> {
            String time = "2030-01-0%d %02d:00,".formatted(1 + t / 24, t % 24);
            actuals.append(time).append((t % 2 == 0 ? 97 : 103) * (t + 1)).append('\n');
            forecasts.append(t == 0 ? "" : time + 100 * (t + 1) + "\n");
        });

        CommandRun run = run(
                "estimate",
                "ieee118",
                "--sigma",
                "0.02",
                "--profile",
                Files.writeString(folder.resolve("actuals.csv"), actuals),
                "--forecasts",
                Files.writeString(folder.resolve("forecasts.csv"), forecasts));

        assertThat(run.out())
                .contains("26 hours")
                .contains("--sigma 0.0306 --correlation 1.000 --area-correlation 0.000");
    }

    /** The shares are 0.2004 and 0.3004, whose sum would round up. */
    @Test
    void estimatePrintsTheSharesThatItsSentenceGives() throws IOException {
        String buses = Files.readString(Path.of(TRIANGLE))
                .replace("1\t3\t0\t0\t0\t0\t1", "1\t3\t10\t0\t0\t0\t1")
                .replace("2\t2\t0\t0\t0\t0\t1", "2\t2\t10\t0\t0\t0\t1")
                .replace("150\t0\t0\t0\t1", "150\t0\t0\t0\t2");
        StringBuilder errors = new StringBuilder("time");
        IntStream.of(1, 2, 10).forEach(bus -> errors.append(",Bus %d forecast,Bus %d actual".formatted(bus, bus)));
        for (int t = 0; t < 64; t++) {
            errors.append("\n2030-01-0%d %02d:00".formatted(1 + t / 24, t % 24));
            for (int bus = 0; bus < 3; bus++) {
                // The hour's bits are uncorrelated signs: one for the system, two for the areas, three for the buses.
                double error = Math.sqrt(0.2004) * sign(t, 0)
                        + Math.sqrt(0.3004) * sign(t, 1 + bus / 2)
                        + Math.sqrt(0.4992) * sign(t, 3 + bus);
                errors.append(",100,").append(100 + 3 * error);
            }
        }

        CommandRun run = run(
                "estimate",
                Files.writeString(folder.resolve("areas.m"), buses),
                "--profile",
                Files.writeString(folder.resolve("errors.csv"), errors));

        assertThat(run.out())
                .contains("a correlation of 0.200 and an area correlation of 0.300")
                .contains("--correlation 0.200 --area-correlation 0.300");
    }

    private static int sign(int hour, int bit) {
        return 1 - 2 * ((hour >> bit) & 1);
    }

    private Path profile(String file, String series, double first, double second) throws IOException {
        return Files.writeString(
                folder.resolve(file),
                "time," + series + "\n2030-01-01 00:00," + first + "\n2030-01-01 01:00," + second + "\n");
    }

    private static CommandRun run(Object... args) {
        CommandRun run = CommandRun.of(args);
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run;
    }
}
