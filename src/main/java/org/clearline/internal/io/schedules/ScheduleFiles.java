package org.clearline.internal.io.schedules;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.results.JsonOut;
import org.clearline.internal.io.results.ResultFolder;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Resource;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.ScheduledHour;
import org.clearline.internal.support.InputException;

/** The result folder of a schedule; docs/schedule.md lists its files. */
public final class ScheduleFiles {
    /** The tables that {@link #write} replaces. */
    public static final List<String> TABLES = List.of(
            "commitment.csv",
            "dispatch.csv",
            "reserve.csv",
            "lmp.csv",
            "hours.csv",
            "storage.csv",
            "limits.csv",
            "uplift.csv",
            "windows.csv");

    private static final String ARCHIVE = "schedule.bin";

    private final Grid grid;
    private final Schedule schedule;
    private final ResultFolder files;

    private ScheduleFiles(Grid grid, Schedule schedule, ResultFolder files) {
        this.grid = grid;
        this.schedule = schedule;
        this.files = files;
    }

    /** Takes the wall time of the run. */
    public static void write(Path folder, ScheduleInput input, Schedule schedule, double seconds) {
        Grid grid = input.grid();
        try (ResultFolder files = new ResultFolder(folder)) {
            ScheduleFiles it = new ScheduleFiles(grid, schedule, files);
            List<Integer> units =
                    IntStream.rangeClosed(1, grid.units().size()).boxed().toList();
            it.addByHour("commitment.csv", units, (hour, u) -> hour.isOn(u) ? 1 : 0);
            it.addByHour(
                    "dispatch.csv", units, (hour, u) -> hour.units().outputMw().get(u));
            it.addByHour(
                    "reserve.csv", units, (hour, u) -> hour.units().reserveMw().get(u));
            it.addByHour(
                    "lmp.csv",
                    grid.buses().stream().map(Bus::number).toList(),
                    (hour, bus) -> hour.lmp().get(bus));
            it.addHours();
            it.addStorage();
            it.addLimits();
            it.addUplift();
            it.addWindows();
            ScheduledMarket.add(files, grid, input.rules());
            files.add(ARCHIVE, out -> ScheduleArchive.write(out, schedule));
            files.add("summary.json", out -> JsonOut.write(out, it.summary(seconds)));
            files.commit();
        }
    }

    /**
     * Reads back the schedule in a result folder.
     *
     * @throws InputException if there is none, or it is of another grid
     */
    public static Schedule read(Path folder, Grid grid) {
        Path file = folder.resolve(ARCHIVE);
        if (!Files.isRegularFile(file)) {
            throw new InputException(
                    folder + " has no " + ARCHIVE + ". Name a folder in which 'clearline schedule' has finished.");
        }
        try (InputStream in = new BufferedInputStream(InputFile.stream(file))) {
            Schedule schedule = ScheduleArchive.read(file.toString(), in);
            if (!schedule.suits(grid)) {
                throw new InputException(
                        file + " is a schedule of other buses or units than those of " + grid.name() + ".");
            }
            return schedule;
        } catch (IOException e) {
            throw InputFile.failure(file.toString(), e);
        }
    }

