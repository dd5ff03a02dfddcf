package org.clearline.internal.ui.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.SavedScheduleRisk;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.HourClock;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.RealTimeCharts;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.risk.HourRisk;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;

/** The words, charts and rows that are read off a run over the schedule. */
record RealTimeReadings(Grid grid, SavedScheduleRisk.Run run) {
    static final String SYSTEM = "All load, weighted";

    /** Where prices have a band in each hour. */
    record Place(String name, Function<HourRisk, HourRisk.Band> band) {}

    /** A hub's or a bus's real-time price over every hour, and that price less its hour's day-ahead one. */
    record SpreadRow(String place, Distribution realTime, Distribution spread, Counts counts) {}

    Counts counts() {
        return run.realTime().counts();
    }

    /** The system, then the hubs, then the buses if the run kept them. */
    List<Place> places() {
        return Stream.of(
                        Stream.of(new Place(SYSTEM, HourRisk::system)),
                        IntStream.range(0, run.hubs().size())
                                .mapToObj(i -> new Place(
                                        run.hubs().get(i).name(),
                                        hour -> hour.hubs().get(i))),
                        IntStream.range(0, run.hours().get(0).buses().size())
                                .mapToObj(bus -> new Place(
                                        Names.bus(grid, bus),
                                        hour -> hour.buses().get(bus))))
                .flatMap(Function.identity())
                .toList();
    }

    /** The place of this name, or else the system. */
    Place place(String name) {
        List<Place> all = places();
        return all.stream().filter(it -> it.name().equals(name)).findFirst().orElse(all.get(0));
    }

    /** What decides comes first. */
    Phrase headline() {
        boolean fallsShort = run.unservedMwh().value() > 0 || happens(ReliefTally.Kind.OVERLOAD);
        String unserved = run.unservedMwh().value() > 0
                ? Valuation.text(run.unservedMwh()) + " MWh expected unserved."
                : "No load is unserved.";
        String spread = Double.isNaN(run.meanSpread().value())
                ? ""
                : "Real time less day-ahead, all load: " + Valuation.text(run.meanSpread()) + " $/MWh. ";
        String infeasible = counts().infeasible() == 0
                ? ""
                : NumberText.percent(counts().infeasibleShare())
                        + " of scenarios are infeasible, and in no price or payoff. ";
        return Phrase.of(unserved + ReliefRisk.sentences(run.realTime().relief()) + " " + infeasible + spread
                        + run.assumptions() + ".")
                .in(
                        fallsShort
                                ? Tone.DANGER
                                : counts().infeasible() > 0 || happens(ReliefTally.Kind.CURTAILED)
                                        ? Tone.WARNING
                                        : Tone.PLAIN);
    }

    /** What a reader should know before trusting the figures. */
    List<String> notices() {
        int unpriced = (int)
                run.hours().stream().filter(hour -> hour.counts().priced() == 0).count();
        int disagreeing = (int)
                run.hours().stream().filter(hour -> !hour.forecastAgrees()).count();
        return Stream.of(
                        unpriced == 0
                                ? ""
                                : "No scenario is feasible in " + Profile.hoursText(unpriced)
                                        + ", which no price or payoff covers.",
                        disagreeing == 0
                                ? ""
                                : "In " + Profile.hoursText(disagreeing)
                                        + " the forecast itself does not clear at the day-ahead prices, so the spread there is not all due to the noise. That happens where a store or a ramp set the day-ahead price, where prices are not unique, and with other inputs than the schedule's.",
                        counts().infeasible() == 0
                                ? ""
                                : "An infeasible scenario counts in unserved energy with the least shedding that would make it feasible, and with none if shedding does not help.",
                        run.hours().get(0).buses().size() > 0
                                ? ""
                                : "The schedule is too long for a band at each bus. Make hubs of the buses that matter, and run again.")
                .filter(it -> !it.isEmpty())
                .toList();
    }

    Chart bands(Place place) {
        return beside(charts(place).bands(place.name(), bandsOf(place)));
    }

    Chart spread(Place place) {
        return beside(charts(place).spread(bandsOf(place)).noting(place.name()));
    }

    /** Empty if there is none. It covers the infeasible scenarios too. */
    Optional<Chart> unserved() {
        Values mw = Values.generate(
                run.hours().size(), hour -> run.hours().get(hour).unservedMw().value());
        double lacking =
                run.hours().stream().mapToDouble(HourRisk::unservedShare).sum();
        return lacking == 0
                ? Optional.empty()
                : Optional.of(charts(new Place(SYSTEM, HourRisk::system))
                        .unserved(mw)
                        .noting("Load is short in " + NumberText.significant(lacking, 3) + " of "
                                + Profile.hoursText(mw.size()) + " on average"));
    }

    List<SpreadRow> spreads() {
        List<PriceSum> followed = run.realTime().followed();
        return Stream.concat(
                        IntStream.range(0, run.hubs().size())
                                .mapToObj(i -> new SpreadRow(
                                        run.hubs().get(i).name(),
                                        run.realTime().of(followed.get(i)),
                                        run.spreads().of(followed.get(i)),
                                        counts())),
                        IntStream.range(0, grid.buses().size())
                                .mapToObj(bus -> new SpreadRow(
                                        Names.bus(grid, bus),
                                        run.realTime().lmp(bus),
                                        run.spreads().lmp(bus),
                                        counts())))
                .toList();
    }

    Valuation valuation() {
        return new Valuation(grid, run.realTime(), run.paid());
    }

    private boolean happens(ReliefTally.Kind kind) {
        return run.realTime().relief().total(kind).share() > 0;
    }

    private Chart beside(Chart chart) {
        return Infeasibles.beside(chart.noting(ReliefRisk.note(run.realTime().relief())), counts());
    }

    private List<HourRisk.Band> bandsOf(Place place) {
        return run.hours().stream().map(place.band()).toList();
    }

    private RealTimeCharts charts(Place place) {
        return new RealTimeCharts(
                new HourClock(run.hours().stream().map(HourRisk::time).toList()), index -> {
                    HourRisk hour = run.hours().get(index);
                    HourRisk.Band it = place.band().apply(hour);
                    return hour.time() + "\nDay-ahead: " + NumberText.fixed(it.dayAhead(), 2) + " $/MWh\nReal time: "
                            + NumberText.fixed(it.mean(), 2) + ", 90% from "
                            + NumberText.fixed(it.q05(), 2) + " to " + NumberText.fixed(it.q95(), 2) + "\nInfeasible: "
                            + NumberText.percent(hour.counts().infeasibleShare())
                            + "\nUnserved: "
                            + NumberText.fixed(hour.unservedMw().value(), 2) + " MWh";
                });
    }
}
