package org.clearline.internal.ui.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;

/** The open case and the user's changes to it, with undo and redo. */
public final class Document {
    private static final int UNDO_DEPTH = 200;

    private final ReadOnlyObjectWrapper<Inputs> opened;
    private final ReadOnlyObjectWrapper<Inputs> inputs;
    private final ReadOnlyObjectWrapper<Optional<Market>> market = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<KeptRanking> ranking;
    private final BooleanBinding rankingStale;
    private final ObjectProperty<Rules> defined = new SimpleObjectProperty<>(Rules.NONE);
    private final ReadOnlyObjectWrapper<List<String>> notices = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper dirty = new ReadOnlyBooleanWrapper();
    private final Deque<Step> undone = new ArrayDeque<>();
    private final Deque<Step> done = new ArrayDeque<>();
    private final List<Runnable> onOpen = new ArrayList<>();
    private final Latest building;
    private final ReadOnlyObjectWrapper<Named> named = new ReadOnlyObjectWrapper<>(Named.NONE);
    private final ViewWork viewWork = new ViewWork();
    private Inputs saved;
    private Named savedNamed = Named.NONE;
    private long revision;
    private boolean touched;
    private boolean dragging;

    private record State(Inputs inputs, List<String> notices, Named named) {}

    private record Step(String name, State before, State after) {}

    Document(Inputs first, Jobs jobs) {
        opened = new ReadOnlyObjectWrapper<>(first);
        inputs = new ReadOnlyObjectWrapper<>(first);
        saved = first;
        ranking = new ReadOnlyObjectWrapper<>(KeptRanking.of(List.of(), first));
        rankingStale = Bindings.createBooleanBinding(() -> ranking.get().isStaleFor(inputs.get()), ranking, inputs);
        building = jobs.latest();
        build(first);
    }

    /** The case as it was read. It changes, after {@link #inputs()}, when another case is opened. */
    public ReadOnlyObjectProperty<Inputs> opened() {
        return opened.getReadOnlyProperty();
    }

    /** The rules that the case's file defines, which hold only once the user switches them on. */
    public ObjectProperty<Rules> defined() {
        return defined;
    }

    /** Runs an action each time a file has been opened, even one that holds the same case: drop your results then. */
    public void onOpen(Runnable action) {
        onOpen.add(action);
    }

    public ReadOnlyObjectProperty<Inputs> inputs() {
        return inputs.getReadOnlyProperty();
    }

    public ReadOnlyObjectProperty<Named> named() {
        return named.getReadOnlyProperty();
    }

    public ViewWork viewWork() {
        return viewWork;
    }

    public Grid grid() {
        return inputs.get().grid();
    }

    /** The market of the inputs, which follows them from the background. Empty while there is a {@link #problem()}. */
    public ReadOnlyObjectProperty<Optional<Market>> market() {
        return market.getReadOnlyProperty();
    }

    /** Whether the market has yet to catch up with the inputs. */
    public ReadOnlyBooleanProperty building() {
        return building.busy();
    }

    /** It has no configurations until a profile has been committed. */
    public ReadOnlyObjectProperty<KeptRanking> ranking() {
        return ranking.getReadOnlyProperty();
    }

    /** What the configuration in use is called. */
    public String configurationName() {
        return ranking.get().nameOf(inputs.get().configuration(), opened.get().configuration());
    }

    public BooleanExpression rankingStale() {
        return rankingStale;
    }

    public void setRanking(KeptRanking next) {
        ranking.set(next);
        touch();
    }

    /** What the user should know of how the case and its tables were read. */
    public ReadOnlyObjectProperty<List<String>> notices() {
        return notices.getReadOnlyProperty();
    }

