package org.clearline.internal.ui.risk;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Spread;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** Chooses one end of a spread or a position: a button for the selected bus, or a menu once there are hubs too. */
final class EndChooser {
    private EndChooser() {}

    /** The id is the menu's. */
    static Node of(Workspace workspace, String id, Consumer<Hub> choose) {
        Document document = workspace.document();
        ObservableValue<Optional<Element>> element = workspace.selection().element();
        Button take = Controls.icon(
                Feather.CROSSHAIR,
                "Use the selected bus",
                () -> element.getValue()
                        .ifPresent(it -> it.busIn(document.grid())
                                .ifPresent(bus -> choose.accept(Spread.end(document.grid(), bus)))));
        take.disableProperty()
                .bind(element.map(
                        now -> now.filter(it -> it.kind() == Element.Kind.BUS || it.kind() == Element.Kind.UNIT)
                                .isEmpty()));
        MenuButton menu = new MenuButton();
        menu.setId(id);
        menu.setAccessibleText("Choose a hub or the selected bus");
        menu.getStyleClass().add("arrow-only");
        MenuItem selected = new MenuItem("The selected bus");
        selected.setOnAction(event -> take.fire());
        selected.disableProperty().bind(take.disableProperty());
        document.named().subscribe(named -> {
            menu.getItems().setAll(selected, new SeparatorMenuItem());
            for (Hub hub : named.hubs()) {
                MenuItem item = new MenuItem(hub.name());
                item.setMnemonicParsing(false);
                item.setOnAction(event -> choose.accept(hub));
                menu.getItems().add(item);
            }
        });
        ObservableValue<Boolean> noHubs = document.named().map(it -> it.hubs().isEmpty());
        return Controls.row(Controls.shownWhile(noHubs, take), Controls.shownWhile(noHubs.map(none -> !none), menu));
    }
}
