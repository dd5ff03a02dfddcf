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
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** The tables of buses, units and branches, for the scenario on show. */
final class ElementTables {
    private final Workspace workspace;
    private final Results results;
    private final ObservableValue<Boolean> hasBaseline;
    private final ObservableValue<Boolean> hasPaper;
    private final Map<Column<Integer>, ObservableValue<Boolean>> conditions = new HashMap<>();

    ElementTables(Workspace workspace, Results results) {
        this.workspace = workspace;
        this.results = results;
        hasBaseline = Bindings.createBooleanBinding(
                () -> results.against().isPresent(),
                results.baseline().outcome(),
                results.scenarios().shown());
        hasPaper = results.scenarios().shown().map(it -> it.compared().isPresent());
    }

    Node buses() {
        return table(
                "buses",
                Element::bus,
                Grid::buses,
                List.of(
                        Column.id("Bus", this::number),
                        names(
                                it -> it.buses().stream().map(Bus::name),
                                bus -> grid().buses().get(bus).name()),
                        Column.id("Area", bus -> grid().buses().get(bus).area()),
                        Column.number("Load (MW)", 1, bus -> results.shown().loadMw(bus)),
                        reading("LMP ($/MWh)", 2, Readings::lmp),
                        change("LMP change ($/MWh)", 2, Readings::lmp),
                        paper("Paper LMP, unchecked", 2, Readings::lmp),
                        reading("Energy ($/MWh)", 2, Readings::energy),
                        reading("Congestion ($/MWh)", 2, Readings::congestion)));
    }

    Node units() {
        return table(
                "units",
                Element::unit,
                Grid::units,
                List.of(
                        Column.id("Unit", unit -> unit + 1),
                        Column.id("Bus", unit -> number(unit(unit).bus())),
                        Column.text("State", unit -> results.shown().standing(unit)),
                        reading("Output (MW)", 1, Readings::outputMw),
                        change("Change (MW)", 1, Readings::outputMw),
                        paper("Paper MW, unchecked", 1, Readings::outputMw),
                        Column.number("Min (MW)", 1, unit -> unit(unit).minMw()),
                        Column.number("Max (MW)", 1, unit -> unit(unit).maxMw()),
                        Column.number(
                                "LMP ($/MWh)",
                                2,
                                unit -> results.shown()
                                        .readings()
                                        .lmp()
                                        .get(unit(unit).bus())),
                        names(
                                it -> it.units().stream().map(Unit::name),
                                unit -> unit(unit).name())));
    }

    Node branches() {
        return table(
                "branches",
                Element::branch,
                Grid::branches,
                List.of(
                        Column.id("Branch", k -> k + 1),
                        Column.id("From", k -> number(grid().branches().get(k).from())),
                        Column.id("To", k -> number(grid().branches().get(k).to())),
                        Column.text("State", this::branchState),
                        reading("Flow (MW)", 1, Readings::flowMw),
                        change("Change (MW)", 1, Readings::flowMw),
                        Column.number("Limit (MW)", 1, this::finiteLimitMw),
                        Column.number(
                                "Loading (%)", 1, k -> 100 * results.shown().loading(k)),
                        reading("Shadow ($/MWh)", 2, Readings::shadowPrice),
                        reading("Rent ($/h)", 0, Readings::rent)));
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
        results.watch(() -> table.setRows(
                IntStream.range(0, list.apply(grid()).size()).boxed().toList()));
        return table;
    }

    private Column<Integer> onlyWhile(ObservableValue<Boolean> condition, Column<Integer> column) {
        conditions.put(column, condition);
        return column;
    }

    private Column<Integer> reading(String title, int decimals, Function<Readings, Values> figure) {
        return Column.number(
                title, decimals, i -> figure.apply(results.shown().readings()).get(i));
    }

    private Column<Integer> change(String title, int decimals, Function<Readings, Values> figure) {
        return onlyWhile(
                hasBaseline,
                Column.formatted(title, value -> NumberText.signed(value, decimals), i -> results.change(figure, i)));
    }

    private Column<Integer> paper(String title, int decimals, Function<Readings, Values> figure) {
        ToDoubleFunction<Integer> value = i -> results.shown()
                .compared()
                .map(it -> figure.apply(it.paperReadings()).get(i))
                .orElse(Double.NaN);
        return onlyWhile(hasPaper, Column.number(title, decimals, value));
    }

    private Column<Integer> names(Function<Grid, Stream<String>> all, Function<Integer, String> name) {
        return onlyWhile(
                workspace.document().opened().map(it -> !all.apply(it.grid()).allMatch(String::isBlank)),
                Column.text("Name", name));
    }

    private String branchState(int branch) {
        if (!grid().isClosed(branch)) {
            return "out";
        }
        return Math.abs(results.shown().readings().shadowPrice().get(branch)) > Certificate.TOLERANCE
                ? "binding"
                : "in service";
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
