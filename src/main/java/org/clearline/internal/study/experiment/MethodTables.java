package org.clearline.internal.study.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.Misidentification;
import org.clearline.internal.study.compare.Score;

/** The tables that set the three methods side by side. */
public final class MethodTables {
    private MethodTables() {}

    private record Scored(int rank, ComparedMethod method, double sigma, int trainSize, Finding outcome) {
        Score score() {
            return outcome.score();
        }
    }

    private record Split(Scored of, String name, Misidentification wrong) {}

    private record Pooled(ComparedMethod method, double sigma, Pool pool) {}

    private record Owed(Scored of, int unit) {}

    /** The counts behind the paper's first two tables. */
    public static ResultTable<?> misidentification(StudyResult result) {
        List<Split> rows = rows(result)
                .filter(row -> row.method() == ComparedMethod.PAPER)
                .flatMap(row -> Stream.of(
                        new Split(row, "train", row.outcome().train()),
                        new Split(row, "test", row.outcome().test())))
                .toList();
        return ResultTable.of("misidentification", "Misidentification", "", rows)
                .configuration(row -> row.of().rank())
                .sigma(row -> row.of().sigma())
                .number(
                        "train_size",
                        "Training size",
                        Format.WHOLE,
                        row -> row.of().trainSize())
                .text("split", "Split", Split::name)
                .number("count", "Count", Format.WHOLE, row -> row.wrong().count())
                .number("ratio", "Ratio", Format.RATIO, row -> row.wrong().ratio());
    }

    /** The paper's third table, for each method. */
    public static ResultTable<?> coherence(StudyResult result) {
        String note = "Shares of the feasible test scenarios of all configurations. Wrong answers satisfy the paper's"
                + " strong-duality equation too, so the true gap stands beside it. Exact OPF also fails cost recovery,"
                + " where a unit is held at its minimum.";
        return ResultTable.of("coherence", "Table 3: coherence", note, pooled(result))
                .text("method", "Method", row -> row.method().label())
                .sigma(Pooled::sigma)
                .number(
                        "revenue_adequacy",
                        "Revenue adequacy",
                        Format.RATIO,
                        row -> row.pool().mean(Score::revenueAdequacy))
                .number(
                        "strong_duality",
                        "Strong duality",
                        Format.RATIO,
                        row -> row.pool().mean(Score::strongDuality))
                .number(
                        "cost_recovery",
                        "Cost recovery",
                        Format.RATIO,
                        row -> row.pool().mean(Score::costRecovery))
                .number(
                        "worst_duality_gap",
                        "Worst true gap ($/h)",
                        Format.AMOUNT,
                        row -> row.pool().worstDualityGap())
                .number(
                        "mean_uplift",
                        "Mean uplift ($/h)",
                        Format.AMOUNT,
                        row -> row.pool().mean(score -> score.upliftByUnit().sum()));
    }

    /** Each method against the reference. The exact methods' rows repeat for each training size. */
    public static ResultTable<?> accuracy(StudyResult result) {
        String note = "Against the optimum, over the feasible test scenarios. Exact is within 0.01 $/MWh and 0.01 MW.";
        return ResultTable.of("accuracy", "Accuracy", note, rows(result).toList())
                .configuration(Scored::rank)
                .text("method", "Method", row -> row.method().label())
                .sigma(Scored::sigma)
                .number("train_size", "Training size", Format.WHOLE, Scored::trainSize)
                .number("exact_share", "Exact", Format.RATIO, row -> row.score().exactShare())
                .number(
                        "worst_lmp_error",
                        "Worst LMP error ($/MWh)",
                        Format.AMOUNT,
                        row -> row.score().worstLmpError())
                .number(
                        "worst_dispatch_error",
                        "Worst dispatch error (MW)",
                        Format.AMOUNT,
                        row -> row.score().worstDispatchErrorMw())
                .number("scored", "Scored", Format.WHOLE, row -> row.score().scenarios())
                .number(
                        "infeasible",
                        "Infeasible",
                        Format.WHOLE,
                        row -> result.settings().at(row.sigma()).testSize()
                                - row.outcome().feasible());
    }