    /** Why the inputs make no market, in the user's words; otherwise empty. */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    /** The name of the change that {@link #undo()} would take back; empty if there is none. */
    public ReadOnlyStringProperty undoName() {
        return undoName.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoName() {
        return redoName.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty dirty() {
        return dirty.getReadOnlyProperty();
    }

    /** Rises with every change that is worth saving. */
    public long revision() {
        return revision;
    }

    /** Replaces the whole document with a case and changes to it. */
    public void open(Inputs original, Inputs changed, KeptRanking ranked, List<String> caseNotices) {
        open(original, changed, ranked, caseNotices, Named.NONE);
    }

    /** The same, with hubs and named cases. */
    public void open(Inputs original, Inputs changed, KeptRanking ranked, List<String> caseNotices, Named names) {
        named.set(Named.NONE);
        savedNamed = Named.NONE;
        building.abandon();
        done.clear();
        undone.clear();
        dragging = false;
        market.set(Optional.empty());
        problem.set("");
        ranking.set(KeptRanking.of(List.of(), changed));
        saved = changed;
        touched = false;
        show(new State(changed, List.copyOf(caseNotices), Named.NONE));
        savedNamed = names;
        named.set(names);
        ranking.set(ranked);
        opened.set(original);
        onOpen.forEach(Runnable::run);
    }

    /** Makes one change that can be undone. */
    public void edit(String name, UnaryOperator<Inputs> change) {
        edit(name, change, notices.get());
    }

    /** A change that brings other notices, which are undone with it. */
    public void edit(String name, UnaryOperator<Inputs> change, List<String> newNotices) {
        dragging = false;
        step(name, new State(change.apply(inputs.get()), List.copyOf(newNotices), named.get()));
        dragging = false;
    }

    /** Makes one change to the hubs or named cases that can be undone. */
    public void editNamed(String name, UnaryOperator<Named> change) {
        dragging = false;
        step(name, new State(inputs.get(), notices.get(), change.apply(named.get())));
        dragging = false;
    }

    /** As {@link #edit}, but calls in a row under one name are undone together, until {@link #endDrag()}. */
    public void drag(String name, UnaryOperator<Inputs> change) {
        step(name, new State(change.apply(inputs.get()), notices.get(), named.get()));
    }

    /** Makes a change as part of the last one, to be undone with it. */
    public void amend(UnaryOperator<Inputs> change) {
        dragging = true;
        drag(done.getFirst().name(), change);
        dragging = false;
    }

    private void step(String name, State after) {
        State before = new State(inputs.get(), notices.get(), named.get());
        if (after.equals(before)) {
            return;
        }
        if (dragging && done.getFirst().name().equals(name)) {
            before = done.pop().before();
        }
        dragging = true;
        done.push(new Step(name, before, after));
        if (done.size() > UNDO_DEPTH) {
            done.removeLast();
        }
        undone.clear();
        show(after);
    }

    public void endDrag() {
        dragging = false;
    }

    /** Switches to a configuration at its own load. */
    public void choose(Configuration configuration) {
        edit(
                "Choose " + configuration.name(),
                now -> now.withConfiguration(configuration).withLoadLevel(1));
    }

    public void undo() {
        move(done, undone, Step::before);
    }

    public void redo() {
        move(undone, done, Step::after);
    }

    /** Notes a change worth saving that is not one of the inputs, such as a new result. */
    public void touch() {
        revision++;
        touched = true;
        dirty.set(true);
    }

    /** Notes that the document, as it now is, has been saved. */
    public void markSaved() {
        saved = inputs.get();
        savedNamed = named.get();
        touched = false;
        dirty.set(false);
    }

    private void move(Deque<Step> from, Deque<Step> to, Function<Step, State> state) {
        dragging = false;
        if (!from.isEmpty()) {
            to.push(from.pop());
            show(state.apply(to.getFirst()));
        }
    }

    private void show(State state) {
        Inputs next = state.inputs();
        notices.set(state.notices());
        revision++;
        undoName.set(done.isEmpty() ? "" : done.getFirst().name());
        redoName.set(undone.isEmpty() ? "" : undone.getFirst().name());
        dirty.set(touched || !next.equals(saved) || !state.named().equals(savedNamed));
        boolean built = next.equals(inputs.get()) && market.get().isPresent();
        named.set(state.named());
        if (!built) {
            inputs.set(next);
            build(next);
        }
    }

    private void build(Inputs next) {
        Optional<Network> network = market.get()
                .filter(last -> last.grid().branches().equals(next.grid().branches()))
                .map(Market::network);
        building.submit(
                () -> network.map(next::marketOn).orElseGet(next::market),
                built -> {
                    problem.set("");
                    market.set(Optional.of(built));
                },
                message -> {
                    problem.set(message);
                    market.set(Optional.empty());
                });
    }
}
