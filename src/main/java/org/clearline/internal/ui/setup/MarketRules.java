package org.clearline.internal.ui.setup;

import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.whatif.WhatIf;

/** The rules that every view clears under. */
final class MarketRules extends VBox {
    MarketRules(Workspace workspace) {
        NumberField lostLoad = NumberField.optional(
                workspace.document().inputs().map(Inputs::lostLoadPrice),
                new WhatIf(workspace.document())::setLostLoadPrice);
        lostLoad.setPromptText("none");
        getChildren().add(new Form().field("lost-load", Term.LOST_LOAD.label(), lostLoad, "$/MWh"));
    }
}
