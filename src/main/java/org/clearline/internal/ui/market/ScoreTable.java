package org.clearline.internal.ui.market;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.clearline.internal.plot.Trace;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.ui.inspect.Measure;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Runner;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** The whole scorecard: what decides first, and beside each figure that could mislead, how to read it. */
final class ScoreTable {
    private ScoreTable() {}

    static Node of(Workspace workspace, Runner runner) {

        DataTable<Measure> table = new DataTable<>(
                workspace,
                "scorecard",
                List.of(
                        Column.text("Measure", Measure::title),
                        Column.text("Unit", Measure::unit),
                        column(runner, ComparedMethod.OPF),
                        column(runner, ComparedMethod.PAPER).writtenAs("Paper, unchecked"),
                        column(runner, ComparedMethod.CERTIFIED),
                        Column.text("How to read it", Measure::caveat)));
        table.setAdvice("Press Run to score the three methods.");
        table.markStale(runner.stale());
        runner.finished()
                .subscribe(finished -> table.setRows(finished.isPresent() ? List.of(Measure.values()) : List.of()));
        return table;
    }

    private static Column<Measure> column(Runner runner, ComparedMethod method) {
        Supplier<Optional<Score>> score =
                () -> runner.finished().get().map(it -> it.result().score(method));
        return new Column.Numeric<>(
                Trace.of(method).label(),
                measure -> score.get().map(measure::of).orElse(Double.NaN),
                measure -> score.get().map(measure::shown).orElse(""));
    }
}