    /** Accuracy over all configurations, at the largest training size. */
    public static ResultTable<?> overall(StudyResult result) {
        String note = "Over the feasible test scenarios of all configurations, with "
                + result.settings().largestTrainSize() + " training samples. Exact is within 0.01 $/MWh and 0.01 MW."
                + Pool.CAP_NOTE;
        return ResultTable.of("overall", "Overall", note, pooled(result))
                .text("method", "Method", row -> row.method().label())
                .sigma(Pooled::sigma)
                .number("scored", "Scored", Format.WHOLE, row -> row.pool().scenarios())
                .number(
                        "infeasible",
                        "Infeasible",
                        Format.WHOLE,
                        row -> row.pool().outcomes().stream()
                                .mapToInt(
                                        it -> result.settings().at(row.sigma()).testSize() - it.feasible())
                                .sum())
                .number("exact_share", "Exact", Format.RATIO, row -> row.pool().mean(Score::exactShare))
                .number(
                        "capped_lmp_error",
                        "Mean LMP error ($/MWh)",
                        Format.RATIO,
                        row -> row.pool().meanLmpError())
                .number(
                        "worst_lmp_error",
                        "Worst LMP error ($/MWh)",
                        Format.AMOUNT,
                        row -> row.pool().worstLmpError());
    }

    /** A row for each unit that is owed anything, at the largest training size. */
    public static ResultTable<?> uplift(StudyResult result) {
        Grid grid = result.grid();
        List<Owed> rows = rows(result)
                .filter(row -> row.trainSize() == result.settings().largestTrainSize())
                .flatMap(row -> IntStream.range(0, grid.units().size())
                        .filter(unit -> row.score().upliftByUnit().get(unit) > Certificate.TOLERANCE)
                        .mapToObj(unit -> new Owed(row, unit)))
                .toList();
        String note = "The make-whole payment to each unit that does not recover its cost, constant term included:"
                + " the mean over the feasible test scenarios, at each method's prices.";
        return ResultTable.of("uplift", "Uplift", note, rows)
                .configuration(row -> row.of().rank())
                .text("method", "Method", row -> row.of().method().label())
                .sigma(row -> row.of().sigma())
                .number("unit", "Unit", Format.WHOLE, row -> row.unit() + 1)
                .number(
                        "bus",
                        "Bus",
                        Format.WHOLE,
                        row -> grid.buses()
                                .get(grid.units().get(row.unit()).bus())
                                .number())
                .number(
                        "mean_uplift",
                        "Mean uplift ($/h)",
                        Format.AMOUNT,
                        row -> row.of().score().upliftByUnit().get(row.unit()));
    }

    private static Stream<Scored> rows(StudyResult result) {
        Stream.Builder<Scored> rows = Stream.builder();
        StudySettings settings = result.settings();
        for (int rank : result.ranks()) {
            List<Integer> sizes =
                    result.featured().contains(rank) ? settings.trainSizes() : List.of(settings.largestTrainSize());
            for (double sigma : settings.sigmas()) {
                for (int size : sizes) {
                    for (ComparedMethod method : ComparedMethod.values()) {
                        result.outcome(method, rank, sigma, size)
                                .ifPresent(outcome -> rows.add(new Scored(rank, method, sigma, size, outcome)));
                    }
                }
            }
        }
        return rows.build();
    }

    private static List<Pooled> pooled(StudyResult result) {
        return Arrays.stream(ComparedMethod.values())
                .flatMap(method -> result.settings().sigmas().stream()
                        .map(sigma -> new Pooled(method, sigma, new Pool(result.across(method, sigma)))))
                .filter(row -> !row.pool().outcomes().isEmpty())
                .toList();
    }
}
