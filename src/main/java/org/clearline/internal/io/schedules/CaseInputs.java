package org.clearline.internal.io.schedules;

import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.profiles.Profiles;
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
        IntStream.range(1, demand.hours())
                .filter(hour -> followsGap(demand, hour))
                .findFirst()
                .ifPresent(hour -> notices.accept(
                        "The hours on either side of a gap in the profile are scheduled as if they were next to each other, first "
                                + demand.time(hour - 1) + " and " + demand.time(hour) + "."));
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

    /** A gap is of rows that lack a value, or of hours that have no row. */
    private static boolean followsGap(HourlyDemand demand, int hour) {
        return demand.number(hour) > demand.number(hour - 1) + 1
                || Profiles.skipsHours(demand.time(hour - 1), demand.time(hour));
    }

    /** Whether a grid is the bundled case, edited or not. */
    public static boolean hasSyntheticOperations(Grid grid) {
        return grid.name().equals(Cases.BUNDLED)
                && Schedule.keyOf(grid)
                        .equals(Schedule.keyOf(Cases.open(Cases.BUNDLED).grid()));
    }
}
