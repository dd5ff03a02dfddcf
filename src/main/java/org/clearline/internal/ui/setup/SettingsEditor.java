package org.clearline.internal.ui.setup;

import java.util.function.UnaryOperator;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.model.Workspace;

/** Changes one run setting at a time. A value that cannot be used throws {@link InputException}. */
final class SettingsEditor {
    /** Above this a typed number is no longer exact. */
    private static final double LARGEST_SEED = 1e15;

    private final Workspace workspace;

    SettingsEditor(Workspace workspace) {
        this.workspace = workspace;
    }

    void setVolatility(double percent) {
        if (percent < 0 || percent > 100) {
            throw new InputException("Give a volatility from 0 to 100%.");
        }
        change(now -> new ComparisonSettings(percent / 100, now.seed(), now.trainSize(), now.samples()));
    }

    /** Raises the samples too, where none would be left to test on. */
    void setTrainSize(double typed) {
        int size = (int) whole(typed, "training size", 1, ComparisonSettings.MAX_SAMPLES - 1);
        int roomy = Math.min(ComparisonSettings.MAX_SAMPLES, size + ComparisonSettings.DEFAULT.testSize());
        change(now ->
                new ComparisonSettings(now.sigma(), now.seed(), size, size < now.samples() ? now.samples() : roomy));
    }

    void setSamples(double typed) {
        int samples = (int) whole(typed, "number of samples", 2, ComparisonSettings.MAX_SAMPLES);
        change(now -> new ComparisonSettings(now.sigma(), now.seed(), now.trainSize(), samples));
    }

    void setSeed(double typed) {
        long seed = whole(typed, "seed", -LARGEST_SEED, LARGEST_SEED);
        change(now -> new ComparisonSettings(now.sigma(), seed, now.trainSize(), now.samples()));
    }

    private void change(UnaryOperator<ComparisonSettings> change) {
        workspace.settings().set(change.apply(workspace.settings().get()));
        workspace.document().touch();
    }

    private static long whole(double typed, String name, double least, double most) {
        if (typed != Math.rint(typed) || typed < least || typed > most) {
            throw new InputException("The " + name + " must be a whole number from " + Typed.text(least) + " to "
                    + Typed.text(most) + ".");
        }
        return (long) typed;
    }
}
