package org.clearline.internal.ui.limits;

import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.collections.ObservableList;
import javafx.scene.control.Button;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.whatif.InterfaceEdits;

/** Draws up an interface from the selected rows of a table of branches. */
public final class InterfaceButton {
    private InterfaceButton() {}

    /** Adds the button to a table whose rows are branch indices, and returns the table. */
    public static DataTable<Integer> on(DataTable<Integer> branches, Workspace workspace, Results results) {
        ObservableList<Integer> selected = branches.view().getSelectionModel().getSelectedItems();
        Button button = Controls.button(
                "New interface",
                () -> new InterfaceEdits(workspace)
                        .create(
                                List.copyOf(selected),
                                results.shown().readings().flowMw()));
        button.setId("new-interface");
        button.setTooltip(Controls.tip("Sum the flows of the selected rows. Ctrl+click selects several."));
        button.disableProperty().bind(Bindings.isEmpty(selected));
        branches.addTools(button);
        return branches;
    }
}
