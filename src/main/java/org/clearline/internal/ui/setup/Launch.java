package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/**
 * The work that a view's main button, and F5, start.
 *
 * @param idPrefix put before {@code run} and {@code cancel} to make the ids of its buttons
 */
public record Launch(
        String idPrefix,
        ObservableValue<String> text,
        String purpose,
        ObservableValue<Boolean> blocked,
        ObservableValue<Boolean> running,
        Runnable run,
        Runnable cancel) {
    /** Starts the work, unless a field of the scene shows a value that was refused. */
    public void start(Scene scene) {
        if (NumberField.allAccepted(scene)) {
            run.run();
        }
    }

    Node buttons() {
        Button start = Controls.button("", run, Styles.ACCENT);
        start.setOnAction(event -> start(start.getScene()));
        start.setId(idPrefix + "run");
        start.textProperty().bind(text);
        start.setGraphic(new FontIcon(Feather.PLAY));
        start.setTooltip(Controls.tip(purpose + " (F5)"));
        start.setMaxWidth(Double.MAX_VALUE);
        start.disableProperty().bind(blocked);
        HBox.setHgrow(start, Priority.ALWAYS);
        Button stop = Controls.button("Cancel", cancel);
        stop.setId(idPrefix + "cancel");
        stop.disableProperty().bind(running.map(is -> !is));
        HBox row = Controls.row(start, stop);
        row.getStyleClass().add("launch");
        return row;
    }
}
