package org.clearline.internal.ui.market;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.KeptTab;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.frame.ViewPane;
import org.clearline.internal.ui.hubs.HubsModel;
import org.clearline.internal.ui.hubs.MarkedBar;
import org.clearline.internal.ui.inspect.Inspector;
import org.clearline.internal.ui.keep.Session;
import org.clearline.internal.ui.limits.InterfaceButton;
import org.clearline.internal.ui.limits.LimitsPane;
import org.clearline.internal.ui.map.MapPane;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.results.Runner;
import org.clearline.internal.ui.setup.ViewControls;
import org.clearline.internal.ui.whatif.RuleEdits;

/** The map with the inspector beside it, above the charts and tables. */
public final class MarketView extends BorderPane implements ViewPane {
    private static final PseudoClass NARROW = PseudoClass.getPseudoClass("narrow");
    private static final double WIDTH_FOR_WIDE_TABS = 900;

    private final ViewControls controls;
    private final MapPane map;
    private final HubsModel hubs;
    private final SplitPane split;
    private final DoubleProperty divider = new SimpleDoubleProperty();
    private final TabPane dock = new TabPane();

    public MarketView(Workspace workspace, Results results, Session session) {
        MarketModel model = new MarketModel(results);
        controls = ComparisonControls.of(workspace, results.runner());
        // Before the map's own listeners, so that it has the limit in focus by the time that it goes there.
        workspace.selection().element().addListener((property, was, is) -> {
            if (was.flatMap(Element::limit).isPresent()
                    || is.flatMap(Element::limit).isPresent()) {
                map().show(model.mapData(is));
            }
        });
        map = new MapPane(workspace);
        map.positions().bindBidirectional(session.work().positions());
        map.setMinHeight(0);
        hubs = new HubsModel(workspace);
        map.overlay(MarkedBar.of(hubs, workspace.selection()));
        SplitPane across = new SplitPane(map, new Inspector(workspace, results));
        across.setDividerPositions(1);
        SplitPane.setResizableWithParent(across.getItems().get(1), false);
        ElementTables tables = new ElementTables(workspace, results);
        addTab("Comparison", new ComparisonCharts(workspace, results, model));
        addTab("Scorecard", ScoreTable.of(workspace, results.runner()));
        addTab("Training", training(workspace, results.runner(), model));
        addTab("Scenarios", ScenarioTable.of(workspace, results));
        Tab buses = addTab("Buses", tables.buses());
        addOptionalTabs(workspace, results, buses);
        addTab("Units", tables.units());
        addTab("Branches", InterfaceButton.on(tables.branches(), workspace, results));
        addTab("Limits", new LimitsPane(workspace, results));
        Tab dcLines = addTab("DC lines", tables.dcLines());
        addTab("Settlement", SettlementTable.of(workspace, results, model));
        workspace.document().opened().subscribe(opened -> {
            dock.getTabs().remove(dcLines);
            if (!opened.grid().dcLines().isEmpty()) {
                dock.getTabs().add(dock.getTabs().size() - 1, dcLines);
            }
        });
        Panes.stopAt(dock);
        dock.setId("dock");
        KeptTab.of(dock, "market", workspace);
        dock.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        dock.getStyleClass().add(Styles.DENSE);
        dock.setMinHeight(32);
        dock.widthProperty()
                .subscribe(width -> dock.pseudoClassStateChanged(NARROW, width.doubleValue() < WIDTH_FOR_WIDE_TABS));
        split = new SplitPane(across, dock);
        split.setOrientation(Orientation.VERTICAL);
        // A split pane lets its divider drift as it is resized, so only the user's drags are kept.
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> divider.set(split.getDividerPositions()[0]));
        divider.subscribe(share -> split.setDividerPositions(share.doubleValue()));
        split.heightProperty().subscribe(height -> Platform.runLater(() -> split.setDividerPositions(divider.get())));
        setTop(new VBox(
                new ScenarioBar(model, results),
                new Verdict(model, results.runner(), session.attachments(), new RuleEdits(workspace))));
        setCenter(split);
        map.accessibleTextProperty()
                .bind(results.scenarios()
                        .shown()
                        .map(it -> it.diagnosis().map(Diagnosis::explanation).orElse(it.title())));
        results.watch(
                () -> map.show(model.mapData(workspace.selection().element().get())));
    }

    @Override
    public Node content() {
        return this;
    }

    @Override
    public ViewControls controls() {
        return controls;
    }

    public HubsModel hubs() {
        return hubs;
    }

    public MapPane map() {
        return map;
    }

    /** The share of the height above the charts and tables. */
    public DoubleProperty divider() {
        return divider;
    }

    /** Hubs and areas have tabs only where there are any. */
    private void addOptionalTabs(Workspace workspace, Results results, Tab buses) {
        Tab hubTab = addTab("Hubs", new HubsPane(workspace, results, hubs));
        showBefore(
                buses, hubTab, workspace.document().named().map(it -> !it.hubs().isEmpty()));
        hubs.onAdded(() -> dock.getSelectionModel().select(hubTab));
        showBefore(
                buses,
                addTab("Areas", AreaTable.of(workspace, results)),
                workspace
                        .document()
                        .opened()
                        .map(it -> AreaTable.areas(it.grid()).size() > 1));
    }

    private void showBefore(Tab next, Tab tab, ObservableValue<Boolean> condition) {
        condition.subscribe(holds -> {
            dock.getTabs().remove(tab);
            if (holds) {
                dock.getTabs().add(dock.getTabs().indexOf(next), tab);
            }
        });
    }

    private Tab addTab(String title, Node content) {
        Tab tab = new Tab(title);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT).replace(' ', '-'));
        // Only the tab on show is in the scene, so that the others cost nothing to lay out.
        tab.contentProperty().bind(tab.selectedProperty().map(selected -> selected ? content : null));
        dock.getTabs().add(tab);
        return tab;
    }

    private static Node training(Workspace workspace, Runner runner, MarketModel model) {
        ChartPane loss = new ChartPane("Press Run to train ITS.").link(workspace, "training-loss");
        Runnable refresh = () -> model.training().ifPresentOrElse(loss::show, loss::clear);
        runner.finished().subscribe(finished -> refresh.run());
        runner.stale().addListener((property, was, is) -> refresh.run());
        return loss;
    }
}
