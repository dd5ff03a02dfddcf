package org.clearline.internal.ui.experiment;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.clearline.internal.plot.MismatchCdf;
import org.clearline.internal.plot.StudyFigure;
import org.clearline.internal.study.experiment.ResultTable;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.ui.charts.ChartPane;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Folded;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.KeptTab;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.experiment.ExperimentModel.State;
import org.clearline.internal.ui.frame.ViewPane;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Words;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.Launch;
import org.clearline.internal.ui.setup.SettingFields;
import org.clearline.internal.ui.setup.ViewControls;
import org.controlsfx.control.SegmentedButton;
import org.kordamp.ikonli.feather.Feather;

/** The Experiment view: the paper's figure above its tables. */
public final class ExperimentPane extends BorderPane implements ViewPane {
    private final ViewControls controls;
    private final Workspace workspace;
    private final ExperimentModel model;
    private final ChartPane figure = new ChartPane("The figure appears when the first configuration has finished.");
    private final TabPane tabs = new TabPane();
    private final List<TableTab> tables = new ArrayList<>();
    private final SplitPane results = new SplitPane(figure, tabs);
    private final Label notices = Controls.label("", "callout", Styles.WARNING);
    private final Node notRun = Controls.empty(
            Feather.BOOK_OPEN,
            "Repeat the paper's experiment",
            "Press Run experiment to train ITS on each frequent configuration and test it against OPF. A"
                    + " quick one takes about a minute on IEEE-118, and a full one several. You can cancel and resume.");
    private final Node noConfigurations = Controls.empty(
            Feather.CALENDAR,
            "No configurations to try",
            "An experiment takes the most frequent unit commitments of a load profile. Commit a profile in the Commitment"
                    + " view first.");

    public ExperimentPane(Workspace workspace) {
        this(
                workspace,
                new ExperimentModel(workspace, AppFolders.current().caches().resolve("studies")));
    }

    ExperimentPane(Workspace workspace, ExperimentModel model) {
        this.workspace = workspace;
        this.model = model;
        figure.link(workspace, "study-figure");
        tabs.getStyleClass().add(Styles.DENSE);
        results.setOrientation(Orientation.VERTICAL);
        results.setDividerPositions(0.56);
        notices.setWrapText(true);
        notices.setMaxWidth(Double.MAX_VALUE);
        notices.setMinHeight(USE_PREF_SIZE);
        setTop(heading());
        // Below, so that nothing moves when the first notice comes.
        setBottom(Controls.shownWithText(notices));
        controls = leftPanel();
        Panes.stopAt(tabs);
        KeptTab.of(tabs, "experiment", workspace);
        model.stale().subscribe((was, is) -> show(model.result().get()));
        model.result().subscribe(this::show);
        model.state().subscribe(this::chooseContent);
        model.result().subscribe(this::chooseContent);
        chooseContent();
    }

    @Override
    public Node content() {
        return this;
    }

    @Override
    public ViewControls controls() {
        return controls;
    }

    private ViewControls leftPanel() {
        SettingFields fields = new SettingFields(workspace);
        Form form = new Form().field("seed", Term.SEED.label(), fields.seed(), "");
        Folded correlation = fields.correlation();
        // The experiment has volatilities of its own.
        correlation.lookup("#system-sigma").setVisible(false);
        correlation.open().set(true);
        return new ViewControls(
                Set.of(ViewControls.Section.MARKET_RULES),
                new VBox(7, Controls.row(Controls.label("Size"), Controls.spacer(), sizes()), form, correlation),
                new Launch(
                        "experiment-",
                        model.state().map(state -> state == State.UNFINISHED ? "Resume experiment" : "Run experiment"),
                        "Train and test ITS on each ranked configuration",
                        model.state().map(state -> state != State.NEW && state != State.UNFINISHED),
                        model.job().running(),
                        model::run,
                        model.job()::cancel));
    }

    private HBox heading() {
        Label scope = Controls.line("experiment-scope");
        scope.textProperty().bind(model.scope());
        HBox line = new HBox(
                scope,
                Controls.spacer(),
                badge("Unfinished", Styles.WARNING, State.UNFINISHED),
                badge("Complete", Styles.SUCCESS, State.COMPLETE),
                Controls.staleMark(model.stale()));
        line.getStyleClass().add("verdict");
        return line;
    }

    private SegmentedButton sizes() {
        SegmentedButton choice = new SegmentedButton();
        for (ExperimentSize size : List.of(ExperimentSize.QUICK, ExperimentSize.FULL)) {
            ToggleButton button = new ToggleButton(size.label());
            model.size().subscribe(now -> button.setSelected(size.equals(now)));
            button.setOnAction(event -> {
                button.setSelected(true);
                model.size().set(size);
            });
            choice.getButtons().add(button);
        }
        choice.disableProperty().bind(model.job().running());
        return choice;
    }

    private Label badge(String text, String style, State when) {
        return Controls.shownWhile(model.state().map(when::equals), Controls.label(text, "badge", style));
    }

    private void chooseContent() {
        Node empty = model.state().getValue() == State.NO_CONFIGURATIONS ? noConfigurations : notRun;
        setCenter(model.result().get().isPresent() ? results : empty);
    }

    private void show(Optional<StudyResult> shown) {
        notices.setText(
                Words.onScreen(String.join(" ", shown.map(StudyResult::notices).orElse(List.of()))));
        shown.filter(result -> !result.shown().isEmpty())
                .ifPresentOrElse(
                        result -> figure.show(StudyFigure.of(
                                result,
                                List.of(MismatchCdf.Quantity.values()),
                                model.stale().getValue())),
                        figure::clear);
        shown.ifPresentOrElse(this::fillTables, () -> tables.forEach(TableTab::clear));
    }

    private void fillTables(StudyResult result) {
        List<ResultTable<?>> all = TableTab.tablesOf(result);
        for (int i = 0; i < all.size(); i++) {
            if (i == tables.size()) {
                tables.add(new TableTab(workspace, model.stale()));
                tabs.getTabs().add(tables.get(i));
            }
            tables.get(i).show(all.get(i));
        }
    }
}
