package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.testing.SharedData;
import org.clearline.internal.ui.keep.Loaded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleCommandTest {
    private static final String TRIANGLE = "src/test/resources/cases/triangle.m";
    static final String PGLIB = """
            {"time_periods": 2, "demand": [30, 70], "reserves": [0, 5],
             "thermal_generators": {"G": {"must_run": 0, "power_output_minimum": 10, "power_output_maximum": 80,
               "ramp_up_limit": 99, "ramp_down_limit": 99, "ramp_startup_limit": 80, "ramp_shutdown_limit": 80,
               "time_up_minimum": 1, "time_down_minimum": 1, "power_output_t0": 0, "unit_on_t0": 0,
               "time_up_t0": 0, "time_down_t0": 1, "startup": [{"lag": 1, "cost": 50}, {"lag": 2, "cost": 90}],
               "piecewise_production": [{"mw": 10, "cost": 200}, {"mw": 80, "cost": 900}]}},
             "renewable_generators": {"W": {"power_output_minimum": [0, 0], "power_output_maximum": [40, 20]}}}
            """;

    @TempDir
    Path folder;

    @Test
    void aPglibFileStartsItsUnitCold() throws IOException {
        assertThat(schedule(write("day.json", PGLIB)).out()).contains("$690.00");
        assertThat(folder.resolve("commitment.csv")).content().containsSubsequence("hour,1,2", "1,0,1", "2,1,1");
        assertThat(folder.resolve("summary.json"))
                .content()
                .contains("\"hours\": 2", "\"uplift\": 190", "\"curtailed_mwh\": 10");
        assertThat(schedule(folder.resolve("day.json"), "--peak", 5).err()).contains("--peak does not apply");
    }

    @Test
    void anInfeasibleDayNamesItsHourAndCause() throws IOException {
        CommandRun run = schedule(write("day.json", PGLIB.replace("[30, 70]", "[30, 98]")));
        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("hour 2", "the reserve of zone system is short by 3.000 MW");
    }

    /** The cost is SciPy's, from a big-M formulation. With the rounding cuts as rows, HiGHS proves -7,031.81. */
    @Test
    void theWholeProgramKeepsAnOptimumThatTheCutsNearlyTouch() {
        Path day = Path.of("src/test/resources/cases/near-cuts");
        CommandRun run = schedule(
                day.resolve("grid.m"),
                "--profile",
                day.resolve("load.csv"),
                "--units",
                day.resolve("units.csv"),
                "--reserves",
                day.resolve("reserves.csv"),
                "--gap",
                0);
        assertThat(run.out()).contains("7,076.81");
    }

    /** The small unit must run at its least: each hour costs 2 * 500 + 280 * 10 + 20 * 30. */
    @Test
    void aLoadJustBeyondTheCheapUnitGetsASecond() throws IOException {
        Path grid = write("grid.m", """
                function mpc = grid
                mpc.version = '2';
                mpc.baseMVA = 100;
                mpc.bus = [1 3 10 0 0 0 1 1 0 230 1 1.1 0.9; 2 1 0 0 0 0 1 1 0 230 1 1.1 0.9];
                mpc.gen = [1 0 0 0 0 1 100 1 300 50; 1 0 0 0 0 1 100 1 300 20; 1 0 0 0 0 1 100 1 100 20];
                mpc.branch = [1 2 0.01 0.1 0 0 0 0 0 0 1 -360 360];
                mpc.gencost = [2 0 0 2 30 500; 2 0 0 2 10 500; 2 0 0 2 30 500];
                """);
        Path load = write("load.csv", "time,load_mw\n2025-03-01 00:00,300.00001\n2025-03-01 01:00,300.00001\n");
        assertThat(schedule(grid, "--profile", load, "--reserve", 0).out()).contains("$8,800.00");
    }

    @Test
    void aBadPglibFileNamesItsField() throws IOException {
        assertThat(schedule(write("day.json", PGLIB.replace("\"cost\": 90}", "\"cost\": 9}")))
                        .err())
                .contains("thermal_generators.G.startup must be in rising order");
        assertThat(schedule(write("day.json", PGLIB.replace("[0, 5]", "[0]"))).err())
                .contains("reserves must be a list of 2");
        assertThat(schedule(write("day.json", PGLIB.replace("[0, 5]", "[0, NaN]")))
                        .err())
                .contains("line 1: this is not whole, valid JSON: Non-standard token 'NaN'.");
    }

    @Test
    void fieldsThatPglibDoesNotHaveAreNamed() throws IOException {
        String named = PGLIB.replace("\"must_run\"", "\"name\": \"G\", \"must_run\"");
        assertThat(schedule(write("day.json", named)).err()).doesNotContain("not read");

        String more = named.replace("\"demand\"", "\"storage_units\": {\"S\": {}}, \"demand\"")
                .replace("\"lag\": 2", "\"heat\": 3, \"lag\": 2");
        assertThat(schedule(write("day.json", more)).err()).contains("are not read: 'storage_units', 'heat'.");
    }

    /** The clocks went forward on 10 March 2024. */
    @ParameterizedTest
    @CsvSource({"2024-03-09, true", "2024-03-10, false"})
    void anHourWithoutARowIsAGapUnlessTheClocksSkipIt(String date, boolean gap) throws IOException {
        Path load = write("load.csv", "time,load\nD 00:00,90\nD 01:00,95\nD 03:00,99\nD 04:00,97\n".replace("D", date));

        CommandRun run = schedule(TRIANGLE, "--profile", load);

        assertThat(run.exitCode()).isZero();
        assertThat(run.err().contains("next to each other, first " + date + " 01:00 and " + date + " 03:00"))
                .isEqualTo(gap);
    }

    @Test
    void aStoresNameThatCannotBeStoredIsRefusedAtItsCell() throws IOException {
        Path stores = write("stores.csv", "bus,mw,mwh,efficiency,initial_mwh,name\n1,5,5,1,0," + "x".repeat(70_000));
        assertThat(schedule(write("day.json", PGLIB), "--storage", stores).err())
                .contains("stores.csv, line 2: column 6 ('name') has over");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "unit,start_cost|55,1|from 1",
                "unit,bus|2,1|the case has unit 2 at bus 4",
                "unit,start_mw|1,5|start_mw",
                "unit,initial_h,initial_mw|1,-2,30|the unit is off",
                "unit,must_run|1,perhaps|yes or no"
            })
    void aBadUnitIsRefusedAtItsLine(String header, String row, String cause) throws IOException {
        CommandRun run = schedule("ieee118", "--units", write("units.csv", header + "\n" + row + "\n"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains("units.csv, line 2", cause);
    }

    @Test
    void aFolderThatLacksTablesSaysWhichItNeeds() throws IOException {
        write("bus.csv", "Bus ID\n");
        assertThat(schedule(folder).err()).contains("not one of RTS-GMLC, which has bus.csv, branch.csv and gen.csv");
    }

    @Test
    void noResultReplacesAnInput() throws IOException {
        Path day = write("day.json", PGLIB);
        String table = "bus,mw,mwh,efficiency,initial_mwh\n1,5,10,0.9,0\n";
        schedule(day);

        for (File result : folder.toFile().listFiles((unused, name) -> name.endsWith(".csv"))) {
            Path input = write(result.getName(), table);
            CommandRun run = schedule(day, "--storage", folder.resolve(".").resolve(result.getName()));
            assertThat(run.exitCode()).isEqualTo(2);
            assertThat(run.err()).contains(result.getName() + ", which --storage names, would be replaced");
            assertThat(input).hasContent(table);
        }
        assertThat(folder.resolve("storage.csv")).hasContent(table);
    }

    @Test
    void theBundledCaseHoldsEveryRule() throws IOException {
        CommandRun run = schedule(
                "ieee118",
                "--profile",
                write("load.csv", "load\n0.7\n0.9\n1\n"),
                "--gap",
                0.05,
                "--losses",
                "--contingencies",
                "n-1",
                "--overload-price",
                2000);
        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(folder.resolve("limits.csv")).content().contains("for the loss of", "losses");
    }

    @Test
    void pjm5CostsWhatHighsFinds() {
        Path data = SharedData.file("schedules/pjm5");
        assertThat(schedule(
                                data.resolve("grid.m"),
                                "--profile",
                                data.resolve("load.csv"),
                                "--units",
                                data.resolve("units.csv"),
                                "--storage",
                                data.resolve("storage.csv"),
                                "--reserve",
                                0,
                                "--gap",
                                0)
                        .out())
                .contains("$300,503.19");
    }

    @Test
    void rtsOpensWithItsNamesFuelsAndCoordinates() {
        SavedStudy study = Loaded.read(SharedData.file("schedules/RTS_Data").toString(), ComparisonSettings.DEFAULT)
                .study();
        assertThat(study.positions()).hasSize(73);
        assertThat(study.opened().grid().units().get(0))
                .extracting(Unit::name, Unit::fuel)
                .containsExactly("101_CT_1", "Oil");
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private CommandRun schedule(Object... args) {
        return CommandRun.of(Stream.of(new Object[] {"schedule"}, args, new Object[] {"--out", folder})
                .flatMap(Stream::of)
                .toArray());
    }
}
