package org.clearline.internal.ui.risk;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Risk view: price bands, spikes, a spread and binding frequencies, filling in as the scenarios are cleared. */
public final class RiskPane extends BorderPane {
    private final RiskModel model;

    public RiskPane(Workspace workspace) {
        model = new RiskModel(workspace);
        TabPane results = new TabPane(
                tab("Charts", new RiskCharts(workspace, model)),
                tab("Buses", RiskTables.buses(workspace, model)),
                tab("Lines", RiskTables.branches(workspace, model)));
        results.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        results.getStyleClass().add(Styles.DENSE);
        Node empty = Controls.empty(
                Feather.ACTIVITY,
                "How far could prices move?",
                "Press Run risk to clear up to a million certified scenarios with the units, volatility and seed at the"
                        + " left. Price bands, spikes, a spread and how often each line binds fill in as they run.");
        Node preparing = Controls.empty(Feather.CLOCK, "Preparing the scenarios", "The first results follow shortly.");
        Runnable choose = () -> setCenter(
                model.prices().get().isPresent() ? results : model.running().get() ? preparing : empty);
        model.prices().addListener((property, before, now) -> choose.run());
        model.running().addListener((property, before, now) -> choose.run());
        choose.run();
        setTop(tools(workspace));
    }

    private HBox tools(Workspace workspace) {
        NumberField count = NumberField.of(model.scenarios(), model::setScenarios);
        count.setId("risk-scenarios");
        count.setMinWidth(USE_PREF_SIZE);
        Label name = Term.SCENARIO.label("Scenarios");
        name.setLabelFor(count);
        name.setMinWidth(USE_PREF_SIZE);
        Button run = Controls.button("Run risk", model::run, Styles.ACCENT);
        run.setId("risk-run");
        run.setGraphic(new FontIcon(Feather.PLAY));
        run.disableProperty().bind(model.running());
        Button cancel = Controls.button("Cancel", model::cancel);
        cancel.setId("risk-cancel");
        cancel.disableProperty().bind(model.running().not());
        Label summary = Controls.note("");
        summary.setId("risk-summary");
        model.prices().addListener((property, before, now) -> summary.setText(model.summary()));
        HBox tools = Controls.row(name, count, run, cancel, Controls.staleMark(model.stale()), summary);
        tools.getStyleClass().add("strip");
        return tools;
    }

    private static Tab tab(String title, Node content) {
        Tab tab = new Tab(title, content);
        tab.setId("risk-tab-" + title.toLowerCase(Locale.ROOT));
        return tab;
    }
}
