package org.clearline.internal.ui.market;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.clearline.internal.market.Accounts;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.BusCharts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.LossChart;
import org.clearline.internal.plot.MismatchCdf;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.Series;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Tone;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Finished;
import org.clearline.internal.ui.results.Focuses;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;

/** What the Market view says and draws, with no window. */
final class MarketModel {
    private final Results results;

    MarketModel(Results results) {
        this.results = results;
    }

    /** Runs a pane's refresh now, and whenever any answer here may have changed. */
    void watch(Runnable refresh) {
        results.nominal().problem().addListener((property, was, is) -> refresh.run());
        results.watch(refresh);
    }

    /** What kind of answer is on show. It is green only if all load is served within every limit. */
    Optional<Phrase> status() {
        ClearedScenario shown = results.shown();
        if (shown.solution().isEmpty()) {
            return shown.diagnosis().map(why -> Term.INFEASIBLE.phrase().in(Tone.DANGER));
        }
        Readings readings = shown.readings();
        return Optional.of(
                readings.relief().isEmpty()
                        ? Term.CERTIFIED.phrase("Certified optimal").in(Tone.GOOD)
                        : Term.CERTIFIED
                                .phrase("Optimal, " + readings.relief())
                                .in(readings.fallsShort() ? Tone.DANGER : Tone.WARNING));
    }

    /** The line above the map, which is never empty: how ITS fares in this scenario, or how the nominal one clears. */
    Phrase verdict() {
        ClearedScenario shown = results.shown();
        if (shown.compared().isPresent()) {
            ClearedScenario.Compared compared = shown.compared().get();
            return Phrase.of(compared.verdict()).in(compared.isRight() ? Tone.ACCENT : Tone.WARNING);
        }
        if (lacksOffers()) {
            return Phrase.of("This case lacks offers, so it has no prices yet.").in(Tone.WARNING);
        }
        if (!results.nominal().problem().get().isEmpty()) {
            return Phrase.of(results.nominal().problem().get()).in(Tone.DANGER);
        }
        if (suggestedOverloadPrice().isPresent()) {
            return Phrase.of("No dispatch keeps within every limit.").in(Tone.DANGER);
        }
        if (shown.diagnosis().isPresent()) {
            return Phrase.of("No dispatch exists. " + advice(shown.diagnosis().get()))
                    .in(Tone.DANGER);
        }
        return shown.solution()
                .map(solution -> cleared(shown.title() + gap(shown), solution, shown.readings()))
                .orElse(Phrase.of("Clearing the nominal load…"));
    }

    /** The price in $/MWh at which overloads would give the nominal scenario the dispatch that it lacks. */
    OptionalDouble suggestedOverloadPrice() {
        ClearedScenario shown = results.shown();
        return shown.diagnosis()
                .filter(why -> shown.compared().isEmpty())
                .map(Diagnosis::overloadPrice)
                .orElse(OptionalDouble.empty());
    }

    /** The map with a selected limit, interface or contingency in focus. */
    MapData mapData(Optional<Element> selected) {
        return with(
                mapData(),
                selected.flatMap(Element::limit).flatMap(it -> Focuses.of(results.shown(), it)),
                MapData::withFocus);
    }

    boolean lacksOffers() {
        return !results.nominal().problem().get().isEmpty()
                && !results.shown().grid().hasOffers();
    }

    MapData mapData() {
        ClearedScenario shown = results.shown();
        MapData data = MapData.of(shown.grid(), results.caption());
        data = with(data, shown.solution(), MapData::withSolution);
        data = with(data, shown.diagnosis(), MapData::withDiagnosis);
        data = with(data, results.against().flatMap(ClearedScenario::solution), MapData::withBaseline);
        data = with(
                data,
                results.runner()
                        .finished()
                        .get()
                        .filter(it -> !results.runner().stale().get())
                        .map(it -> it.bindingShares().byBranch()),
                MapData::withBindingShare);
        return with(
                data,
                shown.compared().filter(it -> shown.solution().isPresent()).flatMap(ClearedScenario.Compared::paper),
                MapData::withEstimate);
    }

    /** Each method's price at each bus; empty where there are no prices. */
    Optional<Chart> prices() {
        ClearedScenario shown = results.shown();
        Map<Trace, Values> prices = new EnumMap<>(Trace.class);
        shown.compared().ifPresent(it -> {
            it.opf().ifPresent(opf -> prices.put(Trace.OPF, opf.lmp()));
            prices.put(Trace.ITS, it.paperReadings().lmp());
        });
        prices.put(Trace.CERTIFIED, shown.readings().lmp());
        results.against()
                .ifPresent(
                        pinned -> prices.put(Trace.BASELINE, pinned.readings().lmp()));
        return shown.solution()
                .map(solution -> BusCharts.lmp(shown.grid(), prices)
                        .titled(
                                "LMP by bus: " + results.caption().toLowerCase(Locale.ROOT),
                                shown.readings().relief()));
    }

