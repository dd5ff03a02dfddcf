package org.clearline.internal.ui.cases;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.KeptTab;
import org.clearline.internal.ui.controls.NameField;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.frame.ViewPane;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.Launch;
import org.clearline.internal.ui.setup.SettingFields;
import org.clearline.internal.ui.setup.ViewControls;
import org.clearline.internal.ui.table.DataTable;
import org.clearline.internal.ui.table.RowLink;
import org.kordamp.ikonli.feather.Feather;

/** The Cases view: the named cases and their prices above, and their figures side by side below. */
public final class CasesPane extends BorderPane implements ViewPane {
    private final Workspace workspace;
    private final CasesModel model;
    private final ViewControls controls;
    private final DataTable<CaseComparison.Entry> list;
    private final ChartPane chart = new ChartPane("No case has prices to draw.");
    private final TabPane tabs = new TabPane();
    private final List<Runnable> refreshes = new ArrayList<>();
    private final NameField name;

    public CasesPane(Workspace workspace) {
        this.workspace = workspace;
        model = new CasesModel(workspace);
        model.shown.bind(sceneProperty().isNotNull());
        name = new NameField("named-case", model.chosen(), model::rename, workspace.jobs()::say);
        list = new DataTable<>(
                workspace, "cases", CaseComparison.overview(workspace.document().opened()::get));
        list.view().getSelectionModel().setSelectionMode(SelectionMode.SINGLE);
        list.markStale(model.updating());
        RowLink.onChoice(list.view(), entry -> model.choose(entry.name()));
        addTab("Costs", "", CaseComparison::costs, model.updating());
        addTab("Prices", "", CaseComparison::prices, model.updating());
        addTab("Limits", "No limit binds in any case that has prices.", CaseComparison::limits, model.updating());
        addTab("Units", "No unit runs.", CaseComparison::outputs, model.updating());
        addTab(
                "Risk",
                "Press Compare risk to clear the same scenarios in each case.",
                CaseComparison::risk,
                model.riskStale().or(model.updating()));
        Tab drawn = new Tab("Chart", chart.link(workspace, "cases-prices"));
        drawn.setId("cases-tab-chart");
        tabs.getTabs().add(2, drawn);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.getStyleClass().add(Styles.DENSE);
        KeptTab.of(tabs, "cases", workspace);
        SplitPane both = new SplitPane(Panes.stopAt(list), Panes.stopAt(tabs));
        both.setOrientation(Orientation.VERTICAL);
        both.setDividerPositions(0.32);
        Node empty = Controls.empty(
                Feather.COLUMNS,
                "Set what-ifs side by side",
                "Keep the present inputs as a named case. Then change loads, units, lines or rules, and keep that too."
                        + " Their prices, costs, limits and risk are compared here.");
        setTop(Panes.stopAt(tools()));
        workspace.document().named().subscribe(named -> setCenter(named.cases().isEmpty() ? empty : both));
        model.comparison().addListener((property, was, is) -> refresh());
        model.differences.addListener((property, was, is) -> refresh());
        model.chosen().addListener((property, was, is) -> follow());
        refresh();
        controls = leftPanel();
    }

    @Override
    public Node content() {
        return this;
    }

    @Override
    public ViewControls controls() {
        return controls;
    }

    private HBox tools() {
        Button keep = Controls.button(
                "Keep the present inputs",
                () -> {
                    model.keep();
                    name.requestFocus();
                    name.selectAll();
                },
                Styles.ACCENT);
        keep.setId("case-keep");
        CheckBox differences = new CheckBox("Changes from the first");
        differences.setId("case-differences");
        differences.selectedProperty().bindBidirectional(model.differences);
        HBox row = Controls.row(
                keep,
                name,
                onChosen(
                        "case-use",
                        Controls.button("Use", model::use),
                        "Make this case the present inputs, in every view"),
                onChosen("case-update", Controls.button("Update", model::update), "Give this case the present inputs"),
                onChosen(
                        "case-first",
                        Controls.icon(Feather.CHEVRONS_UP, "Put first", model::moveFirst),
                        "Put this case first, to measure changes from it"),
                onChosen("case-remove", Controls.icon(Feather.TRASH_2, "Remove", model::remove), "Remove this case"),
                Controls.spacer(),
                differences);
        row.getStyleClass().add("strip");
        return row;
    }

    private Button onChosen(String id, Button button, String purpose) {
        button.setId(id);
        button.setTooltip(Controls.tip(purpose));
        button.disableProperty().bind(model.chosen().isEmpty());
        return button;
    }

    private void addTab(
            String title, String advice, Function<CaseComparison, SideBySide> content, ObservableValue<Boolean> stale) {
        String id = title.toLowerCase(Locale.ROOT);
        DataTable<SideBySide.Line> table = new DataTable<>(workspace, "cases-" + id, List.of());
        table.setAdvice(advice);
        table.markStale(stale);
        table.linkSome(workspace.selection(), SideBySide.Line::element);
        refreshes.add(() -> {
            SideBySide next = content.apply(model.comparison().get());
            table.replace(next.columns(model.differences.get()), next.lines());
        });
        Tab tab = new Tab(title, table);
        tab.setId("cases-tab-" + id);
        tabs.getTabs().add(tab);
    }

    private void refresh() {
        list.setRows(model.comparison().get().entries());
        follow();
        refreshes.forEach(Runnable::run);
        model.comparison().get().chart(model.differences.get()).ifPresentOrElse(chart::show, chart::clear);
    }

    private void follow() {
        if (!model.chosen().get().isEmpty()) {
            RowLink.reveal(
                    list.view(), entry -> entry.name().equals(model.chosen().get()));
        }
    }

    private ViewControls leftPanel() {
        SettingFields fields = new SettingFields(workspace);
        Form form = new Form()
                .field("sigma", Term.VOLATILITY.label(), fields.volatility(), "%")
                .field("seed", Term.SEED.label(), fields.seed(), "")
                .field(
                        "cases-scenarios",
                        Term.SCENARIO.label("Scenarios"),
                        NumberField.of(model.scenarios(), model::setScenarios),
                        "");
        ReadOnlyBooleanProperty running = model.job().running();
        return new ViewControls(
                EnumSet.allOf(ViewControls.Section.class),
                new VBox(7, fields.correlation(), form),
                new Launch(
                        "cases-",
                        new ReadOnlyStringWrapper("Compare risk"),
                        "Clear the same scenarios in each case, by the certified method",
                        Bindings.createBooleanBinding(
                                () -> running.get()
                                        || workspace
                                                .document()
                                                .named()
                                                .get()
                                                .cases()
                                                .isEmpty(),
                                running,
                                workspace.document().named()),
                        running,
                        () -> {
                            tabs.getSelectionModel().selectLast();
                            model.compareRisk();
                        },
                        model.job()::cancel));
    }
}
