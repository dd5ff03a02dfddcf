package org.clearline.internal.ui.model;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.InstallationException;
import org.clearline.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Long work with progress and Cancel. Bad input and faults go to a dialog. A cancelled run is over at once for the
 * window: nothing more of it is shown, and the next run waits until it has wound down. Opening a file cancels every job.
 */
public final class Job {
    private final String title;
    private final Executor background;
    private final Executor window;
    private final Dialogs dialogs;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper stage = new ReadOnlyStringWrapper("");
    private final ReadOnlyDoubleWrapper progress = new ReadOnlyDoubleWrapper();
    private final Object turn = new Object();
    private volatile @Nullable Run current;

    Job(String title, Executor background, Executor window, Dialogs dialogs) {
        this.title = title;
        this.background = background;
        this.window = window;
        this.dialogs = dialogs;
    }

    public String title() {
        return title;
    }

    public ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty stage() {
        return stage.getReadOnlyProperty();
    }

    /** From 0 to 1; negative until the work first reports. */
    public ReadOnlyDoubleProperty progress() {
        return progress.getReadOnlyProperty();
    }

    /** Cancels any earlier run, does {@code work} in the background and gives its result to {@code done}. */
    public <T> void start(Function<Run, T> work, Consumer<T> done) {
        Run run = new Run();
        current = run;
        stage.set("");
        progress.set(-1);
        running.set(true);
        background.execute(() -> {
            Runnable ending = perform(run, work, done);
            run.publish(() -> {
                cancel();
                ending.run();
            });
        });
    }

    public void cancel() {
        current = null;
        running.set(false);
    }

    private <T> Runnable perform(Run run, Function<Run, T> work, Consumer<T> done) {
        try {
            synchronized (turn) {
                run.checkCancelled();
                T result = work.apply(run);
                return () -> done.accept(result);
            }
        } catch (CancellationException e) {
            return () -> {};
        } catch (InputException | InstallationException e) {
            return () -> dialogs.error(title + " failed", Words.onScreen(String.valueOf(e.getMessage())));
        } catch (RuntimeException | Error e) {
            return () -> dialogs.unexpected(e);
        }
    }

    private record Report(String stage, double fraction) {}

    /** One run of the job, as its work sees it from any thread. */
    public final class Run implements Progress {
        private final AtomicReference<@Nullable Report> waiting = new AtomicReference<>();

        private Run() {}

        @Override
        public void report(String name, double fraction) {
            if (waiting.getAndSet(new Report(name, fraction)) == null) {
                publish(() -> {
                    Report last = Objects.requireNonNull(waiting.getAndSet(null));
                    stage.set(Words.onScreen(last.stage()));
                    progress.set(last.fraction());
                });
            }
        }

        @Override
        public boolean cancelled() {
            return !equals(current);
        }

        /** Shows a partial result on the window's thread, unless the run has been cancelled by then. */
        public void publish(Runnable update) {
            window.execute(() -> {
                if (!cancelled()) {
                    update.run();
                }
            });
        }
    }
}
