package org.clearline.internal.ui.map;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.InvalidationListener;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.clearline.internal.plot.map.Layer;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.plot.map.Shading;
import org.clearline.internal.ui.controls.Controls;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The row of tools above the map. What the data cannot show is greyed out. */
final class MapTools extends HBox {
    private final MapModel model;
    private final CustomTextField find = new CustomTextField();
    private final ToggleButton sideBySide = new ToggleButton("OPF | ITS", new FontIcon(Feather.COLUMNS));
    private final Map<Shading, RadioMenuItem> shadings = new EnumMap<>(Shading.class);
    private final Map<Layer, CheckMenuItem> layers = new EnumMap<>(Layer.class);

    MapTools(MapModel model, Consumer<String> say, Runnable export) {
        super(4);
        this.model = model;
        getStyleClass().add("strip");
        setAlignment(Pos.CENTER_LEFT);
        sideBySide.setId("map-side-by-side");
        sideBySide.setMinWidth(USE_PREF_SIZE);
        sideBySide.setTooltip(Controls.tip("OPF and ITS side by side, on one colour scale"));
        sideBySide.setOnAction(
                event -> model.shading.set(sideBySide.isSelected() ? Shading.SIDE_BY_SIDE : Shading.PRICE));
        Button fit = Controls.icon(Feather.MAXIMIZE, "Fit the whole network", model::fit);
        fit.setId("map-fit");
        fit.getTooltip().setText("Fit the whole network\n\n" + MapGestures.HELP);
        Button save = Controls.icon(Feather.DOWNLOAD, "Export the map as an image", export);
        save.setId("map-export");
        save.disableProperty().bind(model.figure().map(Optional::isEmpty));
        getChildren()
                .addAll(
                        layerMenu(),
                        sideBySide,
                        Controls.spacer(),
                        findField(say),
                        Controls.icon(Feather.ZOOM_OUT, "Zoom out", () -> model.zoom(1 / MapGestures.ZOOM_STEP)),
                        Controls.icon(Feather.ZOOM_IN, "Zoom in", () -> model.zoom(MapGestures.ZOOM_STEP)),
                        fit,
                        save);
        model.data().addListener((property, before, now) -> refresh());
        model.shading.addListener((property, before, now) -> refresh());
        model.layers.addListener((InvalidationListener) changed -> refresh());
        refresh();
    }

    void focusFind() {
        find.requestFocus();
        find.selectAll();
    }

    private MenuButton layerMenu() {
        MenuButton menu = new MenuButton("Layers", new FontIcon(Feather.LAYERS));
        menu.setId("map-layers");
        menu.setMinWidth(USE_PREF_SIZE);
        ToggleGroup group = new ToggleGroup();
        for (Shading shading : Shading.values()) {
            RadioMenuItem item = new RadioMenuItem(shading.label());
            item.setToggleGroup(group);
            item.setOnAction(event -> model.shading.set(shading));
            shadings.put(shading, item);
            menu.getItems().add(item);
        }
        menu.getItems().add(new SeparatorMenuItem());
        for (Layer layer : Layer.values()) {
            CheckMenuItem item = new CheckMenuItem(layer.label());
            item.setOnAction(event -> {
                if (item.isSelected()) {
                    model.layers.add(layer);
                } else {
                    model.layers.remove(layer);
                }
            });
            layers.put(layer, item);
            menu.getItems().add(item);
        }
        return menu;
    }

    private CustomTextField findField(Consumer<String> say) {
        find.setId("map-find");
        find.setLeft(new FontIcon(Feather.SEARCH));
        find.setPromptText("Find");
        find.setAccessibleText("Find a bus or branch");
        find.setTooltip(Controls.tip(
                "A bus's number or name, two buses as 8-30, branch 37 or dc 1. Enter goes to the next match."));
        find.setPrefWidth(150);
        find.setMinWidth(80);
        find.textProperty()
                .addListener((property, before, now) -> find.pseudoClassStateChanged(Styles.STATE_DANGER, false));
        find.setOnAction(event -> {
            int matches = model.find(find.getText());
            boolean failed = matches == 0 && !find.getText().isBlank();
            find.pseudoClassStateChanged(Styles.STATE_DANGER, failed);
            if (failed) {
                say.accept("Nothing matches \"" + find.getText().strip()
                        + "\". Try a bus's number or name, 8-30 or branch 37.");
            } else {
                say.accept(matches > 1 ? matches + " matches. Enter goes to the next." : "");
            }
            event.consume();
        });
        return find;
    }

    private void refresh() {
        Optional<MapData> data = model.data().get();
        Shading active =
                data.filter(model.shading.get()::isAvailable).isPresent() ? model.shading.get() : Shading.PRICE;
        shadings.forEach((shading, item) -> {
            item.setDisable(data.filter(shading::isAvailable).isEmpty());
            item.setSelected(shading == active);
        });
        layers.forEach((layer, item) -> {
            item.setDisable(data.filter(layer::isAvailable).isEmpty());
            item.setSelected(model.layers.contains(layer));
        });
        sideBySide.setDisable(data.filter(Shading.SIDE_BY_SIDE::isAvailable).isEmpty());
        sideBySide.setSelected(active == Shading.SIDE_BY_SIDE);
    }
}
