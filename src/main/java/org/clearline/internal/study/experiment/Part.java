package org.clearline.internal.study.experiment;

import java.util.Locale;
import org.clearline.internal.study.compare.ComparedMethod;

/**
 * One method on the test set of one configuration and volatility: the unit in which a study is kept and resumed.
 *
 * @param configuration its rank
 * @param trainSize 0 where nothing is trained
 * @param repeat what is added to the study's seed for the training scenarios and the starting weights
 */
public record Part(int configuration, double sigma, Variant variant, int trainSize, int repeat) {
    /** What is run. */
    public enum Variant {
        OPF,
        CERTIFIED,
        /** The paper's linear system, given the lines that truly bind. */
        TRUE_LINES,
        PAPER,
        /** The paper's method, trained with the multiplier-weighted loss. */
        WEIGHTED
    }

    static Part untrained(int configuration, double sigma, Variant variant) {
        return new Part(configuration, sigma, variant, 0, 0);
    }

    static Part paper(int configuration, double sigma, int trainSize) {
        return new Part(configuration, sigma, Variant.PAPER, trainSize, 0);
    }

    static Part of(ComparedMethod method, int configuration, double sigma, int trainSize) {
        return switch (method) {
            case OPF -> untrained(configuration, sigma, Variant.OPF);
            case CERTIFIED -> untrained(configuration, sigma, Variant.CERTIFIED);
            case PAPER -> paper(configuration, sigma, trainSize);
        };
    }

    /** The same training scenarios and starting weights under the weighted loss. */
    Part weighted() {
        return new Part(configuration, sigma, Variant.WEIGHTED, trainSize, repeat);
    }

    /** A name for a file, different for each part of a study. */
    public String name() {
        return configuration + "-" + sigma + "-" + variant.name().toLowerCase(Locale.ROOT) + "-" + trainSize + "-"
                + repeat;
    }
}
