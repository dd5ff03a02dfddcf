package org.clearline.internal.ui.model;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/** Does one piece of work at a time in the background. Of those asked for meanwhile, only the newest is done. */
public final class Latest {
    private final Executor background;
    private final Executor window;
    private final Dialogs dialogs;
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private @Nullable Supplier<Runnable> waiting;
    private int era;

    Latest(Executor background, Executor window, Dialogs dialogs) {
        this.background = background;
        this.window = window;
        this.dialogs = dialogs;
    }

    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    /** Asks for work. Its result goes to {@code done}, or the message of its bad input to {@code refused}. */
    public <T> void submit(Supplier<T> work, Consumer<T> done, Consumer<String> refused) {
        waiting = () -> {
            try {
                T result = work.get();
                return () -> done.accept(result);
            } catch (InputException e) {
                return () -> refused.accept(String.valueOf(e.getMessage()));
            } catch (RuntimeException | Error e) {
                return () -> {
                    refused.accept("This could not be computed: " + e.getMessage());
                    dialogs.unexpected(e);
                };
            }
        };
        if (!busy.get()) {
            next();
        }
    }

    /** Asks for work that has no result. */
    public void run(Runnable work, Consumer<String> refused) {
        submit(
                () -> {
                    work.run();
                    return true;
                },
                done -> {},
                refused);
    }

    /** Drops what is waiting, and the result of what is running. */
    public void abandon() {
        era++;
        waiting = null;
        busy.set(false);
    }

    private void next() {
        Supplier<Runnable> work = waiting;
        int started = era;
        waiting = null;
        busy.set(work != null);
        if (work != null) {
            background.execute(() -> {
                Runnable ending = work.get();
                window.execute(() -> finish(started, ending));
            });
        }
    }

    private void finish(int started, Runnable ending) {
        try {
            if (started == era) {
                ending.run();
            }
        } finally {
            if (started == era) {
                next();
            }
        }
    }
}
