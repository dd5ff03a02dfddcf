package org.clearline.internal.ui.risk;

import java.util.EnumSet;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.Launch;
import org.clearline.internal.ui.setup.ViewControls;
import org.kordamp.ikonli.feather.Feather;

/** Risk in the present hour: price bands, spikes, a spread and binding frequencies, filling in as scenarios are cleared. */
final class OneHourScope implements RiskScope {
    private final Workspace workspace;
    private final RiskModel model;
    private final TabPane tabs;
    private final ViewControls controls;

    OneHourScope(Workspace workspace) {
        this.workspace = workspace;
        model = new RiskModel(workspace);
        tabs = RiskScope.tabs(
                workspace,
                "risk",
                RiskScope.tab("risk-tab-charts", "Charts", charts()),
                RiskScope.tab("risk-tab-buses", "Buses", RiskTables.buses(workspace, model)),
                RiskScope.tab("risk-tab-limits", "Limits", RiskTables.limits(workspace, model)),
                RiskScope.tab(
                        "risk-tab-positions",
                        "Positions",
                        new PositionsPane(
                                workspace,
                                false,
                                model.prices().map(it -> it.map(PriceRisk::valuation)),
                                model.stale())),
                RiskScope.tab("risk-tab-weather", "Wind and solar", WeatherPane.ofOneHour(workspace)));
        showWhile(
                workspace.document().named().map(it -> !it.hubs().isEmpty()),
                RiskScope.tab("risk-tab-hubs", "Hubs", HubRisk.table(workspace, model)),
                () -> 1);
        showWhile(
                model.prices()
                        .map(prices -> prices.filter(
                                        risk -> !risk.relief().places().isEmpty())
                                .isPresent()),
                RiskScope.tab("risk-tab-relief", "Shed, overload and curtailed", RiskTables.relief(workspace, model)),
                tabs.getTabs()::size);
        controls = new ViewControls(
                EnumSet.allOf(ViewControls.Section.class),
                RiskScope.settings(
                        workspace,
                        form -> form.field(
                                "risk-scenarios",
                                Term.SCENARIO.label("Scenarios"),
                                NumberField.of(model.scenarios(), model::setScenarios),
                                "")),
                new Launch(
                        "risk-",
                        new ReadOnlyStringWrapper("Run risk"),
                        "Clear the scenarios by the certified method",
                        model.running(),
                        model.running(),
                        model::run,
                        model::cancel));
    }

    @Override
    public Node tabs() {
        return tabs;
    }

    @Override
    public ViewControls controls() {
        return controls;
    }

    @Override
    public Phrase headline() {
        return Phrase.of(model.prices().get().isPresent() ? model.summary() : "No scenarios have been cleared yet.")
                .in(model.tone());
    }

    @Override
    public ObservableValue<Boolean> stale() {
        return model.stale();
    }

    @Override
    public void watch(Runnable refresh) {
        Stream.of(model.prices(), workspace.document().inputs())
                .forEach(it -> it.addListener((property, was, is) -> refresh.run()));
    }

    @Override
    public boolean wantsLostLoadPrice() {
        return model.wantsLostLoadPrice();
    }

    @Override
    public void priceLostLoad() {
        model.priceLostLoad();
    }

    private Node charts() {
        Node results = new RiskCharts(workspace, model);
        Node empty = Controls.empty(
                Feather.ACTIVITY,
                "How far could prices move?",
                "Press Run risk to clear up to a million certified scenarios with the units, volatility and seed at the"
                        + " left. Price bands, spikes, a spread and how often each limit binds fill in as they run.");
        Node preparing = Controls.empty(Feather.CLOCK, "Preparing the scenarios", "The first results follow shortly.");
        BorderPane pane = new BorderPane();
        pane.centerProperty()
                .bind(Bindings.createObjectBinding(
                        () -> model.prices().get().isPresent()
                                ? results
                                : model.running().get() ? preparing : empty,
                        model.prices(),
                        model.running()));
        return pane;
    }

    private void showWhile(ObservableValue<Boolean> condition, Tab tab, IntSupplier place) {
        condition.subscribe(holds -> {
            tabs.getTabs().remove(tab);
            if (holds) {
                tabs.getTabs().add(place.getAsInt(), tab);
            }
        });
    }
}
