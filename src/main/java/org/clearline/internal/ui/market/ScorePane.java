package org.clearline.internal.ui.market;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.LossChart;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.Series;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.inspect.Measure;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Finished;
import org.clearline.internal.ui.results.Runner;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** The whole scorecard, beside the trained network's loss and misidentifications. */
final class ScorePane extends HBox {
    private final Runner runner;
    private final DataTable<Measure> table;
    private final ChartPane loss = new ChartPane("");

    ScorePane(Workspace workspace, Runner runner) {
        this.runner = runner;
        table = new DataTable<>(
                workspace,
                "scorecard",
                List.of(
                        Column.text("Measure", Measure::title),
                        Column.text("Unit", Measure::unit),
                        column("OPF", ComparedMethod.OPF),
                        column("Paper, unchecked", ComparedMethod.PAPER),
                        column("Certified", ComparedMethod.CERTIFIED)));
        table.setAdvice("Press Run to score the three methods.");
        table.addTools(Controls.staleMark(runner.stale()));
        table.setPrefWidth(620);
        loss.link(workspace, "training-loss");
        loss.setPrefWidth(370);
        HBox.setHgrow(loss, Priority.ALWAYS);
        getChildren().addAll(table, loss);
        runner.finished().subscribe(finished -> refresh());
        runner.stale().addListener((property, was, is) -> refresh());
    }

    static Chart lossChart(Values loss) {
        return LossChart.of(List.of(new Series("training scenarios", loss)));
    }

    private void refresh() {
        Optional<ComparisonResult> result = runner.finished().get().map(Finished::result);
        table.setRows(result.isPresent() ? List.of(Measure.values()) : List.of());
        result.ifPresentOrElse(
                it -> loss.show(lossChart(it.lossCurve())
                        .titled(
                                "Training loss" + (runner.stale().get() ? " (stale)" : ""),
                                "Misidentification ratio: train "
                                        + NumberText.fixed(
                                                it.trainMisidentification().ratio(), 3) + ", test "
                                        + NumberText.fixed(
                                                it.testMisidentification().ratio(), 3))),
                () -> loss.clear("The network has not been trained yet."));
    }

    private Column<Measure> column(String title, ComparedMethod method) {
        Supplier<Optional<Score>> score =
                () -> runner.finished().get().map(it -> it.result().score(method));
        return new Column.Numeric<>(
                title,
                measure -> score.get().map(measure::of).orElse(Double.NaN),
                measure -> score.get().map(measure::shown).orElse(""));
    }
}
