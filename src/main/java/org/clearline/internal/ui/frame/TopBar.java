package org.clearline.internal.ui.frame;

import java.util.Locale;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.keep.Session;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The row along the top: menus, the choice of view, and the commonest actions. */
public final class TopBar extends HBox {
    public TopBar(Workspace workspace, Session session, Menus menus, ViewSwitcher switcher) {
        getStyleClass().addAll("strip", "top-bar");
        Document document = workspace.document();
        Button save = Controls.icon(Feather.SAVE, "Save the study", session::save);
        save.setId("save");
        Button open = Controls.icon(Feather.FOLDER, "Open a case or a saved study", session::open);
        open.setId("open");
        Button theme = Controls.icon(
                Feather.MOON,
                "Switch between the light and the dark theme",
                () -> workspace.dark().set(!workspace.dark().get()));
        theme.setId("theme");
        workspace
                .dark()
                .subscribe(dark -> ((FontIcon) theme.getGraphic()).setIconCode(dark ? Feather.SUN : Feather.MOON));
        getChildren()
                .addAll(
                        menus,
                        Controls.spacer(),
                        switcher.buttons(),
                        Controls.spacer(),
                        open,
                        save,
                        history(Feather.CORNER_UP_LEFT, "Undo", document.undoName(), document::undo),
                        history(Feather.CORNER_UP_RIGHT, "Redo", document.redoName(), document::redo),
                        Controls.icon(
                                Feather.DOWNLOAD,
                                "Export all figures and tables to a folder",
                                workspace.exports()::saveAll),
                        theme);
    }

    private static Button history(Feather icon, String verb, ReadOnlyStringProperty change, Runnable action) {
        Button button = Controls.icon(icon, verb, action);
        button.setId(verb.toLowerCase(Locale.ROOT));
        button.disableProperty().bind(change.isEmpty());
        button.getTooltip().textProperty().bind(change.map(name -> verb + ": " + name));
        return button;
    }
}
