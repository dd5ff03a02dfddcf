package org.clearline.internal.io.schedules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.RtsFolder;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.NamedCells;
import org.clearline.internal.market.Rules;
import org.clearline.internal.schedule.Operation;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.Store;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/** The day-ahead market of an RTS-GMLC folder; docs/schedule.md says how each table is read. */
public final class RtsSchedule {
    private static final double MOST = 1e9;
    private static final double MOST_HOURS = 1e5;
    private static final double MWH_IN_A_GWH = 1000;

    private final RtsFolder folder;
    private final Grid grid;
    private final List<NamedCells> units;
    private final RtsSeries series;

    private RtsSchedule(RtsFolder folder) {
        this.folder = folder;
        grid = folder.open().grid();
        units = folder.rows("gen.csv", "GEN UID");
        Set<String> names = new HashSet<>();
        for (NamedCells row : units) {
            if (!names.add(row.text("GEN UID"))) {
                throw row.error(
                        "GEN UID",
                        "is " + InputFile.quote(row.text("GEN UID"))
                                + ", which has a row already. Series and stores are found by that name.");
            }
        }
        series = new RtsSeries(folder);
    }

    public static ScheduleInput read(RtsFolder folder, Consumer<String> notices) {
        RtsSchedule rts = new RtsSchedule(folder);
        IntFunction<Values> loadMw = rts.loads();
        SeriesOutlook outlook = new SeriesOutlook(rts.grid, rts.series.times(), loadMw);
        List<Store> stores = new ArrayList<>();
        List<NamedCells> reservoirs = folder.rows("storage.csv", "GEN UID");
        for (int u = 0; u < rts.units.size(); u++) {
            rts.addWeatherOrStore(u, reservoirs, outlook, stores);
        }
        rts.addReserves(outlook, notices);
        notices.accept(
                "RTS-GMLC: hydro and rooftop solar follow their series where it is also their minimum, and concentrating solar follows its inflow."
                        + " Only units that burn fuel hold spinning reserve. No unit has a history before the first hour.");
        notices.accept(
                "RTS-GMLC: not modelled are reservoirs, the heat store of concentrating solar, shutdown costs, forced outages, emissions and the real-time market"
                        + (rts.series.unused().isEmpty()
                                ? "."
                                : ", and the series of " + String.join(", ", rts.series.unused()) + "."));
        return new ScheduleInput(
                rts.grid,
                Rules.NONE,
                rts.units.stream().map(RtsSchedule::operation).toList(),
                stores,
                outlook);
    }

    /** Each area's series is shared among its buses as their own loads are. */
    private IntFunction<Values> loads() {
        List<Bus> buses = grid.buses();
        Map<Integer, Values> multiples = new HashMap<>();
        buses.stream()
                .filter(bus -> bus.loadMw() != 0)
                .map(Bus::area)
                .distinct()
                .forEach(area -> {
                    double totalMw = buses.stream()
                            .filter(bus -> bus.area() == area)
                            .mapToDouble(Bus::loadMw)
                            .sum();
                    multiples.put(
                            area,
                            series.of(area.toString(), "MW Load")
                                    .filter(unused -> totalMw > 0)
                                    .orElseThrow(() -> new InputException(folder.file("timeseries_pointers.csv")
                                            + " is missing, or has no day-ahead load for area " + area + "."))
                                    .map(mw -> mw / totalMw));
                });
        if (multiples.isEmpty()) {
            throw new InputException(folder.file("bus.csv") + " has no load.");
        }
        Values none = Values.of(new double[series.times().size()]);
        return t -> Values.generate(
                buses.size(),
                bus -> buses.get(bus).loadMw()
                        * multiples.getOrDefault(buses.get(bus).area(), none).get(t));
    }

    private void addWeatherOrStore(int u, List<NamedCells> reservoirs, SeriesOutlook outlook, List<Store> stores) {
        Unit unit = grid.units().get(u);
        NamedCells row = units.get(u);
        if (RtsFolder.isThermal(row)) {
            return;
        }
        Optional<NamedCells> head = reservoirs.stream()
                .filter(it -> it.text("GEN UID").equals(unit.name())
                        && it.text("position").equalsIgnoreCase("head"))
                .findFirst();
        Optional<Values> most = series.of(unit.name(), "PMax MW")
                .or(() -> head.flatMap(it -> series.of(it.text("Storage"), "Natural_Inflow", unit.name()))
                        .map(it -> it.map(mw -> Math.min(mw, unit.maxMw()))));
        if (most.isPresent()) {
            Values mostMw = most.get();
            Values leastMw = series.of(unit.name(), "PMin MW").orElseGet(() -> mostMw.map(mw -> 0));
            if (IntStream.range(0, mostMw.size()).anyMatch(t -> leastMw.get(t) > mostMw.get(t))) {
                throw row.error("GEN UID", "names a unit whose series of minimum output is above that of its maximum.");
            }
            outlook.follow(u, leastMw, mostMw);
        } else if (row.text("Fuel").equalsIgnoreCase("Storage")) {
            NamedCells reservoir =
                    head.orElseThrow(() -> row.error("GEN UID", "names a store that has no head in storage.csv."));
            double gwh = reservoir.number("Max Volume GWh", 0, 1e6);
            stores.add(new Store(
                    unit.name(),
                    unit.bus(),
                    unit.maxMw(),
                    MWH_IN_A_GWH * gwh,
                    row.number("Storage Roundtrip Efficiency", 1, 100) / 100,
                    MWH_IN_A_GWH * reservoir.number("Initial Volume GWh", 0, gwh)));
        } else if (unit.maxMw() > 0) {
            throw row.error("GEN UID", "names a unit that has neither a fuel price nor a day-ahead series.");
        }
    }

