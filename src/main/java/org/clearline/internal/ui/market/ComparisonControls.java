package org.clearline.internal.ui.market;

import java.util.EnumSet;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Folded;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.Workspace;
import org.clearline.internal.ui.results.Runner;
import org.clearline.internal.ui.setup.Launch;
import org.clearline.internal.ui.setup.SettingFields;
import org.clearline.internal.ui.setup.ViewControls;

/** The Market view's part of the left panel. Its settings stand two to a row, to leave room for the units. */
final class ComparisonControls {
    private static final double FIELD_WIDTH = 54;

    private ComparisonControls() {}

    static ViewControls of(Workspace workspace, Runner runner) {
        SettingFields fields = new SettingFields(workspace);
        GridPane form = new GridPane(5, 4);
        add(form, 0, "sigma", Term.VOLATILITY.label("Volatility, %"), fields.volatility());
        add(form, 0, "seed", Term.SEED.label(), fields.seed());
        add(form, 1, "train-size", Term.TRAINING.label(), fields.trainSize());
        add(form, 1, "samples", Term.SAMPLES.label(), fields.samples());
        Folded correlation = fields.correlation();
        // It is set in Risk, and stays off the first screen until then.
        Controls.shownWhile(
                Bindings.createBooleanBinding(
                        () -> correlation.open().get()
                                || !workspace.settings().get().correlation().isNone(),
                        correlation.open(),
                        workspace.settings()),
                correlation);
        return new ViewControls(
                EnumSet.allOf(ViewControls.Section.class),
                new VBox(7, correlation, form),
                new Launch(
                        "",
                        new ReadOnlyStringWrapper("Run"),
                        "Draw scenarios, train ITS and compare the three methods",
                        runner.blocked(),
                        runner.job().running(),
                        runner::run,
                        runner::cancel));
    }

    private static void add(GridPane form, int row, String id, Label name, NumberField field) {
        field.setId(id);
        field.setPrefWidth(FIELD_WIDTH);
        GridPane.setHgrow(field, Priority.ALWAYS);
        name.setLabelFor(field);
        name.setMinWidth(Region.USE_PREF_SIZE);
        form.addRow(row, name, field);
    }
}
