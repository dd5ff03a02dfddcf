package org.clearline.internal.io.store;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.schedules.ScheduleArchive;
import org.clearline.internal.io.store.SavedSchedule.Sourced;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.schedule.Operation;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.Store;
import org.clearline.internal.support.AtomicFile;

/**
 * A {@link SavedSchedule} as a study file holds it. The component names are the format: change none. Each list has one
 * item or none. The schedule's hours, and the numbers of a case's own series, are parts of their own.
 */
record StoredSchedule(
        List<StoredSeries> series, List<UnitsForm> units, List<StoresForm> stores, PlanForm plan, List<RunForm> run) {
    private static final String HOURS = "schedule.bin";

    static StoredSchedule of(SavedSchedule it) {
        return new StoredSchedule(
                it.series().map(StoredSeries::of).stream().toList(),
                it
                        .units()
                        .map(table -> new UnitsForm(
                                table.source(), Stored.each(table.content(), UnitForm::of), table.notices()))
                        .stream()
                        .toList(),
                it
                        .stores()
                        .map(table -> new StoresForm(
                                table.source(), Stored.each(table.content(), StoreForm::of), table.notices()))
                        .stream()
                        .toList(),
                PlanForm.of(it.plan()),
                it.run().map(RunForm::of).stream().toList());
    }

    static void addParts(SavedSchedule it, Map<String, AtomicFile.Content> parts) {
        it.series()
                .ifPresent(own -> parts.put(
                        StoredSeries.PART,
                        out -> StoredSeries.write(own.content().outlook(), out)));
        it.run()
                .map(SavedSchedule.Run::schedule)
                .filter(schedule -> !schedule.hours().isEmpty())
                .ifPresent(schedule -> parts.put(HOURS, out -> ScheduleArchive.write(out, schedule)));
    }

    SavedSchedule restore(Grid grid, Function<String, byte[]> parts) {
        Stored.check(
                units.stream().allMatch(it -> it.rows().size() == grid.units().size()));
        return new SavedSchedule(
                series.stream().findFirst().map(it -> it.restore(grid, parts.apply(StoredSeries.PART))),
                units.stream()
                        .findFirst()
                        .map(it -> new Sourced<>(it.source(), Stored.each(it.rows(), UnitForm::restore), it.notices())),
                stores.stream()
                        .findFirst()
                        .map(it -> new Sourced<>(
                                it.source(), Stored.each(it.rows(), row -> row.restore(grid)), it.notices())),
                plan.restore(),
                run.stream().findFirst().map(it -> it.restore(grid, parts)));
    }

    record UnitsForm(String source, List<UnitForm> rows, List<String> notices) {}

    record StoresForm(String source, List<StoreForm> rows, List<String> notices) {}

    record StartForm(int hoursOff, double cost) {}

    record HistoryForm(boolean on, int hours, double outputMw, double reserveMw) {}

    record UnitForm(
            String name,
            String fuel,
            List<StartForm> starts,
            int minUpH,
            int minDownH,
            double upMw,
            double downMw,
            double startMw,
            double stopMw,
            double stopCeilingMw,
            boolean mustRun,
            List<HistoryForm> initial) {
        static UnitForm of(SavedSchedule.UnitData unit) {
            Operation it = unit.operation();
            Operation.Ramps ramps = it.ramps();
            return new UnitForm(
                    unit.name(),
                    unit.fuel(),
                    Stored.each(it.starts(), start -> new StartForm(start.hoursOff(), start.cost())),
                    it.minUpH(),
                    it.minDownH(),
                    ramps.upMw(),
                    ramps.downMw(),
                    ramps.startMw(),
                    ramps.stopMw(),
                    ramps.stopCeilingMw(),
                    it.mustRun(),
                    it
                            .initial()
                            .map(was -> new HistoryForm(was.on(), was.hours(), was.outputMw(), was.reserveMw()))
                            .stream()
                            .toList());
        }

        SavedSchedule.UnitData restore() {
            return new SavedSchedule.UnitData(
                    name,
                    fuel,
                    new Operation(
                            Stored.each(starts, it -> new Operation.Start(it.hoursOff(), it.cost())),
                            minUpH,
                            minDownH,
                            new Operation.Ramps(upMw, downMw, startMw, stopMw, stopCeilingMw),
                            mustRun,
                            initial.stream()
                                    .findFirst()
                                    .map(it -> new Operation.History(
                                            it.on(), it.hours(), it.outputMw(), it.reserveMw()))));
        }
    }

    record StoreForm(String name, int bus, double mw, double mwh, double efficiency, double initialMwh) {
        static StoreForm of(Store it) {
            return new StoreForm(it.name(), it.bus(), it.mw(), it.mwh(), it.efficiency(), it.initialMwh());
        }

        Store restore(Grid grid) {
            return new Store(name, Objects.checkIndex(bus, grid.buses().size()), mw, mwh, efficiency, initialMwh);
        }
    }

    record PlanForm(
            String firstDay,
            int days,
            int windowH,
            int lookAheadH,
            double gap,
            double capacityMargin,
            String identifier) {
        static PlanForm of(SavedSchedule.Plan it) {
            return new PlanForm(
                    it.firstDay(),
                    it.days(),
                    it.windowH(),
                    it.lookAheadH(),
                    it.gap(),
                    it.capacityMargin(),
                    it.identifier().toString());
        }

        SavedSchedule.Plan restore() {
            return new SavedSchedule.Plan(
                    firstDay,
                    days,
                    windowH,
                    lookAheadH,
                    gap,
                    capacityMargin,
                    Stored.named(identifier, IdentifierChoice.values(), IdentifierChoice::toString));
        }
    }

    record RunForm(int hours, int hoursAsked, String failure, List<String> notices, boolean stale) {
        static RunForm of(SavedSchedule.Run it) {
            return new RunForm(it.schedule().hours().size(), it.hoursAsked(), it.failure(), it.notices(), it.stale());
        }

        SavedSchedule.Run restore(Grid grid, Function<String, byte[]> parts) {
            try {
                Schedule schedule = hours == 0
                        ? new Schedule(Schedule.keyOf(grid), List.of(), List.of())
                        : ScheduleArchive.read(HOURS, new ByteArrayInputStream(parts.apply(HOURS)));
                Stored.check(schedule.suits(grid) && schedule.hours().size() == hours && hours <= hoursAsked);
                return new SavedSchedule.Run(schedule, hoursAsked, failure, notices, stale);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
