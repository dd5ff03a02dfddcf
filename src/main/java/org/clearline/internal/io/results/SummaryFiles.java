package org.clearline.internal.io.results;

import java.util.ArrayList;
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
    /** The column that stands beside figures which leave the infeasible scenarios out. */
    static final String INFEASIBLE = "infeasible_share";

    static final String STATISTICS = "statistics.csv";

    private SummaryFiles() {}

    /** Adds the statistics of buses, hubs and positions, the mergeable summary if it is wanted, and last summary.json. */
    public static void add(ResultFolder folder, RangeSummary part, boolean mergeable) {
        addStatistics(folder, STATISTICS, part.busNumbers(), part.summary());
        PositionFiles.add(folder, part.summary());
        ScheduleRiskFiles.omit(folder);
        if (mergeable) {
            folder.add(PartFile.NAME, out -> PartFile.write(part, out));
        } else {
            folder.omitTable(PartFile.NAME, List.of(PartFile.MAGIC));
        }
        folder.add("summary.json", out -> JsonOut.write(out, fields(part)));
    }

    /** Adds a table of the buses, and where there are hubs one of those, whose name has {@code hub_} in front. */
    static void addStatistics(ResultFolder folder, String file, List<Integer> busNumbers, BatchSummary summary) {
        addTable(folder, file, "bus", busNumbers, summary::lmp, summary.counts());
        List<PriceSum> hubs = summary.followed();
        if (hubs.isEmpty()) {
            folder.omitTable("hub_" + file, List.of("hub", "mean"));
        } else {
            List<String> names = hubs.stream().map(PriceSum::name).toList();
            addTable(folder, "hub_" + file, "hub", names, i -> summary.of(hubs.get(i)), summary.counts());
        }
    }

    /** Where scenarios are infeasible, a last column gives their share. */
    private static void addTable(
            ResultFolder folder,
            String file,
            String key,
            List<?> names,
            IntFunction<Distribution> prices,
            Counts counts) {
        List<String> header =
                new ArrayList<>(List.of(key, "mean", "deviation", "minimum", "maximum", "q05", "q50", "q95"));
        if (counts.infeasible() > 0) {
            header.add(INFEASIBLE);
        }
        folder.addTable(file, header, csv -> {
            for (int i = 0; i < names.size(); i++) {
                Distribution lmp = prices.apply(i);
                csv.add(names.get(i).toString())
                        .add(lmp.mean())
                        .add(lmp.deviation())
                        .add(lmp.min())
                        .add(lmp.max());
                lmp.quantiles(0.05, 0.5, 0.95).stream().forEach(csv::add);
                if (counts.infeasible() > 0) {
                    csv.add(counts.infeasibleShare());
                }
                csv.row();
            }
        });
    }

    /** The first fields of summary.json, for more to be put after. */
    static Map<String, Object> fields(Counts counts) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("scenarios", counts.scenarios());
        fields.put("optimal", counts.optimal());
        fields.put("infeasible", counts.infeasible());
        fields.put("unchecked", counts.unchecked());
        fields.put("first_guess_right", counts.firstGuessRight());
        fields.put("repair_steps", counts.repairSteps());
        fields.put("fallbacks", counts.fallbacks());
        return fields;
    }

    private static Map<String, Object> fields(RangeSummary part) {
        Counts counts = part.summary().counts();
        Map<String, Object> fields = fields(counts);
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
        fields.put(INFEASIBLE, counts.infeasibleShare());
        return fields;
    }
}
