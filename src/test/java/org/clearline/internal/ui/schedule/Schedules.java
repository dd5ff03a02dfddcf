package org.clearline.internal.ui.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.ui.Desk;

/** Schedules for the tests of other views. */
public final class Schedules {
    private Schedules() {}

    /** Schedules one day of this load, with any wind at the triangle's bus 10. */
    public static void flatDay(Desk desk, Path home, double loadMw, double windMw) throws IOException {
        ScheduleModel model = desk.workspace.shared(ScheduleModel.class, ScheduleModel::new);
        desk.dialogs.files.add(Files.writeString(home.resolve("load.csv"), "load_mw\n" + (loadMw + "\n").repeat(24)));
        model.profiles().choose(Assignment.Role.LOAD);
        desk.settle();
        if (windMw > 0) {
            desk.dialogs.files.add(
                    Files.writeString(home.resolve("wind.csv"), "Bus 10 wind MW\n" + (windMw + "\n").repeat(24)));
            model.profiles().choose(Assignment.Role.WIND);
        }
        model.plan(plan -> plan.withPeriod("", 1).withGap(1e-6).withCapacityMargin(0));
        desk.settle();
        model.schedule();
        desk.settle();
    }
}
