package org.clearline.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.schedules.ScheduleFiles;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduledHour;
import org.clearline.internal.schedule.Store;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Saved samples of version 1 of a schedule's files, which must never be written again. They are of the triangle with
 * loads of 60, 150 and 250 MW. The store takes 10 MW in the first hour and gives 8 in the second, beside 12 MW of wind.
 * The units then give 70 and 0, 110 and 20, and 20 and 200 MW, with one start, and the last hour sheds 30 MW.
 */
class StoredScheduleTest {
    private static final String TRIANGLE = "src/test/resources/cases/triangle.m";
    private static final Path SAMPLES = Path.of("src/test/resources/formats/schedule-1");
    private static final String JOURNAL = "schedule-56803627f587.partial";

    @TempDir
    Path folder;

    @Test
    void aFinishedScheduleIsRead() {
        Schedule schedule = ScheduleFiles.read(SAMPLES, Cases.open(TRIANGLE).grid());
        ScheduledHour second = schedule.hours().get(1);

        assertThat(schedule.cost()).isCloseTo(798 + 1962 + 100 + 8208 + 30 * 1000, within(1e-3));
        assertThat(schedule.stores()).containsExactly(new Store("Lake", 2, 10, 8, 0.8, 0));
        assertThat(second.time()).isEqualTo("2030-01-01 01:00");
        assertThat(second.units().outputMw().toArray()).containsExactly(new double[] {110, 20}, within(1e-5));
        assertThat(second.stores().outputMw().get(0)).isCloseTo(8, within(1e-5));
        assertThat(second.renewableMw().get(0)).isCloseTo(12, within(1e-5));
        assertThat(second.lmp().toArray()).containsExactly(new double[] {14.4, 32, 49.6}, within(1e-5));
        assertThat(second.limits()).anyMatch(it -> Math.abs(Math.abs(it.shadowPrice()) - 52.8) < 1e-5);
    }

    @Test
    void itsMarketIsRecognised() {
        CommandRun same = CommandRun.of("clear", TRIANGLE, "--schedule", SAMPLES, "--out", folder);
        CommandRun other = CommandRun.of("clear", TRIANGLE, "--schedule", SAMPLES, "--losses", "--out", folder);

        assertThat(same.exitCode()).isZero();
        assertThat(same.err()).doesNotContain("made with");
        assertThat(other.err()).contains("made with other contingencies, interfaces, reserves, losses");
    }

    @Test
    void aFolderThatDoesNotSayItsMarketIsStillCleared() throws IOException {
        Files.copy(SAMPLES.resolve("schedule.bin"), folder.resolve("schedule.bin"));
        Object[] clear = {"clear", TRIANGLE, "--schedule", folder, "--losses", "--out", folder.resolve("out")};

        assertThat(CommandRun.of(clear))
                .matches(it -> it.exitCode() == 0 && !it.err().contains("made with"));
        Files.writeString(folder.resolve("market.json"), "{\"format_version\": 2}");
        assertThat(CommandRun.of(clear).err()).contains("market.json is damaged or from a newer release");
    }

    @Test
    void aJournalIsResumed() throws IOException {
        Files.copy(SAMPLES.resolve(JOURNAL), folder.resolve(JOURNAL));

        CommandRun run = schedule(1000);

        assertThat(run.err()).contains("Resuming after window 1");
        assertThat(run.out()).contains("$41,068.00");
        assertThat(folder.resolve(JOURNAL)).doesNotExist();
    }

    @Test
    void aJournalOfOtherOptionsIsNamedAndKept() throws IOException {
        Files.copy(SAMPLES.resolve(JOURNAL), folder.resolve(JOURNAL));

        CommandRun run = schedule(2000);

        assertThat(run.err())
                .containsOnlyOnce("is an unfinished run")
                .contains(JOURNAL)
                .doesNotContain("Resuming");
        assertThat(run.out()).contains("$71,068.00");
        assertThat(folder.resolve(JOURNAL)).hasSameBinaryContentAs(SAMPLES.resolve(JOURNAL));
    }

    private CommandRun schedule(int lostLoadPrice) {
        Path inputs = SAMPLES.resolve("inputs");
        return CommandRun.of(
                "schedule",
                TRIANGLE,
                "--profile=" + inputs.resolve("load.csv"),
                "--wind=" + inputs.resolve("wind.csv"),
                "--units=" + inputs.resolve("units.csv"),
                "--storage=" + inputs.resolve("stores.csv"),
                "--voll=" + lostLoadPrice,
                "--window=2",
                "--look-ahead=0",
                "--reserve=0",
                "--gap=0",
                "--out=" + folder);
    }
}
