package org.clearline.internal.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.clearline.internal.io.store.UserSettings;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.ui.frame.JobsBar;
import org.clearline.internal.ui.frame.Menus;
import org.clearline.internal.ui.frame.Theme;
import org.clearline.internal.ui.frame.TopBar;
import org.clearline.internal.ui.frame.View;
import org.clearline.internal.ui.frame.ViewSwitcher;
import org.clearline.internal.ui.frame.WindowDialogs;
import org.clearline.internal.ui.frame.WindowPlace;
import org.clearline.internal.ui.keep.Loaded;
import org.clearline.internal.ui.keep.Preferences;
import org.clearline.internal.ui.keep.Session;
import org.clearline.internal.ui.market.MarketView;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.report.ReportWriter;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.setup.SetupPanel;
import org.kordamp.ikonli.feather.Feather;

/** Puts the window together. */
final class MainWindow {
    static final String BACKGROUND = "clearline-background";

    private static final double MAP_SHARE = 0.66;
    private static final Duration AUTOSAVE_PERIOD = Duration.seconds(10);

    private final Stage stage;
    private final Workspace workspace;
    private final Results results;
    private final Session session;
    private final Timeline autosaving;

    MainWindow(Stage stage, WindowDialogs dialogs, AppFolders folders, UserSettings settings, Loaded first) {
        this.stage = stage;
        workspace = Workspace.on(first.original(), dialogs, MainWindow::inBackground, Platform::runLater);
        results = Results.of(workspace);
        Preferences preferences = new Preferences(workspace, folders, settings);
        preferences.lastFolder().ifPresent(dialogs::startIn);
        session = new Session(workspace, results, preferences, first);
        workspace.dark().subscribe(Theme::use);
        MarketView market = new MarketView(workspace, results, session);
        stage.setScene(scene(market));
        stage.getIcons().add(new Image("/org/clearline/ui/icon.png"));
        stage.titleProperty().bind(session.title());
        WindowPlace place = new WindowPlace(stage, settings.window());
        market.divider().set(settings.dividers().stream().findFirst().orElse(MAP_SHARE));
        autosaving = new Timeline(
                new KeyFrame(AUTOSAVE_PERIOD, event -> session.autosave().update()));
        autosaving.setCycleCount(Animation.INDEFINITE);
        stage.setOnHidden(event -> autosaving.stop());
        stage.setOnCloseRequest(event -> {
            event.consume();
            session.close(() -> {
                preferences.storeFinally(
                        place.current(), List.of(market.divider().get()), dialogs.folder());
                stage.hide();
            });
        });
    }

    /** Shows the window, then offers work that a crash left, or else opens the file named. */
    void show(Optional<String> file) {
        stage.show();
        autosaving.play();
        Platform.runLater(() -> {
            if (!session.autosave().offerRecovery()) {
                file.ifPresent(session::open);
            }
        });
        OpenFileEvents.sendTo(session::open);
    }

    Workspace workspace() {
        return workspace;
    }

    Results results() {
        return results;
    }

    private Scene scene(MarketView market) {
        List<View> views = new ArrayList<>(List.of(new View("Market", Feather.SHARE_2, unused -> market)));
        views.addAll(Views.all());
        ViewSwitcher switcher = new ViewSwitcher(workspace, views);
        ScheduleWork.of(workspace).setShowMarket(() -> {
            results.scenarios().showNominal();
            switcher.show(views.get(0));
        });

        Menus menus = new Menus(
                workspace,
                results,
                session,
                switcher,
                market.map(),
                market.hubs(),
                new ReportWriter(workspace, session)::write);
        BorderPane root = new BorderPane();
        root.setTop(new TopBar(workspace, session, menus, switcher));
        root.setLeft(new SetupPanel(workspace, results, switcher.controls()));
        root.setCenter(switcher.content());
        root.setBottom(new JobsBar(workspace.jobs()));
        Scene scene = new Scene(root);
        scene.getStylesheets().add(Theme.stylesheet());
        scene.getAccelerators().put(KeyCombination.valueOf("Shortcut+Y"), workspace.document()::redo);
        acceptDrops(scene);
        root.applyCss();
        root.lookup(".launch > .button").requestFocus();
        return scene;
    }

    private void acceptDrops(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            // A dialog must not open inside the drop, which the other program is waiting on.
            event.getDragboard().getFiles().stream()
                    .findFirst()
                    .ifPresent(file -> Platform.runLater(() -> session.drop(file.toPath())));
            event.setDropCompleted(event.getDragboard().hasFiles());
        });
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, BACKGROUND);
        thread.setDaemon(true);
        thread.start();
    }
}
