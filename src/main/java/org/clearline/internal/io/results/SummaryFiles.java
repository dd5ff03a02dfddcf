package org.clearline.internal.io.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Distribution;
import org.clearline.internal.batch.RangeSummary;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.market.PriceSum;

/** What {@code clear} and {@code merge} write about all their scenarios together. */
public final class SummaryFiles {
    private static final String HUBS = "hub_statistics.csv";

    private SummaryFiles() {}

    /** Adds the statistics of buses and hubs, the mergeable summary if it is wanted, and last summary.json. */
    public static void add(ResultFolder folder, RangeSummary part, boolean mergeable) {
        BatchSummary summary = part.summary();
        addStatistics(folder, "statistics.csv", "bus", part.busNumbers(), summary::lmp);
        List<PriceSum> hubs = summary.followed();
        if (hubs.isEmpty()) {
            folder.omitTable(HUBS, List.of("hub", "mean"));
        } else {
            addStatistics(
                    folder, HUBS, "hub", hubs.stream().map(PriceSum::name).toList(), i -> summary.of(hubs.get(i)));
        }
        if (mergeable) {
            folder.add(PartFile.NAME, out -> PartFile.write(part, out));
        } else {
            folder.omitTable(PartFile.NAME, List.of(PartFile.MAGIC));
        }
        folder.add("summary.json", out -> JsonOut.write(out, fields(part)));
    }

    private static void addStatistics(
            ResultFolder folder, String file, String key, List<?> names, IntFunction<Distribution> prices) {
        folder.addTable(file, List.of(key, "mean", "deviation", "minimum", "maximum", "q05", "q50", "q95"), csv -> {
            for (int i = 0; i < names.size(); i++) {
                Distribution lmp = prices.apply(i);
                csv.row(
                        names.get(i),
                        lmp.mean(),
                        lmp.deviation(),
                        lmp.min(),
                        lmp.max(),
                        lmp.quantile(0.05),
                        lmp.quantile(0.5),
                        lmp.quantile(0.95));
            }
        });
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
        ReliefTally relief = part.summary().relief();
        boolean known = counts.priced() > 0 && relief.scenarios() == counts.priced();
        for (ReliefTally.Kind kind : ReliefTally.Kind.values()) {
            String name = kind.name().toLowerCase(Locale.ROOT);
            fields.put(name + "_share", known ? relief.total(kind).share() : Double.NaN);
            fields.put("mean_" + name + "_mw", known ? relief.total(kind).meanMw() : Double.NaN);
        }
        return fields;
    }
}
