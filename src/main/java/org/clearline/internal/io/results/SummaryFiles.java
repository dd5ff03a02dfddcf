package org.clearline.internal.io.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.batch.RangeSummary;

/** What {@code clear} and {@code merge} write about all their scenarios together. */
public final class SummaryFiles {
    private SummaryFiles() {}

    /** Adds statistics.csv, the mergeable summary if it is wanted, and last summary.json. */
    public static void add(ResultFolder folder, RangeSummary part, boolean mergeable) {
        folder.addTable(
                "statistics.csv",
                List.of("bus", "mean", "deviation", "minimum", "maximum", "q05", "q50", "q95"),
                csv -> {
                    for (int bus = 0; bus < part.busNumbers().size(); bus++) {
                        Distribution lmp = part.summary().lmp(bus);
                        csv.row(
                                part.busNumbers().get(bus),
                                lmp.mean(),
                                lmp.deviation(),
                                lmp.min(),
                                lmp.max(),
                                lmp.quantile(0.05),
                                lmp.quantile(0.5),
                                lmp.quantile(0.95));
                    }
                });
        if (mergeable) {
            folder.add(PartFile.NAME, out -> PartFile.write(part, out));
        } else {
            folder.omitTable(PartFile.NAME, List.of(PartFile.MAGIC));
        }
        folder.add("summary.json", out -> JsonOut.write(out, fields(part)));
    }

    private static Map<String, Object> fields(RangeSummary part) {
        Counts counts = part.summary().counts();
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scenarios", counts.scenarios());
        fields.put("optimal", counts.optimal());
        fields.put("infeasible", counts.infeasible());
        fields.put("unchecked", counts.unchecked());
        fields.put("first_guess_right", counts.firstGuessRight());
        fields.put("repair_steps", counts.repairSteps());
        fields.put("fallbacks", counts.fallbacks());
        fields.put("method", part.method());
        fields.put("identifier", part.identifier());
        fields.put(
                "ranges",
                part.ranges().stream()
                        .map(range -> List.of(range.first(), range.last()))
                        .toList());
        fields.put("quantile_error", part.summary().quantileError());
        fields.put("seconds", part.seconds());
        return fields;
    }
}
