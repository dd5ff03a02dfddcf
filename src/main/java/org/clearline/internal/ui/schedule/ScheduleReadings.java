package org.clearline.internal.ui.schedule;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.commit.CommittedHour;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.commit.Ranking;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Resource;
import org.clearline.internal.plot.DispatchCharts;
import org.clearline.internal.plot.HourClock;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduledHour;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;

/** The sums and series that are read off a schedule of at least one hour. Immutable, and slow to make for a year. */
final class ScheduleReadings {
    private final Grid grid;
    private final SavedSchedule.Run run;
    private final List<ScheduledHour> hours;
    private final HourClock clock;
    private final DispatchCharts.Supply supply;
    private final Values overloadMw;
    private final List<Schedule.Uplift> uplifts;
    private final List<Schedule.LimitRent> rents;

    private ScheduleReadings(Grid grid, SavedSchedule.Run run, IntUnaryOperator unitOf) {
        this.grid = grid;
        this.run = run;
        hours = run.schedule().hours();
        clock = new HourClock(hours.stream().map(ScheduledHour::time).toList());
        supply = new DispatchCharts.Supply(
                byFuel(unitOf),
                byHour(it -> it.stores().outputMw().map(mw -> Math.max(0, mw)).sum()),
                byHour(it -> DoubleStream.concat(it.stores().outputMw().stream(), it.units().outputMw().stream())
                        .map(mw -> Math.max(0, -mw))
                        .sum()),
                byHour(it -> it.totalMw(Resource.Kind.SHED)),
                byHour(it -> it.curtailedMw() + it.totalMw(Resource.Kind.SPILL)),
                byHour(ScheduledHour::loadMw));
        overloadMw = byHour(it -> it.totalMw(Resource.Kind.OVERLOAD));
        uplifts = run.schedule().uplifts().stream()
                .sorted(Comparator.comparingDouble(it -> -it.owed()))
                .toList();
        rents = run.schedule().limitRents();
    }

    /** Empty if no hour has been scheduled. */
    static Optional<ScheduleReadings> of(Grid grid, SavedSchedule saved) {
        IntUnaryOperator unitOf = source ->
                saved.series().map(it -> it.content().outlook().unitOf(source)).orElse(-1);
        return saved.run()
                .filter(it -> !it.schedule().hours().isEmpty())
                .map(it -> new ScheduleReadings(ScheduleRequest.labelled(grid, saved), it, unitOf));
    }

    static BitSet hoursWith(Values mw) {
        BitSet some = new BitSet();
        IntStream.range(0, mw.size())
                .filter(hour -> mw.get(hour) > Certificate.TOLERANCE)
                .forEach(some::set);
        return some;
    }

    Grid grid() {
        return grid;
    }

    Schedule schedule() {
        return run.schedule();
    }

    HourClock clock() {
        return clock;
    }

    DispatchCharts.Supply supply() {
        return supply;
    }

    Values overloadMw() {
        return overloadMw;
    }

    /** The largest first. */
    List<Schedule.Uplift> uplifts() {
        return uplifts;
    }

    List<Schedule.LimitRent> rents() {
        return rents;
    }

    Values byHour(ToDoubleFunction<ScheduledHour> figure) {
        return Values.generate(hours.size(), hour -> figure.applyAsDouble(hours.get(hour)));
    }

    String fuel(int unit) {
        String fuel = grid.units().get(unit).fuel().strip();
        return fuel.isEmpty() ? "No fuel named" : fuel;
    }

    /** Its own name, or else its number. */
    String name(int unit) {
        String name = grid.units().get(unit).name().strip();
        return name.isEmpty() ? "Unit " + (unit + 1) : name;
    }

    /** What falls short comes first. Nothing here is called optimal: the gap says how far off it may be. */
    Phrase headline() {
        boolean fallsShort =
                !hoursWith(supply.shedMw()).isEmpty() || !hoursWith(overloadMw).isEmpty();
        String relief = relief();
        String text = (relief.isEmpty() ? "" : relief + ". ")
                + (run.isWhole() ? "" : NumberText.fixed(hours.size(), 0) + " of ")
                + Profile.hoursText(run.hoursAsked())
                + " cost $" + NumberText.fixed(schedule().cost(), 0)
                + ", with a proved gap of " + percent(schedule().meanGap()) + " on average and "
                + percent(schedule().worstGap())
                + " at worst. Uplift is $"
                + NumberText.fixed(
                        uplifts.stream().mapToDouble(Schedule.Uplift::owed).sum(), 0) + ".";
        return Phrase.of(text)
                .in(fallsShort ? Tone.DANGER : relief.isEmpty() && run.isWhole() ? Tone.ACCENT : Tone.WARNING);
    }

