package org.clearline.internal.ui.frame;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.ui.charts.ExportDialog;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.controls.TextDialog;
import org.clearline.internal.ui.help.Glossary;
import org.clearline.internal.ui.help.Shortcuts;
import org.clearline.internal.ui.hubs.HubMenu;
import org.clearline.internal.ui.hubs.HubsModel;
import org.clearline.internal.ui.keep.Attachments;
import org.clearline.internal.ui.keep.CaseSaver;
import org.clearline.internal.ui.keep.Session;
import org.clearline.internal.ui.map.MapPane;
import org.clearline.internal.ui.model.Dialogs;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.results.Runner;
import org.clearline.internal.ui.results.Scenarios;
import org.clearline.internal.ui.whatif.WhatIf;

/** The menu bar, with every shortcut. */
public final class Menus extends MenuBar {
    private final Workspace workspace;
    private final Results results;
    private final Session session;
    private final ViewSwitcher switcher;
    private final MapPane map;
    private final HubsModel hubs;
    private final Runnable report;

    public Menus(
            Workspace workspace,
            Results results,
            Session session,
            ViewSwitcher switcher,
            MapPane map,
            HubsModel hubs,
            Runnable report) {
        this.hubs = hubs;
        this.report = report;
        this.workspace = workspace;
        this.results = results;
        this.session = session;
        this.switcher = switcher;
        this.map = map;
        setUseSystemMenuBar(true);
        setMinWidth(USE_PREF_SIZE);
        getMenus().addAll(fileMenu(), editMenu(), runMenu(), viewMenu(), helpMenu());
        sceneProperty().subscribe(scene -> {
            if (scene != null) {
                scene.addEventFilter(KeyEvent.KEY_RELEASED, this::keepOpen);
            }
        });
    }

    /** The menu bar takes Alt, let go before its letter, for Alt alone, and would close the menu that just opened. */
    private void keepOpen(KeyEvent release) {
        if (release.getCode() == KeyCode.ALT && getMenus().stream().anyMatch(Menu::isShowing)) {
            release.consume();
        }
    }

    private Menu fileMenu() {
        Attachments attachments = session.attachments();
        MenuItem synthetic = item("Use s_ynthetic offers", "", attachments::useSyntheticOffers);
        synthetic
                .disableProperty()
                .bind(workspace.document().inputs().map(it -> it.grid().hasOffers()));
        return menu(
                "_File",
                item("_Open…", "Shortcut+O", session::open),
                item("Open an RTS-_GMLC folder…", "", session::openFolder),
                recentMenu(),
                item("Open the bundled _IEEE-118", "Shortcut+N", () -> session.open(Cases.BUNDLED)),
                new SeparatorMenuItem(),
                item("_Save study", "Shortcut+S", session::save),
                item("Save study _as…", "Shortcut+Shift+S", session::saveAs),
                item("Save case as MAT_POWER…", "", new CaseSaver(workspace)::saveAs),
                new SeparatorMenuItem(),
                item("Attach a _table of offers…", "", attachments::attachOffers),
                synthetic,
                item("Load bus _coordinates…", "", attachments::loadCoordinates),
                new SeparatorMenuItem(),
                item("_Write a report…", "Shortcut+R", report),
                item("Export the _map…", "Shortcut+E", onMarket(this::exportMap)),
                item("_Export all figures and tables…", "Shortcut+Shift+E", workspace.exports()::saveAll),
                new SeparatorMenuItem(),
                item("_Quit", "Shortcut+Q", this::quit));
    }

    private Menu recentMenu() {
        Menu menu = new Menu("Open _recent");
        session.recent().subscribe(files -> {
            menu.setDisable(files.isEmpty());
            menu.getItems().clear();
            for (Path file : files) {
                MenuItem item =
                        item(file.getFileName() + "   in " + file.getParent(), "", () -> session.open(file.toString()));
                item.setMnemonicParsing(false);
                menu.getItems().add(item);
            }
        });
        return menu;
    }

    private Menu editMenu() {
        Document document = workspace.document();
        MenuItem undo = history("Undo", "Shortcut+Z", document.undoName(), document::undo);
        MenuItem redo = history("Redo", "Shortcut+Shift+Z", document.redoName(), document::redo);
        MenuItem revert = item("_Revert all changes", "", new WhatIf(document)::revert);
        revert.disableProperty().bind(document.inputs().isEqualTo(document.opened()));
        return menu(
                "_Edit",
                undo,
                redo,
                revert,
                new SeparatorMenuItem(),
                item("Pin or drop the _baseline", "Shortcut+B", results.baseline()::toggle),
                hubMenu(),
                new SeparatorMenuItem(),
                item("_Find a bus or branch", "Shortcut+F", onMarket(map::focusFind)),
                item("_Clear the selection", "Esc", workspace.selection()::clear));
    }

