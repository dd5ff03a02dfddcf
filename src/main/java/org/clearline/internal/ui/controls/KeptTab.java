package org.clearline.internal.ui.controls;

import javafx.application.Platform;
import javafx.beans.Observable;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.clearline.internal.ui.model.Workspace;

/** Keeps in the study which of a set of tabs is on show. A tab that comes with its results is waited for. */
public final class KeptTab {
    private final TabPane tabs;
    private String awaited = "";

    private KeptTab(TabPane tabs) {
        this.tabs = tabs;
    }

    /** The name is stored, and so never changes. */
    public static void of(TabPane tabs, String name, Workspace workspace) {
        KeptTab kept = new KeptTab(tabs);
        tabs.getTabs().addListener((Observable list) -> Platform.runLater(kept::showAwaited));
        tabs.addEventFilter(MouseEvent.MOUSE_PRESSED, kept::giveWay);
        tabs.addEventFilter(KeyEvent.KEY_PRESSED, kept::giveWay);
        workspace.document().viewWork().choices().join(name, kept::title, title -> {
            kept.awaited = title;
            kept.showAwaited();
        });
    }

    private String title() {
        Tab shown = tabs.getSelectionModel().getSelectedItem();
        return shown == null || shown.getText() == null ? "" : shown.getText();
    }

    private void showAwaited() {
        for (Tab tab : tabs.getTabs()) {
            if (!awaited.isEmpty() && awaited.equals(tab.getText())) {
                awaited = "";
                tabs.getSelectionModel().select(tab);
            }
        }
    }

    private void giveWay(InputEvent unused) {
        awaited = "";
    }
}
