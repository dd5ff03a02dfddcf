package org.clearline.internal.ui.model;

import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Noise;
import org.clearline.internal.plot.NumberText;

/** How scenarios were drawn, in the same words in every view and in the report. */
public final class NoiseWords {
    private NoiseWords() {}

    /** {@code σ = 5%, correlation 0.7, seed 1}. */
    public static String of(Noise noise) {
        return "σ = " + NumberText.significant(100 * noise.sigma(), 4) + "%" + of(noise.correlation()) + ", seed "
                + noise.seed();
    }

    /** Each share that is not 0, after a comma. */
    public static String of(Correlation correlation) {
        return share("correlation", correlation.system()) + share("area correlation", correlation.area());
    }

    /** The deviation of the total load that results: {@code system σ 0.7%}. Empty where there is no load. */
    public static String systemSigma(Noise noise, Inputs inputs) {
        double sigma = noise.systemSigma(inputs.grid(), inputs.configuration().loadMw());
        return Double.isNaN(sigma) ? "" : "system σ " + NumberText.significant(100 * sigma, 2) + "%";
    }

    private static String share(String name, double share) {
        return share == 0 ? "" : ", " + name + " " + NumberText.significant(share, 3);
    }
}
