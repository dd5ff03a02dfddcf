package org.clearline.internal.ui.setup;

import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.controls.NumberField;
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

    private NumberField field(Function<ComparisonSettings, Number> value, DoubleConsumer accept) {
        return NumberField.of(workspace.settings().map(value), accept);
    }
}
