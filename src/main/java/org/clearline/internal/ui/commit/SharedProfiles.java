package org.clearline.internal.ui.commit;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.io.profiles.ReadOptions;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.model.Workspace;

/** The workspace's one set of profiles and its controls, for each view that runs on them. */
public final class SharedProfiles {
    public static final FileType FILES = MappingModel.PROFILES;

    private final Workspace workspace;
    private final CommitModel model;
    private final MappingModel profiles;

    public SharedProfiles(Workspace workspace) {
        this.workspace = workspace;
        model = workspace.shared(CommitModel.class, CommitModel::new);
        profiles = model.profiles();
    }

    /** A message with the command line's options for profiles replaced by the window's. */
    public static String inWindowWords(String message) {
        return MappingModel.inWindowWords(message);
    }

    public ReadOnlyObjectProperty<Mapping> mapping() {
        return profiles.mapping();
    }

    /** How files are to be read, as the File options menu has it. */
    public ReadOptions options() {
        return profiles.options().get();
    }

    /** The label of each hour; none while the mapping cannot be used. */
    public ObservableValue<List<String>> times() {
        return model.preview().map(CommitModel.Preview::times);
    }

    /** Asks for a file. One of load replaces the earlier load; wind and solar are added. */
    public void choose(Assignment.Role role) {
        profiles.choose(role);
    }

    /** How many configurations a ranking keeps. */
    public int top() {
        return model.settings().get().top();
    }

    /** The buttons for files over the table of series. */
    public Node editor() {
        MappingPane series = new MappingPane(workspace, profiles);
        VBox.setVgrow(series, Priority.ALWAYS);
        return new VBox(files(), series);
    }

    /** The peak load and whether to curtail, for the left panel, with ids that begin with this. */
    public Node settings(String idPrefix) {
        NumberField peak = NumberField.optional(profiles.mapping().map(Mapping::peakMw), profiles::setPeakMw);
        peak.setPromptText("as given");
        CheckBox curtail = new CheckBox("Allow curtailment");
        curtail.setId(idPrefix + "curtail");
        curtail.setTooltip(Controls.tip("Wind and solar become offers at zero, instead of negative load."));
        profiles.mapping().subscribe(mapping -> curtail.setSelected(mapping.curtailable()));
        curtail.setOnAction(event -> profiles.setCurtailable(curtail.isSelected()));
        return new VBox(
                7,
                new Form()
                        .field(
                                idPrefix + "peak",
                                Controls.explained("Peak load", "Rescales all load so that the system's peak is this."),
                                peak,
                                "MW"),
                curtail);
    }

    CommitModel model() {
        return model;
    }

    HBox files() {
        HBox row = Controls.row(
                button("profile-load", "Load profile…", () -> choose(Assignment.Role.LOAD)),
                button("profile-wind", "Add wind…", () -> choose(Assignment.Role.WIND)),
                button("profile-solar", "Add solar…", () -> choose(Assignment.Role.SOLAR)),
                new ReadingMenu(workspace.dialogs(), profiles.options()),
                Controls.spacer(),
                button("profile-reset", "Back to the synthetic year", profiles::reset, Styles.FLAT));
        row.getStyleClass().add("strip");
        return row;
    }

    private static Button button(String id, String text, Runnable action, String... styles) {
        Button button = Controls.button(text, action, styles);
        button.setId(id);
        return button;
    }
}
