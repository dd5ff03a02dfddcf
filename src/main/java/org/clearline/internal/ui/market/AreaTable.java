package org.clearline.internal.ui.market;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Hub;
import org.clearline.internal.profile.Place;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.CellEditor;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.TableEdits;

/** The case's areas in the scenario on show, with loads that can be changed. */
final class AreaTable {
    private AreaTable() {}

    /** The numbers of the areas that have a bus in service. */
    static List<Integer> areas(Grid grid) {
        return grid.buses().stream()
                .filter(Bus::inService)
                .map(Bus::area)
                .distinct()
                .sorted()
                .toList();
    }

    static DataTable<Integer> of(Workspace workspace, Results results) {
        TableEdits<Integer> edits = EditedColumns.areas(workspace.document(), results);
        Function<Integer, List<Integer>> buses =
                area -> new Place.Area(area).buses(results.shown().grid());
        Column<Integer> shed = Column.number(
                "Shed (MW)",
                1,
                area -> buses.apply(area).stream()
                        .mapToDouble(results.shown().readings().shedMw()::get)
                        .sum());
        DataTable<Integer> table = new DataTable<>(
                workspace,
                "areas",
                List.of(
                        edits.key(),
                        Column.number("Buses", 0, area -> buses.apply(area).size()),
                        edits.columns().get(0).column(),
                        shed,
                        Column.number("Units' output (MW)", 1, area -> outputMw(results.shown(), area)),
                        Column.number(
                                "LMP by nominal load ($/MWh)", 2, area -> price(results.shown(), buses.apply(area)))));
        table.showWhile(
                results.scenarios().shown().map(it -> it.readings().shedMw().sum() > 0), shed);
        ElementTables.caption(table, results);
        CellEditor.install(table, edits, workspace.jobs()::say);
        results.watch(() -> {
            List<Integer> all = areas(results.shown().grid());
            table.setRows(all.size() > 1 ? all : List.of());
        });
        return table;
    }

    private static double price(ClearedScenario shown, List<Integer> buses) {
        return buses.isEmpty()
                ? Double.NaN
                : Hub.byLoad("area", buses, shown.configuration().loadMw())
                        .meanOf(shown.readings().lmp());
    }

    private static double outputMw(ClearedScenario shown, int area) {
        Grid grid = shown.grid();
        return IntStream.range(0, grid.units().size())
                .filter(unit -> grid.buses().get(grid.units().get(unit).bus()).area() == area)
                .mapToDouble(shown.readings().outputMw()::get)
                .sum();
    }
}
