package org.clearline.internal.ui.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.schedules.OperatingTables;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.io.store.SavedSchedule.Plan;
import org.clearline.internal.io.store.SavedSchedule.Run;
import org.clearline.internal.io.store.SavedSchedule.Sourced;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.plot.HourClock;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.schedule.InfeasibleWindowException;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduleSettings;
import org.clearline.internal.schedule.Scheduler;
import org.clearline.internal.schedule.SolvedWindow;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.commit.SharedProfiles;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Export;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.TableSnapshot;

/** Schedules a period in the background, shows its days as they come, and goes on after a cancel. */
final class ScheduleModel {
    private static final long SHOW_EVERY_NANOS = 3_000_000_000L;

    private final Workspace workspace;
    private final Document document;
    private final ScheduleWork work;
    private final SharedProfiles profiles;
    private final Job job;
    private final Job reading;
    private final Latest summing;
    private final ObjectBinding<ScheduleRequest> request;
    private final ObjectProperty<Optional<ScheduleRequest>> ranOn = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanBinding stale;
    private final ObjectBinding<List<String>> days;
    private final ReadOnlyObjectWrapper<Optional<ScheduleReadings>> readings =
            new ReadOnlyObjectWrapper<>(Optional.empty());

    ScheduleModel(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        work = ScheduleWork.of(workspace);
        profiles = new SharedProfiles(workspace);
        job = workspace.jobs().create("The schedule");
        reading = workspace.jobs().create("Reading the table");
        summing = workspace.jobs().latest();
        request = Bindings.createObjectBinding(
                () -> ScheduleRequest.of(
                        document.inputs().get(), profiles.mapping().get(), kept().get()),
                document.inputs(),
                profiles.mapping(),
                kept());
        stale = Bindings.createBooleanBinding(
                () -> run().isPresent() && !ranOn.get().equals(Optional.of(request.get())), request, ranOn, kept());
        days = Bindings.createObjectBinding(
                () -> new HourClock(kept().get()
                                .series()
                                .map(it -> it.content().times())
                                .orElseGet(profiles.times()::getValue))
                        .days(),
                kept(),
                profiles.times());
        document.viewWork()
                .join(views -> views.withSchedule(kept().get().withRun(run().map(it -> it.staleIf(stale.get())))));
        workspace.exports().add(this::hourlyPrices);
        document.onOpen(this::restore);
        restore();
    }

    SharedProfiles profiles() {
        return profiles;
    }

    Job job() {
        return job;
    }

    ReadOnlyObjectProperty<SavedSchedule> kept() {
        return work.kept();
    }

    /** Empty until an hour has been scheduled. */
    ReadOnlyObjectProperty<Optional<ScheduleReadings>> readings() {
        return readings.getReadOnlyProperty();
    }

    ObservableValue<Boolean> stale() {
        return stale;
    }

    /** What the button would run. */
    ObservableValue<ScheduleRequest> request() {
        return request;
    }

    /** Those of the profile, by name. */
    ObservableValue<List<String>> days() {
        return days;
    }

    /** Runs a refresh now, and whenever the headline, the notices or the button's word may have changed. */
    void watch(Runnable refresh) {
        List.<ObservableValue<?>>of(kept(), readings, stale, job.running())
                .forEach(it -> it.addListener((property, was, is) -> refresh.run()));
        refresh.run();
    }

    Phrase headline() {
        if (run().isEmpty()) {
            return Phrase.of(
                    job.running().get()
                            ? "Scheduling the first window…"
                            : "Press Schedule to commit, dispatch and price the hours in order, as a day-ahead market does.");
        }
        Run run = run().orElseThrow();
        if (!run.failure().isEmpty()) {
            return Phrase.of(run.failure()
                            + readings.get()
                                    .map(it -> " " + it.headline().text())
                                    .orElse(""))
                    .in(Tone.DANGER);
        }
        return readings.get().map(ScheduleReadings::headline).orElse(Phrase.of(""));
    }

    List<String> notices() {
        return run().map(it -> Stream.concat(
                                Stream.of(it.failure()).filter(text -> !text.isEmpty()), it.notices().stream())
                        .toList())
                .orElse(List.of());
    }

    /** Whether the button would go on from the hours that a cancelled run left. */
    boolean resumes() {
        return !stale.get()
                && run().filter(it -> !it.isWhole() && it.failure().isEmpty()).isPresent();
    }

    /** Refuses a bad value with an {@link InputException}. */
    void plan(UnaryOperator<Plan> change) {
        work.change(now -> now.withPlan(change.apply(now.plan())));
    }

    void chooseUnits() {
        workspace
                .dialogs()
                .chooseOpen("Open a table of units", FileType.TABLE_OR_WORKBOOK)
                .ifPresent(file -> {
                    ScheduleRequest asked = request.get();
                    reading.start(
                            run -> Sourced.read(
                                    String.valueOf(file.getFileName()),
                                    notices -> SavedSchedule.UnitData.of(
                                            OperatingTables.withUnits(asked.bare(unused -> {}), file, notices))),
                            table -> {
                                work.change(now -> now.withUnits(Optional.of(table)));
                                nameUnits();
                            });
                });
    }