    /** The CDF of one quantity's mismatch; empty before a comparison. */
    Optional<Chart> mismatch(MismatchCdf.Quantity quantity) {
        return results.runner()
                .finished()
                .get()
                .map(it -> MismatchCdf.of(quantity, it.result())
                        .staleIf(results.runner().stale().get()));
    }

    /** How the classifier of ITS trained; empty before a comparison. */
    Optional<Chart> training() {
        return results.runner()
                .finished()
                .get()
                .map(Finished::result)
                .map(it -> lossChart(it.lossCurve())
                        .titled(
                                "Training loss of ITS's classifier",
                                "Misidentification ratio: train "
                                        + NumberText.fixed(
                                                it.trainMisidentification().ratio(), 3) + ", test "
                                        + NumberText.fixed(
                                                it.testMisidentification().ratio(), 3))
                        .staleIf(results.runner().stale().get()));
    }

    /** The sums of the accounts, in a line; empty where there are no prices. */
    String settlement() {
        Accounts accounts = results.shown().readings().accounts();
        if (results.shown().solution().isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(
                "Loads pay " + NumberText.fixed(results.shown().readings().loadsPay(), 0) + " $/h:");
        text.append(" units ").append(NumberText.fixed(accounts.receivedBy(Accounts.Party.UNIT), 0));
        appendIfAny(text, "wind, solar and storage", accounts.receivedBy(Accounts.Party.RENEWABLE));
        appendIfAny(text, "DC lines", accounts.receivedBy(Accounts.Party.DC_LINE));
        appendIfAny(text, "reserve", accounts.receivedBy(Accounts.Party.RESERVE));
        appendIfAny(text, "rent", accounts.receivedBy(Accounts.Party.LIMIT));
        appendIfAny(text, "rent on overloads", accounts.receivedBy(Accounts.Party.OVERLOAD));
        appendIfAny(text, "loss surplus", accounts.receivedBy(Accounts.Party.LOSSES));
        appendIfAny(text, "phase shifts and others", accounts.remainder());
        return text + ". Uplift "
                + NumberText.fixed(results.shown().readings().uplift().sum(), 0) + ".";
    }

    static Chart lossChart(Values loss) {
        return LossChart.of(List.of(new Series("training scenarios", loss)));
    }

    private static String advice(Diagnosis why) {
        boolean lacking = why.shortfallMw().stream().anyMatch(mw -> mw > Certificate.TOLERANCE);
        boolean surplus = why.shortfallMw().stream().anyMatch(mw -> mw < -Certificate.TOLERANCE);
        if (lacking) {
            return "Try more units, less load, or a value of lost load.";
        }
        return surplus ? "Try fewer running or pinned units, or more load." : "The map says why.";
    }

    private static void appendIfAny(StringBuilder text, String who, double amount) {
        if (Math.abs(amount) >= 0.5) {
            text.append(", ").append(who).append(' ').append(NumberText.fixed(amount, 0));
        }
    }

    private static String gap(ClearedScenario shown) {
        return shown.gap().isEmpty()
                ? ""
                : " (proved gap " + NumberText.fixed(100 * shown.gap().getAsDouble(), 2) + "%)";
    }

    private static Phrase cleared(String title, Solution solution, Readings readings) {
        double[] prices =
                solution.lmp().stream().filter(Double::isFinite).sorted().toArray();
        int limits = solution.bindingFlowLimits().size();
        String binding = limits == 0 ? "no limit binds" : limits == 1 ? "1 limit binds" : limits + " limits bind";
        String range = prices.length == 0 ? "no bus has a price" : range(prices[0], prices[prices.length - 1]);
        String relief = readings.relief().isEmpty() ? "" : readings.relief() + ", ";
        return Phrase.of(title + ": " + relief + binding + ", and " + range + ".")
                .in(readings.fallsShort() ? Tone.DANGER : Tone.PLAIN);
    }

    private static String range(double least, double greatest) {
        String from = NumberText.fixed(least, 2);
        String to = NumberText.fixed(greatest, 2);
        return (from.equals(to) ? "every LMP is " : "LMPs run from " + from + " to ") + to + " $/MWh";
    }

    private static <T> MapData with(MapData data, Optional<T> part, BiFunction<MapData, T, MapData> add) {
        return part.map(it -> add.apply(data, it)).orElse(data);
    }
}
