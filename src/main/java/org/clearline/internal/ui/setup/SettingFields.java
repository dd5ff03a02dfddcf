package org.clearline.internal.ui.setup;

import atlantafx.base.theme.Styles;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.controls.Controls;
import org.clearline.internal.ui.controls.Folded;
import org.clearline.internal.ui.controls.Form;
import org.clearline.internal.ui.controls.NumberField;
import org.clearline.internal.ui.help.Term;
import org.clearline.internal.ui.model.NoiseWords;
import org.clearline.internal.ui.model.Workspace;

/** Fields for the settings that several views draw their scenarios with. */
public final class SettingFields {
    private final Workspace workspace;
    private final SettingsEditor editor;

    public SettingFields(Workspace workspace) {
        this.workspace = workspace;
        editor = new SettingsEditor(workspace);
    }

    /** In percent. */
    public NumberField volatility() {
        return field(it -> 100 * it.sigma(), editor::setVolatility);
    }

    public NumberField seed() {
        return field(ComparisonSettings::seed, editor::setSeed);
    }

    public NumberField trainSize() {
        return field(ComparisonSettings::trainSize, editor::setTrainSize);
    }

    public NumberField samples() {
        return field(ComparisonSettings::samples, editor::setSamples);
    }

    /** The correlation that every view draws with, under a heading that gives the system's σ. Any tools stand below it. */
    public Folded correlation(Node... tools) {
        Label result = Term.SYSTEM_SIGMA.explain(Controls.label("", Styles.TEXT_MUTED));
        result.setId("system-sigma");
        result.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> NoiseWords.systemSigma(
                                workspace.settings().get().noise(),
                                workspace.document().inputs().get()),
                        workspace.settings(),
                        workspace.document().inputs()));
        VBox body = new VBox(
                4,
                new Form()
                        .field(
                                "system-correlation",
                                Term.CORRELATION.label("System ρ"),
                                field(it -> it.correlation().system(), editor::setSystemCorrelation),
                                "")
                        .field(
                                "area-correlation",
                                Term.AREA_CORRELATION.label("Area α"),
                                field(it -> it.correlation().area(), editor::setAreaCorrelation),
                                ""));
        body.getChildren().addAll(tools);
        return new Folded("correlation", "Correlation", result, body);
    }

    private NumberField field(Function<ComparisonSettings, Number> value, DoubleConsumer accept) {
        return NumberField.of(workspace.settings().map(value), accept);
    }
}
