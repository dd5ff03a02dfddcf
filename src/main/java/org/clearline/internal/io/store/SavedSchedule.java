package org.clearline.internal.io.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.RtsFolder;
import org.clearline.internal.io.schedules.RtsSchedule;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.schedule.Operation;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduleSettings;
import org.clearline.internal.schedule.Store;
import org.clearline.internal.support.InputException;

/**
 * What the Schedule view is to run, and what it last gave.
 *
 * @param series those that the case brought, which take the place of the profiles
 * @param units empty for the case's usual operating data
 * @param stores empty for the case's usual stores
 */
public record SavedSchedule(
        Optional<Sourced<OwnSeries>> series,
        Optional<Sourced<List<UnitData>>> units,
        Optional<Sourced<List<Store>>> stores,
        Plan plan,
        Optional<Run> run) {
    public static final SavedSchedule NONE =
            new SavedSchedule(Optional.empty(), Optional.empty(), Optional.empty(), Plan.USUAL, Optional.empty());

    /** Something that was read, with the name of its source and what its reader had to say. */
    public record Sourced<T>(String source, T content, List<String> notices) {
        /** Runs a reader, which takes where to send its notices. */
        public static <T> Sourced<T> read(String source, Function<Consumer<String>, T> reader) {
            List<String> notices = new ArrayList<>();
            T content = reader.apply(notices::add);
            return new Sourced<>(source, content, List.copyOf(notices));
        }
    }

    /** An outlook, with the time of each of its hours. */
    public record OwnSeries(Outlook outlook, List<String> times) {
        static OwnSeries of(Outlook outlook) {
            return new OwnSeries(
                    outlook,
                    IntStream.range(0, outlook.hours())
                            .mapToObj(hour -> outlook.configuration(hour).name())
                            .toList());
        }
    }

    /** What a table of units says of one. */
    public record UnitData(String name, String fuel, Operation operation) {
        public static List<UnitData> of(ScheduleInput input) {
            List<Unit> units = input.grid().units();
            return IntStream.range(0, units.size())
                    .mapToObj(u -> new UnitData(
                            units.get(u).name(),
                            units.get(u).fuel(),
                            input.operations().get(u)))
                    .toList();
        }
    }

    /**
     * The period, and how it is rolled.
     *
     * @param firstDay its name; any that the profile lacks means the profile's first
     */
    public record Plan(
            String firstDay,
            int days,
            int windowH,
            int lookAheadH,
            double gap,
            double capacityMargin,
            IdentifierChoice identifier) {
        public static final Plan USUAL = new Plan(
                "",
                3,
                ScheduleSettings.USUAL_WINDOW_H,
                ScheduleSettings.USUAL_LOOK_AHEAD_H,
                ScheduleSettings.USUAL_GAP,
                CommitSettings.USUAL_MARGIN,
                IdentifierChoice.AUTO);

        /** Refuses, with an {@link InputException}, what cannot be run. */
        public Plan {
            if (days < 1) {
                throw new InputException("The number of days must be 1 or more.");
            } else if (!(gap >= 0 && gap < 1)) {
                throw new InputException("The gap must be from 0 to below 100%.");
            } else if (!(capacityMargin >= 0 && capacityMargin <= 1)) {
                throw new InputException("The capacity margin must be from 0 to 100%.");
            }
            ScheduleSettings.of(windowH, lookAheadH, gap, capacityMargin);
        }

        public ScheduleSettings settings() {
            return ScheduleSettings.of(windowH, lookAheadH, gap, capacityMargin).withIdentifier(identifier);
        }

        public Plan withPeriod(String first, int count) {
            return new Plan(first, count, windowH, lookAheadH, gap, capacityMargin, identifier);
        }

        public Plan withWindow(int keptH, int furtherH) {
            return new Plan(firstDay, days, keptH, furtherH, gap, capacityMargin, identifier);
        }

        public Plan withGap(double share) {
            return new Plan(firstDay, days, windowH, lookAheadH, share, capacityMargin, identifier);
        }

        public Plan withCapacityMargin(double share) {
            return new Plan(firstDay, days, windowH, lookAheadH, gap, share, identifier);
        }

        public Plan withIdentifier(IdentifierChoice choice) {
            return new Plan(firstDay, days, windowH, lookAheadH, gap, capacityMargin, choice);
        }
    }

    /**
     * A run, finished or not.
     *
     * @param failure why its next window has no schedule; otherwise empty
     * @param stale whether it ran on other inputs than those that it is kept with
     */
    public record Run(Schedule schedule, int hoursAsked, String failure, List<String> notices, boolean stale) {
        public boolean isWhole() {
            return schedule.hours().size() == hoursAsked;
        }

        public Run staleIf(boolean condition) {
            return new Run(schedule, hoursAsked, failure, notices, condition);
        }
    }

    /** All that an RTS-GMLC folder brings. It has reserves, and so needs no capacity margin. */
    public static SavedSchedule of(RtsFolder folder) {
        Sourced<ScheduleInput> read = Sourced.read("RTS-GMLC", notices -> RtsSchedule.read(folder, notices));
        ScheduleInput input = read.content();
        return new SavedSchedule(
                Optional.of(new Sourced<>(read.source(), OwnSeries.of(input.outlook()), read.notices())),
                Optional.of(new Sourced<>(read.source(), UnitData.of(input), List.of())),
                Optional.of(new Sourced<>(read.source(), input.stores(), List.of())),
                Plan.USUAL.withCapacityMargin(0),
                Optional.empty());
    }

    public SavedSchedule withUnits(Optional<Sourced<List<UnitData>>> changed) {
        return new SavedSchedule(series, changed, stores, plan, run);
    }

    public SavedSchedule withStores(Optional<Sourced<List<Store>>> changed) {
        return new SavedSchedule(series, units, changed, plan, run);
    }

    public SavedSchedule withPlan(Plan changed) {
        return new SavedSchedule(series, units, stores, changed, run);
    }

    public SavedSchedule withRun(Optional<Run> changed) {
        return new SavedSchedule(series, units, stores, plan, changed);
    }
}
