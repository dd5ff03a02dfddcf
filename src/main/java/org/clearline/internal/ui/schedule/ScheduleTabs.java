package org.clearline.internal.ui.schedule;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableRow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.market.Hub;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.charts.Links;
import org.clearline.internal.ui.commit.SharedProfiles;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.LongChoice;
import org.clearline.internal.ui.controls.NoticeList;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Latest;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The schedule's charts and tables, then its inputs and notices. */
final class ScheduleTabs extends TabPane {
    static final String PEAK = "Peak is 07:00 to 23:00, Monday to Friday.";

    private static final String ADVICE = "No hour has been scheduled yet.";

    private final Workspace workspace;
    private final ScheduleModel model;
    private final ComboBox<PricePlace> place = new LongChoice<>();

    ScheduleTabs(Workspace workspace, ScheduleModel model) {
        this.workspace = workspace;
        this.model = model;
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        add("Generation", generation());
        add("Prices", prices());
        add("Means", means());
        add("Units", chart("units", ScheduleFigures::units, "No unit is committed."));
        add(
                "Hours",
                opening(
                        table("hours", ScheduleTables.HOURS, ScheduleTables::hours, ""),
                        row -> model.open(row.index())));
        add(
                "Limits",
                opening(
                        table("limits", ScheduleTables.LIMITS, ScheduleTables::limits, "No limit binds."),
                        row -> model.open(row.hour(), row.branch())));
        add(
                "Uplift",
                table(
                        "uplift",
                        ScheduleTables.UPLIFT,
                        ScheduleTables::uplift,
                        "Every unit covers its costs on every day."));
        add("Gaps", table("windows", ScheduleTables.WINDOWS, it -> it.schedule().windows(), ""));
        add("Inputs", new ScheduleInputsPane(model));
        NoticeList notices = new NoticeList("schedule-notices", "There is nothing to note about the schedule.");
        Tab tab = add("Notices", notices);
        model.watch(() -> {
            notices.getItems()
                    .setAll(model.notices().stream()
                            .map(SharedProfiles::inWindowWords)
                            .toList());
            tab.setText(notices.title());
        });
    }

    private Tab add(String title, Node content) {
        Tab tab = new Tab(title, content);
        tab.setId("schedule-tab-" + title.toLowerCase(Locale.ROOT));
        getTabs().add(tab);
        return tab;
    }

    private Node generation() {
        ChartPane storage = chart("state-of-charge", ScheduleFigures::stateOfCharge, "");
        ChartPane curtailment = chart("curtailment", ScheduleFigures::curtailment, "");
        SplitPane below = new SplitPane();
        SplitPane both = new SplitPane(chart("generation", ScheduleFigures::generation, ""));
        both.setOrientation(Orientation.VERTICAL);
        // Only what there is to draw takes room from the generation.
        model.readings().subscribe(readings -> {
            List<Node> drawn = Stream.of(
                            readings.flatMap(ScheduleFigures::stateOfCharge).map(it -> storage),
                            readings.flatMap(ScheduleFigures::curtailment).map(it -> curtailment))
                    .<Node>flatMap(Optional::stream)
                    .toList();
            if (!drawn.equals(below.getItems())) {
                below.getItems().setAll(drawn);
                both.getItems().remove(below);
                if (!drawn.isEmpty()) {
                    both.getItems().add(below);
                    both.setDividerPositions(0.64);
                }
            }
        });
        return both;
    }

    private Node prices() {
        place.setId("schedule-place");
        place.setPrefWidth(190);
        Document document = workspace.document();
        Consumer<String> choose = name -> {
            place.getItems()
                    .setAll(PricePlace.all(
                            document.grid(), document.named().get().hubs()));
            place.setValue(place.getItems().stream()
                    .filter(it -> it.name().equals(name))
                    .findFirst()
                    .orElse(PricePlace.SYSTEM));
        };
        document.named().subscribe(() -> choose.accept(place().name()));
        document.viewWork().choices().join("schedule-place", () -> place().name(), choose);
        Label means = Controls.line("schedule-means");
        Runnable sum = () -> means.setText(model.readings()
                .get()
                .filter(this::isOfThisGrid)
                .map(it -> ScheduleTables.means(it, place()))
                .map(it -> "Mean " + price(it.all()) + ", peak " + price(it.peak()) + ", off-peak "
                        + price(it.offPeak()) + " $/MWh")
                .orElse(""));
        model.readings().subscribe(it -> sum.run());
        place.valueProperty().subscribe(it -> sum.run());
        Label at = Controls.label("Prices at");
        at.setLabelFor(place);
        at.setMinWidth(USE_PREF_SIZE);
        at.setTooltip(Controls.tip(PEAK));
        Button export = Controls.icon(
                Feather.DOWNLOAD,
                "Export the price of each hub and bus in each hour as CSV",
                () -> model.hourlyPrices().ifPresent(it -> workspace.exports().saveOne(it, FileType.CSV)));
        export.setId("schedule-export-prices");
        export.disableProperty().bind(model.readings().map(Optional::isEmpty));
        HBox strip = Controls.row(at, place, means, Controls.spacer(), export);
        strip.getStyleClass().add("strip");
        String none = "This place has no price in any hour.";
        SplitPane both = new SplitPane(
                chart("heat-map", it -> ScheduleFigures.heatMap(it, place()), none, place.valueProperty()),
                chart("duration", it -> ScheduleFigures.duration(it, place()), none, place.valueProperty()));
        both.setDividerPositions(0.62);
        VBox.setVgrow(both, Priority.ALWAYS);
        return new VBox(strip, both);
    }

