package org.clearline.internal.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduledHour;

/** The open study's schedule, which the Schedule view makes and Market shows hours of. Get it by {@link #of}. */
public final class ScheduleWork {
    private static final String HOUR = "Scheduled ";

    private final Document document;
    private final ReadOnlyObjectWrapper<SavedSchedule> kept;
    private Runnable showMarket = () -> {};

    private ScheduleWork(Workspace workspace) {
        document = workspace.document();
        kept = new ReadOnlyObjectWrapper<>(document.viewWork().opened().schedule());
        document.onOpen(() -> kept.set(document.viewWork().opened().schedule()));
    }

    /** An hour as it was scheduled, with the proved gap of its window. */
    public record Solved(Solution solution, double gap) {}

    public static ScheduleWork of(Workspace workspace) {
        return workspace.shared(ScheduleWork.class, ScheduleWork::new);
    }

    /** The time of the scheduled hour that a configuration was taken from, if it was. */
    public static Optional<String> timeOf(Configuration configuration) {
        return Optional.of(configuration.name())
                .filter(name -> name.startsWith(HOUR))
                .map(name -> name.substring(HOUR.length()));
    }

    /** Whether inputs were taken from a scheduled hour, so that their prices may depend on the schedule. */
    public static boolean isHour(Inputs inputs) {
        return timeOf(inputs.configuration()).isPresent();
    }

    /**
     * The schedule's own dispatch and prices, if a market is one of its hours and the certificate accepts them there.
     * Clearing the hour alone could give other prices, since ramps and stores tie it to its neighbours. Slow.
     */
    public static Optional<Solved> solutionOf(SavedSchedule saved, Market market) {
        return saved.run().map(SavedSchedule.Run::schedule).flatMap(schedule -> {
            Grid grid = market.grid();
            int hour = timeOf(market.configuration())
                    .map(schedule.hours().stream().map(ScheduledHour::time).toList()::indexOf)
                    .orElse(-1);
            if (hour < 0 || !market.configuration().equals(configurationOf(schedule, hour, grid))) {
                return Optional.empty();
            }
            Configuration own = schedule.hours().get(hour).commitment();
            Configuration available = ownSeriesAt(saved, own.name())
                    .map(it -> it.configuration(0))
                    .orElseGet(() -> own.withUnits(Configuration.of(grid).units()));
            ScheduleInput input = new ScheduleInput(
                    grid, market.rules(), List.of(), schedule.stores(), Outlook.of(hour + 1, unused -> available));
            double gap = schedule.windows().stream()
                    .filter(it -> hour < it.first() + it.hours().size())
                    .findFirst()
                    .orElseThrow()
                    .gap();
            return Optional.of(new Solved(schedule.solution(hour, input), gap))
                    .filter(it -> Certificate.accepts(it.solution()));
        });
    }

    public ReadOnlyObjectProperty<SavedSchedule> kept() {
        return kept.getReadOnlyProperty();
    }

    /** Runs an action whenever the scheduled hours are replaced or added to. */
    public void onNewHours(Runnable action) {
        kept.addListener((property, was, is) -> {
            if (!was.run().equals(is.run())) {
                action.run();
            }
        });
    }

    /** Makes a change that is worth saving. */
    public void change(UnaryOperator<SavedSchedule> change) {
        SavedSchedule next = change.apply(kept.get());
        if (!next.equals(kept.get())) {
            kept.set(next);
            document.touch();
        }
    }

    /** Says how to bring Market to the front. */
    public void setShowMarket(Runnable action) {
        showMarket = action;
    }

    /** Puts an hour in use, with any reserve requirements of its own, as one change that can be undone. */
    public void open(Schedule schedule, int hour) {
        String time = schedule.hours().get(hour).time();
        Optional<Reserves> reserves = ownSeriesAt(kept.get(), time).flatMap(it -> it.reserves(0));
        document.edit(
                "Open " + time,
                now -> now.withConfiguration(configurationOf(schedule, hour, now.grid()))
                        .withLoadLevel(1)
                        .withRules(reserves.map(now.rules()::with).orElse(now.rules())));
        showMarket.run();
    }

    private static Optional<Outlook> ownSeriesAt(SavedSchedule saved, String time) {
        return saved.series()
                .map(SavedSchedule.Sourced::content)
                .filter(it -> it.times().contains(time))
                .map(it -> it.outlook().part(it.times().indexOf(time), 1));
    }

    private static Configuration configurationOf(Schedule schedule, int hour, Grid grid) {
        Configuration it = schedule.pinned(hour, grid);
        return new Configuration(HOUR + it.name(), it.loadMw(), it.units(), it.renewables());
    }
}
