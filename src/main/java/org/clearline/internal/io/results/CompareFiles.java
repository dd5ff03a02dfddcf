package org.clearline.internal.io.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.Mismatch;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.study.compare.Score;
import org.clearline.internal.study.experiment.StudyResult;

/** The tables and summary of {@code clearline compare}. */
public final class CompareFiles {
    private static final List<String> SCENARIO_HEADER = List.of(
            "scenario",
            "status",
            "paper_lmp_error",
            "paper_dispatch_error",
            "certified_lmp_error",
            "certified_dispatch_error",
            "missed_branches",
            "invented_branches",
            "reason",
            "missed_limits",
            "invented_limits");

    private CompareFiles() {}

    /** Adds them to a folder, for the caller to commit. */
    public static void addTo(ResultFolder folder, Market market, ComparisonResult result, List<String> notices) {
        ResultTables.addShared(folder, StudyResult.of(market.grid(), result));
        folder.addTable(
                "scenarios.csv", SCENARIO_HEADER, csv -> result.scenarios().forEach(it -> scenario(csv, market, it)));
        folder.addTable("loss.csv", List.of("epoch", "loss"), csv -> {
            for (int epoch = 0; epoch < result.lossCurve().size(); epoch++) {
                csv.row(epoch + 1, result.lossCurve().get(epoch));
            }
        });
        folder.add("summary.json", out -> JsonOut.write(out, summary(market, result, notices)));
    }

    private static void scenario(CsvOut csv, Market market, ScenarioComparison compared) {
        if (!compared.isFeasible()) {
            csv.row(compared.number(), "infeasible", "", "", "", "", "", "", "", "", "");
            return;
        }
        Mismatch paper = compared.paperMismatch();
        csv.row(
                compared.number(),
                "optimal",
                paper.lmpError(),
                paper.dispatchErrorMw(),
                compared.certifiedMismatch().lmpError(),
                compared.certifiedMismatch().dispatchErrorMw(),
                numbers(market, compared.missedLines()),
                numbers(market, compared.inventedLines()),
                paper.cause() == Mismatch.Cause.NONE ? "" : paper.reason(market),
                names(market, compared.missedLines()),
                names(market, compared.inventedLines()));
    }

    /** The branches that limits guard. The network can name the rating of a branch that has none. */
    private static String numbers(Market market, List<Limit.Id> limits) {
        return ScreenFiles.numbers(limits.stream()
                .map(id -> market.limits()
                        .find(id)
                        .map(it -> it.subject().branch())
                        .orElse(id.element()))
                .filter(branch -> branch >= 0)
                .distinct()
                .toList());
    }

    private static String names(Market market, List<Limit.Id> limits) {
        return limits.stream()
                .map(id -> market.limits()
                        .find(id)
                        .map(it -> it.label(market.grid()))
                        .orElseGet(() -> market.grid().branchLabel(id.element())))
                .collect(Collectors.joining("; "));
    }

    private static Map<String, Object> summary(Market market, ComparisonResult result, List<String> notices) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("case", market.grid().name());
        fields.put("sigma", result.settings().sigma());
        fields.put("seed", result.settings().seed());
        fields.put("train_size", result.settings().trainSize());
        fields.put("infeasible_in_training", result.infeasibleInTraining());
        fields.put("scenarios", result.scenarios().size());
        fields.put("infeasible", result.infeasible());
        result.scorecard().forEach(score -> fields.put(score.method().label(), score(score)));
        fields.put("notices", notices);
        fields.put("correlation", result.settings().correlation().system());
        fields.put("area_correlation", result.settings().correlation().area());
        fields.put(
                "system_sigma",
                result.settings()
                        .noise()
                        .systemSigma(market.grid(), market.configuration().loadMw()));
        return fields;
    }

    private static Map<String, Object> score(Score score) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scored", score.scenarios());
        fields.put("exact_share", score.exactShare());
        fields.put("first_guess_share", score.firstGuessShare());
        fields.put("fallbacks", score.fallbacks());
        fields.put("seconds_per_scenario", score.secondsPerScenario());
        return fields;
    }
}
