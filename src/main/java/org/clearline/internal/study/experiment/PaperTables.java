package org.clearline.internal.study.experiment;

import java.util.List;
import java.util.function.Function;
import org.clearline.internal.study.compare.Misidentification;

/** The paper's two tables of misidentifications. A part that has not finished leaves its cell empty. */
public final class PaperTables {
    private PaperTables() {}

    private record Setting(double sigma, int trainSize) {}

    /** The paper's three tables and what Clearline adds to them, in the order of reading. */
    public static List<ResultTable<?>> report(StudyResult result) {
        return List.of(
                featured(result),
                all(result),
                MethodTables.coherence(result),
                MethodTables.overall(result),
                ErrorSplit.bySigma(result),
                LossTrial.bySeed(result));
    }

    /** The first table: the featured configurations at each volatility and training size. */
    private static ResultTable<?> featured(StudyResult result) {
        List<Setting> rows = result.settings().sigmas().stream()
                .flatMap(sigma -> result.settings().trainSizes().stream().map(size -> new Setting(sigma, size)))
                .toList();
        String note = "Lines missed or invented, and in brackets their ratio to the lines that bind. The easy, middling"
                + " and hard configurations have the lowest, median and highest test ratio, averaged over σ.";
        ResultTable<Setting> table = ResultTable.of("table-1", "Table 1: three configurations", note, rows)
                .sigma(Setting::sigma)
                .number("train_size", "Training size", Format.WHOLE, Setting::trainSize);
        for (int rank : result.shown()) {
            String name = result.role(rank).isEmpty() ? "#" + rank : "#" + rank + " " + result.role(rank);
            table = table.text("train_" + rank, name + ", train", row -> cell(result, rank, row, Finding::train))
                    .text("test_" + rank, "#" + rank + ", test", row -> cell(result, rank, row, Finding::test));
        }
        return table;
    }

    /** The second table: every configuration at the largest training size. */
    private static ResultTable<?> all(StudyResult result) {
        int size = result.settings().largestTrainSize();
        String note = "The test misidentification ratio of each configuration, with " + size + " training samples.";
        ResultTable<Double> table = ResultTable.of(
                        "table-2",
                        "Table 2: all configurations",
                        note,
                        result.settings().sigmas())
                .sigma(sigma -> sigma)
                .number("mean", "Mean", Format.RATIO, result::meanTestRatio);
        for (int rank : result.ranks()) {
            table = table.number(
                    "ratio_" + rank,
                    "#" + rank,
                    Format.RATIO,
                    sigma -> result.outcome(Part.paper(rank, sigma, size))
                            .map(outcome -> outcome.test().ratio())
                            .orElse(Double.NaN));
        }
        return table;
    }

    private static String cell(
            StudyResult result, int rank, Setting setting, Function<Finding, Misidentification> split) {
        return result.outcome(Part.paper(rank, setting.sigma(), setting.trainSize()))
                .map(split)
                .map(wrong -> wrong.count() + " (" + Format.RATIO.apply(wrong.ratio()) + ")")
                .orElse("");
    }
}
