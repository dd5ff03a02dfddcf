package org.clearline.internal.ui.model;

import java.util.List;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Runs work off the window's thread, and lists what is running for the status bar. */
public final class Jobs {
    private final Executor background;
    private final Executor window;
    private final Dialogs dialogs;
    private final ObservableList<Job> running = FXCollections.observableArrayList();
    private final ObservableList<Job> runningView = FXCollections.unmodifiableObservableList(running);
    private final ReadOnlyStringWrapper status = new ReadOnlyStringWrapper("");

    Jobs(Executor background, Executor window, Dialogs dialogs) {
        this.background = background;
        this.window = window;
        this.dialogs = dialogs;
    }

    /** A job that a view keeps, binds its buttons to and starts any number of times. The title is a noun. */
    public Job create(String title) {
        Job job = new Job(title, background, window, dialogs);
        job.running().addListener((property, was, is) -> {
            if (is) {
                running.add(job);
            } else {
                running.remove(job);
            }
        });
        return job;
    }

    /** A queue for short work that follows the user's hand, with no progress and no Cancel. */
    public Latest latest() {
        return new Latest(background, window, dialogs);
    }

    public ObservableList<Job> running() {
        return runningView;
    }

    /** The last thing said in the status bar. */
    public ReadOnlyStringProperty status() {
        return status.getReadOnlyProperty();
    }

    public void say(String message) {
        status.set(message);
    }

    public void cancelAll() {
        List.copyOf(running).forEach(Job::cancel);
    }
}
