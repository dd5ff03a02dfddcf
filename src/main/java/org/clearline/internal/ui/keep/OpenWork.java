package org.clearline.internal.ui.keep;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.io.tables.Position;
import org.clearline.internal.market.Rules;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.Named;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;

/** Everything that a saved study holds, as it stands in the window. */
public final class OpenWork {
    private final Workspace workspace;
    private final Results results;

    private final ObjectProperty<Map<Integer, Point>> positions = new SimpleObjectProperty<>(Map.of());

    OpenWork(Workspace workspace, Results results) {
        this.workspace = workspace;
        this.results = results;
        positions.addListener((property, was, is) -> workspace.document().touch());
    }

    /** Bus positions by index, loaded or dragged; the map places the rest. */
    public ObjectProperty<Map<Integer, Point>> positions() {
        return positions;
    }

    void place(Map<Integer, Position> places) {
        positions.set(convert(places, at -> new Point(at.x(), at.y())));
    }

    /** The case as it was read. */
    private OpenedCase opened() {
        Inputs original = workspace.document().opened().get();
        return new OpenedCase(
                original.grid(),
                original.configuration(),
                workspace.document().notices().get(),
                Rules.NONE,
                workspace.document().defined().get(),
                workspace.document().named().get().hubs());
    }

    public SavedStudy snapshot() {
        Document document = workspace.document();
        KeptRanking ranking = document.ranking().get();
        return new SavedStudy(
                opened(),
                document.inputs().get().state(),
                ranking.configurations(),
                workspace.settings().get(),
                convert(positions.get(), at -> new Position(at.x(), at.y())),
                results.baseline().inputs().get().map(Inputs::state),
                results.runner()
                        .finished()
                        .get()
                        .map(it -> new SavedStudy.Results(it.inputs().state(), it.result())),
                new SavedStudy.CommitmentNotes(
                        ranking.headline(),
                        ranking.notices(),
                        ranking.isStaleFor(document.inputs().get())),
                document.viewWork()
                        .snapshot()
                        .withCases(document.named().get().cases())
                        .withPortfolio(document.named().get().portfolio()),
                KeptScreen.snapshot(workspace, results.scenarios()));
    }

    /** Replaces everything. What refers to the old case goes first, and what refers to the new one comes last. */
    void load(Loaded loaded) {
        SavedStudy study = loaded.study();
        workspace.selection().clear();
        results.baseline().set(Optional.empty());
        results.runner().set(Optional.empty());
        place(Map.of());
        workspace.jobs().cancelAll();
        workspace.document().viewWork().open(study.views());
        workspace.document().defined().set(study.opened().defined());
        workspace
                .document()
                .open(
                        loaded.original(),
                        Inputs.of(study.current()),
                        loaded.ranking(),
                        study.opened().notices(),
                        new Named(
                                study.opened().hubs(),
                                study.views().cases(),
                                study.views().portfolio()));
        workspace.settings().set(study.settings());

        place(study.positions());
        results.baseline().set(study.baseline().map(Inputs::of));
        results.runner().set(loaded.finished());
        results.scenarios().showNominal();
        KeptScreen.restore(study.screen(), workspace, results.scenarios());
        workspace.document().markSaved();
    }

    private static <A, B> Map<Integer, B> convert(Map<Integer, A> places, Function<A, B> change) {
        return places.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, it -> change.apply(it.getValue())));
    }
}