    private Menu hubMenu() {
        hubs.onAdded(onMarket(() -> {}));
        return menu("Add _hubs and zones", HubMenu.items(hubs).toArray(MenuItem[]::new));
    }

    private MenuItem history(String verb, String keys, ReadOnlyStringProperty change, Runnable action) {
        MenuItem item = item(verb, keys, action);
        item.setMnemonicParsing(false);
        item.textProperty().bind(change.map(name -> name.isEmpty() ? verb : verb + ": " + name));
        item.disableProperty().bind(change.isEmpty());
        return item;
    }

    private Menu runMenu() {
        Runner runner = results.runner();
        Scenarios scenarios = results.scenarios();
        MenuItem run = item("", "F5", () -> switcher.controls().get().launch().start(getScene()));
        run.textProperty().bind(switcher.controls().flatMap(it -> it.launch().text()));
        run.disableProperty().bind(switcher.controls().flatMap(it -> it.launch().blocked()));
        MenuItem cancel = item("_Cancel all work", "Shift+F5", workspace.jobs()::cancelAll);
        cancel.disableProperty().bind(Bindings.isEmpty(workspace.jobs().running()));
        List<MenuItem> stepping = List.of(
                item("_Next scenario", "F8", onMarket(() -> scenarios.step(1))),
                item("_Previous scenario", "F7", onMarket(() -> scenarios.step(-1))),
                item("_Worst scenario", "F9", onMarket(scenarios::showWorst)),
                item("Nominal _load", "F6", onMarket(scenarios::showNominal)));
        stepping.forEach(item -> item.disableProperty().bind(runner.finished().map(Optional::isEmpty)));
        Menu menu = menu("_Run", run, cancel, new SeparatorMenuItem());
        menu.getItems().addAll(stepping);
        return menu;
    }

    private Menu viewMenu() {
        Menu menu = menu("_View");
        for (View view : switcher.views()) {
            menu.getItems()
                    .add(item(view.title(), "Shortcut+" + (menu.getItems().size() + 1), () -> switcher.show(view)));
        }
        CheckMenuItem dark = new CheckMenuItem("_Dark theme");
        dark.setAccelerator(KeyCombination.valueOf("Shortcut+D"));
        dark.selectedProperty().bindBidirectional(workspace.dark());
        menu.getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        item("_Next pane", "F3", () -> Panes.step(getScene(), 1)),
                        item("_Previous pane", "Shift+F3", () -> Panes.step(getScene(), -1)),
                        new SeparatorMenuItem(),
                        item("_Fit the whole network", "Shortcut+0", onMarket(map::fit)),
                        dark);
        return menu;
    }

    private Menu helpMenu() {
        Dialogs dialogs = workspace.dialogs();
        return menu(
                "_Help",
                item("Market _terms", "F1", () -> dialogs.show(new Glossary())),
                item("_Keyboard shortcuts", "", () -> dialogs.show(new Shortcuts(getMenus()))),
                item("_About Clearline", "", () -> dialogs.show(new TextDialog("Clearline", about()))));
    }

    private static List<String> about() {
        return List.of(
                "A workbench for fast, certified clearing of DC electricity markets.",
                "The offers and ratings of the bundled IEEE-118 case, and"
                        + " the bundled year of load, are synthetic.",
                "Settings: " + AppFolders.current().settings() + "\nLogs: "
                        + AppFolders.current().logs());
    }

    private void exportMap() {
        map.figure()
                .ifPresentOrElse(
                        figure -> ExportDialog.show(map, figure),
                        () -> workspace.jobs().say("There is no map to export yet"));
    }

    private void quit() {
        Window window = getScene().getWindow();
        window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
    }

    private Runnable onMarket(Runnable action) {
        return () -> {
            switcher.show(switcher.views().get(0));
            action.run();
        };
    }

    private static Menu menu(String title, MenuItem... items) {
        return new Menu(title, null, items);
    }

    private MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = new MenuItem(text);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        item.setOnAction(event -> {
            if (NumberField.commitFocused(getScene())) {
                action.run();
            }
        });
        return item;
    }
}
