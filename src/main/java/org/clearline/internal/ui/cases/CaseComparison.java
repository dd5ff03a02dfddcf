package org.clearline.internal.ui.cases;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.store.CaseRisk;
import org.clearline.internal.io.store.NamedCase;
import org.clearline.internal.market.Accounts;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Resource;
import org.clearline.internal.plot.CaseCharts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.Series;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.LimitReading;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.whatif.Change;

/** Cases side by side, for the window and the report. */
public record CaseComparison(List<Entry> entries, List<Hub> hubs) {
    /** What the present inputs are called, where no named case has them. */
    public static final String PRESENT = "Present inputs";

    private static final String PRICE = "$/MWh";

    /** One case. Its risk is empty until that has been run. */
    public record Entry(String name, Inputs inputs, CaseOutcome outcome, Optional<CaseRisk> risk) {
        String heading() {
            return outcome.warning().isEmpty() ? name : name + " (" + outcome.warning() + ")";
        }
    }

    /** The cases to compare: the named ones, and then the present inputs unless they are one of those. */
    public static Map<String, Inputs> toCompare(List<NamedCase> cases, Inputs present) {
        Map<String, Inputs> all = new LinkedHashMap<>();
        cases.forEach(it -> all.put(it.name(), Inputs.of(it.state())));
        if (!all.isEmpty() && !all.containsValue(present)) {
            all.put(PRESENT, present);
        }
        return all;
    }

    public static CaseComparison of(
            Map<String, Inputs> cases, Function<Inputs, CaseOutcome> outcomes, List<CaseRisk> risks, List<Hub> hubs) {
        return new CaseComparison(
                cases.entrySet().stream()
                        .map(it -> new Entry(
                                it.getKey(),
                                it.getValue(),
                                outcomes.apply(it.getValue()),
                                risks.stream()
                                        .filter(risk -> risk.ranOn()
                                                .equals(it.getValue().state()))
                                        .findFirst()))
                        .toList(),
                hubs);
    }

    /** Each case's outcome, and how it differs from the case as it was read. */
    public static List<Column<Entry>> overview(Supplier<Inputs> opened) {
        return List.of(
                Column.text("Case", Entry::name),
                Column.text(
                        "Outcome",
                        it -> it.outcome().cleared().solution().isPresent()
                                ? it.outcome().status()
                                : it.outcome().status().replaceFirst("\\..*", "")),
                Column.text(
                        "Changes from the case as opened",
                        it -> Change.inOneLine(Change.between(opened.get(), it.inputs()))));
    }

    public SideBySide costs() {
        List<SideBySide.Line> lines = new ArrayList<>(payments());
        lines.addAll(List.of(
                priced(
                        "Congestion rent",
                        "$/h",
                        0,
                        it -> it.rules().limits().stream()
                                .mapToDouble(LimitReading::rent)
                                .sum()),
                priced("Uplift", "$/h", 0, it -> it.readings().uplift().sum()),
                priced(
                        "LMP, weighted by load",
                        PRICE,
                        2,
                        it -> CaseRisks.allLoad(it.configuration())
                                .meanOf(it.readings().lmp())),
                priced(
                        "Least LMP",
                        PRICE,
                        2,
                        it -> it.readings().lmp().stream()
                                .filter(Double::isFinite)
                                .min()
                                .orElse(Double.NaN)),
                priced(
                        "Greatest LMP",
                        PRICE,
                        2,
                        it -> it.readings().lmp().stream()
                                .filter(Double::isFinite)
                                .max()
                                .orElse(Double.NaN)),
                priced("Binding limits", "", 0, it -> it.rules().limits().size()),
                line(
                        "Load",
                        "MW",
                        1,
                        Optional.empty(),
                        entry -> IntStream.range(0, buses())
                                .mapToDouble(entry.outcome().cleared()::loadMw)
                                .sum())));
        Stream.of(
                        priced("Shed", "MW", 1, it -> it.readings().shedMw().sum()),
                        priced(
                                "Over limits",
                                "MW",
                                1,
                                it -> it.solution().orElseThrow().totalMw(Resource.Kind.OVERLOAD)),
                        priced(
                                "Curtailed",
                                "MW",
                                1,
                                it -> it.readings().curtailedMw().sum()),
                        priced("Losses", "MW", 1, it -> it.rules().lossesMw()))
                .filter(CaseComparison::hasAny)
                .forEach(lines::add);
        return table("Measure", lines.stream());
    }

