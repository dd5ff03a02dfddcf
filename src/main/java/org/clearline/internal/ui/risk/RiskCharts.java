package org.clearline.internal.ui.risk;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.Workspace;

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
                            show(bands, risk.bands());
                            show(binding, risk.bindingFrequency());
                            show(spikes, risk.spikes(threshold));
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
                    model.pair().map(pair -> model.busAt(first)),
                    number -> number.ifPresent(typed -> model.chooseBus(first, model.busNumbered(typed))));
            field.setId(first ? "risk-bus" : "risk-minus-bus");
            field.setPrefColumnCount(4);
            field.promptTextProperty()
                    .bind(model.pair()
                            .map(pair -> pair.map(it -> (first ? it.at() : it.less()).name())
                                    .orElse("")));
            Label label = labelFor("", field);
            label.setMinWidth(USE_PREF_SIZE);
            label.textProperty()
                    .bind(hasHubs().map(any -> any ? (first ? "At" : "less") : (first ? "Bus" : "less bus")));
            tools.getChildren()
                    .addAll(
                            label,
                            field,
                            EndChooser.of(
                                    workspace, first ? "risk-hub" : "risk-minus-hub", end -> model.choose(first, end)));
        }
        return tools;
    }

    private ObservableValue<Boolean> hasHubs() {
        return workspace.document().named().map(it -> !it.hubs().isEmpty());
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
