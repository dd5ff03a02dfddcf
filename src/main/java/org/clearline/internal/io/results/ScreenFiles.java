package org.clearline.internal.io.results;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Outages;

/** What {@code screen} writes, and how any result names outages. */
public final class ScreenFiles {
    private ScreenFiles() {}

    /** Writes what the outages would overload under a solution that was cleared without them. */
    public static void write(
            Path folder,
            Solution solution,
            Outages outages,
            List<Contingencies.Violation> violations,
            List<String> notices) {
        Grid grid = solution.market().grid();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("case", grid.name());
        summary.put("cost", solution.cost());
        summary.put("violations", violations.size());
        summary.putAll(outageFields(Optional.of(outages), grid));
        summary.put("notices", notices);
        Map<Integer, String> names = new HashMap<>();
        try (ResultFolder files = new ResultFolder(folder)) {
            files.addTable(
                    "violations.csv",
                    List.of("branch", "outage", "flow_mw", "limit_mw", "excess_mw", "contingency"),
                    csv -> violations.forEach(it -> csv.row(
                            it.branch() + 1,
                            numbers(outages.branches(it.outage())),
                            it.flowMw(),
                            Math.copySign(it.limitMw(), it.flowMw()),
                            it.excessMw(),
                            names.computeIfAbsent(
                                    it.outage(),
                                    outage -> outages.all().get(outage).wording(grid::branchEnds)))));
            files.add("summary.json", out -> JsonOut.write(out, summary));
            files.commit();
        }
    }

    /** The fields of summary.json that count a market's outages, and name those that are not enforced. */
    static Map<String, Object> outageFields(Market market) {
        return outageFields(market.rules().find(Contingencies.class).map(rule -> rule.on(market)), market.grid());
    }

    /** Branches by number, separated by spaces. */
    static String numbers(List<Integer> branches) {
        return branches.stream().map(k -> String.valueOf(k + 1)).collect(Collectors.joining(" "));
    }

    private static Map<String, Object> outageFields(Optional<Outages> outages, Grid grid) {
        Function<Outages.Status, List<String>> named = status -> outages.stream()
                .flatMap(all -> all.with(status).stream())
                .map(outage -> outage.wording(grid::branchLabel))
                .toList();
        Map<String, Object> unenforced = new LinkedHashMap<>();
        unenforced.put("splitting", named.apply(Outages.Status.SPLITTING));
        unenforced.put("unit", named.apply(Outages.Status.TAKES_UNIT));
        unenforced.put("idle", named.apply(Outages.Status.IDLE));
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("outages", named.apply(Outages.Status.ENFORCED).size());
        fields.put("splitting_outages", named.apply(Outages.Status.SPLITTING).size());
        fields.put("unit_outages", named.apply(Outages.Status.TAKES_UNIT).size());
        outages.ifPresent(unused -> fields.put("not_enforced", unenforced));
        return fields;
    }
}
