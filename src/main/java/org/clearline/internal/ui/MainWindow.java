package org.clearline.internal.ui;

import java.util.concurrent.Executors;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.frame.JobsBar;
import org.clearline.internal.ui.frame.Theme;
import org.clearline.internal.ui.frame.ViewSwitcher;
import org.clearline.internal.ui.frame.WindowDialogs;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Puts the window together. */
final class MainWindow {
    private final Stage stage;

    MainWindow(Stage stage, WindowDialogs dialogs) {
        this.stage = stage;
        OpenedCase bundled = Cases.open(Cases.BUNDLED);
        Workspace workspace = Workspace.on(
                Inputs.of(bundled.grid(), bundled.configuration()),
                dialogs,
                Executors.newCachedThreadPool(MainWindow::backgroundThread),
                Platform::runLater);
        workspace.dark().subscribe(Theme::use);
        ViewSwitcher switcher = new ViewSwitcher(workspace, Views.all());
        HBox top = Controls.row(
                Controls.spacer(),
                switcher.buttons(),
                Controls.spacer(),
                Controls.icon(
                        Feather.MOON,
                        "Switch theme",
                        () -> workspace.dark().set(!workspace.dark().get())));
        top.getStyleClass().addAll("strip", "top-bar");
        Scene scene =
                new Scene(new BorderPane(switcher.content(), top, null, new JobsBar(workspace.jobs()), null), 990, 800);
        scene.getStylesheets().add(Theme.stylesheet());
        stage.setScene(scene);
    }

    void show() {
        stage.show();
    }

    private static Thread backgroundThread(Runnable work) {
        Thread thread = new Thread(work, "clearline-background");
        thread.setDaemon(true);
        return thread;
    }
}
