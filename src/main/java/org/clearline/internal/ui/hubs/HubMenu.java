package org.clearline.internal.ui.hubs;

import java.util.List;
import javafx.scene.control.MenuItem;

/** The ways to add hubs. */
public final class HubMenu {
    private HubMenu() {}

    public static List<MenuItem> items(HubsModel model) {
        return List.of(
                item("hubs-areas", "A zone for each area", model::addAreas),
                item("hubs-file", "Hubs from a table…", model::addFromTable),
                item("hubs-even", "A hub of the marked buses", () -> model.addMarked(false)),
                item("hubs-by-load", "A zone of the marked buses, weighted by load", () -> model.addMarked(true)));
    }

    private static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setOnAction(event -> action.run());
        return item;
    }
}
