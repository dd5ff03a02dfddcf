package org.clearline.internal.ui.risk;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.io.store.SavedScheduleRisk;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.charts.Links;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.LongChoice;
import org.clearline.internal.ui.controls.NoticeList;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.Launch;
import org.clearline.internal.ui.setup.ViewControls;
import org.clearline.internal.ui.table.Column;
import org.clearline.internal.ui.table.DataTable;

/** Risk over the schedule: bands by hour, spreads against the day-ahead prices, and unserved energy. */
final class ScheduleScope implements RiskScope {
    private static final String ADVICE = "No real-time scenarios have been cleared yet.";

    private final Workspace workspace;
    private final ScheduleRiskModel model;
    private final StringProperty placeName = new SimpleStringProperty("");
    private final ObjectBinding<Optional<Shown>> shown;
    private final TabPane tabs;
    private final ViewControls controls;

    private record Shown(RealTimeReadings run, RealTimeReadings.Place place) {}

    ScheduleScope(Workspace workspace) {
        this.workspace = workspace;
        model = new ScheduleRiskModel(workspace);
        workspace.document().viewWork().choices().join("real-time-place", placeName::get, placeName::set);
        shown = Bindings.createObjectBinding(
                () -> model.readings().get().map(it -> new Shown(it, it.place(placeName.get()))),
                model.readings(),
                placeName);
        tabs = RiskScope.tabs(
                workspace,
                "real-time",
                RiskScope.tab("real-time-tab-charts", "Charts", charts()),
                RiskScope.tab("real-time-tab-hours", "Hours", hours()),
                RiskScope.tab("real-time-tab-spreads", "Spreads", spreads()),
                RiskScope.tab(
                        "real-time-tab-positions",
                        "Positions",
                        new PositionsPane(
                                workspace,
                                true,
                                model.readings().map(it -> it.map(RealTimeReadings::valuation)),
                                model.stale())),
                RiskScope.tab("real-time-tab-weather", "Wind and solar", WeatherPane.ofSchedule(workspace, model)),
                notices());
        Job job = model.job();
        controls = new ViewControls(
                Set.of(ViewControls.Section.MARKET_RULES),
                RiskScope.settings(workspace, this::fields),
                new Launch(
                        "real-time-",
                        new ReadOnlyStringWrapper("Run risk"),
                        "Clear real-time scenarios for each scheduled hour",
                        Bindings.createBooleanBinding(
                                () -> job.running().get()
                                        || model.scheduled().get().isEmpty(),
                                job.running(),
                                model.scheduled()),
                        job.running(),
                        model::run,
                        job::cancel));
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
        return model.headline();
    }

    @Override
    public ObservableValue<Boolean> stale() {
        return model.stale();
    }

    @Override
    public void watch(Runnable refresh) {
        Stream.of(
                        model.readings(),
                        model.scheduled(),
                        model.plan(),
                        workspace.document().inputs())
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

    private Form fields(Form form) {
        NumberField lostLoad =
                NumberField.optional(model.plan().map(SavedScheduleRisk.Plan::lostLoadPrice), model::setLostLoadPrice);
        lostLoad.promptTextProperty()
                .bind(workspace
                        .document()
                        .inputs()
                        .map(now ->
                                now.rules().shedsLoad() ? Typed.text(now.rules().lostLoadPrice()) : "none"));
        return form.field(
                        "real-time-scenarios",
                        Term.SCENARIO.label("Scenarios an hour"),
                        NumberField.of(model.plan().map(SavedScheduleRisk.Plan::samples), model::setSamples),
                        "")
                .field(
                        "real-time-lost-load",
                        Controls.explained(
                                "Lost load",
                                "The value of lost load in real time alone, in place of any in the market rules. The schedule stays as it is."),
                        lostLoad,
                        "$/MWh");
    }

    private Node charts() {
        SplitPane both = new SplitPane(
                chart("bands", (it, at) -> Optional.of(it.bands(at))),
                new SplitPane(
                        chart("spread", (it, at) -> Optional.of(it.spread(at))),
                        chart("unserved", (it, at) -> it.unserved())));
        both.setOrientation(Orientation.VERTICAL);
        both.setDividerPositions(0.58);
        VBox.setVgrow(both, Priority.ALWAYS);
        HBox strip = Controls.row(
                Controls.label("Prices at"),
                places("real-time-place"),
                Controls.spacer(),
                Controls.label("Click an hour to open it in Market.", Styles.TEXT_MUTED));
        strip.getStyleClass().add("strip");
        return new VBox(strip, both);
    }

    private ChartPane chart(String name, BiFunction<RealTimeReadings, RealTimeReadings.Place, Optional<Chart>> figure) {
        ChartPane pane = new ChartPane("");
        pane.setId("real-time-" + name);
        Runnable draw = () -> shown.get()
                .flatMap(it -> figure.apply(it.run(), it.place()))
                .ifPresentOrElse(
                        it -> pane.show(it.staleIf(model.stale().get())),
                        () -> pane.clear(
                                model.readings().get().isPresent() ? "No load is unserved in any scenario." : ADVICE));
        shown.subscribe(it -> draw.run());
        model.stale().subscribe(draw);
        pane.setOnPick(target -> {
            if (target instanceof Target.OfHour hour) {
                model.open(hour.hour());
            }
        });
        Links.register(workspace, "real-time-" + name, pane, 900, 520);
        return pane;
    }

    private ComboBox<String> places(String id) {
        ComboBox<String> choice = new LongChoice<>();
        choice.setId(id);
        choice.setAccessibleText("Prices at");
        choice.setPrefWidth(190);
        shown.subscribe(now -> {
            List<String> names = model.readings().get().stream()
                    .flatMap(it -> it.places().stream())
                    .map(RealTimeReadings.Place::name)
                    .toList();
            if (!names.equals(choice.getItems())) {
                choice.getItems().setAll(names);
            }
            choice.setValue(now.map(it -> it.place().name()).orElse(null));
        });
        choice.valueProperty().addListener((property, was, is) -> {
            if (is != null && (choice.isShowing() || choice.isFocused())) {
                placeName.set(is);
            }
        });
        return choice;
    }

    private Node hours() {
        DataTable<RealTimeTables.HourRow> table = table("real-time-hours", RealTimeTables.HOURS);
        table.addTools(places("real-time-hours-place"));
        shown.subscribe(now -> table.setRows(
                now.map(it -> RealTimeTables.hours(it.run(), it.place())).orElse(List.of())));
        return table;
    }

    private Node spreads() {
        DataTable<RealTimeReadings.SpreadRow> table = table("real-time-spreads", RealTimeTables.SPREADS);
        table.addTools(Controls.label(RealTimeTables.SPREAD, Styles.TEXT_MUTED));
        model.readings()
                .subscribe(
                        now -> table.setRows(now.map(RealTimeReadings::spreads).orElse(List.of())));
        return table;
    }

    private <T> DataTable<T> table(String name, List<Column<T>> columns) {
        DataTable<T> table = new DataTable<>(workspace, name, columns);
        table.markStale(model.stale());
        table.setAdvice(ADVICE);
        return table;
    }

    private Tab notices() {
        NoticeList notices = new NoticeList("real-time-notices", "There is nothing to note about the run.");
        Tab tab = RiskScope.tab("real-time-tab-notices", "", notices);
        model.readings().subscribe(now -> {
            notices.getItems().setAll(now.map(RealTimeReadings::notices).orElse(List.of()));
            tab.setText(notices.title());
        });
        return tab;
    }
}
