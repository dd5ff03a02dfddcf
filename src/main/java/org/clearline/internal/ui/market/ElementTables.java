package org.clearline.internal.ui.market;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Rule;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.results.RuleReadings;
import org.clearline.internal.ui.table.CellEditor;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.Editable;
import org.clearline.internal.ui.table.TableEdits;

/** The tables of buses, units, branches and DC lines, for the scenario on show. */
final class ElementTables {
    private final Workspace workspace;
    private final Results results;
    private final ObservableValue<Boolean> hasBaseline;
    private final ObservableValue<Boolean> hasIts;
    private final Map<Column<Integer>, ObservableValue<Boolean>> conditions = new HashMap<>();

    ElementTables(Workspace workspace, Results results) {
        this.workspace = workspace;
        this.results = results;
        hasBaseline = Bindings.createBooleanBinding(
                () -> results.against().isPresent(),
                results.baseline().outcome(),
                results.scenarios().shown());
        hasIts = results.scenarios().shown().map(it -> it.compared().isPresent());
    }

    Node buses() {
        TableEdits<Integer> edits = EditedColumns.buses(workspace.document(), results);
        Column<Integer> load = edits.columns().get(0).column();
        Column<Integer> shed = ifAny("Shed (MW)", Readings::shedMw);
        Column<Integer> curtailed = ifAny("Curtailed (MW)", Readings::curtailedMw);
        Column<Integer> loss = ruled(Losses.class, "Loss ($/MWh)", 2, RuleReadings::lossPrice);
        Column<Integer> energy = reading("Energy ($/MWh)", 2, Readings::energy);
        DataTable<Integer> table = table(
                "buses",
                Element::bus,
                Grid::buses,
                List.of(
                        edits.key(),
                        names(
                                "Name",
                                it -> it.buses().stream().map(Bus::name),
                                bus -> grid().buses().get(bus).name()),
                        Column.id("Area", bus -> grid().buses().get(bus).area()),
                        load,
                        reading("LMP ($/MWh)", 2, Readings::lmp),
                        change("LMP change ($/MWh)", 2, Readings::lmp),
                        its("LMP", 2, Readings::lmp),
                        energy,
                        reading("Congestion ($/MWh)", 2, Readings::congestion),
                        shed,
                        curtailed,
                        loss));
        table.showAfter(energy, loss);
        table.showAfter(load, curtailed);
        table.showAfter(load, shed);
        CellEditor.install(table, edits, workspace.jobs()::say);
        return table;
    }

    Node units() {
        TableEdits<Integer> edits = EditedColumns.units(workspace.document(), results);
        List<Column<Integer>> edited =
                edits.columns().stream().map(Editable::column).toList();
        Column<Integer> name = names(
                "Name",
                it -> it.units().stream().map(Unit::name),
                unit -> unit(unit).name());
        Column<Integer> fuel = names(
                "Fuel",
                it -> it.units().stream().map(Unit::fuel),
                unit -> unit(unit).fuel());
        DataTable<Integer> table = table(
                "units",
                Element::unit,
                Grid::units,
                List.of(
                        edits.key(),
                        Column.id("Bus", unit -> number(unit(unit).bus())),
                        Column.text("State", unit -> results.shown().standing(unit)),
                        reading("Output (MW)", 1, Readings::outputMw),
                        change("Change (MW)", 1, Readings::outputMw),
                        its("MW", 1, Readings::outputMw),
                        edited.get(0),
                        edited.get(1),
                        Column.number(
                                "LMP ($/MWh)",
                                2,
                                unit -> results.shown()
                                        .readings()
                                        .lmp()
                                        .get(unit(unit).bus())),
                        name,
                        ruled(Reserves.class, "Reserve (MW)", 1, RuleReadings::reserveMw),
                        ruled(Reserves.class, "Reserve price ($/MWh)", 2, RuleReadings::reservePrice),
                        fuel,
                        edited.get(2),
                        edited.get(3),
                        edited.get(4)));
        table.showAfter(edits.key(), name);
        table.showAfter(name, fuel);
        IntStream.range(1, edited.size()).forEach(i -> table.showAfter(edited.get(i - 1), edited.get(i)));
        CellEditor.install(table, edits, workspace.jobs()::say);
        return table;
    }

    DataTable<Integer> branches() {
        Column<Integer> flow = reading("Flow (MW)", 1, Readings::flowMw);
        Column<Integer> shadow = reading("Shadow ($/MWh)", 2, Readings::shadowPrice)
                .writtenAs(reading("Shadow ($/MWh)", 2, Readings::signedShadowPrice));
        Column<Integer> afterOutages =
                ruled(Contingencies.class, "Shadow after outages ($/MWh)", 2, RuleReadings::afterOutages);
        Column<Integer> overload = ifAny("Overload (MW)", Readings::overloadMw);
        DataTable<Integer> table = table(
                "branches",
                Element::branch,
                Grid::branches,
                List.of(
                        Column.id("Branch", k -> k + 1),
                        Column.id("From", k -> number(grid().branches().get(k).from())),
                        Column.id("To", k -> number(grid().branches().get(k).to())),
                        Column.text("State", this::branchState),
                        flow,
                        change("Change (MW)", 1, Readings::flowMw),
                        Column.number("Limit (MW)", 1, this::finiteLimitMw),
                        Column.number(
                                "Loading (%)", 1, k -> 100 * results.shown().loading(k)),
                        shadow,
                        reading("Rent ($/h)", 0, Readings::rent),
                        overload,
                        afterOutages));
        table.showAfter(shadow, afterOutages);
        table.showAfter(flow, overload);
        return table;
    }

