package org.clearline.internal.ui.whatif;

import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;

/** Takes a branch out or puts it back, changes its rating, and adds it to an interface. */
public final class BranchEditor extends VBox {
    public BranchEditor(Workspace workspace, Results results, int index) {
        super(6);
        WhatIf whatIf = new WhatIf(workspace.document());
        ObservableValue<Branch> branch =
                workspace.document().inputs().map(now -> now.grid().branches().get(index));
        Button outage = Controls.button(
                "", () -> whatIf.setInService(index, !branch.getValue().inService()));
        outage.setId("outage");
        outage.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(outage, Priority.ALWAYS);
        outage.textProperty()
                .bind(branch.map(it -> it.inService() ? "Take out of service" : "Put back in service")
                        .when(sceneProperty().isNotNull()));
        NumberField rating = NumberField.optional(
                branch.map(it -> it.ratingMw() > 0 ? OptionalDouble.of(it.ratingMw()) : OptionalDouble.empty()),
                mw -> mw.ifPresentOrElse(it -> whatIf.setRating(index, it), () -> whatIf.removeRating(index)));
        rating.setPromptText("no limit");
        getChildren()
                .addAll(
                        new Form().field("rating", Controls.label("Rating"), rating, "MW"),
                        Controls.row(outage, interfaceMenu(workspace, results, index)));
    }

    private static MenuButton interfaceMenu(Workspace workspace, Results results, int branch) {
        InterfaceEdits edits = new InterfaceEdits(workspace);
        MenuButton menu = new MenuButton("Interface");
        menu.setId("add-to-interface");
        MenuItem create = new MenuItem("Start a new one with this branch");
        create.setOnAction(event ->
                edits.create(List.of(branch), results.shown().readings().flowMw()));
        menu.getItems().add(create);
        menu.setOnShowing(showing -> {
            menu.getItems().setAll(List.of(create));
            for (Interfaces.Interface it : edits.all()) {
                MenuItem item = new MenuItem("Add to interface " + it.name());
                item.setMnemonicParsing(false);
                item.setOnAction(event ->
                        edits.add(it.name(), branch, results.shown().readings().flowMw()));
                menu.getItems().add(item);
            }
        });
        return menu;
    }
}
