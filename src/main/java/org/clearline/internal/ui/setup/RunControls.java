package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Runner;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The comparison's settings, with Run and Cancel. */
final class RunControls extends VBox {
    RunControls(Workspace workspace, Runner runner) {
        super(8);
        SettingsEditor editor = new SettingsEditor(workspace);
        Form form = new Form()
                .field(
                        "sigma",
                        Term.VOLATILITY.label(),
                        field(workspace, it -> 100 * it.sigma(), editor::setVolatility),
                        "%")
                .field(
                        "train-size",
                        Term.TRAINING.label(),
                        field(workspace, ComparisonSettings::trainSize, editor::setTrainSize),
                        "")
                .field(
                        "samples",
                        Term.SAMPLES.label(),
                        field(workspace, ComparisonSettings::samples, editor::setSamples),
                        "")
                .field("seed", Term.SEED.label(), field(workspace, ComparisonSettings::seed, editor::setSeed), "");
        Job job = runner.job();
        Button run = Controls.button("Run", runner::run, Styles.ACCENT);
        run.setId("run");
        run.setGraphic(new FontIcon(Feather.PLAY));
        run.setTooltip(new Tooltip("Draw scenarios, train the paper's network and compare the three methods (F5)"));
        run.setMaxWidth(Double.MAX_VALUE);
        run.disableProperty().bind(runner.blocked());
        HBox.setHgrow(run, Priority.ALWAYS);
        Button cancel = Controls.button("Cancel", runner::cancel);
        cancel.setId("cancel");
        cancel.disableProperty().bind(job.running().not());
        getChildren().addAll(form, Controls.row(run, cancel));
    }

    private static NumberField field(
            Workspace workspace, Function<ComparisonSettings, Number> value, DoubleConsumer accept) {
        return NumberField.of(workspace.settings().map(value), accept);
    }
}
