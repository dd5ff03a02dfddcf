package org.clearline.internal.ui.commit;

import atlantafx.base.theme.Styles;
import java.util.Set;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.controls.Panes;
import org.clearline.internal.ui.frame.ViewPane;
import org.clearline.internal.ui.help.Phrase;
import org.clearline.internal.ui.model.Job;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.setup.Launch;
import org.clearline.internal.ui.setup.ViewControls;

/** The Commitment view: the profile and its mapping above, and what committing it gave below. */
public final class CommitPane extends VBox implements ViewPane {
    private final Workspace workspace;
    private final CommitModel model;
    private final ViewControls controls;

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
        getChildren().addAll(Panes.stopAt(files()), whole);
        Panes.stopAt(inputs);
        Panes.stopAt(tabs);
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

    private ViewControls leftPanel() {
        MappingModel profiles = model.profiles();
        NumberField peak = NumberField.optional(profiles.mapping().map(Mapping::peakMw), profiles::setPeakMw);
        peak.setPromptText("as given");
        NumberField reserve = NumberField.of(model.settings().map(it -> 100 * it.margin()), model::setReservePercent);
        NumberField top = NumberField.of(model.settings().map(CommitSettings::top), model::setTop);

        CheckBox curtail = new CheckBox("Allow curtailment");
        curtail.setId("commit-curtail");
        curtail.setTooltip(new Tooltip("Wind and solar become offers at zero, instead of negative load."));
        profiles.mapping().subscribe(mapping -> curtail.setSelected(mapping.curtailable()));
        curtail.setOnAction(event -> profiles.setCurtailable(curtail.isSelected()));
        Form form = new Form()
                .field(
                        "commit-peak",
                        named("Peak load", "Rescales all load so that the system's peak is this."),
                        peak,
                        "MW")
                .field(
                        "commit-reserve",
                        named("Capacity margin", "Capacity on line must exceed load by this much."),
                        reserve,
                        "%")
                .field(
                        "commit-top",
                        named("Keep the top", "How many of the most frequent configurations to keep."),
                        top,
                        "");
        Job job = model.job();
        return new ViewControls(
                Set.of(ViewControls.Section.CONFIGURATION, ViewControls.Section.MARKET_RULES),
                new VBox(7, form, curtail),
                new Launch(
                        "commit-",
                        new ReadOnlyStringWrapper("Commit"),
                        "Commit the units in each hour of the profile",
                        job.running(),
                        job.running(),
                        model::commit,
                        job::cancel));
    }

    /** Always there and of one height, so that the table below it stays put. */
    private Node headline() {
        Label label = Controls.line("commit-headline");
        label.setWrapText(true);
        HBox line = new HBox(label);
        workspace.document().ranking().subscribe(ranking -> {
            Phrase headline = model.headline();
            label.setText(headline.text());
            line.getStyleClass().setAll("verdict", "two-lines", headline.tone().styleClass());
        });
        return line;
    }

    private static Label named(String name, String meaning) {
        Label label = Controls.label(name, "term");
        label.setTooltip(new Tooltip(meaning));
        return label;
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