    /** The cost, and who gets what loads pay, but for the rent. */
    private List<SideBySide.Line> payments() {
        List<SideBySide.Line> lines = new ArrayList<>(List.of(
                priced(
                        "Offer cost, with any penalties",
                        "$/h",
                        0,
                        it -> it.solution().orElseThrow().cost()),
                priced("Loads pay", "$/h", 0, it -> it.readings().loadsPay()),
                received("Units receive", Accounts.Party.UNIT)));
        Stream.of(
                        received("Wind, solar and storage receive", Accounts.Party.RENEWABLE),
                        received("DC lines receive", Accounts.Party.DC_LINE),
                        received("Reserve receives", Accounts.Party.RESERVE),
                        received("Loss surplus", Accounts.Party.LOSSES),
                        priced(
                                "Phase shifts and others",
                                "$/h",
                                0,
                                it -> Math.rint(it.readings().accounts().remainder())))
                .filter(CaseComparison::hasAny)
                .forEach(lines::add);
        return lines;
    }

    private SideBySide.Line received(String name, Accounts.Party party) {
        return priced(name, "$/h", 0, it -> it.readings().accounts().receivedBy(party));
    }

    /** The hubs, and then the buses. */
    public SideBySide prices() {
        return table(
                "Hub or bus",
                Stream.concat(
                        hubs.stream()
                                .map(hub -> priced(
                                        hub.name(),
                                        PRICE,
                                        2,
                                        it -> hub.meanOf(it.readings().lmp()))),
                        IntStream.range(0, buses())
                                .mapToObj(bus -> priced(
                                        Names.bus(grid(), bus),
                                        PRICE,
                                        2,
                                        Optional.of(Element.bus(bus)),
                                        it -> it.readings().lmp().get(bus)))));
    }

    /** The shadow price of each limit that binds in any case, the dearest first. */
    public SideBySide limits() {
        Map<String, Element> binding = new LinkedHashMap<>();
        entries.stream()
                .map(it -> it.outcome().cleared())
                .filter(it -> it.solution().isPresent())
                .flatMap(it -> it.rules().limits().stream())
                .sorted(Comparator.comparingDouble(it -> -it.shadowPrice()))
                .forEach(it -> binding.putIfAbsent(it.name(), it.element()));
        return table(
                "Shadow price of",
                binding.entrySet().stream()
                        .map(limit -> priced(
                                limit.getKey(),
                                PRICE,
                                2,
                                Optional.of(limit.getValue()).filter(it -> it.kind() == Element.Kind.BRANCH),
                                it -> it.rules().limits().stream()
                                        .filter(own -> own.name().equals(limit.getKey()))
                                        .mapToDouble(LimitReading::shadowPrice)
                                        .sum())));
    }

    /** The output of each unit that runs in any case. */
    public SideBySide outputs() {
        return table(
                "Output of",
                IntStream.range(0, entries.isEmpty() ? 0 : grid().units().size())
                        .filter(unit -> entries.stream()
                                .anyMatch(it -> it.inputs().configuration().isRunning(unit)))
                        .mapToObj(unit -> priced(
                                Names.unit(grid(), unit),
                                "MW",
                                1,
                                Optional.of(Element.unit(unit)),
                                it -> it.readings().outputMw().get(unit))));
    }

    /** No lines until some case's risk has been run. */
    public SideBySide risk() {
        List<SideBySide.Line> lines = new ArrayList<>();
        if (entries.stream().anyMatch(it -> it.risk().isPresent())) {
            lines.add(risky("Scenarios", "", 0, CaseRisk::scenarios));
            lines.add(risky("Volatility", "%", 1, it -> 100 * it.noise().sigma()));
            lines.add(risky(
                    "Correlation, system", "", 2, it -> it.noise().correlation().system()));
            lines.add(risky(
                    "Correlation, area", "", 2, it -> it.noise().correlation().area()));
            lines.add(risky("Infeasible, and left out below", "%", 1, it -> 100.0 * it.infeasible() / it.scenarios()));
            addRelief(lines, ReliefTally.Kind.SHED, "Load is shed", "Mean shed");
            addRelief(lines, ReliefTally.Kind.OVERLOAD, "Limits are overloaded", "Mean overload");
            addRelief(lines, ReliefTally.Kind.CURTAILED, "Wind or sun is curtailed", "Mean curtailed");
            addBand(lines, "LMP, weighted by load", CaseRisk::loadWeighted);
            hubs.forEach(hub ->
                    addBand(lines, hub.name(), it -> it.hubs().getOrDefault(hub.members(), CaseRisk.Band.NONE)));
            entries.stream()
                    .flatMap(it -> it.risk().stream())
                    .flatMap(it -> it.bindingShare().entrySet().stream())
                    .sorted(Map.Entry.<String, Double>comparingByValue()
                            .reversed()
                            .thenComparing(Map.Entry::getKey))
                    .map(Map.Entry::getKey)
                    .distinct()
                    .forEach(limit -> lines.add(risky(
                            limit + " binds",
                            "%",
                            1,
                            it -> feasible(it, 100 * it.bindingShare().getOrDefault(limit, 0.0)))));
            IntStream.range(0, buses())
                    .forEach(bus -> addBand(
                            lines, Names.bus(grid(), bus), it -> it.buses().get(bus)));
        }
        return new SideBySide(
                "Over the scenarios",
                entries.stream()
                        .map(it -> it.name() + (it.risk().isEmpty() ? " (not run)" : ""))
                        .toList(),
                lines);
    }

