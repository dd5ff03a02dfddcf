package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Slider;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.whatif.WhatIf;

/** The load level, as a slider and a field. */
final class LoadControls extends VBox {
    private final Slider slider = new Slider(50, 150, 100);
    private boolean following;

    LoadControls(Workspace workspace) {
        super(2);
        Panes.stopAt(this);
        Document document = workspace.document();
        WhatIf whatIf = new WhatIf(document);
        ObservableValue<Double> percent = document.inputs().map(now -> 100 * now.loadLevel());
        slider.setId("load-slider");
        slider.setAccessibleText("Load level in percent");
        slider.setBlockIncrement(1);
        slider.getStyleClass().add(Styles.SMALL);
        percent.subscribe(level -> {
            following = true;
            if (!slider.isValueChanging()) {
                slider.setValue(level);
            }
            following = false;
        });
        slider.valueProperty().addListener((property, was, is) -> {
            if (!following) {
                whatIf.dragLoadLevel(Math.rint(is.doubleValue()) / 100);
            }
        });
        slider.setOnMouseReleased(event -> document.endDrag());
        slider.setOnKeyReleased(event -> document.endDrag());
        NumberField level = NumberField.of(percent, typed -> {
            whatIf.dragLoadLevel(typed / 100);
            document.endDrag();
        });

        getChildren().addAll(new Form().field("load-level", Term.LOAD_LEVEL.label(), level, "%"), slider);
    }
}
