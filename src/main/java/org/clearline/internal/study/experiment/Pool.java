package org.clearline.internal.study.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Score;

/** Several outcomes taken as one test set. */
record Pool(List<Finding> outcomes) {
    /** In $/MWh. One nearly singular system can be off by millions, and would otherwise be the whole mean. */
    private static final int CAP = 100;

    static final String CAP_NOTE = " A mean LMP error counts each scenario's largest error up to " + CAP + " $/MWh.";

    int scenarios() {
        return outcomes.stream().mapToInt(it -> it.score().scenarios()).sum();
    }

    /** The mean over all scored scenarios of a figure that each score gives as a mean. */
    double mean(ToDoubleFunction<Score> figure) {
        return outcomes.stream()
                        .map(Finding::score)
                        .filter(score -> score.scenarios() > 0)
                        .mapToDouble(score -> score.scenarios() * figure.applyAsDouble(score))
                        .sum()
                / scenarios();
    }

    /** The mean of each scenario's largest price error, counted up to {@link #CAP}. */
    double meanLmpError() {
        return lmpErrors().map(error -> Math.min(CAP, error)).average().orElse(Double.NaN);
    }

    double worstLmpError() {
        return lmpErrors().max().orElse(Double.NaN);
    }

    double worstDualityGap() {
        return outcomes.stream()
                .map(it -> it.score().worstDualityGap())
                .max(Comparator.comparingDouble(Math::abs))
                .orElse(Double.NaN);
    }

    Misidentification test() {
        return outcomes.stream().map(Finding::test).reduce(Misidentification.NONE, Misidentification::plus);
    }

    private DoubleStream lmpErrors() {
        return outcomes.stream().flatMapToDouble(it -> it.lmpErrors().stream());
    }
}
