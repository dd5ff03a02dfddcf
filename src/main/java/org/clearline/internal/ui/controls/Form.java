package org.clearline.internal.ui.controls;

import atlantafx.base.theme.Styles;
import javafx.geometry.HPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;

/** Rows of a name, a value or field, and its unit. */
public final class Form extends GridPane {
    private static final double FIELD_WIDTH = 84;

    public Form() {
        getStyleClass().add("facts");
        ColumnConstraints name = new ColumnConstraints();
        name.setHgrow(Priority.ALWAYS);
        ColumnConstraints value = new ColumnConstraints();
        value.setHalignment(HPos.RIGHT);
        value.setMinWidth(USE_PREF_SIZE);
        getColumnConstraints().addAll(name, value, new ColumnConstraints(44));
    }

    public Form fact(String name, String value, String unit) {
        return fact(Controls.label(name), value, unit);
    }

    public Form fact(Node name, String value, String unit) {
        addRow(getRowCount(), name, Controls.label(value), Controls.label(unit, Styles.TEXT_MUTED));
        return this;
    }

    /** Adds a field under an id. */
    public Form field(String id, Label name, TextField field, String unit) {
        field.setId(id);
        field.setPrefWidth(FIELD_WIDTH);
        field.setMaxWidth(FIELD_WIDTH);
        name.setLabelFor(field);
        addRow(getRowCount(), name, field, Controls.label(unit, Styles.TEXT_MUTED));
        return this;
    }
}
