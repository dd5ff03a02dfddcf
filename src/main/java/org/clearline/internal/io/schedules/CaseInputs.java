package org.clearline.internal.io.schedules;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Rules;
import org.clearline.internal.profile.HourlyDemand;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.schedule.Operation;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.SyntheticOperations;

/** Makes the input of a schedule from a case and profiles. */
public final class CaseInputs {
    private CaseInputs() {}

    /** The bundled case has its synthetic operating data and battery; in any other, the hours are as yet independent. */
    public static ScheduleInput of(Grid grid, Rules rules, Mapping mapping, Consumer<String> notices) {
        HourlyDemand demand = new HourlyDemand(grid, Configuration.of(grid), mapping);
        demand.notices().forEach(notices);
        if (demand.number(demand.hours() - 1) - demand.number(0) >= demand.hours()) {
            notices.accept(
                    "The hours on either side of a gap in the profile are scheduled as if they were next to each other.");
        }
        return hasSyntheticOperations(grid)
                ? new ScheduleInput(
                        SyntheticOperations.withFuels(grid),
                        rules,
                        SyntheticOperations.of(grid),
                        SyntheticOperations.stores(grid),
                        Outlook.of(demand))
                : new ScheduleInput(
                        grid,
                        rules,
                        Collections.nCopies(grid.units().size(), Operation.NONE),
                        List.of(),
                        Outlook.of(demand));
    }

    /** Whether a grid is the bundled case, edited or not. */
    public static boolean hasSyntheticOperations(Grid grid) {
        return grid.name().equals(Cases.BUNDLED)
                && Schedule.keyOf(grid)
                        .equals(Schedule.keyOf(Cases.open(Cases.BUNDLED).grid()));
    }
}
