package org.clearline.internal.ui.risk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedScheduleRisk;
import org.clearline.internal.io.store.SavedScheduleRisk.Plan;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.risk.ScheduleRisk;
import org.clearline.internal.risk.ScheduleRiskJob;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduledHour;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Named;
import org.clearline.internal.ui.model.NoiseWords;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.schedule.SharedSchedule;
import org.clearline.internal.ui.whatif.WhatIf;

/** Clears real-time scenarios for each hour of the schedule, with no window. */
final class ScheduleRiskModel {

    /** Beyond so many buses times hours, only the system and the hubs have a band in each hour. */
    private static final long MOST_BUS_BANDS = 250_000;

    private final Workspace workspace;
    private final Document document;
    private final SharedSchedule schedule;
    private final Job job;
    private final ReadOnlyObjectWrapper<Plan> plan = new ReadOnlyObjectWrapper<>(SavedScheduleRisk.NONE.plan());
    private final ReadOnlyObjectWrapper<Optional<RealTimeReadings>> readings =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Optional<Schedule>> scheduled = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper stale = new ReadOnlyBooleanWrapper();
    private Optional<Basis> ranOn = Optional.empty();

    /** All that decides the scenarios and their prices. */
    private record Basis(
            Grid grid, Rules rules, Optional<Schedule> schedule, Noise noise, Map<String, Double> sigmas) {}

    ScheduleRiskModel(Workspace workspace) {
        this.workspace = workspace;
        document = workspace.document();
        schedule = new SharedSchedule(workspace);
        job = workspace.jobs().create("Risk over the schedule");
        document.viewWork()
                .join(views -> views.withScheduleRisk(new SavedScheduleRisk(
                        plan.get(), readings.get().map(it -> it.run().staleIf(stale.get())))));
        document.onOpen(this::restore);
        restore();
        schedule.watch(this::review);
        workspace.settings().addListener((property, was, is) -> review());
    }

    Job job() {
        return job;
    }

    ReadOnlyObjectProperty<Plan> plan() {
        return plan.getReadOnlyProperty();
    }

