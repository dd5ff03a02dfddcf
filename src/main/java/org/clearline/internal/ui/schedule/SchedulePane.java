package org.clearline.internal.ui.schedule;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.clearline.internal.io.store.SavedSchedule.Plan;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.commit.SharedProfiles;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.KeptTab;
import org.clearline.internal.ui.controls.LongChoice;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.frame.ViewPane;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.Launch;
import org.clearline.internal.ui.setup.ViewControls;
import org.jspecify.annotations.Nullable;

/** The Schedule view: a headline over tabs, with the period and the search in the left panel. */
public final class SchedulePane extends VBox implements ViewPane {
    private final ScheduleModel model;
    private final ViewControls controls;
    private boolean listing;

    public SchedulePane(Workspace workspace) {
        model = workspace.shared(ScheduleModel.class, ScheduleModel::new);
        ScheduleTabs tabs = new ScheduleTabs(workspace, model);
        KeptTab.of(tabs, "schedule", workspace);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        getChildren().addAll(headline(), Panes.stopAt(tabs), Panes.stopAt(footer()));
        ReadOnlyStringWrapper word = new ReadOnlyStringWrapper();
        Job job = model.job();
        model.watch(() -> word.set(model.resumes() && !job.running().get() ? "Resume" : "Schedule"));
        controls = new ViewControls(
                Set.of(ViewControls.Section.MARKET_RULES),
                settings(),
                new Launch(
                        "schedule-",
                        word,
                        "Commit, dispatch and price the hours in order",
                        job.running(),
                        job.running(),
                        model::schedule,
                        job::cancel));
    }

    @Override
    public Node content() {
        return this;
    }

    @Override
    public ViewControls controls() {
        return controls;
    }

    /** Always there and of one height, so that nothing below it moves. */
    private Node headline() {
        Label text = Controls.line("schedule-headline");
        text.setWrapText(true);
        text.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(text, Priority.ALWAYS);
        HBox line = new HBox(text, Controls.staleMark(model.stale()));
        model.watch(() -> {
            Phrase headline = model.headline();
            text.setText(SharedProfiles.inWindowWords(headline.text()));
            line.getStyleClass().setAll("verdict", "two-lines", headline.tone().styleClass());
        });
        return line;
    }

    private Node footer() {
        Button rank = Controls.button("Rank as configurations", model::rank);
        rank.setId("schedule-rank");
        rank.setTooltip(Controls.tip(
                "Replace the ranked configurations with this schedule's most frequent, for Run, Risk and Experiment"));
        rank.disableProperty().bind(model.readings().map(Optional::isEmpty));
        HBox row = Controls.row(
                Controls.label("Click an hour in a chart to open it in Market.", Styles.TEXT_MUTED),
                Controls.spacer(),
                rank);
        row.getStyleClass().add("strip");
        return row;
    }

    private Node settings() {
        Form form = new Form()
                .field(
                        "schedule-days",
                        Controls.explained("Days", "How many days to schedule."),
                        field(Plan::days, (plan, typed) -> plan.withPeriod(plan.firstDay(), whole(typed))),
                        "")
                .field(
                        "schedule-window",
                        Controls.explained("Window", "The hours kept from each solve."),
                        field(Plan::windowH, (plan, typed) -> plan.withWindow(whole(typed), plan.lookAheadH())),
                        "h")
                .field(
                        "schedule-look-ahead",
                        Controls.explained("Look-ahead", "Further hours that are solved with each window."),
                        field(Plan::lookAheadH, (plan, typed) -> plan.withWindow(plan.windowH(), whole(typed))),
                        "h")
                .field(
                        "schedule-gap",
                        Controls.explained(
                                "Gap",
                                "A window stops once its cost is proved to be within this of the least possible."),
                        field(plan -> 100 * plan.gap(), (plan, typed) -> plan.withGap(typed / 100)),
                        "%")
                .field(
                        "schedule-margin",
                        Controls.explained(
                                "Capacity margin", "Capacity on line must exceed load less wind and sun by this much."),
                        field(
                                plan -> 100 * plan.capacityMargin(),
                                (plan, typed) -> plan.withCapacityMargin(typed / 100)),
                        "%");
        ComboBox<IdentifierChoice> identifier =
                new ComboBox<>(FXCollections.observableArrayList(IdentifierChoice.values()));
        identifier.setId("schedule-identifier");
        identifier.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable IdentifierChoice choice) {
                return choice == IdentifierChoice.NETWORK
                        ? "Learned"
                        : choice == IdentifierChoice.NOMINAL ? "Untrained" : "Automatic";
            }

            @Override
            public IdentifierChoice fromString(String text) {
                return identifier.getValue();
            }
        });
        model.kept().subscribe(it -> identifier.setValue(it.plan().identifier()));
        identifier.valueProperty().addListener((property, was, is) -> model.plan(plan -> plan.withIdentifier(is)));
        return new VBox(
                7,
                row(Controls.explained("First day", "A day of the profile, which is on the Inputs tab."), firstDay()),
                form,
                row(
                        Controls.explained(
                                "First guess",
                                "What guesses each window's commitment. A bad guess costs time; the gap is proved either way."),
                        identifier),
                Controls.shownWhile(
                        model.kept().map(it -> it.series().isEmpty()),
                        model.profiles().settings("schedule-")));
    }

    private ComboBox<String> firstDay() {
        ComboBox<String> day = new LongChoice<>();
        day.setId("schedule-from");
        Runnable list = () -> {
            listing = true;
            List<String> days = model.days().getValue();
            if (!days.equals(day.getItems())) {
                day.getItems().setAll(days);
            }
            day.getSelectionModel()
                    .select(Math.max(0, days.indexOf(model.kept().get().plan().firstDay())));
            listing = false;
        };
        model.days().subscribe(days -> list.run());
        model.kept().subscribe(list);
        day.valueProperty().addListener((property, was, is) -> {
            if (!listing && is != null) {
                model.plan(plan -> plan.withPeriod(is.equals(day.getItems().get(0)) ? "" : is, plan.days()));
            }
        });
        return day;
    }

    private NumberField field(ToDoubleFunction<Plan> value, BiFunction<Plan, Double, Plan> change) {
        return NumberField.of(
                model.kept().map(it -> value.applyAsDouble(it.plan())),
                typed -> model.plan(plan -> change.apply(plan, typed)));
    }

    private static int whole(double typed) {
        if (typed != (int) typed) {
            throw new InputException("This field needs a whole number.");
        }
        return (int) typed;
    }

    private static Node row(Label name, ComboBox<?> choice) {
        name.setLabelFor(choice);
        choice.setPrefWidth(140);
        return Controls.row(name, Controls.spacer(), choice);
    }
}
