package org.clearline.internal.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobsTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final HeldWork background = new HeldWork();
    private final Jobs jobs = new Jobs(background, Runnable::run, dialogs);
    private final Job job = jobs.create("The work");
    private final List<String> seen = new ArrayList<>();

    @Test
    void aJobIsListedWhileItRunsAndReportsItsProgress() {
        job.start(
                run -> {
                    run.report("Halfway", 0.5);
                    return job.stage().get() + " " + job.progress().get();
                },
                seen::add);
        assertThat(jobs.running()).containsExactly(job);
        background.finishAll();
        assertThat(seen).containsExactly("Halfway 0.5");
        assertThat(jobs.running()).isEmpty();
    }

    @Test
    void nothingOfACancelledRunIsShown() {
        job.start(
                run -> {
                    run.publish(() -> seen.add("before"));
                    job.cancel();
                    assertThat(run.cancelled()).isTrue();
                    assertThat(job.running().get()).isFalse();
                    run.publish(() -> seen.add("after"));
                    return "result";
                },
                seen::add);
        background.finishAll();
        assertThat(seen).containsExactly("before");
        assertThat(dialogs.faults).isEmpty();
    }

    @Test
    void aNewRunReplacesTheOld() {
        job.start(run -> "old", seen::add);
        job.start(run -> "new", seen::add);
        background.finishAll();
        assertThat(seen).containsExactly("new");
    }

    @Test
    void badInputAndFaultsGoToTheirOwnDialogs() {
        job.<String>start(
                run -> {
                    throw new InputException("grid.m, line 3: no.");
                },
                seen::add);
        background.finishAll();
        job.<String>start(
                run -> {
                    throw new OutOfMemoryError();
                },
                seen::add);
        background.finishAll();
        assertThat(dialogs.errors).containsExactly("grid.m, line 3: no.");
        assertThat(dialogs.faults).singleElement().isInstanceOf(OutOfMemoryError.class);
        assertThat(seen).isEmpty();
        assertThat(job.running().get()).isFalse();
    }

    @Test
    void ofWorkAskedForMeanwhileOnlyTheNewestIsDone() {
        Latest latest = jobs.latest();
        Stream.of("a", "b", "c").forEach(name -> latest.submit(() -> name, seen::add, seen::add));
        background.finishAll();
        assertThat(seen).containsExactly("a", "c");
        assertThat(latest.busy().get()).isFalse();
    }

    @Test
    void abandonedWorkIsNeverShown() {
        Latest latest = jobs.latest();
        latest.submit(() -> "old case", seen::add, seen::add);
        latest.abandon();
        latest.submit(() -> "new case", seen::add, seen::add);
        background.finishAll();
        assertThat(seen).containsExactly("new case");
    }

    @Test
    void exportAllWritesWhatThereIsAndAsksBeforeReplacing(@TempDir Path folder) throws IOException {
        Exports exports = new Exports(jobs, dialogs);
        exports.add(() -> Optional.of(new Export("a.csv", file -> AtomicFile.write(file, out -> out.write('1')))));
        exports.add(Optional::empty);
        Path file = Files.writeString(folder.resolve("a.csv"), "mine");
        dialogs.files.addAll(List.of(folder, folder));
        exports.saveAll();
        background.finishAll();
        assertThat(file).hasContent("mine");
        dialogs.answers.add("Replace");
        exports.saveAll();
        background.finishAll();
        assertThat(file).hasContent("1");
    }
}