    /** While another case opens, the list of places changes before the schedule does. */
    private boolean isOfThisGrid(ScheduleReadings it) {
        return it.grid().buses().size() == workspace.document().grid().buses().size();
    }

    private PricePlace place() {
        return Objects.requireNonNullElse(place.getValue(), PricePlace.SYSTEM);
    }

    private Node means() {
        DataTable<ScheduleTables.Means> table = new DataTable<>(workspace, "schedule-means", ScheduleTables.MEANS);
        table.markStale(model.stale());
        table.setAdvice(ADVICE);
        table.addTools(Controls.label(PEAK, Styles.TEXT_MUTED));
        Latest summing = workspace.jobs().latest();
        Runnable sum = () -> {
            Optional<ScheduleReadings> readings = model.readings().get().filter(this::isOfThisGrid);
            List<Hub> hubs = workspace.document().named().get().hubs();
            summing.submit(
                    () -> readings.map(it -> ScheduleTables.means(it, hubs)).orElse(List.of()),
                    table::setRows,
                    table::setAdvice);
        };
        model.readings().subscribe(it -> sum.run());
        workspace.document().named().subscribe(sum);
        return table;
    }

    private ChartPane chart(
            String name,
            Function<ScheduleReadings, Optional<Chart>> figure,
            String whenNone,
            ObservableValue<?>... more) {
        ChartPane pane = new ChartPane(ADVICE);
        pane.setId("schedule-" + name);
        Runnable draw = () -> {
            Optional<ScheduleReadings> readings = model.readings().get().filter(this::isOfThisGrid);
            readings.flatMap(figure)
                    .ifPresentOrElse(
                            it -> pane.show(it.staleIf(model.stale().getValue())),
                            () -> pane.clear(readings.isPresent() ? whenNone : ADVICE));
        };
        Stream.concat(Stream.<ObservableValue<?>>of(model.readings(), model.stale()), Stream.of(more))
                .forEach(it -> it.addListener((property, was, is) -> draw.run()));
        draw.run();
        pane.setOnPick(target -> {
            if (target instanceof Target.OfHour hour) {
                model.open(hour.hour(), more.length == 0 ? PricePlace.SYSTEM : place());
            }
        });
        Links.register(workspace, "schedule-" + name, pane, 900, 520);
        return pane;
    }

    private <T> DataTable<T> table(
            String name, List<Column<T>> columns, Function<ScheduleReadings, List<T>> rows, String whenNone) {
        DataTable<T> table = new DataTable<>(workspace, "schedule-" + name, columns);
        table.markStale(model.stale());
        model.readings().subscribe(readings -> {
            table.setAdvice(readings.isPresent() ? whenNone : ADVICE);
            table.setRows(readings.map(rows).orElse(List.of()));
        });
        return table;
    }

    /** One click only selects a row, so that rows can be copied. */
    private <T> DataTable<T> opening(DataTable<T> table, Consumer<T> show) {
        ReadOnlyObjectProperty<T> selected = table.view().getSelectionModel().selectedItemProperty();
        Button open = Controls.button("Open the hour in Market", () -> show.accept(selected.get()));
        open.disableProperty().bind(selected.isNull());
        table.addTools(open);
        table.view().addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2 && isInRow(event.getPickResult().getIntersectedNode())) {
                open.fire();
            }
        });
        table.view().addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                open.fire();
            }
        });
        return table;
    }

    private static boolean isInRow(@Nullable Node node) {
        return node != null && (node instanceof TableRow<?> || isInRow(node.getParent()));
    }

    private static String price(double value) {
        return Double.isNaN(value) ? "none" : NumberText.fixed(value, 2);
    }
}