    Node dcLines() {
        return table(
                "dc-lines",
                Element::dcLine,
                Grid::dcLines,
                List.of(
                        Column.id("DC line", line -> line + 1),
                        Column.id(
                                "From",
                                line -> number(grid().dcLines().get(line).from())),
                        Column.id(
                                "To", line -> number(grid().dcLines().get(line).to())),
                        Column.text("State", line -> results.shown().dcStanding(line)),
                        reading("Sent (MW)", 1, Readings::sentMw),
                        change("Change (MW)", 1, Readings::sentMw),
                        its("MW", 1, Readings::sentMw),
                        reading("Received (MW)", 1, Readings::receivedMw),
                        Column.number(
                                "Min (MW)",
                                1,
                                line -> grid().dcLines().get(line).minMw()),
                        Column.number(
                                "Max (MW)",
                                1,
                                line -> grid().dcLines().get(line).maxMw()),
                        reading("Earns ($/h)", 0, Readings::dcRent)));
    }

    private DataTable<Integer> table(
            String name,
            Function<Integer, Element> element,
            Function<Grid, List<?>> list,
            List<Column<Integer>> columns) {
        DataTable<Integer> table = new DataTable<>(workspace, name, columns);
        columns.forEach(
                column -> Optional.ofNullable(conditions.get(column)).ifPresent(it -> table.showWhile(it, column)));
        table.setAdvice("This case has no " + name + ".");
        table.link(workspace.selection(), element);
        caption(table, results);
        results.watch(() -> table.setRows(
                IntStream.range(0, list.apply(grid()).size()).boxed().toList()));
        return table;
    }

    /** Says above a table which scenario it shows, what gives way there, and whether it is stale. */
    static void caption(DataTable<?> table, Results results) {
        Label scenario = Controls.label("");
        scenario.textProperty()
                .bind(results.scenarios()
                        .shown()
                        .map(it -> it.title()
                                + (it.readings().relief().isEmpty()
                                        ? ""
                                        : ": " + it.readings().relief())));
        scenario.setMinWidth(Label.USE_PREF_SIZE);
        table.addTools(scenario);
        table.markStale(results.scenarios().stale());
    }

    private Column<Integer> onlyWhile(ObservableValue<Boolean> condition, Column<Integer> column) {
        conditions.put(column, condition);
        return column;
    }

    private Column<Integer> reading(String title, int decimals, Function<Readings, Values> figure) {
        return Column.number(
                title, decimals, i -> figure.apply(results.shown().readings()).get(i));
    }

    /** A column that is there only under a rule. */
    private Column<Integer> ruled(
            Class<? extends Rule> rule, String title, int decimals, Function<RuleReadings, Values> figure) {
        return onlyWhile(
                results.scenarios().shown().map(it -> it.rules().has(rule)),
                Column.number(
                        title,
                        decimals,
                        i -> figure.apply(results.shown().rules()).get(i)));
    }

    /** A column of MW that is there only while some element has any. */
    private Column<Integer> ifAny(String title, Function<Readings, Values> figure) {
        return onlyWhile(
                results.scenarios()
                        .shown()
                        .map(it -> figure.apply(it.readings()).sum() > 0),
                reading(title, 1, figure));
    }

    private Column<Integer> change(String title, int decimals, Function<Readings, Values> figure) {
        return onlyWhile(
                hasBaseline,
                Column.formatted(title, value -> NumberText.signed(value, decimals), i -> results.change(figure, i)));
    }

    private Column<Integer> its(String what, int decimals, Function<Readings, Values> figure) {
        ToDoubleFunction<Integer> value = i -> results.shown()
                .compared()
                .map(it -> figure.apply(it.paperReadings()).get(i))
                .orElse(Double.NaN);
        return onlyWhile(
                hasIts,
                Column.number("ITS " + what + ", unchecked", decimals, value)
                        .writtenAs("Paper " + what + ", unchecked"));
    }

    private Column<Integer> names(String title, Function<Grid, Stream<String>> all, Function<Integer, String> name) {
        return onlyWhile(
                results.scenarios().shown().map(it -> !all.apply(it.grid()).allMatch(String::isBlank)),
                Column.text(title, name));
    }

    private String branchState(int branch) {
        if (!grid().isClosed(branch)) {
            return "out";
        }
        ClearedScenario shown = results.shown();
        if (shown.readings().overloadMw().get(branch) > 0) {
            return Math.abs(shown.readings().flowMw().get(branch)) > shown.limitMw(branch) + Relief.LEAST_OVERLOAD_MW
                    ? "overloaded"
                    : "overloaded after an outage";
        }
        if (shown.readings().shadowPrice().get(branch) > Certificate.TOLERANCE) {
            return "binding";
        }
        return shown.rules().afterOutages().get(branch) > 0 ? "binding after an outage" : "in service";
    }

    private double finiteLimitMw(int branch) {
        double limit = results.shown().limitMw(branch);
        return Double.isFinite(limit) ? limit : Double.NaN;
    }

    private Grid grid() {
        return results.shown().grid();
    }

    private Unit unit(int unit) {
        return grid().units().get(unit);
    }

    private int number(int bus) {
        return grid().buses().get(bus).number();
    }
}