    void chooseStores() {
        workspace
                .dialogs()
                .chooseOpen("Open a table of storage", FileType.TABLE_OR_WORKBOOK)
                .ifPresent(file -> {
                    Grid grid = document.grid();
                    reading.start(
                            run -> Sourced.read(
                                    String.valueOf(file.getFileName()),
                                    notices -> OperatingTables.stores(file, grid, notices)),
                            table -> work.change(now -> now.withStores(Optional.of(table))));
                });
    }

    void dropTables() {
        work.change(now -> now.withUnits(Optional.empty()).withStores(Optional.empty()));
    }

    void schedule() {
        ScheduleRequest asked = request.get();
        List<SolvedWindow> earlier = resumes() ? run().orElseThrow().schedule().windows() : List.of();
        job.start(run -> solve(asked, earlier, run), result -> {
            show(asked, result);
            workspace
                    .jobs()
                    .say("Scheduled " + result.schedule().hours().size() + " of "
                            + Profile.hoursText(result.hoursAsked()));
        });
    }

    /** Opens an hour of those on show in Market, and explains its highest price. */
    void open(int hour) {
        open(hour, PricePlace.SYSTEM);
    }

    /** The same for the highest price in a place. */
    void open(int hour, PricePlace place) {
        readings.get()
                .ifPresent(it -> open(
                        hour,
                        place.dearestBusIn(it.schedule().hours().get(hour)).map(Element::bus)));
    }

    /** The same, with an element selected, or none. */
    void open(int hour, Optional<Element> element) {
        readings.get().ifPresent(it -> {
            workspace.selection().clear();
            work.open(it.schedule(), hour);
            element.ifPresent(workspace.selection()::select);
        });
    }

    /** The price of every place in every hour; empty with no schedule. */
    Optional<Export> hourlyPrices() {
        List<Hub> hubs = document.named().get().hubs();
        boolean old = stale.get();
        return readings.get()
                .map(it -> new Export(
                        "schedule-lmp.csv",
                        file -> TableSnapshot.write(
                                file, ScheduleTables.prices(it.grid(), hubs), ScheduleTables.hours(it), old)));
    }

    /** Replaces the ranked configurations with the schedule's most frequent. */
    void rank() {
        readings.get().ifPresent(it -> {
            // The request's rules lack the reserves of an opened hour, which are not those of the other hours.
            Inputs ranked = document.inputs().get().withRules(request.get().rules());
            KeptRanking ranking = it.ranking(profiles.top(), ranked, stale.get());
            Configuration first = ranking.configurations().get(0).configuration();
            document.setRanking(ranking);
            document.edit(
                    "Choose " + first.name(),
                    now -> ranked.withConfiguration(first).withLoadLevel(1));
            workspace.jobs().say(ranking.headline() + " The first is now in use.");
        });
    }

    /** Any names and fuels that the table brings become the case's, so that every view shows them. */
    private void nameUnits() {
        Grid named = ScheduleRequest.labelled(document.grid(), kept().get());
        if (!named.equals(ScheduleRequest.labelled(document.grid(), kept().get().withUnits(Optional.empty())))) {
            document.edit("Name the units", now -> now.withGrid(named));
        }
    }

    private Optional<Run> run() {
        return kept().get().run();
    }

    private Run solve(ScheduleRequest asked, List<SolvedWindow> earlier, Job.Run run) {
        List<String> notices = new ArrayList<>();
        ScheduleInput input = asked.input(notices::add);
        ScheduleSettings settings = asked.setup().plan().settings();
        notices.addAll(Scheduler.notices(input));
        List<SolvedWindow> windows = new ArrayList<>(earlier);
        Function<String, Run> soFar = failure -> new Run(
                new Schedule(Schedule.keyOf(input.grid()), input.stores(), windows),
                input.outlook().hours(),
                failure,
                List.copyOf(notices),
                false);
        AtomicLong shownAt = new AtomicLong(System.nanoTime() - SHOW_EVERY_NANOS);
        try {
            Schedule whole = Scheduler.run(
                    input,
                    settings,
                    earlier,
                    window -> {
                        windows.add(window);
                        if (System.nanoTime() - shownAt.get() >= SHOW_EVERY_NANOS) {
                            shownAt.set(System.nanoTime());
                            Run part = soFar.apply("");
                            run.publish(() -> show(asked, part));
                        }
                    },
                    run);
            notices.addAll(Scheduler.notices(input, settings, whole));
            return soFar.apply("");
        } catch (InfeasibleWindowException | UnsolvedException e) {
            return soFar.apply(String.valueOf(e.getMessage()));
        }
    }

    private void show(ScheduleRequest asked, Run result) {
        ranOn.set(Optional.of(asked));
        work.change(now -> now.withRun(Optional.of(result)));
        sum(asked.grid(), asked.setup());
    }

    private void restore() {
        ranOn.set(run().filter(it -> !it.stale()).map(it -> request.get()));
        readings.set(Optional.empty());
        sum(document.grid(), kept().get());
    }

    private void sum(Grid grid, SavedSchedule setup) {
        SavedSchedule shown = setup.withRun(run());
        if (run().filter(it -> !it.schedule().hours().isEmpty()).isEmpty()) {
            summing.abandon();
            readings.set(Optional.empty());
        } else {
            summing.submit(() -> ScheduleReadings.of(grid, shown), readings::set, workspace.jobs()::say);
        }
    }
}
