package org.clearline.internal.ui.risk;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.RowLink;
import org.kordamp.ikonli.feather.Feather;

/** The wind and solar that scenarios are drawn around, over fields that change the selected ones. */
final class WeatherPane {
    private final Workspace workspace;
    private final DataTable<Integer> table;
    private final HBox fields = Controls.row(Controls.label("Selected:", Styles.TEXT_MUTED));
    private final ObjectProperty<List<Renewable>> sources = new SimpleObjectProperty<>(List.of());
    private final ObservableValue<Optional<Renewable>> first;

    private WeatherPane(Workspace workspace, String name, String output, BiConsumer<List<Integer>, Double> setSigma) {
        this.workspace = workspace;
        table = new DataTable<>(
                workspace,
                name,
                List.of(
                        Column.text("Name", i -> source(i).map(Renewable::name).orElse("")),
                        Column.id("Bus", i -> figure(source(i), this::busNumber)),
                        Column.number(output, 1, i -> figure(source(i), Renewable::nominalMw)),
                        Column.number("Volatility σ (%)", 1, i -> figure(source(i), it -> 100 * it.sigma())),
                        Column.text(
                                "Can be curtailed",
                                i -> source(i)
                                        .map(it -> it.curtailable() ? "yes" : "no")
                                        .orElse(""))));
        sources.subscribe(
                now -> table.setRows(IntStream.range(0, now.size()).boxed().toList()));
        ReadOnlyObjectProperty<Integer> selected =
                table.view().getSelectionModel().selectedItemProperty();
        first = Bindings.createObjectBinding(
                () -> Optional.ofNullable(selected.get()).flatMap(this::source), selected, sources);
        fields.getStyleClass().add("strip");
        fields.disableProperty().bind(first.map(Optional::isEmpty));
        table.getChildren().add(fields);
        addField(
                "weather-sigma",
                "σ, %",
                it -> 100 * it.sigma(),
                (places, percent) -> setSigma.accept(places, WeatherEdits.sigma(percent)));
    }

    static Node ofOneHour(Workspace workspace) {
        WeatherEdits edits = new WeatherEdits(workspace.document());
        WeatherPane pane = new WeatherPane(workspace, "wind-and-solar", "Forecast (MW)", edits::setSigma);
        workspace.document().inputs().subscribe(now -> pane.sources.set(edits.sources()));
        pane.table.setAdvice(
                "This hour has no wind or solar. Add some here, or as profiles in Commitment or Schedule.");
        pane.table.addTools(
                pane.adding("wind", () -> edits.add(Assignment.Role.WIND)),
                pane.adding("solar", () -> edits.add(Assignment.Role.SOLAR)));
        Button remove = Controls.icon(Feather.TRASH_2, "Remove the selected ones", () -> edits.remove(pane.selected()));
        remove.disableProperty().bind(pane.fields.disableProperty());
        pane.table.addAction(remove);
        pane.addField("weather-mw", "MW", Renewable::nominalMw, edits::setMw);
        pane.addField("weather-bus", "Bus", pane::busNumber, edits::setBus);
        CheckBox curtail = new CheckBox("Can be curtailed");
        pane.first.subscribe(
                now -> curtail.setSelected(now.filter(Renewable::curtailable).isPresent()));
        curtail.setOnAction(event -> edits.setCurtailable(pane.selected(), curtail.isSelected()));
        pane.fields.getChildren().add(curtail);
        return pane.table;
    }

    static Node ofSchedule(Workspace workspace, ScheduleRiskModel model) {
        WeatherPane pane =
                new WeatherPane(workspace, "real-time-wind-and-solar", "Mean forecast (MW)", model::setSigma);
        model.scheduled().subscribe(now -> pane.sources.set(model.sources()));
        model.plan().subscribe(() -> pane.sources.set(model.sources()));
        pane.table.setAdvice("The schedule has no wind or solar. Add their profiles on its Inputs tab.");
        pane.fields.getChildren().add(Controls.label("in real time; the schedule stays as it is", Styles.TEXT_MUTED));
        return pane.table;
    }

    private Button adding(String kind, Runnable add) {
        Button button = Controls.button("Add " + kind, () -> {
            add.run();
            RowLink.reveal(table.view(), i -> i == sources.get().size() - 1);
        });
        button.setId("weather-add-" + kind);
        return button;
    }

    private void addField(
            String id, String name, ToDoubleFunction<Renewable> value, BiConsumer<List<Integer>, Double> set) {
        // Empty where the selected ones differ, so that any value typed is a change.
        ObservableValue<OptionalDouble> shared = Bindings.createObjectBinding(
                () -> {
                    double[] all = selected().stream()
                            .mapToDouble(i -> figure(source(i), value))
                            .distinct()
                            .toArray();
                    return all.length == 1 ? OptionalDouble.of(all[0]) : OptionalDouble.empty();
                },
                table.view().getSelectionModel().getSelectedItems(),
                sources);
        NumberField field =
                NumberField.optional(shared, typed -> typed.ifPresent(number -> set.accept(selected(), number)));
        field.setId(id);
        Label label = Controls.label(name);
        label.setLabelFor(field);
        fields.getChildren().addAll(label, field);
    }

    private List<Integer> selected() {
        return table.view().getSelectionModel().getSelectedItems().stream()
                .filter(Objects::nonNull)
                .toList();
    }

    /** The table may still ask for a row that has just gone. */
    private Optional<Renewable> source(int index) {
        return index < sources.get().size() ? Optional.of(sources.get().get(index)) : Optional.empty();
    }

    /** While a file opens, a source may be of the last case. */
    private double busNumber(Renewable source) {
        List<Bus> buses = workspace.document().grid().buses();
        return source.bus() < buses.size() ? buses.get(source.bus()).number() : Double.NaN;
    }

    private static double figure(Optional<Renewable> source, ToDoubleFunction<Renewable> figure) {
        return source.map(figure::applyAsDouble).orElse(Double.NaN);
    }
}
