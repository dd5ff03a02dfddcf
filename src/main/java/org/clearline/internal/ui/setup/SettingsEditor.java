package org.clearline.internal.ui.setup;

import java.util.function.UnaryOperator;
import org.clearline.internal.market.Correlation;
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
        change(now ->
                new ComparisonSettings(percent / 100, now.seed(), now.trainSize(), now.samples(), now.correlation()));
    }

    /** Raises the samples too, where none would be left to test on. */
    void setTrainSize(double typed) {
        int size = (int) whole(typed, "training size", 1, ComparisonSettings.MAX_SAMPLES - 1);
        int roomy = Math.min(ComparisonSettings.MAX_SAMPLES, size + ComparisonSettings.DEFAULT.testSize());
        change(now -> new ComparisonSettings(
                now.sigma(), now.seed(), size, size < now.samples() ? now.samples() : roomy, now.correlation()));
    }

    void setSamples(double typed) {
        int samples = (int) whole(typed, "number of samples", 2, ComparisonSettings.MAX_SAMPLES);
        change(now -> new ComparisonSettings(now.sigma(), now.seed(), now.trainSize(), samples, now.correlation()));
    }

    void setSeed(double typed) {
        long seed = whole(typed, "seed", -LARGEST_SEED, LARGEST_SEED);
        change(now -> new ComparisonSettings(now.sigma(), seed, now.trainSize(), now.samples(), now.correlation()));
    }

    void setSystemCorrelation(double share) {
        change(now -> now.withCorrelation(correlation(share, now.correlation().area())));
    }

    void setAreaCorrelation(double share) {
        change(now -> now.withCorrelation(correlation(now.correlation().system(), share)));
    }

    private static Correlation correlation(double system, double area) {
        try {
            return new Correlation(system, area);
        } catch (InputException e) {
            throw new InputException("Give a share from 0 to 1, such as 0.7. The two may add up to 1 at most.", e);
        }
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
