package org.clearline.internal.io.schedules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Rules;
import org.clearline.internal.schedule.Operation;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduleSettings;
import org.clearline.internal.schedule.Scheduler;
import org.clearline.internal.schedule.SolvedWindow;
import org.clearline.internal.schedule.Store;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleJournalTest {
    private static final ScheduleSettings SETTINGS = ScheduleSettings.of(2, 1, 0, 0);
    private static final Grid GRID = Grids.pair(100, 60, Offer.linear(10), Offer.linear(30));
    private static final ScheduleInput INPUT = new ScheduleInput(
            GRID,
            Rules.NONE,
            List.of(Operation.NONE, Operation.NONE),
            List.of(new Store("Store", 1, 10, 20, 0.9, 5)),
            Outlook.of(8, t -> Configuration.of(GRID).withLoadMw(Values.of(0, 30 + 9 * t))));

    @TempDir
    Path folder;

    @Test
    void resumesAfterACancelAndATornWindow() throws IOException {
        List<SolvedWindow> solved = new ArrayList<>();
        Progress stopsAfterThree = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean cancelled() {
                return solved.size() == 3;
            }
        };
        try (ScheduleJournal journal = ScheduleJournal.open(folder, INPUT, SETTINGS)) {
            Consumer<SolvedWindow> keep = solved::add;
            assertThatThrownBy(() ->
                            Scheduler.run(INPUT, SETTINGS, List.of(), keep.andThen(journal::add), stopsAfterThree))
                    .isInstanceOf(CancellationException.class);
        }
        Path file = folder.toFile().listFiles()[0].toPath();
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 3));
        try (ScheduleJournal other = ScheduleJournal.open(folder, INPUT.withStores(List.of()), SETTINGS)) {
            assertThat(other.earlier()).isEmpty();
        }
        try (ScheduleJournal journal = ScheduleJournal.open(folder, INPUT, SETTINGS)) {
            assertThat(journal.earlier()).isEqualTo(solved.subList(0, 2));
            assertThat(Scheduler.run(INPUT, SETTINGS, journal.earlier(), journal::add, Progress.NONE)
                            .hours())
                    .isEqualTo(Scheduler.run(INPUT, SETTINGS, Progress.NONE).hours());
            journal.finish();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void readsAFolderBackAndRefusesDamage() throws IOException {
        Schedule schedule = Scheduler.run(INPUT, SETTINGS, Progress.NONE);
        ScheduleFiles.write(folder, INPUT, schedule, 0);
        assertThat(ScheduleFiles.read(folder, GRID).windows()).isEqualTo(schedule.windows());
        assertThatThrownBy(() -> ScheduleFiles.read(folder, Grids.triangle(50)))
                .hasMessageContaining("other buses or units");
        byte[] bytes = Files.readAllBytes(folder.resolve("schedule.bin"));
        bytes[bytes.length - 40] ^= 1;
        Files.write(folder.resolve("schedule.bin"), bytes);
        assertThatThrownBy(() -> ScheduleFiles.read(folder, GRID)).isInstanceOf(InputException.class);
    }
}
