package org.clearline.internal.io.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Estimate;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.risk.HourRisk;
import org.clearline.internal.risk.HourRisk.Band;
import org.clearline.internal.risk.ScheduleRisk;
import org.clearline.internal.risk.ScheduleRiskJob;

/** The result folder of {@code clear --schedule}; docs/risk.md lists its files. */
public final class ScheduleRiskFiles {
    private static final String BANDS = "bands.csv";
    private static final String HUB_BANDS = "hub_bands.csv";
    private static final String PORTFOLIO_BANDS = "portfolio_bands.csv";
    private static final String SPREADS = "spreads.csv";
    private static final List<String> HEADER_START = List.of("hour", "time", SummaryFiles.INFEASIBLE);
    private static final List<String> BAND = List.of("day_ahead", "mean", "mean_se", "q05", "q50", "q95", "spread");
    private static final List<ByBus> BY_BUS = List.of(
            new ByBus("lmp_mean.csv", Band::mean),
            new ByBus("lmp_q05.csv", Band::q05),
            new ByBus("lmp_q50.csv", Band::q50),
            new ByBus("lmp_q95.csv", Band::q95));

    private final ResultFolder files;
    private final ScheduleRiskJob job;
    private final ScheduleRisk risk;
    private final List<Integer> buses;

    private record ByBus(String file, ToDoubleFunction<Band> figure) {}

    private interface HourRows {
        void write(CsvOut csv, HourRisk hour);
    }

    private ScheduleRiskFiles(ResultFolder files, ScheduleRiskJob job, ScheduleRisk risk) {
        this.files = files;
        this.job = job;
        this.risk = risk;
        buses = job.grid().buses().stream().map(Bus::number).toList();
    }

    /** Takes the wall time of the run. */
    public static void write(Path folder, ScheduleRiskJob job, ScheduleRisk risk, double seconds) {
        try (ResultFolder files = new ResultFolder(folder)) {
            ScheduleRiskFiles it = new ScheduleRiskFiles(files, job, risk);
            ScenarioTables.omit(files);
            files.omitTable(PartFile.NAME, List.of(PartFile.MAGIC));
            SummaryFiles.addStatistics(files, SummaryFiles.STATISTICS, it.buses, risk.realTime());
            SummaryFiles.addStatistics(files, SPREADS, it.buses, risk.spreads());
            it.addBands();
            it.addHubBands();
            it.addBusBands();
            it.addPositions();
            files.add("summary.json", out -> JsonOut.write(out, it.summary(seconds)));
            files.commit();
        }
    }

    /** Removes the tables of an earlier run over a schedule, which would pass for those of a run without one. */
    static void omit(ResultFolder folder) {
        Stream.concat(
                        Stream.of(BANDS, HUB_BANDS, PORTFOLIO_BANDS),
                        BY_BUS.stream().map(ByBus::file))
                .forEach(file -> folder.omitTable(file, HEADER_START));
        folder.omitTable(SPREADS, List.of("bus", "mean", "deviation"));
        folder.omitTable("hub_" + SPREADS, List.of("hub", "mean", "deviation"));
    }

    private void addBands() {
        List<String> further = List.of(
                "load_mw",
                "unserved_mw",
                "unserved_mw_se",
                "unserved_share",
                "curtailed_mw",
                "overload_mw",
                "forecast_gap");
        addEachHour(
                BANDS,
                true,
                joined(BAND, further),
                (csv, hour) -> add(begin(csv, hour), hour.system())
                        .row(
                                hour.loadMw(),
                                hour.unservedMw().value(),
                                hour.unservedMw().standardError(),
                                hour.unservedShare(),
                                hour.curtailedMw(),
                                hour.overloadMw(),
                                Double.isFinite(hour.forecastGap()) ? hour.forecastGap() : Double.NaN));
    }

    private void addHubBands() {
        addEachHour(HUB_BANDS, !job.hubs().isEmpty(), joined(List.of("hub"), BAND), (csv, hour) -> {
            for (int i = 0; i < job.hubs().size(); i++) {
                add(begin(csv, hour).add(job.hubs().get(i).name()), hour.hubs().get(i))
                        .row();
            }
        });
    }

    private void addBusBands() {
        for (ByBus table : BY_BUS) {
            addEachHour(
                    table.file(),
                    job.busBands(),
                    buses.stream().map(String::valueOf).toList(),
                    (csv, hour) -> {
                        begin(csv, hour);
                        for (int bus = 0; bus < buses.size(); bus++) {
                            csv.add(table.figure().applyAsDouble(hour.buses().get(bus)));
                        }
                        csv.row();
                    });
        }
    }

    private void addPositions() {
        PositionFiles.add(files, risk.realTime(), List.of("total", "total_se", "day_ahead_total"), place -> {
            Estimate total = risk.totalPayoff(place);
            return List.of(total.value(), total.standardError(), risk.dayAheadPayoff(place));
        });
        addEachHour(
                PORTFOLIO_BANDS,
                !job.portfolio().isEmpty(),
                BAND,
                (csv, hour) -> add(begin(csv, hour), hour.portfolio()).row());
    }

    private Map<String, Object> summary(double seconds) {
        Counts counts = risk.realTime().counts();
        Map<String, Object> fields = SummaryFiles.fields(counts);
        fields.put(SummaryFiles.INFEASIBLE, counts.infeasibleShare());
        fields.put("case", job.grid().name());
        fields.put("hours", risk.hours().size());
        fields.put("samples", job.samples());
        fields.put("seed", job.noise().seed());
        fields.put("sigma", job.noise().sigma());
        fields.put("correlation", job.noise().correlation().system());
        fields.put("area_correlation", job.noise().correlation().area());
        fields.put("system_sigma", job.noise().systemSigma(job.grid(), job.meanLoadMw()));
        fields.put("mean_spread", risk.meanSpread().value());
        fields.put("mean_spread_se", risk.meanSpread().standardError());
        fields.put("unserved_mwh", risk.unservedMwh().value());
        fields.put("unserved_mwh_se", risk.unservedMwh().standardError());
        fields.put("loss_of_load_hours", risk.lossOfLoadHours());
        fields.put("unpriced_hours", risk.unpricedHours());
        fields.put("disagreeing_hours", risk.disagreeingHours());
        fields.put("quantile_error", risk.realTime().quantileError());
        fields.put("seconds", seconds);
        return fields;
    }

    private void addEachHour(String file, boolean wanted, List<String> columns, HourRows rows) {
        if (wanted) {
            files.addTable(
                    file, joined(HEADER_START, columns), csv -> risk.hours().forEach(it -> rows.write(csv, it)));
        } else {
            files.omitTable(file, HEADER_START);
        }
    }

    private static CsvOut begin(CsvOut csv, HourRisk hour) {
        return csv.add(hour.index() + 1L).add(hour.time()).add(hour.counts().infeasibleShare());
    }

    private static CsvOut add(CsvOut csv, Band band) {
        csv.add(band.dayAhead()).add(band.mean()).add(band.meanError());
        return csv.add(band.q05()).add(band.q50()).add(band.q95()).add(band.spread());
    }

    private static List<String> joined(List<String> first, List<String> rest) {
        return Stream.concat(first.stream(), rest.stream()).toList();
    }
}
