package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.TextDialog;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Words;
import org.clearline.internal.ui.model.Workspace;

/** The case's name and size, and its notices. */
final class CaseHeader extends VBox {

    CaseHeader(Workspace workspace) {
        super(2);
        Document document = workspace.document();
        Label name = Controls.label("", "panel-title");
        name.setWrapText(true);
        name.setMinHeight(USE_PREF_SIZE);
        name.setId("case-name");
        name.textProperty().bind(document.opened().map(it -> it.grid().name()));
        Label size = Controls.label("", Styles.TEXT_MUTED);
        size.setWrapText(true);
        size.setMinHeight(USE_PREF_SIZE);
        size.textProperty().bind(document.opened().map(it -> size(it.grid())));
        Hyperlink notices = new Hyperlink();
        notices.setOnAction(event -> workspace
                .dialogs()
                .show(new TextDialog(
                        "Notices about this case",
                        document.notices().get().stream().map(Words::onScreen).toList())));
        notices.setMinWidth(USE_PREF_SIZE);
        notices.setId("notices");
        notices.textProperty()
                .bind(document.notices().map(all -> all.size() + (all.size() == 1 ? " notice" : " notices")));
        Controls.shownWhile(document.notices().map(all -> !all.isEmpty()), notices);
        getChildren().addAll(name, Controls.row(size, Controls.spacer(), notices));
    }

    private static String size(Grid grid) {
        return NumberText.fixed(grid.buses().size(), 0) + " buses, "
                + NumberText.fixed(grid.branches().size(), 0) + " branches";
    }
}
