package org.clearline.internal.ui.market;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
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
import org.clearline.internal.learn.LineLimit;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.ui.inspect.Inspector;
import org.clearline.internal.ui.keep.Session;
import org.clearline.internal.ui.map.MapPane;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Finished;
import org.clearline.internal.ui.results.Results;

/** The map with the inspector beside it, above the charts and tables. */
public final class MarketView extends BorderPane {
    private final Results results;
    private final MapPane map;
    private final SplitPane split;
    private final DoubleProperty divider = new SimpleDoubleProperty();
    private final TabPane dock = new TabPane();

    public MarketView(Workspace workspace, Results results, Session session) {
        this.results = results;
        map = new MapPane(workspace);
        map.positions().bindBidirectional(session.work().positions());
        map.setMinHeight(0);
        SplitPane across = new SplitPane(map, new Inspector(workspace, results));
        across.setDividerPositions(1);
        SplitPane.setResizableWithParent(across.getItems().get(1), false);
        ElementTables tables = new ElementTables(workspace, results);
        addTab("Comparison", new ComparisonCharts(workspace, results));
        addTab("Scorecard", new ScorePane(workspace, results.runner()));
        addTab("Scenarios", ScenarioTable.of(workspace, results));
        addTab("Buses", tables.buses());
        addTab("Units", tables.units());
        addTab("Branches", tables.branches());
        addTab("Settlement", SettlementTable.of(workspace, results));
        dock.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        dock.getStyleClass().add(Styles.DENSE);
        dock.setMinHeight(32);
        split = new SplitPane(across, dock);
        split.setOrientation(Orientation.VERTICAL);
        // A split pane lets its divider drift as it is resized, so only the user's drags are kept.
        split.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> divider.set(split.getDividerPositions()[0]));
        divider.subscribe(share -> split.setDividerPositions(share.doubleValue()));
        split.heightProperty().subscribe(height -> Platform.runLater(() -> split.setDividerPositions(divider.get())));
        setTop(new VBox(new ScenarioBar(workspace, results), new Verdict(results, session.attachments())));
        setCenter(split);
        map.accessibleTextProperty()
                .bind(results.scenarios()
                        .shown()
                        .map(it -> it.diagnosis().map(Diagnosis::explanation).orElse(it.title())));
        results.watch(() -> map.show(mapData()));
        results.runner().stale().addListener((property, was, is) -> map.show(mapData()));
        results.runner().job().running().addListener((property, was, is) -> {
            if (is) {
                dock.getSelectionModel().selectFirst();
            }
        });
    }

    public MapPane map() {
        return map;
    }

    /** The share of the height above the charts and tables. */
    public DoubleProperty divider() {
        return divider;
    }

    private void addTab(String title, Node content) {
        Tab tab = new Tab(title);
        tab.setId("tab-" + title.toLowerCase(Locale.ROOT));
        // Only the tab on show is in the scene, so that the others cost nothing to lay out.
        tab.contentProperty().bind(tab.selectedProperty().map(selected -> selected ? content : null));
        dock.getTabs().add(tab);
    }

    private MapData mapData() {
        ClearedScenario shown = results.shown();
        boolean stale = results.runner().stale().get();
        MapData data = MapData.of(
                shown.grid(), shown.title() + (stale && shown.compared().isPresent() ? " (stale)" : ""));
        data = with(data, shown.solution(), MapData::withSolution);
        data = with(data, shown.diagnosis(), MapData::withDiagnosis);
        data = with(data, results.against().flatMap(ClearedScenario::solution), MapData::withBaseline);
        data = with(
                data,
                results.runner().finished().get().filter(it -> !stale).map(Finished::bindingShare),
                MapData::withBindingShare);
        return with(
                data,
                shown.compared()
                        .filter(it -> shown.solution().isPresent() && it.paper().isPresent()),
                (base, it) -> base.withEstimate(
                        it.paper().orElseThrow(),
                        branches(it.comparison().missedLines()),
                        branches(it.comparison().inventedLines())));
    }

    private static <T> MapData with(MapData data, Optional<T> part, BiFunction<MapData, T, MapData> add) {
        return part.map(it -> add.apply(data, it)).orElse(data);
    }

    private static List<Integer> branches(List<LineLimit> lines) {
        return lines.stream().map(LineLimit::branch).toList();
    }
}
