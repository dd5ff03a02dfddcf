package org.clearline.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.experiment.Finding;
import org.clearline.internal.study.experiment.Format;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.support.Values;

/** The paper's figure from a study: a column for each featured configuration, shade for σ and dash for size. */
public final class StudyFigure {
    private StudyFigure() {}

    /** The figure with a row for each of these quantities, from the parts that have finished. */
    public static Figure of(StudyResult result, List<MismatchCdf.Quantity> rows) {
        return of(result, rows, false);
    }

    /** The same, with a mark in its title if the inputs have since changed. */
    public static Figure of(StudyResult result, List<MismatchCdf.Quantity> rows, boolean stale) {
        List<MismatchCdf.Column> columns = result.shown().stream()
                .map(rank -> new MismatchCdf.Column(
                        RankedConfiguration.nameOf(rank)
                                + (result.role(rank).isEmpty() ? "" : " (" + result.role(rank) + ")"),
                        curves(result, rank, Finding::lmpErrors),
                        curves(result, rank, Finding::dispatchErrorsMw)))
                .toList();
        return MismatchCdf.panels(
                "ITS against OPF, by volatility and training size" + (stale ? " (stale)" : ""), rows, columns);
    }

    private static List<MismatchCdf.Curve> curves(StudyResult result, int rank, Function<Finding, Values> errors) {
        List<Double> sigmas = result.settings().sigmas();
        List<Integer> sizes = result.settings().trainSizes();
        List<MismatchCdf.Curve> curves = new ArrayList<>();
        for (double sigma : sigmas) {
            for (int size : sizes) {
                result.outcome(ComparedMethod.PAPER, rank, sigma, size)
                        .ifPresent(outcome -> curves.add(new MismatchCdf.Curve(
                                "ITS σ " + Format.SIGMA.apply(sigma) + ", " + size,
                                Ink.itsShade(sigmas.indexOf(sigma), sigmas.size()),
                                sizes.indexOf(size),
                                errors.apply(outcome),
                                List.of())));
            }
        }
        double[] certified = sigmas.stream()
                .flatMap(sigma -> result.outcome(ComparedMethod.CERTIFIED, rank, sigma, 0).stream())
                .flatMapToDouble(outcome -> errors.apply(outcome).stream())
                .toArray();
        curves.add(MismatchCdf.Curve.of(ComparedMethod.CERTIFIED, Values.of(certified), List.of()));
        return curves;
    }
}
