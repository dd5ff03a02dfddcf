package org.clearline.internal.ui.schedule;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.schedules.CaseInputs;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.plot.HourClock;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.schedule.Operation;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.SyntheticOperations;
import org.clearline.internal.ui.model.Inputs;

/**
 * All that decides a schedule.
 *
 * @param mapping empty where the case has series of its own
 * @param setup with no run
 */
record ScheduleRequest(Grid grid, Rules rules, Optional<Mapping> mapping, SavedSchedule setup) {
    /** Own series override the reserves among the rules, so opening one of their hours makes nothing stale. */
    static ScheduleRequest of(Inputs inputs, Mapping mapping, SavedSchedule kept) {
        Optional<Outlook> own = kept.series().map(it -> it.content().outlook());
        return new ScheduleRequest(
                inputs.grid(),
                own.flatMap(it -> it.reserves(0)).isPresent() ? inputs.rules().without(Reserves.class) : inputs.rules(),
                own.isPresent() ? Optional.empty() : Optional.of(mapping),
                kept.withRun(Optional.empty()));
    }

    /** A grid with the names and fuels that its units are scheduled under. */
    static Grid labelled(Grid grid, SavedSchedule kept) {
        return kept.units()
                .map(SavedSchedule.Sourced::content)
                .map(rows -> grid.withUnits(IntStream.range(0, rows.size())
                        .mapToObj(u -> grid.units()
                                .get(u)
                                .named(rows.get(u).name(), rows.get(u).fuel()))
                        .toList()))
                .orElseGet(() -> CaseInputs.hasSyntheticOperations(grid) ? SyntheticOperations.withFuels(grid) : grid);
    }

    /** Every hour, with the operating data that the case has until a table is loaded. */
    ScheduleInput bare(Consumer<String> notices) {
        return setup.series()
                .map(own -> new ScheduleInput(
                        grid,
                        rules,
                        Collections.nCopies(grid.units().size(), Operation.NONE),
                        List.of(),
                        own.content().outlook()))
                .orElseGet(() -> CaseInputs.of(grid, rules, mapping.orElseThrow(), notices));
    }

    /** The period that is asked for. Slow. */
    ScheduleInput input(Consumer<String> notices) {
        ScheduleInput bare = bare(notices);
        Stream.of(setup.series(), setup.units(), setup.stores())
                .flatMap(Optional::stream)
                .forEach(it -> it.notices().forEach(notices));
        if (CaseInputs.hasSyntheticOperations(grid)
                && (setup.units().isEmpty() || setup.stores().isEmpty())) {
            notices.accept(
                    "The fuels, operating data and battery of the bundled case are synthetic. Tables on the Inputs tab replace them.");
        } else if (setup.units().isEmpty()) {
            notices.accept(
                    "Without a table of units, starts are free and no unit has a ramp limit or minimum time. Load one on the Inputs tab.");
        }
        return new ScheduleInput(
                labelled(grid, setup),
                rules,
                setup.units()
                        .map(it -> it.content().stream()
                                .map(SavedSchedule.UnitData::operation)
                                .toList())
                        .orElse(bare.operations()),
                setup.stores().map(SavedSchedule.Sourced::content).orElse(bare.stores()),
                period(bare.outlook(), notices));
    }

    private Outlook period(Outlook whole, Consumer<String> notices) {
        HourClock clock = new HourClock(IntStream.range(0, whole.hours())
                .mapToObj(hour -> whole.configuration(hour).name())
                .toList());
        int first = Math.max(0, clock.days().indexOf(setup.plan().firstDay()));
        int from = clock.firstHour(first);
        int count = clock.firstHour((long) first + setup.plan().days()) - from;
        if (setup.plan().days() > clock.days().size() - first) {
            notices.accept("The profile has only " + Profile.hoursText(count) + " from " + clock.time(from) + ".");
        }
        return whole.part(from, count);
    }
}
