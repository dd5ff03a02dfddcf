package org.clearline.internal.ui.map;

import java.util.Map;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.Target;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.NetworkFigure;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.ui.charts.ExportDialog;
import org.clearline.internal.ui.charts.FigureActions;
import org.clearline.internal.ui.charts.FigureView;
import org.clearline.internal.ui.charts.Links;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The map with its tools. It follows the shared selection and the theme, and lays itself out in the background. */
public final class MapPane extends BorderPane implements FigureView {
    private final MapModel model;
    private final MapTools tools;
    private final MapSurface surface;

    public MapPane(Workspace workspace) {
        model = new MapModel(workspace);
        surface = new MapSurface(model, workspace.jobs().latest());
        surface.setId("map");
        Panes.stopAt(surface);
        surface.setAccessibleText("Network map");
        surface.setAccessibleHelp(MapGestures.HELP);
        MapGestures.install(model, surface);
        tools = new MapTools(
                model, workspace.jobs()::say, () -> figure().ifPresent(it -> ExportDialog.show(surface, it)));
        ContextMenu menu = menu(workspace);
        surface.setOnContextMenuRequested(
                event -> menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
        setTop(tools);
        StackPane stack =
                new StackPane(surface, new BusMarks(model, surface), focusRing(surface), waiting(), cancelled());
        stack.setMinSize(0, 0);
        setCenter(stack);
        Links.register(workspace, "network", this, 1200, 800);
    }

    /** Shows new data. The buses and the view stay where they are unless it is another network. */
    public void show(MapData data) {
        model.show(data);
    }

    /**
     * Places by bus index, with y upwards; buses with none are placed automatically. Set it from a coordinates file
     * or a saved study, and to an empty map for a new case. After a drag it holds every bus, ready to be saved.
     */
    public ObjectProperty<Map<Integer, Point>> positions() {
        return model.given;
    }

    /** Lays a small control over the map. */
    public void overlay(Node control) {
        ((StackPane) getCenter()).getChildren().add(control);
    }

    public void focusFind() {
        tools.focusFind();
    }

    public void fit() {
        model.fit();
    }

    @Override
    public Optional<Figure> figure() {
        return model.figure().get().map(NetworkFigure::forExport);
    }

    /** Where the map draws a bus or the middle of a branch, on the screen; empty while there is no map. */
    public Optional<Point2D> onScreen(Target target) {
        return surface.panelAt(0)
                .map(panel -> model.figure().get().orElseThrow().pointOf(panel, target))
                .map(point -> surface.localToScreen(point.getX(), point.getY()));
    }

    private ContextMenu menu(Workspace workspace) {
        MenuItem fit = new MenuItem("Fit the whole network");
        fit.setOnAction(event -> fit());
        MenuItem reset = new MenuItem("Automatic layout…");
        reset.disableProperty().bind(model.given.map(Map::isEmpty));
        reset.setOnAction(event -> workspace
                .dialogs()
                .ask(
                        "Lay the network out automatically?",
                        "Loaded coordinates and dragged places will be dropped.",
                        "Lay out")
                .ifPresent(yes -> model.given.set(Map.of())));
        ContextMenu menu = new ContextMenu(fit, reset, new SeparatorMenuItem());
        menu.getItems().addAll(FigureActions.menuItems(this, surface, surface::theme));
        return menu;
    }

    private static Node focusRing(MapSurface surface) {
        Region ring = new Region();
        ring.setStyle("-fx-border-color: -color-accent-emphasis; -fx-border-width: 2;");
        ring.setMouseTransparent(true);
        ring.visibleProperty().bind(surface.focusVisibleProperty());
        return ring;
    }

    private Node waiting() {
        ProgressBar bar = new ProgressBar();
        bar.progressProperty()
                .bind(Bindings.when(model.layout.running())
                        .then(model.layout.progress())
                        .otherwise(0));
        return whileEmpty(
                true,
                Controls.empty(Feather.SHARE_2, "Laying out the network", "Everything else works meanwhile.", bar));
    }

    private Node cancelled() {
        Button again = Controls.button("Lay out the network", model::layOut);
        return whileEmpty(false, Controls.empty(Feather.SHARE_2, "No map yet", "Its layout was cancelled.", again));
    }

    private Node whileEmpty(boolean running, Node node) {
        return Controls.shownWhile(
                Bindings.createBooleanBinding(
                        () -> model.data().get().isPresent()
                                && figure().isEmpty()
                                && model.layout.running().get() == running,
                        model.data(),
                        model.figure(),
                        model.layout.running()),
                node);
    }
}
