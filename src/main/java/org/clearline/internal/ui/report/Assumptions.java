package org.clearline.internal.ui.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Conventions;
import org.clearline.internal.io.report.Report;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Outage;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;
import org.clearline.internal.ui.model.NoiseWords;
import org.clearline.internal.ui.model.Words;
import org.clearline.internal.ui.risk.PositionTables;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.SectionBuilder;
import org.clearline.internal.ui.whatif.Change;
import org.clearline.internal.ui.whatif.RuleWords;

/** What a report's figures rest on. */
final class Assumptions {

    private Assumptions() {}

    static Report.Section of(SavedStudy study) {
        Inputs inputs = Inputs.of(study.current());
        Grid grid = inputs.grid();
        Rules rules = inputs.rules();
        SectionBuilder section = section(study, inputs);
        section.table(
                "Notices on the case",
                List.of(Column.<String>text("Notice", Words::onScreen)),
                study.opened().notices());
        addRules(section, grid, rules);
        return addPlaces(section, study, inputs).build();
    }

    private static SectionBuilder section(SavedStudy study, Inputs inputs) {
        return new SectionBuilder("Assumptions")
                .text(
                        "A DC market, cleared at least offer cost with the units' commitment fixed. Outside a schedule each period stands alone. Unless marked as from ITS,"
                                + " each answer has passed a certificate of optimality.")
                .table(
                        "Assumptions",
                        List.of(
                                Column.<Map.Entry<String, String>>text("What", Map.Entry::getKey),
                                Column.text("Assumed", Map.Entry::getValue)),
                        List.copyOf(facts(study, inputs).entrySet()))
                .table(
                        "Changes from the case as opened",
                        List.of(Column.text("Change", Change::text)),
                        Change.between(opened(study), inputs));
    }

    private static Map<String, String> facts(SavedStudy study, Inputs inputs) {
        Grid grid = inputs.grid();
        Rules rules = inputs.rules();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Case",
                grid.name() + ": " + grid.buses().size() + " buses, "
                        + grid.branches().size() + " branches, " + grid.units().size() + " units"
                        + (grid.dcLines().isEmpty()
                                ? ""
                                : ", " + Conventions.counted(grid.dcLines().size(), "DC {line|lines}")));
        facts.put(
                "Configuration",
                KeptRanking.of(study.configurations(), inputs)
                                .nameOf(inputs.configuration(), study.opened().configuration())
                        + ": "
                        + IntStream.range(0, grid.units().size())
                                .filter(inputs.configuration()::isRunning)
                                .count() + " units run");
        facts.put("Load level", NumberText.significant(100 * inputs.loadLevel(), 6) + "%");
        facts.put(
                "Value of lost load",
                rules.shedsLoad() ? Typed.text(rules.lostLoadPrice()) + " $/MWh" : "none: all load must be served");
        facts.put(
                "Overload price",
                rules.allowsOverloads() ? Typed.text(rules.overloadPrice()) + " $/MWh" : "none: every limit is hard");
        facts.put(
                "Contingencies",
                rules.find(Contingencies.class)
                        .map(it -> RuleWords.of(it) + ", emergency factor " + Typed.text(it.emergencyFactor()))
                        .orElse("none"));
        facts.put("Interfaces", rules.find(Interfaces.class).map(RuleWords::of).orElse("none"));
        facts.put("Reserves", rules.find(Reserves.class).map(RuleWords::of).orElse("none"));
        facts.put(
                "Losses",
                rules.find(Losses.class)
                        .map(it -> "marginal losses, linearised at the nominal flows")
                        .orElse("none"));
        facts.put(
                "Scenarios",
                "each bus's load varies "
                        + (study.settings().correlation().isNone() ? "on its own" : "partly with the others") + ": "
                        + NoiseWords.of(study.settings().noise()) + "; "
                        + NoiseWords.systemSigma(study.settings().noise(), inputs));
        return facts;
    }

    private static SectionBuilder addPlaces(SectionBuilder section, SavedStudy study, Inputs inputs) {
        Grid grid = inputs.grid();
        return section.table(
                        "Wind, solar and storage",
                        List.of(
                                Column.text("Name", Renewable::name),
                                Column.id(
                                        "Bus", it -> grid.buses().get(it.bus()).number()),
                                Column.number("Nominal (MW)", 1, Renewable::nominalMw),
                                Column.formatted("Volatility", NumberText::percent, Renewable::sigma),
                                Column.text("Can be curtailed", it -> it.curtailable() ? "yes" : "no")),
                        inputs.configuration().renewables())
                .table(
                        "Positions",
                        PositionTables.TERMS,
                        study.views().portfolio().positions())
                .table(
                        "Hub members",
                        List.of(
                                Column.<Map.Entry<Hub, PriceSum.Term>>text(
                                        "Hub", it -> it.getKey().name()),
                                Column.id(
                                        "Bus",
                                        it -> grid.buses()
                                                .get(it.getValue().bus())
                                                .number()),
                                Column.formatted(
                                        "Weight",
                                        NumberText::percent,
                                        it -> it.getValue().weight())),
                        study.opened().hubs().stream()
                                .flatMap(hub ->
                                        hub.price(bus -> true).terms().stream().map(term -> Map.entry(hub, term)))
                                .toList());
    }

    private static Inputs opened(SavedStudy study) {
        return Inputs.of(study.opened().grid(), study.opened().configuration());
    }

    private static void addRules(SectionBuilder section, Grid grid, Rules rules) {
        rules.find(Contingencies.class)
                .ifPresent(rule -> section.table(
                        "Contingencies",
                        List.of(
                                Column.text("Name", Outage::name),
                                Column.text(
                                        "Branches out",
                                        it -> numbers(it.branches().stream().map(k -> k + 1)))),
                        rule.listed()));
        rules.find(Interfaces.class)
                .ifPresent(rule -> section.table(
                        "Interfaces",
                        List.of(
                                Column.text("Name", Interfaces.Interface::name),
                                Column.text(
                                        "Branches (negative: counted to-from)", it -> numbers(it.branches().stream())),
                                Column.number("Min (MW)", 1, Interfaces.Interface::minMw),
                                Column.number("Max (MW)", 1, Interfaces.Interface::maxMw)),
                        rule.all()));
        rules.find(Reserves.class)
                .ifPresent(rule -> section.table(
                                "Reserve zones",
                                List.of(
                                        Column.text("Name", Reserves.Zone::name),
                                        Column.number("Requirement (MW)", 1, Reserves.Zone::requirementMw),
                                        Column.text(
                                                "Units",
                                                it -> numbers(
                                                        it.units().stream().map(unit -> unit + 1)))),
                                rule.zones())
                        .table(
                                "Reserve offers",
                                List.of(
                                        Column.<Reserves.Bid>id("Unit", it -> it.unit() + 1),
                                        Column.text(
                                                "Name",
                                                it -> grid.units()
                                                        .get(it.unit())
                                                        .name()),
                                        Column.number("Price ($/MWh)", 2, Reserves.Bid::price),
                                        Column.number("Max (MW)", 1, Reserves.Bid::maxMw)),
                                rule.bids()));
    }

    private static String numbers(Stream<Integer> numbers) {
        return numbers.map(String::valueOf).collect(Collectors.joining(" "));
    }
}
