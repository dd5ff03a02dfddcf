package org.clearline.internal.ui.results;

import java.util.Optional;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.market.Market;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.model.Workspace;

/** The nominal scenario of the document's market, cleared again in the background after every change. */
public final class Nominal {
    private final Document document;
    private final ScheduleWork schedule;
    private final Latest clearing;
    private final ReadOnlyObjectWrapper<ClearedScenario> outcome;
    private final ReadOnlyStringWrapper problem = new ReadOnlyStringWrapper("");
    private final BooleanBinding updating;

    Nominal(Workspace workspace) {
        document = workspace.document();
        schedule = ScheduleWork.of(workspace);
        clearing = workspace.jobs().latest();
        updating = document.building().or(clearing.busy());
        outcome = new ReadOnlyObjectWrapper<>(
                ClearedScenario.uncleared(document.inputs().get()));
        document.market().subscribe(market -> follow());
        document.problem().addListener((property, was, is) -> follow());
        schedule.onNewHours(() -> {
            if (ScheduleWork.isHour(document.inputs().get())) {
                follow();
            }
        });
        document.inputs().addListener((property, was, is) -> {
            if (document.market().get().isEmpty()) {
                follow();
            }
        });
    }

    public ReadOnlyObjectProperty<ClearedScenario> outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** Why there is neither a solution nor a diagnosis; otherwise empty. */
    public ReadOnlyStringProperty problem() {
        return problem.getReadOnlyProperty();
    }

    /** Whether the outcome has yet to catch up with the inputs. */
    public BooleanExpression updating() {
        return updating;
    }

    private void follow() {
        Optional<Market> market = document.market().get();
        if (market.isEmpty()) {
            clearing.abandon();
            refuse(document.problem().get());
            return;
        }
        SavedSchedule kept = schedule.kept().get();
        clearing.submit(
                () -> ClearedScenario.nominal(market.get(), kept),
                cleared -> {
                    problem.set("");
                    outcome.set(cleared);
                },
                this::refuse);
    }

    private void refuse(String why) {
        problem.set(why);
        outcome.set(ClearedScenario.uncleared(document.inputs().get()));
    }
}
