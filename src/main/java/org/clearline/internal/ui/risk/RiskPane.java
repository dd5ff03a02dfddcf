package org.clearline.internal.ui.risk;

import atlantafx.base.theme.Styles;
import java.util.EnumSet;
import java.util.Locale;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Folded;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.KeptTab;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.frame.ViewPane;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.Launch;
import org.clearline.internal.ui.setup.SettingFields;
import org.clearline.internal.ui.setup.ViewControls;
import org.kordamp.ikonli.feather.Feather;

/** The Risk view: price bands, spikes, a spread and binding frequencies, filling in as the scenarios are cleared. */
public final class RiskPane extends BorderPane implements ViewPane {
    private final RiskModel model;
    private final ViewControls controls;

    public RiskPane(Workspace workspace) {
        model = new RiskModel(workspace);
        TabPane results = new TabPane(
                tab("Charts", new RiskCharts(workspace, model)),
                tab("Buses", RiskTables.buses(workspace, model)),
                tab("Limits", RiskTables.limits(workspace, model)));
        Tab hubs = tab("Hubs", HubRisk.table(workspace, model));
        workspace.document().named().map(it -> !it.hubs().isEmpty()).subscribe(any -> {
            results.getTabs().remove(hubs);
            if (any) {
                results.getTabs().add(1, hubs);
            }
        });
        Tab relief = tab("Relief", RiskTables.relief(workspace, model));
        relief.setText("Shed, overload and curtailed");
        model.prices()
                .map(prices ->
                        prices.filter(risk -> !risk.relief().places().isEmpty()).isPresent())
                .subscribe(any -> {
                    results.getTabs().remove(relief);
                    if (any) {
                        results.getTabs().add(relief);
                    }
                });
        results.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        results.getStyleClass().add(Styles.DENSE);
        Panes.stopAt(results);
        KeptTab.of(results, "risk", workspace);
        Node empty = Controls.empty(
                Feather.ACTIVITY,
                "How far could prices move?",
                "Press Run risk to clear up to a million certified scenarios with the units, volatility and seed at the"
                        + " left. Price bands, spikes, a spread and how often each limit binds fill in as they run.");
        Node preparing = Controls.empty(Feather.CLOCK, "Preparing the scenarios", "The first results follow shortly.");
        Runnable choose = () -> setCenter(
                model.prices().get().isPresent() ? results : model.running().get() ? preparing : empty);
        model.prices().addListener((property, before, now) -> choose.run());
        model.running().addListener((property, before, now) -> choose.run());
        choose.run();
        setTop(summary());
        controls = leftPanel(workspace);
    }

    @Override
    public Node content() {
        return this;
    }

    @Override
    public ViewControls controls() {
        return controls;
    }

    private ViewControls leftPanel(Workspace workspace) {
        SettingFields fields = new SettingFields(workspace);
        Form form = new Form()
                .field("sigma", Term.VOLATILITY.label(), fields.volatility(), "%")
                .field("seed", Term.SEED.label(), fields.seed(), "")
                .field(
                        "risk-scenarios",
                        Term.SCENARIO.label("Scenarios"),
                        NumberField.of(model.scenarios(), model::setScenarios),
                        "");
        Folded correlation = fields.correlation();
        correlation.open().set(true);
        return new ViewControls(
                EnumSet.allOf(ViewControls.Section.class),
                new VBox(7, form, correlation),
                new Launch(
                        "risk-",
                        new ReadOnlyStringWrapper("Run risk"),
                        "Clear the scenarios by the certified method",
                        model.running(),
                        model.running(),
                        model::run,
                        model::cancel));
    }

    private HBox summary() {
        Label summary = Controls.line("risk-summary");
        summary.setWrapText(true);
        HBox line = new HBox(summary, Controls.spacer(), Controls.staleMark(model.stale()));
        model.prices().subscribe(prices -> {
            summary.setText(prices.isPresent() ? model.summary() : "No scenarios have been cleared yet.");
            line.getStyleClass().setAll("verdict", "two-lines", model.tone().styleClass());
        });
        return line;
    }

    private static Tab tab(String title, Node content) {
        Tab tab = new Tab(title, content);
        tab.setId("risk-tab-" + title.toLowerCase(Locale.ROOT));
        return tab;
    }
}
