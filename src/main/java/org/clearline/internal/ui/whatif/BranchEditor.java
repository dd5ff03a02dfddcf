package org.clearline.internal.ui.whatif;

import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.Workspace;

/** Takes a branch out or puts it back, and changes its rating. */
public final class BranchEditor extends VBox {
    public BranchEditor(Workspace workspace, int index) {
        super(6);
        WhatIf whatIf = new WhatIf(workspace.document());
        ObservableValue<Branch> branch =
                workspace.document().inputs().map(now -> now.grid().branches().get(index));
        Button outage = Controls.button(
                "", () -> whatIf.setInService(index, !branch.getValue().inService()));
        outage.setId("outage");
        outage.setMaxWidth(Double.MAX_VALUE);
        outage.textProperty()
                .bind(branch.map(it -> it.inService() ? "Take out of service" : "Put back in service")
                        .when(sceneProperty().isNotNull()));
        NumberField rating = NumberField.optional(
                branch.map(it -> it.ratingMw() > 0 ? OptionalDouble.of(it.ratingMw()) : OptionalDouble.empty()),
                mw -> mw.ifPresentOrElse(it -> whatIf.setRating(index, it), () -> whatIf.removeRating(index)));
        rating.setPromptText("no limit");
        getChildren().addAll(new Form().field("rating", Controls.label("Rating"), rating, "MW"), outage);
    }
}
