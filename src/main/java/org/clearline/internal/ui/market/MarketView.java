package org.clearline.internal.ui.market;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import javafx.application.Platform;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.SimpleDoubleProperty;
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
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.frame.ViewPane;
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
    private final ViewControls controls;
    private final MapPane map;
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
        SplitPane across = new SplitPane(map, new Inspector(workspace, results));
        across.setDividerPositions(1);
        SplitPane.setResizableWithParent(across.getItems().get(1), false);
        ElementTables tables = new ElementTables(workspace, results);
        addTab("Comparison", new ComparisonCharts(workspace, results, model));
        addTab("Scorecard", ScoreTable.of(workspace, results.runner()));
        addTab("Training", training(workspace, results.runner(), model));
        addTab("Scenarios", ScenarioTable.of(workspace, results));
        addTab("Buses", tables.buses());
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
        dock.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        dock.getStyleClass().add(Styles.DENSE);
        dock.setMinHeight(32);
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

    public MapPane map() {
        return map;
    }

    /** The share of the height above the charts and tables. */
    public DoubleProperty divider() {
        return divider;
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
