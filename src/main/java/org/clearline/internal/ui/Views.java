package org.clearline.internal.ui;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.ui.cases.CasesPane;
import org.clearline.internal.ui.commit.CommitPane;
import org.clearline.internal.ui.experiment.ExperimentPane;
import org.clearline.internal.ui.frame.View;
import org.clearline.internal.ui.risk.RiskPane;
import org.clearline.internal.ui.schedule.SchedulePane;
import org.kordamp.ikonli.feather.Feather;

/** The window's views, in the order of their buttons. Each is built when it is first shown. */
final class Views {
    private Views() {}

    static List<View> all() {
        List<View> views = new ArrayList<>();
        views.add(new View(
                "Risk",
                Feather.ACTIVITY,
                RiskPane::new,
                saved -> saved.risk().isPresent() || saved.scheduleRisk().run().isPresent()));
        views.add(new View(
                "Commitment",
                Feather.CALENDAR,
                CommitPane::new,
                saved -> saved.commitment().isPresent()));
        views.add(new View(
                "Experiment",
                Feather.BOOK_OPEN,
                ExperimentPane::new,
                saved -> saved.experiment().isPresent()));
        views.add(new View(
                "Cases",
                Feather.COLUMNS,
                CasesPane::new,
                saved -> !saved.cases().isEmpty()));
        views.add(new View(
                "Schedule",
                Feather.CLOCK,
                SchedulePane::new,
                saved -> saved.schedule().run().isPresent()));
        return views;
    }
}
