package org.clearline.internal.ui.model;

import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.Values;

/**
 * All that a view is given.
 *
 * @param settings what the next run will use
 * @param dark whether the dark theme is on
 * @param riskBindingShare by branch, how often it binds in the Risk view's scenarios, while those match the inputs
 */
public record Workspace(
        Document document,
        Selection selection,
        ObjectProperty<ComparisonSettings> settings,
        BooleanProperty dark,
        Jobs jobs,
        Dialogs dialogs,
        Exports exports,
        ObjectProperty<Optional<Values>> riskBindingShare) {

    /**
     * A workspace on one case.
     *
     * @param background where long work runs
     * @param window the thread that owns every property; tests pass {@code Runnable::run} for both
     */
    public static Workspace on(Inputs inputs, Dialogs dialogs, Executor background, Executor window) {
        Jobs jobs = new Jobs(background, window, dialogs);
        return new Workspace(
                new Document(inputs, jobs),
                new Selection(),
                new SimpleObjectProperty<>(ComparisonSettings.DEFAULT),
                new SimpleBooleanProperty(),
                jobs,
                dialogs,
                new Exports(jobs, dialogs),
                new SimpleObjectProperty<>(Optional.empty()));
    }
}
