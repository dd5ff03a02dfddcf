package org.clearline.internal.ui.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;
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
 * @param models those that views share, by class; see {@link #shared}
 */
public record Workspace(
        Document document,
        Selection selection,
        ObjectProperty<ComparisonSettings> settings,
        BooleanProperty dark,
        Jobs jobs,
        Dialogs dialogs,
        Exports exports,
        ObjectProperty<Optional<Values>> riskBindingShare,
        Map<Class<?>, Object> models) {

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
                new SimpleObjectProperty<>(Optional.empty()),
                new HashMap<>());
    }

    /** The workspace's one model of a class, made when it is first asked for. */
    public <T> T shared(Class<T> type, Function<Workspace, T> make) {
        Object model = models.get(type);
        if (model == null) {
            model = make.apply(this);
            models.put(type, model);
        }
        return type.cast(model);
    }
}
