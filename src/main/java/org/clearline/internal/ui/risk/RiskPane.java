package org.clearline.internal.ui.risk;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.frame.ViewPane;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.ViewControls;
import org.controlsfx.control.SegmentedButton;

/** The Risk view, of the present hour or of every hour of the schedule. */
public final class RiskPane extends BorderPane implements ViewPane {
    private final BooleanProperty overSchedule = new SimpleBooleanProperty();
    private final ObservableValue<RiskScope> scope;

    public RiskPane(Workspace workspace) {
        RiskScope hour = new OneHourScope(workspace);
        RiskScope schedule = new ScheduleScope(workspace);
        scope = overSchedule.map(is -> is ? schedule : hour);
        workspace.document().viewWork().choices().join("risk-over-schedule", overSchedule);

        Button offer = Controls.button(
                "Price lost load at " + NumberText.fixed(Infeasibles.LOST_LOAD_PRICE, 0) + " $/MWh",
                () -> scope.getValue().priceLostLoad());
        offer.setId("risk-lost-load");
        offer.setTooltip(
                Controls.tip(
                        "Shed load at this value instead of leaving scenarios out, and run again. The value can be changed at the left."));
        Label summary = Controls.line("risk-summary");
        summary.setWrapText(true);
        HBox line = new HBox(summary);
        Runnable refresh = () -> {
            Phrase headline = scope.getValue().headline();
            summary.setText(headline.text());
            line.getStyleClass()
                    .setAll(
                            "verdict",
                            overSchedule.get() ? "three-lines" : "two-lines",
                            headline.tone().styleClass());
            offer.setVisible(scope.getValue().wantsLostLoadPrice());
        };
        hour.watch(refresh);
        schedule.watch(refresh);
        scope.subscribe(shown -> {
            setCenter(shown.tabs());
            refresh.run();
        });
        HBox strip =
                Controls.row(scopes(), Controls.staleMark(scope.flatMap(RiskScope::stale)), Controls.spacer(), offer);
        strip.getStyleClass().add("strip");
        setTop(new VBox(Panes.stopAt(strip), line));
    }

    @Override
    public Node content() {
        return this;
    }

    @Override
    public ViewControls controls() {
        return scope.getValue().controls();
    }

    @Override
    public ObservableValue<ViewControls> changingControls() {
        return scope.map(RiskScope::controls);
    }

    private SegmentedButton scopes() {
        SegmentedButton choice = new SegmentedButton();
        for (boolean all : new boolean[] {false, true}) {
            ToggleButton button = new ToggleButton(all ? "Over the schedule" : "One hour");
            button.setId(all ? "risk-over-schedule" : "risk-one-hour");
            overSchedule.subscribe(now -> button.setSelected(now == all));
            button.setOnAction(event -> {
                button.setSelected(true);
                overSchedule.set(all);
            });
            choice.getButtons().add(button);
        }
        return choice;
    }
}