    /** Empty until the Schedule view has scheduled an hour. */
    ReadOnlyObjectProperty<Optional<Schedule>> scheduled() {
        return scheduled.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<Optional<RealTimeReadings>> readings() {
        return readings.getReadOnlyProperty();
    }

    ReadOnlyBooleanProperty stale() {
        return stale.getReadOnlyProperty();
    }

    Phrase headline() {
        return readings.get()
                .map(RealTimeReadings::headline)
                .orElse(
                        Phrase.of(
                                scheduled.get().isEmpty()
                                        ? "There is no schedule yet. Make one in the Schedule view."
                                        : "Press Run risk to clear real-time scenarios for each scheduled hour, under that hour's commitment."));
    }

    void setSamples(double count) {
        change(new Plan(
                Typed.scenarios(count), plan.get().lostLoadPrice(), plan.get().sigmas()));
    }

    /** For real time alone, so the schedule stays as it is. */
    void setLostLoadPrice(OptionalDouble price) {
        WhatIf.checkLostLoadPrice(price);
        change(new Plan(plan.get().samples(), price, plan.get().sigmas()));
    }

    /** The schedule's wind and solar, each at its mean over the hours and with its volatility in real time. */
    List<Renewable> sources() {
        List<ScheduledHour> hours = scheduled.get().map(Schedule::hours).orElse(List.of());
        List<Renewable> first =
                hours.isEmpty() ? List.of() : hours.get(0).commitment().renewables();
        return IntStream.range(0, first.size())
                .mapToObj(i -> {
                    Renewable it = first.get(i);
                    double meanMw = hours.stream()
                            .mapToDouble(hour ->
                                    hour.commitment().renewables().get(i).nominalMw())
                            .average()
                            .orElse(0);
                    return new Renewable(
                            it.name(),
                            it.bus(),
                            meanMw,
                            plan.get().sigmas().getOrDefault(it.name(), it.sigma()),
                            it.curtailable());
                })
                .toList();
    }

    /** Gives these of the {@link #sources()}, and any others of their names, a volatility. */
    void setSigma(List<Integer> places, double sigma) {
        List<Renewable> sources = sources();
        Map<String, Double> sigmas = new HashMap<>(plan.get().sigmas());
        places.forEach(i -> sigmas.put(sources.get(i).name(), sigma));
        change(new Plan(plan.get().samples(), plan.get().lostLoadPrice(), sigmas));
    }

    void run() {
        Basis basis = basis();
        Named named = document.named().get();
        long samples = plan.get().samples();
        boolean otherInputs = schedule.isStale();
        basis.schedule()
                .ifPresent(hours -> job.start(
                        work -> {
                            work.report("Preparing", 0);
                            ScheduleRiskJob asked = jobOf(basis, hours, samples)
                                    .following(named.hubs())
                                    .holding(named.portfolio());
                            ScheduleRisk risk = ScheduleRisk.run(
                                    asked, Math.max(1, Runtime.getRuntime().availableProcessors() - 1), work);
                            return new RealTimeReadings(
                                    basis.grid(),
                                    SavedScheduleRisk.Run.of(assumptions(asked, basis, otherInputs), asked, risk));
                        },
                        result -> {
                            ranOn = Optional.of(basis);
                            readings.set(Optional.of(result));
                            document.touch();
                            review();
                        }));
    }

    /** Whether the run on show left scenarios out that a value of lost load might price. */
    boolean wantsLostLoadPrice() {
        return readings.get().filter(it -> it.counts().infeasible() > 0).isPresent()
                && !basis().rules().shedsLoad();
    }

    /** Gives real time the usual value of lost load, and runs again. */
    void priceLostLoad() {
        setLostLoadPrice(OptionalDouble.of(Infeasibles.LOST_LOAD_PRICE));
        run();
    }

    /** Opens one of the hours on show in Market, as it was scheduled. */
    void open(int hour) {
        readings.get().ifPresent(it -> schedule.open(it.run().hours().get(hour).time()));
    }

    private static ScheduleRiskJob jobOf(Basis basis, Schedule schedule, long samples) {
        ScheduleRiskJob it = ScheduleRiskJob.of(basis.grid(), basis.rules(), schedule, basis.noise(), samples);
        return it.withSigmas(source -> basis.sigmas().getOrDefault(source.name(), source.sigma()))
                .withBusBands((long) it.hours().size() * basis.grid().buses().size() <= MOST_BUS_BANDS);
    }

    private static String assumptions(ScheduleRiskJob job, Basis basis, boolean otherInputs) {
        return NumberText.fixed((double) job.samples(), 0) + " scenarios in each of "
                + Profile.hoursText(job.hours().size()) + ", at " + NoiseWords.of(job.noise())
                + (job.rules().shedsLoad()
                        ? ", lost load at " + NumberText.fixed(job.rules().lostLoadPrice(), 0) + " $/MWh"
                        : "")
                + (basis.sigmas().isEmpty() ? "" : ", with other volatilities of wind or sun than the schedule's")
                + (otherInputs ? ", on a stale schedule" : "");
    }

    private void change(Plan next) {
        plan.set(next);
        document.touch();
        review();
    }

    private void restore() {
        SavedScheduleRisk saved = document.viewWork().opened().scheduleRisk();
        plan.set(saved.plan());
        ranOn = saved.run().filter(it -> !it.stale()).map(it -> basis());
        readings.set(saved.run().map(it -> new RealTimeReadings(document.grid(), it)));
        review();
    }

    private void review() {
        scheduled.set(schedule.schedule());
        stale.set(readings.get().isPresent() && !ranOn.equals(Optional.of(basis())));
    }

    private Basis basis() {
        Rules rules = schedule.rules();
        return new Basis(
                document.grid(),
                rules.withLostLoadAt(plan.get().lostLoadPrice().orElse(rules.lostLoadPrice())),
                schedule.schedule(),
                workspace.settings().get().noise(),
                plan.get().sigmas());
    }
}
