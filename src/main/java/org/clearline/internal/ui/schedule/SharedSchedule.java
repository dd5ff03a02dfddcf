package org.clearline.internal.ui.schedule;

import java.util.Optional;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduledHour;
import org.clearline.internal.ui.model.Workspace;

/** The Schedule view's schedule, for another view that runs on it. */
public final class SharedSchedule {
    private final ScheduleModel model;

    public SharedSchedule(Workspace workspace) {
        model = workspace.shared(ScheduleModel.class, ScheduleModel::new);
    }

    /** Empty until an hour has been scheduled. */
    public Optional<Schedule> schedule() {
        return model.kept()
                .get()
                .run()
                .map(SavedSchedule.Run::schedule)
                .filter(it -> !it.hours().isEmpty());
    }

    /** The rules in force, without the reserves that an opened hour brought. */
    public Rules rules() {
        return model.request().getValue().rules();
    }

    public boolean isStale() {
        return model.stale().getValue();
    }

    /** Runs a refresh now, and whenever one of those may have changed. */
    public void watch(Runnable refresh) {
        model.request().addListener((property, was, is) -> refresh.run());
        model.watch(refresh);
    }

    /** Opens the hour of this time in Market, if the schedule still has it. */
    public void open(String time) {
        schedule()
                .map(it -> it.hours().stream().map(ScheduledHour::time).toList().indexOf(time))
                .filter(hour -> hour >= 0)
                .ifPresent(model::open);
    }
}
