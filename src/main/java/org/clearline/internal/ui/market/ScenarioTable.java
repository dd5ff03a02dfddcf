package org.clearline.internal.ui.market;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.Node;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Words;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.RowLink;

/** The test scenarios, with ITS's mismatch and its reason. Choosing one shows it. */
final class ScenarioTable {
    private ScenarioTable() {}

    private record Listed(ScenarioComparison compared, Market market) {
        double ifFeasible(double value) {
            return compared.isFeasible() ? value : Double.NaN;
        }

        double totalMw(Resource.Kind kind) {
            Values output = compared.certified().outputMw();
            double mw = IntStream.range(0, output.size())
                    .filter(j -> market.resources().get(j).kind() == kind)
                    .mapToDouble(output::get)
                    .sum();
            return ifFeasible(mw > Certificate.TOLERANCE ? mw : 0);
        }

        String reason() {
            return compared.isFeasible() && !compared.paperMismatch().isExact()
                    ? compared.paperMismatch().reason(market)
                    : "";
        }
    }

    static Node of(Workspace workspace, Results results) {
        Column<Listed> status = Column.text("Status", row -> row.compared().isFeasible() ? "optimal" : "infeasible");
        Column<Listed> shed = Column.number("Shed (MW)", 1, row -> row.totalMw(Resource.Kind.SHED));
        Column<Listed> overload = Column.number("Overload (MW)", 1, row -> row.totalMw(Resource.Kind.OVERLOAD));
        DataTable<Listed> table = new DataTable<>(
                workspace,
                "scenarios",
                List.of(
                        Column.id("Scenario", row -> (double) row.compared().number()),
                        status,
                        Column.number(
                                "Repairs",
                                0,
                                row -> row.ifFeasible(row.compared().certified().repairSteps())),
                        Column.<Listed>number(
                                        "ITS off ($/MWh)",
                                        3,
                                        row -> row.ifFeasible(
                                                row.compared().paperMismatch().lmpError()))
                                .writtenAs("Paper off ($/MWh)"),
                        Column.<Listed>number(
                                        "ITS off (MW)",
                                        3,
                                        row -> row.ifFeasible(
                                                row.compared().paperMismatch().dispatchErrorMw()))
                                .writtenAs("Paper off (MW)"),
                        Column.<Listed>text(
                                        "Why the unchecked answer of ITS is off", row -> Words.onScreen(row.reason()))
                                .writtenAs(Column.text("Why the paper's unchecked answer is off", Listed::reason)),
                        shed,
                        overload));
        table.showAfter(status, overload);
        table.showWhile(
                results.runner()
                        .finished()
                        .map(it -> it.filter(run -> run.inputs().rules().allowsOverloads())
                                .isPresent()),
                overload);
        table.showAfter(status, shed);
        table.showWhile(
                results.runner()
                        .finished()
                        .map(it -> it.filter(run -> run.inputs().lostLoadPrice().isPresent())
                                .isPresent()),
                shed);
        table.setAdvice("Press Run to draw scenarios.");
        table.markStale(results.runner().stale());
        results.runner()
                .finished()
                .subscribe(finished -> table.setRows(finished.stream()
                        .flatMap(it ->
                                it.result().scenarios().stream().map(compared -> new Listed(compared, it.market())))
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
