package org.clearline.internal.io.results;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.study.experiment.ErrorSplit;
import org.clearline.internal.study.experiment.LossTrial;
import org.clearline.internal.study.experiment.PaperTables;
import org.clearline.internal.study.experiment.StudyResult;
import org.clearline.internal.study.experiment.StudySettings;

/** The tables and summary of {@code clearline study}. */
public final class StudyFiles {
    private StudyFiles() {}

    /** Adds them to a folder, for the caller to commit. */
    public static void addTo(ResultFolder folder, StudyResult result, List<String> notices) {
        ResultTables.addShared(folder, result);
        ResultTables.add(folder, ErrorSplit.detailed(result));
        ResultTables.add(folder, LossTrial.detailed(result));
        folder.add("tables.md", out -> out.write(report(result).getBytes(StandardCharsets.UTF_8)));
        folder.add("summary.json", out -> JsonOut.write(out, summary(result, notices)));
    }

    private static String report(StudyResult result) {
        Stream<String> tables = PaperTables.report(result).stream()
                .map(table -> "## " + table.title() + "\n\n" + table.note() + "\n\n" + ResultTables.markdown(table));
        Correlation correlation = result.settings().correlation();
        Stream<String> correlated = correlation.isNone()
                ? Stream.of()
                : Stream.of("Loads have a correlation of " + correlation.system() + " and an area correlation of "
                        + correlation.area() + ".");
        return Stream.concat(
                        Stream.concat(correlated, result.notices().stream()).map(notice -> notice + "\n"), tables)
                .collect(Collectors.joining("\n", "# Study of " + result.grid().name() + "\n\n", ""));
    }

    private static Map<String, Object> summary(StudyResult result, List<String> notices) {
        StudySettings settings = result.settings();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("case", result.grid().name());
        fields.put("seed", settings.seed());
        fields.put("samples", settings.samples());
        fields.put("sigmas", settings.sigmas());
        fields.put("train_sizes", settings.trainSizes());
        fields.put("configurations", result.ranks());
        fields.put("featured", result.featured());
        fields.put(
                "mean_test_ratio",
                settings.sigmas().stream().map(result::meanTestRatio).toList());
        fields.put(
                "fallbacks",
                result.outcomes().values().stream()
                        .mapToInt(it -> it.score().fallbacks())
                        .sum());
        fields.put("weighted_loss", LossTrial.verdict(result));
        fields.put("notices", notices);
        fields.put("correlation", settings.correlation().system());
        fields.put("area_correlation", settings.correlation().area());
        return fields;
    }
}