    /** Whether some risk was run at another volatility or seed, or before a hub was added. */
    public boolean isRiskStale(Noise noise) {
        return entries.stream().flatMap(it -> it.risk().stream()).anyMatch(it -> !CaseRisks.holds(it, noise, hubs));
    }

    /** Empty where no case has prices. */
    public Optional<Chart> chart(boolean differences) {
        List<Series> all = entries.stream()
                .map(it -> new Series(
                        it.heading(),
                        Values.generate(buses(), bus -> lmp(it, bus) - (differences ? lmp(entries.get(0), bus) : 0))))
                .filter(it -> it.values().stream().anyMatch(Double::isFinite))
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        Chart chart = differences
                ? CaseCharts.prices(grid(), "LMP against " + entries.get(0).heading(), "Change in LMP ($/MWh)", all)
                : CaseCharts.prices(grid(), "LMP in each case", "LMP ($/MWh)", all);
        return Optional.of(chart.noting(all.size() == 1 ? all.get(0).name() : ""));
    }

    private static double lmp(Entry entry, int bus) {
        return entry.outcome().cleared().readings().lmp().get(bus);
    }

    private void addRelief(List<SideBySide.Line> lines, ReliefTally.Kind kind, String often, String much) {
        Function<CaseRisk, ReliefTally.Amount> amount =
                it -> it.relief().getOrDefault(kind, new ReliefTally.Amount(0, 0));
        SideBySide.Line share =
                risky(often, "%", 1, it -> feasible(it, 100 * amount.apply(it).share()));
        if (hasAny(share)) {
            lines.add(share);
            lines.add(risky(much, "MW", 2, it -> feasible(it, amount.apply(it).meanMw())));
        }
    }

    private void addBand(List<SideBySide.Line> lines, String name, Function<CaseRisk, CaseRisk.Band> band) {
        lines.add(risky(name + ": mean", PRICE, 2, it -> band.apply(it).mean()));
        lines.add(risky(name + ": 5%", PRICE, 2, it -> band.apply(it).p5()));
        lines.add(risky(name + ": 95%", PRICE, 2, it -> band.apply(it).p95()));
    }

    private static double feasible(CaseRisk risk, double figure) {
        return risk.infeasible() < risk.scenarios() ? figure : Double.NaN;
    }

    private static boolean hasAny(SideBySide.Line line) {
        return line.values().stream().anyMatch(value -> Math.abs(value) > Certificate.TOLERANCE);
    }

    private SideBySide.Line risky(String name, String unit, int decimals, ToDoubleFunction<CaseRisk> figure) {
        return line(
                name,
                unit,
                decimals,
                Optional.empty(),
                it -> it.risk().map(figure::applyAsDouble).orElse(Double.NaN));
    }

    private SideBySide.Line priced(String name, String unit, int decimals, ToDoubleFunction<ClearedScenario> figure) {
        return priced(name, unit, decimals, Optional.empty(), figure);
    }

    private SideBySide.Line priced(
            String name,
            String unit,
            int decimals,
            Optional<Element> element,
            ToDoubleFunction<ClearedScenario> figure) {
        return line(
                name,
                unit,
                decimals,
                element,
                it -> it.outcome().cleared().solution().isPresent()
                        ? figure.applyAsDouble(it.outcome().cleared())
                        : Double.NaN);
    }

    private SideBySide.Line line(
            String name, String unit, int decimals, Optional<Element> element, ToDoubleFunction<Entry> figure) {
        return new SideBySide.Line(
                name,
                unit,
                decimals,
                element,
                Values.generate(entries.size(), i -> figure.applyAsDouble(entries.get(i))));
    }

    private SideBySide table(String heading, Stream<SideBySide.Line> lines) {
        return new SideBySide(
                heading, entries.stream().map(Entry::heading).toList(), entries.isEmpty() ? List.of() : lines.toList());
    }

    private int buses() {
        return entries.isEmpty() ? 0 : grid().buses().size();
    }

    private Grid grid() {
        return entries.get(0).inputs().grid();
    }
}
