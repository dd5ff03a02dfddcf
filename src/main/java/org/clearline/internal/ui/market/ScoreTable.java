package org.clearline.internal.ui.market;

import java.util.List;
import javafx.scene.Node;
import org.clearline.internal.ui.inspect.Measure;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Finished;
import org.clearline.internal.ui.results.Runner;
import org.clearline.internal.ui.table.DataTable;

/** The whole scorecard: what decides first, and beside each figure that could mislead, how to read it. */
final class ScoreTable {
    private ScoreTable() {}

    static Node of(Workspace workspace, Runner runner) {

        DataTable<Measure> table = new DataTable<>(
                workspace,
                "scorecard",
                Measure.columns(() -> runner.finished().get().map(Finished::result)));
        table.setAdvice("Press Run to score the three methods.");
        table.markStale(runner.stale());
        runner.finished()
                .subscribe(finished -> table.setRows(finished.isPresent() ? List.of(Measure.values()) : List.of()));
        return table;
    }
}
