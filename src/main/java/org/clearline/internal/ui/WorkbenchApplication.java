package org.clearline.internal.ui;

import javafx.application.Application;
import javafx.stage.Stage;
import org.clearline.internal.ui.frame.WindowDialogs;

/** JavaFX's way in; see {@link Workbench}. */
public final class WorkbenchApplication extends Application {
    @Override
    public void start(Stage stage) {
        WindowDialogs dialogs = new WindowDialogs(stage);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> dialogs.unexpected(fault));
        new MainWindow(stage, dialogs).show();
    }
}
