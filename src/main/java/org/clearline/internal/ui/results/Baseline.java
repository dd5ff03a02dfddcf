package org.clearline.internal.ui.results;

import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.model.Workspace;

/** Nominal prices that the user has pinned, to see what later changes do. */
public final class Baseline {
    private final Workspace workspace;
    private final ScheduleWork schedule;
    private final Latest clearing;
    private final ReadOnlyObjectWrapper<Optional<Inputs>> inputs = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<ClearedScenario>> outcome =
            new ReadOnlyObjectWrapper<>(Optional.empty());

    Baseline(Workspace workspace) {
        this.workspace = workspace;
        clearing = workspace.jobs().latest();
        schedule = ScheduleWork.of(workspace);
        schedule.onNewHours(() -> {
            if (inputs.get().filter(ScheduleWork::isHour).isPresent()) {
                set(inputs.get());
            }
        });
    }

    public ReadOnlyObjectProperty<Optional<Inputs>> inputs() {
        return inputs.getReadOnlyProperty();
    }

    /** Follows the inputs from the background, and always has a solution. */
    public ReadOnlyObjectProperty<Optional<ClearedScenario>> outcome() {
        return outcome.getReadOnlyProperty();
    }

    /** Pins the document as it now is, or drops the baseline if there is one. */
    public void toggle() {
        set(
                inputs.get().isPresent()
                        ? Optional.empty()
                        : Optional.of(workspace.document().inputs().get()));
        workspace.document().touch();
    }

    public void set(Optional<Inputs> pinned) {
        clearing.abandon();
        outcome.set(Optional.empty());
        inputs.set(pinned);
        SavedSchedule kept = schedule.kept().get();
        pinned.ifPresent(
                it -> clearing.submit(() -> ClearedScenario.nominal(it.market(), kept), this::accept, this::refuse));
    }

    private void accept(ClearedScenario cleared) {
        cleared.diagnosis().ifPresentOrElse(why -> refuse(why.explanation()), () -> outcome.set(Optional.of(cleared)));
    }

    private void refuse(String why) {
        inputs.set(Optional.empty());
        workspace.dialogs().error("There are no prices to pin as a baseline", why);
    }
}
