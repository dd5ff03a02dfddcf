package org.clearline.internal.ui.hubs;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.model.Selection;
import org.kordamp.ikonli.feather.Feather;

/** What can be done with the buses that are marked on the map. It shows only while some are. */
public final class MarkedBar {
    private MarkedBar() {}

    public static Node of(HubsModel model, Selection selection) {
        Label count = Controls.label("");
        count.setId("marked-count");
        count.textProperty().bind(selection.marked().map(buses -> NumberText.fixed(buses.size(), 0) + " marked"));
        Button hub = Controls.button("Make a hub", () -> model.addMarked(false), Styles.SMALL);
        hub.setId("marked-hub");
        hub.setTooltip(Controls.tip("Its price is the plain mean of these buses' prices"));
        Button zone = Controls.button("Make a zone", () -> model.addMarked(true), Styles.SMALL);
        zone.setId("marked-zone");
        zone.setTooltip(Controls.tip("Its price weights these buses by their present loads"));
        HBox bar = Controls.row(
                count, hub, zone, Controls.icon(Feather.X, "Unmark them", () -> selection.mark(List.of())));
        bar.getStyleClass().add("marked-bar");
        bar.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        StackPane.setAlignment(bar, Pos.TOP_LEFT);
        StackPane.setMargin(bar, new Insets(6));
        return Controls.shownWhile(selection.marked().map(buses -> !buses.isEmpty()), bar);
    }
}
