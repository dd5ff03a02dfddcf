package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import java.util.stream.IntStream;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.keep.OpenWork;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;

/** The left panel. */
public final class SetupPanel extends VBox {
    private static final double WIDTH = 280;

    public SetupPanel(Workspace workspace, Results results, OpenWork work) {
        getStyleClass().add("side-panel");
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        setMinHeight(0);
        UnitsTable units = new UnitsTable(workspace, results.nominal());
        VBox.setVgrow(units, Priority.ALWAYS);
        Label running = Controls.label("", Styles.TEXT_MUTED);
        running.textProperty().bind(workspace.document().inputs().map(SetupPanel::running));
        getChildren()
                .addAll(
                        new CaseHeader(workspace, work),
                        Controls.row(Term.CONFIGURATION.explain(Controls.heading("UNITS")), Controls.spacer(), running),
                        units,
                        new LoadControls(workspace),
                        new Separator(),
                        new RunControls(workspace, results.runner()));
    }

    private static String running(Inputs inputs) {
        int units = inputs.grid().units().size();
        return IntStream.range(0, units)
                        .filter(inputs.configuration()::isRunning)
                        .count() + " of " + units + " running";
    }
}
