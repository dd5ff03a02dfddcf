package org.clearline.internal.ui.market;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import org.clearline.internal.market.Hub;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NameField;
import org.clearline.internal.ui.hubs.HubColumns;
import org.clearline.internal.ui.hubs.HubsModel;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.ClearedScenario;
import org.clearline.internal.ui.results.Readings;
import org.clearline.internal.ui.results.Results;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.RowLink;
import org.kordamp.ikonli.feather.Feather;

/** The hubs' prices in the scenario on show, beside the parts of the chosen one's. */
final class HubsPane extends SplitPane {
    private final Results results;
    private final HubsModel model;
    private final DataTable<Hub> table;
    private final ChartPane parts = new ChartPane("Select a hub to see what makes its price.");

    HubsPane(Workspace workspace, Results results, HubsModel model) {
        this.results = results;
        this.model = model;
        table = table(workspace);

        Button remove = Controls.icon(
                Feather.TRASH_2,
                "Remove the selected hubs",
                () -> model.remove(List.copyOf(table.view().getSelectionModel().getSelectedItems())));
        remove.setId("hub-remove");
        remove.disableProperty()
                .bind(Bindings.isEmpty(table.view().getSelectionModel().getSelectedItems()));
        ElementTables.caption(table, results);
        table.addAction(new NameField(
                "hub-name",
                model.chosen().map(it -> it.map(Hub::name).orElse("")),
                model::rename,
                workspace.jobs()::say));
        table.addAction(remove);

        RowLink.onChoice(table.view(), model::choose);
        // A new hub is selected already, and a click on it must still mark its buses.
        table.view().setOnMouseClicked(event -> model.chosen().get().ifPresent(model::choose));
        ScrollPane scroll = new ScrollPane(parts.link(workspace, "hub-price-parts"));
        scroll.setFitToWidth(true);
        scroll.setFitToHeight(true);
        getItems().addAll(table, scroll);
        setDividerPositions(0.66);
        workspace.document().named().addListener((property, was, is) -> refresh());
        model.chosen().addListener((property, was, is) -> refresh());
        results.watch(this::refresh);
    }

    private DataTable<Hub> table(Workspace workspace) {
        Supplier<ClearedScenario> shown = results::shown;
        ObservableValue<ClearedScenario> scenario = results.scenarios().shown();
        Column<Hub> change = Column.formatted(
                "LMP change ($/MWh)",
                value -> NumberText.signed(value, 2),
                hub -> results.against()
                        .map(pinned -> hub.meanOf(shown.get().readings().lmp())
                                - hub.meanOf(pinned.readings().lmp()))
                        .orElse(Double.NaN));
        Column<Hub> its = Column.number(
                "ITS LMP, unchecked",
                2,
                hub -> shown.get()
                        .compared()
                        .map(it -> hub.meanOf(it.paperReadings().lmp()))
                        .orElse(Double.NaN));
        Column<Hub> loss =
                HubColumns.price("Loss ($/MWh)", shown, it -> it.rules().lossPrice());
        Column<Hub> shed = HubColumns.total("Shed (MW)", shown, Readings::shedMw);
        Column<Hub> curtailed = HubColumns.total("Curtailed at its buses (MW)", shown, Readings::curtailedMw);
        DataTable<Hub> made = new DataTable<>(
                workspace,
                "hubs",
                List.of(
                        HubColumns.name(),
                        HubColumns.price(
                                "LMP ($/MWh)", shown, it -> it.readings().lmp()),
                        change,
                        its,
                        shed,
                        curtailed,
                        HubColumns.price(
                                "Energy ($/MWh)", shown, it -> it.readings().energy()),
                        loss,
                        HubColumns.price(
                                "Congestion ($/MWh)", shown, it -> it.readings().congestion()),
                        HubColumns.load(shown),
                        HubColumns.members(shown)));
        made.showWhile(
                Bindings.createBooleanBinding(
                        () -> results.against().isPresent(), results.baseline().outcome(), scenario),
                change);
        made.showWhile(scenario.map(it -> it.compared().isPresent()), its);
        made.showWhile(scenario.map(it -> it.rules().has(Losses.class)), loss);
        made.showWhile(scenario.map(it -> it.readings().shedMw().sum() > 0), shed);
        made.showWhile(scenario.map(it -> it.readings().curtailedMw().sum() > 0), curtailed);
        return made;
    }

    private void refresh() {
        // While a file opens, the scenario on show may still be of the last case.
        int buses = results.shown().grid().buses().size();
        List<Hub> hubs = model.all().stream()
                .filter(hub -> hub.members().stream().allMatch(it -> it.bus() < buses))
                .toList();
        table.setRows(hubs);
        Optional<Hub> chosen = model.chosen().get().filter(hubs::contains);
        chosen.filter(hub -> table.view().getSelectionModel().isEmpty()
                        || !table.view().isFocused())
                .ifPresent(hub -> RowLink.reveal(table.view(), hub::equals));
        parts.setMinHeight(chosen.flatMap(hub -> results.shown().solution())
                .map(BarCharts::leastHeightOfPriceParts)
                .orElse(0));
        chosen.flatMap(hub -> results.shown()
                        .solution()
                        .map(it ->
                                BarCharts.priceParts(it, hub.price(it.market())).staleIf(results.showsStale())))
                .ifPresentOrElse(parts::show, parts::clear);
    }
}
