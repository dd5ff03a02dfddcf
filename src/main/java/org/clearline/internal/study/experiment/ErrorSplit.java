package org.clearline.internal.study.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.clearline.internal.study.compare.Score;

/** Splits the paper method's error into its two causes, by running it again with the lines that truly bind. */
public final class ErrorSplit {
    private static final String NOTE = "Shares of the feasible test scenarios. Wrong lines: the answer is wrong, and"
            + " exact with the true lines. Unit limits: it is wrong with the true lines too, since a unit reaches or"
            + " leaves a limit." + Pool.CAP_NOTE;

    private ErrorSplit() {}

    /** The method with its network and with the true lines, on the same test sets; {@code first} is the first. */
    private record Split(Part first, List<Finding> learned, List<Finding> told) {
        /** The share of scenarios that the network's run gets wrong and the other does, or does not, get right. */
        double wrongShare(boolean cured) {
            long count = 0;
            for (int set = 0; set < learned.size(); set++) {
                for (int i = 0; i < learned.get(set).feasible(); i++) {
                    count += !learned.get(set).isExact(i) && told.get(set).isExact(i) == cured ? 1 : 0;
                }
            }
            return (double) count / new Pool(learned).scenarios();
        }
    }

    /** A row for each configuration and volatility. */
    public static ResultTable<?> detailed(StudyResult result) {
        return measures(ResultTable.of("error-split", "Error split", NOTE, rows(result, part -> part))
                .configuration(row -> row.first().configuration()));
    }

    /** A row for each volatility, over all configurations. */
    public static ResultTable<?> bySigma(StudyResult result) {
        return measures(ResultTable.of("error-split-by-sigma", "Error split", NOTE, rows(result, Part::sigma)));
    }

    private static ResultTable<Split> measures(ResultTable<Split> table) {
        return table.sigma(row -> row.first().sigma())
                .number("exact_share", "Exact", Format.RATIO, row -> new Pool(row.learned()).mean(Score::exactShare))
                .number("wrong_lines_share", "Wrong lines", Format.RATIO, row -> row.wrongShare(true))
                .number("unit_limits_share", "Unit limits", Format.RATIO, row -> row.wrongShare(false))
                .number(
                        "true_lines_exact_share",
                        "Exact with true lines",
                        Format.RATIO,
                        row -> new Pool(row.told()).mean(Score::exactShare))
                .number(
                        "capped_lmp_error",
                        "Mean LMP error ($/MWh)",
                        Format.RATIO,
                        row -> new Pool(row.learned()).meanLmpError())
                .number(
                        "true_lines_capped_lmp_error",
                        "With true lines ($/MWh)",
                        Format.RATIO,
                        row -> new Pool(row.told()).meanLmpError());
    }

    private static <K> List<Split> rows(StudyResult result, Function<Part, K> group) {
        Map<K, Split> rows = new LinkedHashMap<>();
        for (int rank : result.ranks()) {
            for (double sigma : result.settings().sigmas()) {
                Part part = Part.paper(rank, sigma, result.settings().largestTrainSize());
                Optional<Finding> learned = result.outcome(part);
                Optional<Finding> told = result.outcome(Part.untrained(rank, sigma, Part.Variant.TRUE_LINES));
                if (learned.isPresent() && told.isPresent()) {
                    Split row = rows.computeIfAbsent(
                            group.apply(part), key -> new Split(part, new ArrayList<>(), new ArrayList<>()));
                    row.learned().add(learned.get());
                    row.told().add(told.get());
                }
            }
        }
        return List.copyOf(rows.values());
    }
}