    private void addReserves(SeriesOutlook outlook, Consumer<String> notices) {
        List<NamedCells> products = folder.rows("reserves.csv", "Reserve Product");
        List<String> others = new ArrayList<>();
        for (NamedCells product : products) {
            if (Header.key(product.text("Reserve Product")).startsWith("spinup")) {
                addReserve(product, outlook);
            } else {
                others.add(product.text("Reserve Product"));
            }
        }
        if (others.size() == products.size()) {
            notices.accept(
                    folder.file("reserves.csv") + " is missing or has no Spin_Up product, so no reserve is held.");
        }
        if (!others.isEmpty()) {
            notices.accept("RTS-GMLC: these reserve products are not modelled: " + String.join(", ", others) + ".");
            others.forEach(series::setAside);
        }
    }

    /** A unit may hold what it can ramp within the product's time. */
    private void addReserve(NamedCells product, SeriesOutlook outlook) {
        String name = product.text("Reserve Product");
        List<String> regions = listed(product.text("Eligible Regions"));
        List<String> categories = listed(product.text("Eligible Device SubCategories"));
        double minutes = product.number("Timeframe (sec)", 0, 3600) / 60;
        List<Integer> eligible = IntStream.range(0, units.size())
                .filter(u -> RtsFolder.isThermal(units.get(u))
                        && categories.contains(units.get(u).text("Category")))
                .filter(u -> regions.contains(String.valueOf(
                        grid.buses().get(grid.units().get(u).bus()).area())))
                .boxed()
                .toList();
        if (eligible.isEmpty()) {
            throw product.error(
                    "Reserve Product",
                    "has no eligible unit that burns fuel. Check its regions and subcategories against the Category column of gen.csv.");
        }
        outlook.require(
                name,
                series.of(name, "Requirement")
                        .orElseGet(() ->
                                Values.generate(outlook.hours(), t -> product.number("Requirement (MW)", 0, MOST))),
                eligible,
                u -> minutes * units.get(u).number("Ramp Rate MW/Min", 0, MOST));
    }

    private static List<String> listed(String cell) {
        return Stream.of(cell.replaceAll("[()]", "").split(",", -1))
                .map(String::strip)
                .toList();
    }

    private static Operation operation(NamedCells row) {
        if (!RtsFolder.isThermal(row)) {
            return Operation.NONE;
        }
        double rampMw = 60 * row.number("Ramp Rate MW/Min", 0, MOST);
        int minDownH = Math.max(1, hours(row, "Min Down Time Hr"));
        return new Operation(
                starts(row, minDownH),
                Math.max(1, hours(row, "Min Up Time Hr")),
                minDownH,
                Operation.Ramps.of(rampMw, Math.max(rampMw, row.number("PMin MW", 0, MOST))),
                false,
                Optional.empty());
    }

    /** A warmer start counts only if it is cheaper, and a rest can be short enough for it. */
    private static List<Operation.Start> starts(NamedCells row, int minDownH) {
        List<Operation.Start> starts = new ArrayList<>();
        for (String state : List.of("Cold", "Warm", "Hot")) {
            int hoursOff = Math.max(minDownH, hours(row, "Start Time " + state + " Hr"));
            double cost =
                    row.number("Start Heat " + state + " MBTU", 0, MOST) * row.number("Fuel Price $/MMBTU", 0, MOST)
                            + row.number("Non Fuel Start Cost $", 0, MOST);
            if (starts.isEmpty()
                    || (hoursOff < starts.get(0).hoursOff()
                            && cost <= starts.get(0).cost())) {
                starts.add(0, new Operation.Start(hoursOff, cost));
            }
        }
        return starts;
    }

    private static int hours(NamedCells row, String name) {
        return (int) Math.ceil(row.number(name, 0, MOST_HOURS));
    }
}
