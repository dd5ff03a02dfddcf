package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;

/** The left panel: the case, the shared inputs that the view on show depends on, and that view's own controls. */
public final class SetupPanel extends BorderPane {
    private static final double WIDTH = 280;

    public SetupPanel(Workspace workspace, Results results, ObservableValue<ViewControls> controls) {
        Map<ViewControls.Section, Node> sections = new EnumMap<>(ViewControls.Section.class);
        for (ViewControls.Section section : ViewControls.Section.values()) {
            sections.put(
                    section,
                    switch (section) {
                        case CONFIGURATION -> new ConfigurationMenu(workspace.document());
                        case UNITS -> units(workspace, results);
                        case LOAD_LEVEL -> new LoadControls(workspace);
                        case MARKET_RULES -> new MarketRules(workspace, results);
                    });
        }
        Node header = new CaseHeader(workspace);
        VBox column = new VBox();
        column.getStyleClass().add("inputs");
        Map<ViewControls, Node> own = new HashMap<>();
        Map<ViewControls, Node> buttons = new HashMap<>();
        controls.subscribe(shown -> {
            column.getChildren().setAll(header);
            sections.forEach((section, node) -> {
                if (shown.sections().contains(section)) {
                    column.getChildren().add(node);
                }
            });
            column.getChildren().add(own.computeIfAbsent(shown, SetupPanel::own));
            setBottom(buttons.computeIfAbsent(shown, it -> it.launch().buttons()));
        });
        // The units give way first; the rest scrolls only once they can give no more, and the buttons never do.
        ScrollPane scroll = new ScrollPane(column);
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(0);
        setCenter(scroll);
        getStyleClass().add("side-panel");
        setMinWidth(WIDTH);
        setPrefWidth(WIDTH);
        setMinHeight(0);
    }

    private static Node own(ViewControls controls) {
        return Panes.stopAt(new VBox(7, new Separator(), controls.settings()));
    }

    private static Node units(Workspace workspace, Results results) {
        UnitsModel model = new UnitsModel(workspace.document(), results);
        UnitsTable table = new UnitsTable(workspace, model);
        Label running = Term.CONFIGURATION.explain(Controls.heading(""));
        running.textProperty().bind(model.running());
        running.setMinWidth(USE_PREF_SIZE);
        Label scenario = Controls.label("", Styles.TEXT_MUTED);
        scenario.setId("units-scenario");
        scenario.textProperty().bind(model.caption());
        VBox units = new VBox(4, Controls.row(running, Controls.spacer(), scenario), Panes.stopAt(table));
        VBox.setVgrow(table, Priority.ALWAYS);
        VBox.setVgrow(units, Priority.ALWAYS);
        return units;
    }
}
