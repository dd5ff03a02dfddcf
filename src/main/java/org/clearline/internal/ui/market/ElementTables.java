package org.clearline.internal.ui.market;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.plot.Numbers;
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
        Column<Integer> name =
                Column.text("Name", bus -> grid().buses().get(bus).name());
        Column<Integer> change = change("LMP change ($/MWh)", 2, Readings::lmp);
        Column<Integer> paper = paper("Paper LMP, unchecked", 2, Readings::lmp);
        DataTable<Integer> table = table(
                "buses",
                Element::bus,
                Grid::buses,
                List.of(
                        Column.id("Bus", this::number),
                        name,
                        Column.id("Area", bus -> grid().buses().get(bus).area()),
                        Column.number("Load (MW)", 1, bus -> results.shown().loadMw(bus)),
                        reading("LMP ($/MWh)", 2, Readings::lmp),
                        change,
                        paper,
                        reading("Energy ($/MWh)", 2, Readings::energy),
                        reading("Congestion ($/MWh)", 2, Readings::congestion)));
        table.showWhile(hasBaseline, change);
        table.showWhile(hasPaper, paper);
        table.showWhile(named(it -> it.buses().stream().map(Bus::name)), name);
        return table;
    }

    Node units() {
        Column<Integer> name = Column.text("Name", unit -> unit(unit).name());
        Column<Integer> change = change("Change (MW)", 1, Readings::outputMw);
        Column<Integer> paper = paper("Paper, unchecked", 1, Readings::outputMw);
        DataTable<Integer> table = table(
                "units",
                Element::unit,
                Grid::units,
                List.of(
                        Column.id("Unit", unit -> unit + 1),
                        Column.id("Bus", unit -> number(unit(unit).bus())),
                        Column.text("State", unit -> results.shown().standing(unit)),
                        reading("Output (MW)", 1, Readings::outputMw),
                        change,
                        paper,
                        Column.number("Min (MW)", 1, unit -> unit(unit).minMw()),
                        Column.number("Max (MW)", 1, unit -> unit(unit).maxMw()),
                        Column.number(
                                "LMP ($/MWh)",
                                2,
                                unit -> results.shown()
                                        .readings()
                                        .lmp()
                                        .get(unit(unit).bus())),
                        name));
        table.showWhile(hasBaseline, change);
        table.showWhile(hasPaper, paper);
        table.showWhile(named(it -> it.units().stream().map(Unit::name)), name);
        return table;
    }

    Node branches() {
        Column<Integer> change = change("Change (MW)", 1, Readings::flowMw);
        DataTable<Integer> table = table(
                "branches",
                Element::branch,
                Grid::branches,
                List.of(
                        Column.id("Branch", k -> k + 1),
                        Column.id("From", k -> number(grid().branches().get(k).from())),
                        Column.id("To", k -> number(grid().branches().get(k).to())),
                        Column.text("State", this::branchState),
                        reading("Flow (MW)", 1, Readings::flowMw),
                        change,
                        Column.number("Limit (MW)", 1, this::finiteLimitMw),
                        Column.number(
                                "Loading (%)", 1, k -> 100 * results.shown().loading(k)),
                        reading("Shadow ($/MWh)", 2, Readings::shadowPrice),
                        reading("Rent ($/h)", 0, Readings::rent)));
        table.showWhile(hasBaseline, change);
        return table;
    }

    private DataTable<Integer> table(
            String name,
            Function<Integer, Element> element,
            Function<Grid, List<?>> list,
            List<Column<Integer>> columns) {
        DataTable<Integer> table = new DataTable<>(workspace, name, columns);
        table.setAdvice("This case has no " + name + ".");
        table.link(workspace.selection(), element);
        results.watch(() -> table.setRows(
                IntStream.range(0, list.apply(grid()).size()).boxed().toList()));
        return table;
    }

    private Column<Integer> reading(String title, int decimals, Function<Readings, Values> figure) {
        return Column.number(
                title, decimals, i -> figure.apply(results.shown().readings()).get(i));
    }

    private Column<Integer> change(String title, int decimals, Function<Readings, Values> figure) {
        return Column.formatted(title, value -> Numbers.signed(value, decimals), i -> results.change(figure, i));
    }

    private Column<Integer> paper(String title, int decimals, Function<Readings, Values> figure) {
        return Column.number(
                title,
                decimals,
                i -> results.shown()
                        .compared()
                        .map(it -> figure.apply(it.paperReadings()).get(i))
                        .orElse(Double.NaN));
    }

    private ObservableValue<Boolean> named(Function<Grid, Stream<String>> names) {
        return workspace.document().opened().map(it -> !names.apply(it.grid()).allMatch(String::isBlank));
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
