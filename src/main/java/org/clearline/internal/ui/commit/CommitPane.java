package org.clearline.internal.ui.commit;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;

/** The Commitment view: the profile and its mapping above, and what committing it gave below. */
public final class CommitPane extends VBox {
    private final Workspace workspace;
    private final CommitModel model;

    public CommitPane(Workspace workspace) {
        this.workspace = workspace;
        model = new CommitModel(workspace);
        SplitPane inputs = new SplitPane(new MappingPane(workspace, model.profiles()), LoadView.of(workspace, model));
        inputs.setDividerPositions(0.55);
        ResultTabs tabs = new ResultTabs(workspace, model);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        SplitPane whole = new SplitPane(inputs, new VBox(headline(), tabs));
        whole.setOrientation(Orientation.VERTICAL);
        whole.setDividerPositions(0.37);
        VBox.setVgrow(whole, Priority.ALWAYS);
        getChildren().addAll(files(), settings(), whole);
    }

    private HBox files() {
        MappingModel profiles = model.profiles();
        return strip(
                button("profile-load", "Load profile…", () -> profiles.choose(Assignment.Role.LOAD)),
                button("profile-wind", "Add wind…", () -> profiles.choose(Assignment.Role.WIND)),
                button("profile-solar", "Add solar…", () -> profiles.choose(Assignment.Role.SOLAR)),
                new ReadingMenu(workspace.dialogs(), profiles.options()),
                Controls.spacer(),
                button("profile-reset", "Back to the synthetic year", profiles::reset, Styles.FLAT));
    }

    private HBox settings() {
        MappingModel profiles = model.profiles();
        NumberField peak = NumberField.optional(profiles.mapping().map(Mapping::peakMw), profiles::setPeakMw);
        peak.setPromptText("as given");
        NumberField reserve = NumberField.of(model.settings().map(it -> 100 * it.reserve()), model::setReservePercent);
        NumberField top = NumberField.of(model.settings().map(CommitSettings::top), model::setTop);
        reserve.setPrefColumnCount(3);
        top.setPrefColumnCount(3);
        CheckBox curtail = new CheckBox("Allow curtailment");
        curtail.setId("commit-curtail");
        curtail.setTooltip(new Tooltip("Wind and solar become offers at zero, instead of negative load."));
        profiles.mapping().subscribe(mapping -> curtail.setSelected(mapping.curtailable()));
        curtail.setOnAction(event -> profiles.setCurtailable(curtail.isSelected()));
        Job job = model.job();
        Button run = button("commit-run", "Commit", model::commit, Styles.ACCENT);
        run.disableProperty().bind(job.running());
        ProgressBar bar = new ProgressBar();
        bar.progressProperty().bind(job.progress());
        return strip(
                named("commit-peak", "Peak load (MW)", "Rescales all load so that the system's peak is this.", peak),
                named("commit-reserve", "Reserve (%)", "Capacity on line must exceed load by this much.", reserve),
                named("commit-top", "Keep", "How many of the most frequent configurations to keep.", top),
                curtail,
                Controls.spacer(),
                Controls.staleMark(model.stale()),
                Controls.shownWhile(job.running(), Controls.row(bar, button("commit-cancel", "Cancel", job::cancel))),
                run);
    }

    private Label headline() {
        Label label = Controls.note("");
        label.setId("commit-headline");
        label.setMaxWidth(Double.MAX_VALUE);
        label.getStyleClass().add("callout");
        model.finished().subscribe(finished -> {
            label.setText(finished.map(it -> it.result().headline()).orElse(""));
            label.getStyleClass().remove(Styles.WARNING);
            if (finished.filter(it -> !it.result().notices().isEmpty()).isPresent()) {
                label.setText(label.getText() + " See the notices.");
                label.getStyleClass().add(Styles.WARNING);
            }
        });
        return Controls.shownWhile(model.finished().map(Optional::isPresent), label);
    }

    private static HBox named(String id, String name, String meaning, NumberField field) {
        Label label = Controls.label(name);
        label.setLabelFor(field);
        field.setId(id);
        field.setTooltip(new Tooltip(meaning));
        HBox row = Controls.row(label, field);
        row.setPadding(new Insets(0, 8, 0, 0));
        return row;
    }

    private static Button button(String id, String text, Runnable action, String... styles) {
        Button button = Controls.button(text, action, styles);
        button.setId(id);
        return button;
    }

    private static HBox strip(Node... nodes) {
        HBox row = Controls.row(nodes);
        row.getStyleClass().add("strip");
        return row;
    }
}