    /** What goes with every figure and table of prices. */
    String caveat() {
        return Stream.of(
                        relief(),
                        run.isWhole() ? "" : "Only " + hours.size() + " of " + Profile.hoursText(run.hoursAsked()),
                        "Proved gap at most " + percent(schedule().worstGap()))
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(". "));
    }

    /** An hour's time, load and any shortfall, in lines. */
    String describe(int hour) {
        return clock.time(hour) + "\nLoad: " + NumberText.fixed(supply.loadMw().get(hour), 0) + " MW"
                + line("Shed", supply.shedMw().get(hour)) + line("Overload", overloadMw.get(hour))
                + line("Curtailed", supply.curtailedMw().get(hour));
    }

    /** The hours grouped as a commitment's are. A unit that a ramp holds is not marginal. */
    KeptRanking ranking(int top, Inputs inputs, boolean stale) {
        Ranking ranking = new Ranking(
                IntStream.range(0, hours.size()).mapToObj(this::committed).toList());
        List<RankedConfiguration> ranked = ranking.top(top, schedule()::configuration);
        String relief = relief();
        return new KeptRanking(
                ranked,
                "Ranked the schedule's " + Profile.hoursText(hours.size()) + ". Configurations: " + ranking.distinct()
                        + " distinct; the top " + ranked.size() + " cover "
                        + Profile.hoursText(ranked.stream()
                                .mapToInt(RankedConfiguration::hours)
                                .sum()) + "." + (relief.isEmpty() ? "" : " " + relief + "."),
                List.of(),
                inputs,
                stale);
    }

    private CommittedHour committed(int hour) {
        ScheduledHour it = hours.get(hour);
        BitSet on = new BitSet();
        BitSet marginal = new BitSet();
        for (int u = 0; u < grid.units().size(); u++) {
            Unit unit = grid.units().get(u);
            double mw = it.units().outputMw().get(u);
            double roomMw = Math.min(
                    mw - unit.minMw(),
                    unit.maxMw() - mw - it.units().reserveMw().get(u));
            on.set(u, it.commitment().isRunning(u));
            marginal.set(
                    u,
                    on.get(u)
                            && roomMw > Certificate.tolerance(mw)
                            && !it.units().held().contains(u));
        }
        return new CommittedHour(
                hour + 1,
                it.time(),
                it.loadMw(),
                it.renewableMw().sum(),
                new CommittedHour.Committed(
                        it.cost(),
                        on,
                        marginal,
                        it.limits().size(),
                        0,
                        supply.curtailedMw().get(hour),
                        supply.shedMw().get(hour),
                        overloadMw.get(hour),
                        it.units().reserveMw().sum(),
                        it.totalMw(Resource.Kind.LOSS)));
    }

    private String relief() {
        return Stream.of(
                        amount(supply.shedMw(), "shed"),
                        amount(overloadMw, "of overload"),
                        amount(supply.curtailedMw(), "curtailed"))
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private Map<String, Values> byFuel(IntUnaryOperator unitOf) {
        Map<String, double[]> totals = new TreeMap<>();
        List<String> fuels =
                IntStream.range(0, grid.units().size()).mapToObj(this::fuel).toList();
        for (int hour = 0; hour < hours.size(); hour++) {
            ScheduledHour it = hours.get(hour);
            for (int u = 0; u < fuels.size(); u++) {
                totals.computeIfAbsent(fuels.get(u), fuel -> new double[hours.size()])[hour] +=
                        Math.max(0, it.units().outputMw().get(u));
            }
            for (int i = 0; i < it.renewableMw().size(); i++) {
                if (unitOf.applyAsInt(i) < 0) {
                    totals.computeIfAbsent("Wind and solar", fuel -> new double[hours.size()])[hour] +=
                            it.renewableMw().get(i);
                }
            }
        }
        Map<String, Values> byFuel = new TreeMap<>();
        totals.forEach((fuel, mw) -> byFuel.put(fuel, Values.of(mw)));
        return byFuel;
    }

    private static String amount(Values mw, String what) {
        int count = hoursWith(mw).cardinality();
        return count == 0
                ? ""
                : NumberText.fixed(mw.sum(), mw.sum() < 10 ? 2 : 0) + " MWh " + what + " in "
                        + Profile.hoursText(count);
    }

    private static String line(String name, double mw) {
        return mw > Certificate.TOLERANCE ? "\n" + name + ": " + NumberText.fixed(mw, 1) + " MW" : "";
    }

    private static String percent(double share) {
        return NumberText.fixed(100 * share, 2) + "%";
    }
}
