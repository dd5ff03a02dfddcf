package org.clearline.internal.ui;

import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.stage.Stage;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.store.UserSettings;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.ui.frame.WindowDialogs;
import org.clearline.internal.ui.keep.Loaded;

/** JavaFX's way in; see {@link Workbench}. */
public final class WorkbenchApplication extends Application {
    private final AppFolders folders = AppFolders.current();
    private final CompletableFuture<UserSettings> settings =
            CompletableFuture.supplyAsync(() -> UserSettings.load(folders));
    private final CompletableFuture<Loaded> bundled =
            CompletableFuture.supplyAsync(() -> Loaded.read(Cases.BUNDLED, ComparisonSettings.DEFAULT));

    @Override
    public void start(Stage stage) {
        WindowDialogs dialogs = new WindowDialogs(stage);
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> dialogs.unexpected(fault));
        new MainWindow(stage, dialogs, folders, settings.join(), bundled.join())
                .show(getParameters().getRaw().stream().findFirst());
    }
}
