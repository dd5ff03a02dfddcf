package org.clearline.internal.ui.results;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Dialogs;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Workspace;

/** Which scenario is on show: the nominal one, or a test scenario of the comparison. A change shows the nominal one. */
public final class Scenarios {
    private static final int NOMINAL = -1;

    private final Dialogs dialogs;
    private final Nominal nominal;
    private final Runner runner;
    private final Latest rebuilding;
    private final ReadOnlyIntegerWrapper position = new ReadOnlyIntegerWrapper(NOMINAL);
    private final ReadOnlyObjectWrapper<ClearedScenario> shown;
    private final BooleanBinding stale;

    Scenarios(Workspace workspace, Nominal nominal, Runner runner) {
        this.nominal = nominal;
        this.runner = runner;
        dialogs = workspace.dialogs();
        rebuilding = workspace.jobs().latest();
        shown = new ReadOnlyObjectWrapper<>(nominal.outcome().get());
        stale = Bindings.createBooleanBinding(
                () -> shown.get().compared().isPresent() && runner.stale().get(), shown, runner.stale());
        nominal.outcome().addListener((property, was, is) -> {
            if (position.get() == NOMINAL) {
                shown.set(is);
            }
        });
        workspace.document().inputs().addListener((property, was, is) -> showNominal());
        runner.finished().addListener((property, was, is) -> {
            showNominal();
            is.filter(it -> it.inputs().equals(workspace.document().inputs().get()))
                    .flatMap(it -> it.result().feasible().stream().findFirst())
                    .ifPresent(first -> show(first.number()));
        });
    }

    public ReadOnlyObjectProperty<ClearedScenario> shown() {
        return shown.getReadOnlyProperty();
    }

    /** Whether the scenario on show belongs to a stale comparison. */
    public BooleanExpression stale() {
        return stale;
    }

    /** The place among the test scenarios, from 0; negative for the nominal scenario. */
    public ReadOnlyIntegerProperty position() {
        return position.getReadOnlyProperty();
    }

    /** The comparison's test scenarios; none before a run. */
    public List<ScenarioComparison> tested() {
        return runner.finished().get().map(it -> it.result().scenarios()).orElse(List.of());
    }

    public boolean isChosen(ScenarioComparison scenario) {
        return position.get() >= 0 && tested().get(position.get()).number() == scenario.number();
    }

    public void showNominal() {
        rebuilding.abandon();
        position.set(NOMINAL);
        shown.set(nominal.outcome().get());
    }

    /** Moves forward or back. The nominal scenario comes before the first. */
    public void step(int by) {
        showAt(Math.min(tested().size() - 1, position.get() + by));
    }

    /** Shows the scenario where ITS is furthest off. */
    public void showWorst() {
        runner.finished().get().flatMap(it -> it.result().worst()).ifPresent(worst -> show(worst.number()));
    }

    /**
     * Shows a test scenario by its number.
     *
     * @throws InputException if there is none of that number
     */
    public void show(long number) {
        List<ScenarioComparison> tested = tested();
        showAt(IntStream.range(0, tested.size())
                .filter(i -> tested.get(i).number() == number)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        tested.isEmpty()
                                ? "There are no scenarios yet. Press Run first."
                                : "The test scenarios are numbered "
                                        + tested.get(0).number() + " to "
                                        + tested.get(tested.size() - 1).number() + ".")));
    }

    private void showAt(int place) {
        if (place < 0) {
            showNominal();
            return;
        }
        Finished finished = runner.finished().get().orElseThrow();
        ScenarioComparison chosen = tested().get(place);
        if (place == position.get()) {
            return;
        }
        position.set(place);
        rebuilding.submit(
                () -> ClearedScenario.tested(finished.market(), finished.result(), chosen), shown::set, why -> {
                    showNominal();
                    dialogs.error("Scenario " + chosen.number() + " cannot be shown", why);
                });
    }
}
