package org.clearline.internal.ui.market;

import java.util.List;
import javafx.scene.Node;
import org.clearline.internal.market.Market;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.RowLink;

/** The test scenarios, with the paper's mismatch and its reason. Choosing one shows it. */
final class ScenarioTable {
    private ScenarioTable() {}

    private record Row(ScenarioComparison compared, Market market) {
        double ifFeasible(double value) {
            return compared.isFeasible() ? value : Double.NaN;
        }

        String reason() {
            return compared.isFeasible() && !compared.paperMismatch().isExact()
                    ? compared.paperMismatch().reason(market)
                    : "";
        }
    }

    static Node of(Workspace workspace, Results results) {
        DataTable<Row> table = new DataTable<>(
                workspace,
                "scenarios",
                List.of(
                        Column.id("Scenario", row -> (double) row.compared().number()),
                        Column.text("Status", row -> row.compared().isFeasible() ? "optimal" : "infeasible"),
                        Column.number(
                                "Repairs",
                                0,
                                row -> row.ifFeasible(row.compared().certified().repairSteps())),
                        Column.number(
                                "Paper off ($/MWh)",
                                3,
                                row -> row.ifFeasible(
                                        row.compared().paperMismatch().lmpError())),
                        Column.number(
                                "Paper off (MW)",
                                3,
                                row -> row.ifFeasible(
                                        row.compared().paperMismatch().dispatchErrorMw())),
                        Column.text("Why the paper's unchecked answer is off", Row::reason)));
        table.setAdvice("Press Run to draw scenarios.");
        table.addTools(Controls.staleMark(results.runner().stale()));
        results.runner()
                .finished()
                .subscribe(finished -> table.setRows(finished.stream()
                        .flatMap(it -> it.result().scenarios().stream().map(compared -> new Row(compared, it.market())))
                        .toList()));
        RowLink.onChoice(
                table.view(), row -> results.scenarios().show(row.compared().number()));
        Runnable follow =
                () -> RowLink.reveal(table.view(), row -> results.scenarios().isChosen(row.compared()));
        results.scenarios().position().addListener((property, was, is) -> follow.run());
        RowLink.whenShown(table.view(), follow);
        return table;
    }
}
