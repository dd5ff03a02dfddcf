package org.clearline.internal.ui.risk;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.clearline.internal.plot.BarCharts;
import org.clearline.internal.plot.BusCharts;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Workspace;
import org.kordamp.ikonli.feather.Feather;

/** The four charts of the Risk view; the lower two have their settings above them. */
final class RiskCharts extends GridPane {
    private static final double WIDE_PERCENT = 57;

    private final Workspace workspace;
    private final RiskModel model;
    private final ChartPane bands;
    private final ChartPane binding;
    private final ChartPane spikes;
    private final ChartPane spread;

    RiskCharts(Workspace workspace, RiskModel model) {
        this.workspace = workspace;
        this.model = model;
        bands = pane("risk-price-bands", "");
        binding = pane("risk-binding-frequency", "");
        spikes = pane("risk-spike-probability", "");
        spread = pane("risk-spread", "The scenarios have yet to be cleared for these buses.");
        for (double percent : new double[] {WIDE_PERCENT, 100 - WIDE_PERCENT}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(percent);
            getColumnConstraints().add(column);
        }
        addRow(0, bands, binding);
        addRow(1, thresholdTools(), spreadTools());
        addRow(2, spikes, spread);
        model.prices().addListener((property, before, now) -> showPrices());
        model.threshold.addListener((property, before, now) -> showPrices());
        model.spread().addListener((property, before, now) -> showSpread());
        model.stale().addListener((property, before, now) -> {
            showPrices();
            showSpread();
        });
    }

    private ChartPane pane(String name, String emptyText) {
        ChartPane pane = new ChartPane(emptyText).link(workspace, name);
        pane.setId(name);
        setVgrow(pane, Priority.ALWAYS);
        return pane;
    }

    private void show(ChartPane pane, Chart chart) {
        pane.show(chart.staleIf(model.stale().get()));
    }

    private void showSpread() {
        model.spread().get().ifPresentOrElse(risk -> show(spread, risk.chart()), spread::clear);
    }

    private void showPrices() {
        model.prices()
                .get()
                .filter(risk -> risk.summary().counts().priced() > 0)
                .ifPresentOrElse(
                        risk -> {
                            double threshold = model.thresholdFor(risk);
                            show(
                                    bands,
                                    BusCharts.bands(
                                                    risk.grid(),
                                                    risk.min(),
                                                    risk.p5(),
                                                    risk.median(),
                                                    risk.p95(),
                                                    risk.max())
                                            .noting(risk.relief().note()));
                            show(binding, BarCharts.bindingFrequency(risk.grid(), risk.bindingShares()));
                            show(spikes, BusCharts.spikes(risk.grid(), risk.spikeShare(threshold), threshold));
                        },
                        () -> List.of(bands, binding, spikes)
                                .forEach(
                                        pane -> pane.clear(
                                                "No scenario is feasible. Switch on more units, lower the load, or set an overload price or a value of lost load.")));
    }

    private HBox thresholdTools() {
        NumberField field = NumberField.optional(model.threshold, model.threshold::set);
        field.setId("risk-threshold");
        field.promptTextProperty()
                .bind(model.prices()
                        .map(risk -> risk.map(it -> NumberText.fixed(it.usualThreshold(), 0))
                                .orElse("")));
        return tools(labelFor("A spike is a price above", field), field, Controls.label("$/MWh"));
    }

    private HBox spreadTools() {
        HBox tools = tools();
        for (boolean first : new boolean[] {true, false}) {
            NumberField field = NumberField.optional(
                    model.pair()
                            .map(pair -> pair.stream()
                                    .mapToDouble(it -> workspace
                                            .document()
                                            .grid()
                                            .buses()
                                            .get(first ? it.bus() : it.minusBus())
                                            .number())
                                    .findFirst()),
                    number -> number.ifPresent(typed -> model.chooseBus(first, model.busNumbered(typed))));
            field.setId(first ? "risk-bus" : "risk-minus-bus");
            field.setPrefColumnCount(4);
            Button take = Controls.icon(
                    Feather.CROSSHAIR,
                    "Use the selected bus",
                    () -> workspace
                            .selection()
                            .element()
                            .get()
                            .ifPresent(element -> element.busIn(
                                            workspace.document().grid())
                                    .ifPresent(bus -> model.chooseBus(first, bus))));
            take.disableProperty()
                    .bind(workspace
                            .selection()
                            .element()
                            .map(element -> element.filter(
                                            it -> it.kind() == Element.Kind.BUS || it.kind() == Element.Kind.UNIT)
                                    .isEmpty()));
            tools.getChildren().addAll(labelFor(first ? "Bus" : "less bus", field), field, take);
        }
        return tools;
    }

    private static Label labelFor(String text, Node field) {
        Label label = Controls.label(text);
        label.setLabelFor(field);
        return label;
    }

    private static HBox tools(Node... nodes) {
        HBox row = Controls.row(nodes);
        row.setPadding(new Insets(6, 10, 0, 10));
        row.setStyle("-fx-border-color: -color-border-muted; -fx-border-width: 1 0 0 0;");
        return row;
    }
}
