package org.clearline.internal.io.profiles;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.commit.CommitmentResult;
import org.clearline.internal.commit.CommittedHour;
import org.clearline.internal.commit.RankedConfiguration;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.io.results.JsonOut;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.MappingWords;

/** Writes what {@code commit} found. */
public final class CommitmentFiles {
    /** Of configurations.csv, which is read back for the bundled case. */
    static final int FORMAT_VERSION = 1;

    private static final List<String> CONFIGURATIONS =
            List.of("configuration", "hours", "units_on", "units_free", "hour", "time", "load_mw", "format_version");
    private static final List<String> HOURS = List.of(
            "hour",
            "load_mw",
            "cost",
            "units_on",
            "units_free",
            "time",
            "status",
            "renewable_mw",
            "binding_branches",
            "reserve_shortfall_mw",
            "curtailed_mw",
            "shed_mw",
            "explanation",
            "overload_mw",
            "reserve_mw",
            "losses_mw");

    private CommitmentFiles() {}

    /** Writes every file of the command, all together or not at all. */
    public static void write(Path folder, OpenedCase opened, Mapping mapping, CommitmentResult result) {
        try (ResultFolder files = new ResultFolder(folder)) {
            files.addTable("hours.csv", HOURS, csv -> result.hours().forEach(hour -> addHour(csv, hour)));
            files.addTable(
                    "configurations.csv", CONFIGURATIONS, csv -> result.top().forEach(it -> addConfiguration(csv, it)));
            files.addTable(
                    "mapping.csv",
                    List.of("file", "series", "peak", "mapping"),
                    csv -> mapping.assignments()
                            .forEach(it -> csv.row(
                                    it.profile().name(),
                                    it.series().name(),
                                    it.series().peak(),
                                    MappingWords.of(it))));
            files.add("summary.json", out -> JsonOut.write(out, summary(opened, mapping, result)));
            files.commit();
        }
    }

    private static void addConfiguration(CsvOut csv, RankedConfiguration it) {
        csv.row(
                it.rank(),
                it.hours(),
                unitNumbers(it.unitsOn().stream()),
                unitNumbers(it.freeUnits().stream()),
                it.hour(),
                it.time(),
                it.configuration().loadMw().sum(),
                FORMAT_VERSION);
    }

    private static void addHour(CsvOut csv, CommittedHour hour) {
        csv.add(hour.number()).add(hour.loadMw());
        String status = hour.outcome().status();
        if (hour.outcome() instanceof CommittedHour.Committed it) {
            csv.row(
                    it.cost(),
                    unitNumbers(it.unitsOn().stream().boxed()),
                    unitNumbers(it.unitsFree().stream().boxed()),
                    hour.time(),
                    status,
                    hour.renewableMw(),
                    it.bindingBranches(),
                    it.marginShortfallMw(),
                    it.curtailedMw(),
                    it.shedMw(),
                    "",
                    it.overloadMw(),
                    it.reserveMw(),
                    it.lossesMw());
        } else if (hour.outcome() instanceof CommittedHour.Uncommitted it) {
            csv.row("", "", "", hour.time(), status, hour.renewableMw(), "", "", "", "", it.explanation(), "", "", "");
        }
    }

    private static Map<String, Object> summary(OpenedCase opened, Mapping mapping, CommitmentResult result) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("case", opened.grid().name());
        summary.put("hours", result.hours().size());
        summary.put("committed", result.committedHours());
        Stream.of("short_of_reserve", "infeasible", "undecided")
                .forEach(status -> summary.put(status, result.count(status)));
        summary.put("configurations", result.distinct());
        summary.put("mean_gap", result.meanGap().orElse(Double.NaN));
        summary.put("worst_gap", result.worstGap().orElse(Double.NaN));
        summary.put(
                "gap_samples",
                result.gaps().stream()
                        .map(it -> new TreeMap<>(Map.<String, Object>of(
                                "hour",
                                it.hour(),
                                "cost",
                                it.cost(),
                                "milp_cost",
                                it.milpCost(),
                                "milp_finished",
                                it.finished())))
                        .toList());
        summary.put(
                "notices",
                Stream.of(opened.notices(), mapping.notices(), result.notices())
                        .flatMap(List::stream)
                        .toList());
        return summary;
    }

    /** Units as tables list them: their numbers from 1, separated by spaces. */
    public static String unitNumbers(Stream<Integer> indices) {
        return indices.map(index -> Integer.toString(index + 1)).collect(Collectors.joining(" "));
    }
}
