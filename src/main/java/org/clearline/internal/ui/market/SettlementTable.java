package org.clearline.internal.ui.market;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** Who is paid and who pays in the scenario on show: running units, binding lines and loads. */
final class SettlementTable {
    private SettlementTable() {}

    /** A party's account in $/h. What it receives is negative for a load. */
    private record Account(
            Element element, String party, double mw, double price, double receives, double cost, double uplift) {}

    static Node of(Workspace workspace, Results results) {
        DataTable<Account> table = new DataTable<>(
                workspace,
                "settlement",
                List.of(
                        Column.text("Party", Account::party),
                        Column.number("Power (MW)", 1, Account::mw),
                        Column.number("Price ($/MWh)", 2, Account::price),
                        Column.number("Receives ($/h)", 0, Account::receives),
                        Column.number("Cost ($/h)", 0, Account::cost),
                        Column.number("Profit ($/h)", 0, it -> it.receives() - it.cost()),
                        Column.number("Uplift ($/h)", 0, Account::uplift)));
        table.setAdvice("There are no prices, so there is nothing to settle.");
        table.link(workspace.selection(), Account::element);
        Label totals = Controls.label("");
        table.addTools(totals);
        results.watch(() -> {
            ClearedScenario shown = results.shown();
            table.setRows(
                    shown.solution().map(solution -> accounts(shown, solution)).orElse(List.of()));
            totals.setText(shown.solution().isEmpty() ? "" : totals(shown.readings()));
        });
        return table;
    }

    private static String totals(Readings readings) {
        return "   Loads pay " + NumberText.fixed(readings.loadPayment().sum(), 0) + ", units earn "
                + NumberText.fixed(readings.revenue().sum(), 0) + ", rent "
                + NumberText.fixed(readings.rent().sum(), 0)
                + ", uplift " + NumberText.fixed(readings.uplift().sum(), 0) + " $/h";
    }

    private static List<Account> accounts(ClearedScenario shown, Solution solution) {
        Grid grid = shown.grid();
        Readings it = shown.readings();
        Values shed = solution.shedMw();
        Stream<Account> units = IntStream.range(0, grid.units().size())
                .filter(shown.configuration()::isRunning)
                .mapToObj(unit -> new Account(
                        Element.unit(unit),
                        Element.unit(unit).title(grid),
                        it.outputMw().get(unit),
                        it.lmp().get(grid.units().get(unit).bus()),
                        it.revenue().get(unit),
                        it.cost().get(unit),
                        it.uplift().get(unit)));
        Stream<Account> lines = solution.bindingBranches().stream()
                .map(k -> new Account(
                        Element.branch(k),
                        Names.branch(grid, k),
                        it.flowMw().get(k),
                        it.shadowPrice().get(k),
                        it.rent().get(k),
                        Double.NaN,
                        Double.NaN));
        Stream<Account> loads = IntStream.range(0, grid.buses().size())
                .filter(bus -> shown.loadMw(bus) != 0)
                .mapToObj(bus -> new Account(
                        Element.bus(bus),
                        "Load at bus " + grid.buses().get(bus).number(),
                        shed.get(bus) - shown.loadMw(bus),
                        it.lmp().get(bus),
                        -it.loadPayment().get(bus),
                        Double.NaN,
                        Double.NaN));
        return Stream.of(units, lines, loads).flatMap(Function.identity()).toList();
    }
}