    private Map<String, Object> summary(double seconds) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("hours", schedule.hours().size());
        fields.put("cost", schedule.cost());
        fields.put("mean_gap", schedule.meanGap());
        fields.put("worst_gap", schedule.worstGap());
        fields.put(
                "uplift",
                schedule.uplifts().stream().mapToDouble(Schedule.Uplift::owed).sum());
        fields.put("seconds", seconds);
        fields.put("case", grid.name());
        fields.put("windows", schedule.windows().size());
        fields.put(
                "mean_lmp",
                schedule.hours().stream()
                        .flatMapToDouble(it -> it.lmp().stream())
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN));
        fields.put("load_mwh", total(ScheduledHour::loadMw));
        fields.put("curtailed_mwh", total(ScheduledHour::curtailedMw));
        fields.put("shed_mwh", total(it -> it.totalMw(Resource.Kind.SHED)));
        fields.put("overload_mwh", total(it -> it.totalMw(Resource.Kind.OVERLOAD)));
        return fields;
    }

    private double total(ToDoubleFunction<ScheduledHour> mw) {
        return schedule.hours().stream().mapToDouble(mw).sum();
    }

    private void addByHour(String name, List<Integer> numbers, ToDoubleBiFunction<ScheduledHour, Integer> value) {
        addEachHour(name, numbers.stream().map(String::valueOf).toList(), (out, t, hour) -> {
            out.add(t);
            for (int i = 0; i < numbers.size(); i++) {
                double number = value.applyAsDouble(hour, i);
                if (number == 0 || number == 1) {
                    out.add((long) number);
                } else {
                    out.add(number);
                }
            }
            out.row();
        });
    }

    private void addHours() {
        addEachHour(
                "hours.csv",
                List.of("time", "load_mw", "cost", "mean_lmp", "curtailed_mw", "shed_mw", "overload_mw"),
                (out, t, hour) -> out.row(
                        t,
                        hour.time(),
                        hour.loadMw(),
                        hour.cost(),
                        hour.meanLmp(),
                        hour.curtailedMw(),
                        hour.totalMw(Resource.Kind.SHED),
                        hour.totalMw(Resource.Kind.OVERLOAD)));
    }

    private void addStorage() {
        addEachHour(
                "storage.csv",
                List.of("store", "bus", "charge_mw", "discharge_mw", "level_mwh", "lmp"),
                (out, t, hour) -> {
                    for (int s = 0; s < schedule.stores().size(); s++) {
                        int bus = schedule.stores().get(s).bus();
                        double mw = hour.stores().outputMw().get(s);
                        out.row(
                                t,
                                s + 1,
                                grid.buses().get(bus).number(),
                                Math.max(0, -mw),
                                Math.max(0, mw),
                                hour.stores().levelMwh().get(s),
                                hour.lmp().get(bus));
                    }
                });
    }

    private void addLimits() {
        addEachHour(
                "limits.csv",
                List.of("kind", "limit", "flow_mw", "shadow_price"),
                (out, t, hour) -> hour.limits().stream()
                        .filter(it -> Math.abs(it.shadowPrice()) > Certificate.TOLERANCE
                                && !it.id().kind().equals(Reserves.HEADROOM))
                        .forEach(it -> out.row(t, it.id().kind(), it.name(), it.flowMw(), it.shadowPrice())));
    }

    private void addUplift() {
        files.addTable("uplift.csv", List.of("day", "unit", "name", "fuel", "cost", "revenue", "uplift"), out -> {
            for (Schedule.Uplift it : schedule.uplifts()) {
                Unit unit = grid.units().get(it.unit());
                out.row(it.day().name(), it.unit() + 1, unit.name(), unit.fuel(), it.cost(), it.revenue(), it.owed());
            }
        });
    }

    private void addWindows() {
        files.addTable(
                "windows.csv",
                List.of(
                        "first_hour",
                        "time",
                        "hours_kept",
                        "hours_solved",
                        "cost",
                        "bound",
                        "gap",
                        "guess",
                        "closed_by",
                        "seconds"),
                out -> schedule.windows()
                        .forEach(it -> out.row(
                                it.first() + 1,
                                it.hours().get(0).time(),
                                it.hours().size(),
                                it.horizonH(),
                                it.cost(),
                                it.bound(),
                                it.gap(),
                                it.guess(),
                                it.stage(),
                                it.seconds())));
    }

    private interface HourRows {
        void write(CsvOut out, int number, ScheduledHour hour);
    }

    private void addEachHour(String name, List<String> columns, HourRows rows) {
        files.addTable(name, Stream.concat(Stream.of("hour"), columns.stream()).toList(), out -> {
            for (int t = 0; t < schedule.hours().size(); t++) {
                rows.write(out, t + 1, schedule.hours().get(t));
            }
        });
    }
}
