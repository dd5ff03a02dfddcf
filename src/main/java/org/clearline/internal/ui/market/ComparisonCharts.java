package org.clearline.internal.ui.market;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.clearline.internal.plot.MismatchCdf;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.results.Runner;
import org.kordamp.ikonli.feather.Feather;

/** The scenario's prices by each method, beside the two CDFs or, while ITS trains, its loss. */
final class ComparisonCharts extends GridPane {

    private final Results results;
    private final MarketModel model;
    private final ChartPane prices = new ChartPane("");
    private final ChartPane lmpCdf = new ChartPane("");
    private final ChartPane dispatchCdf = new ChartPane("");

    ComparisonCharts(Workspace workspace, Results results, MarketModel model) {
        this.model = model;
        this.results = results;
        Runner runner = results.runner();
        for (double share : new double[] {44, 28, 28}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            getColumnConstraints().add(column);
        }
        prices.link(workspace, "lmp-by-bus");
        prices.setId("lmp-by-bus");
        cdf(workspace, lmpCdf, "lmp-mismatch-cdf");
        cdf(workspace, dispatchCdf, "dispatch-mismatch-cdf");
        addRow(0, prices, lmpCdf, dispatchCdf);
        Node advice = Controls.empty(
                Feather.PLAY_CIRCLE,
                "Press Run to compare the three methods",
                "It draws load scenarios, trains ITS, and shows how far its unchecked answers, and the"
                        + " certified ones, are from OPF.");
        advice.visibleProperty().bind(runner.finished().map(Optional::isEmpty));
        add(advice, 1, 0, 2, 1);
        add(training(runner), 1, 0, 2, 1);
        getChildren().forEach(child -> setVgrow(child, Priority.ALWAYS));
        results.watch(this::showPrices);
        runner.finished().subscribe(finished -> showCdfs());
        runner.stale().addListener((property, was, is) -> showCdfs());
    }

    private void cdf(Workspace workspace, ChartPane pane, String name) {
        pane.setId(name);
        pane.link(workspace, name);
        pane.setOnPick(target -> {
            if (target instanceof Target.OfScenario picked) {
                results.scenarios().show(picked.number());
            }
        });
    }

    private static Node training(Runner runner) {
        Job job = runner.job();
        ChartPane loss = new ChartPane("");
        loss.setId("live-loss");
        runner.liveLoss().subscribe(values -> {
            if (values.size() == 0) {
                loss.clear("The loss curve appears when training starts.");
            } else {
                loss.show(MarketModel.lossChart(values));
            }
        });
        Label stage = Controls.label("");
        stage.textProperty().bind(job.stage());
        ProgressBar bar = new ProgressBar();
        bar.setPrefWidth(200);
        bar.progressProperty().bind(job.progress().map(fraction -> Math.max(0, fraction.doubleValue())));
        HBox progress = Controls.row(bar, stage);
        progress.setPadding(new Insets(8, 12, 0, 12));
        BorderPane pane = new BorderPane(loss, progress, null, null, null);
        pane.getStyleClass().add(Styles.BG_DEFAULT);
        pane.visibleProperty().bind(job.running());
        return pane;
    }

    private void showPrices() {
        ClearedScenario shown = results.shown();
        Set<Target> here = shown.compared().isEmpty()
                ? Set.of()
                : Set.of(new Target.OfScenario(shown.scenario().number()));
        lmpCdf.highlight(here);
        dispatchCdf.highlight(here);
        model.prices()
                .ifPresentOrElse(
                        prices::show,
                        () -> prices.clear(
                                shown.diagnosis().isPresent()
                                        ? "An infeasible scenario has no prices."
                                        : "There are no prices yet."));
    }

    private void showCdfs() {
        model.mismatch(MismatchCdf.Quantity.LMP).ifPresentOrElse(lmpCdf::show, lmpCdf::clear);
        model.mismatch(MismatchCdf.Quantity.DISPATCH).ifPresentOrElse(dispatchCdf::show, dispatchCdf::clear);
    }
}
