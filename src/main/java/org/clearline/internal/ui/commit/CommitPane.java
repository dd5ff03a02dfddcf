package org.clearline.internal.ui.commit;

import java.util.Set;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.clearline.internal.commit.CommitSettings;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.KeptTab;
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
    private final SharedProfiles profiles;
    private final CommitModel model;
    private final ViewControls controls;

    public CommitPane(Workspace workspace) {
        this.workspace = workspace;
        profiles = new SharedProfiles(workspace);
        model = profiles.model();
        SplitPane inputs = new SplitPane(new MappingPane(workspace, model.profiles()), LoadView.of(workspace, model));
        inputs.setDividerPositions(0.55);
        ResultTabs tabs = new ResultTabs(workspace, model);
        KeptTab.of(tabs, "commitment", workspace);
        VBox.setVgrow(tabs, Priority.ALWAYS);
        SplitPane whole = new SplitPane(inputs, new VBox(headline(), tabs));
        whole.setOrientation(Orientation.VERTICAL);
        whole.setDividerPositions(0.37);
        VBox.setVgrow(whole, Priority.ALWAYS);
        getChildren().addAll(Panes.stopAt(profiles.files()), whole);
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

    private ViewControls leftPanel() {
        NumberField reserve = NumberField.of(model.settings().map(it -> 100 * it.margin()), model::setReservePercent);
        NumberField top = NumberField.of(model.settings().map(CommitSettings::top), model::setTop);

        Form form = new Form()
                .field(
                        "commit-reserve",
                        Controls.explained("Capacity margin", "Capacity on line must exceed load by this much."),
                        reserve,
                        "%")
                .field(
                        "commit-top",
                        Controls.explained("Keep the top", "How many of the most frequent configurations to keep."),
                        top,
                        "");
        Job job = model.job();
        return new ViewControls(
                Set.of(ViewControls.Section.CONFIGURATION, ViewControls.Section.MARKET_RULES),
                new VBox(7, form, profiles.settings("commit-")),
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
}
