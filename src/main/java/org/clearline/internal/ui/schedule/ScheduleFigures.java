package org.clearline.internal.ui.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.plot.Chart;
import org.clearline.internal.plot.DispatchCharts;
import org.clearline.internal.plot.HourlyPriceCharts;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.schedule.Store;
import org.clearline.internal.support.Values;

/** The charts of a schedule. */
final class ScheduleFigures {
    private static final int MOST_ROWS = 60;

    private ScheduleFigures() {}

    static Optional<Chart> generation(ScheduleReadings it) {
        DispatchCharts charts = new DispatchCharts(
                it.clock(),
                hour -> it.describe(hour)
                        + it.supply().byFuelMw().entrySet().stream()
                                .filter(fuel -> fuel.getValue().get(hour) > Certificate.TOLERANCE)
                                .map(fuel -> "\n" + fuel.getKey() + ": "
                                        + NumberText.fixed(fuel.getValue().get(hour), 0) + " MW")
                                .collect(Collectors.joining()));
        return Optional.of(charts.generation(it.supply()).noting(it.caveat()));
    }

    /** Empty with no stores. */
    static Optional<Chart> stateOfCharge(ScheduleReadings it) {
        List<Store> stores = it.schedule().stores();
        double capacityMwh = stores.stream().mapToDouble(Store::mwh).sum();
        return stores.isEmpty()
                ? Optional.empty()
                : Optional.of(charts(it)
                        .stateOfCharge(
                                it.byHour(hour -> hour.stores().levelMwh().sum()), capacityMwh)
                        .noting((stores.size() == 1 ? stores.get(0).name() : stores.size() + " stores") + ", "
                                + NumberText.fixed(capacityMwh, 0) + " MWh, at each hour's end"));
    }

    /** Empty if nothing is curtailed. */
    static Optional<Chart> curtailment(ScheduleReadings it) {
        Values mw = it.supply().curtailedMw();
        return ScheduleReadings.hoursWith(mw).isEmpty()
                ? Optional.empty()
                : Optional.of(charts(it).curtailment(mw).noting(NumberText.fixed(mw.sum(), 0) + " MWh in all"));
    }

    /** The units that are ever committed, those that run longest at the foot. Of many, only those that start or stop. Empty if there are none. */
    static Optional<Chart> units(ScheduleReadings it) {
        List<DispatchCharts.UnitHours> rows = IntStream.range(
                        0, it.grid().units().size())
                .mapToObj(unit -> new DispatchCharts.UnitHours(
                        it.name(unit),
                        it.fuel(unit),
                        ScheduleReadings.hoursWith(
                                it.byHour(hour -> hour.commitment().isRunning(unit) ? 1 : 0))))
                .filter(row -> !row.on().isEmpty())
                .sorted(Comparator.<DispatchCharts.UnitHours>comparingInt(
                                row -> -row.on().cardinality())
                        .thenComparing(DispatchCharts.UnitHours::fuel))
                .toList();
        int hours = it.schedule().hours().size();
        List<DispatchCharts.UnitHours> switched =
                rows.stream().filter(row -> row.on().cardinality() < hours).toList();
        boolean crowded = rows.size() > MOST_ROWS && !switched.isEmpty() && switched.size() < rows.size();
        String note = crowded
                ? "The " + switched.size() + " units that start or stop; " + (rows.size() - switched.size())
                        + " more are on throughout"
                : "The " + rows.size() + " of " + it.grid().units().size() + " units that are committed in any hour";
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(charts(it)
                        .commitment(
                                crowded ? switched : rows,
                                it.supply().byFuelMw().keySet())
                        .noting(note));
    }

    static Optional<Chart> heatMap(ScheduleReadings it, PricePlace place) {
        return prices(it, place)
                .map(charts ->
                        charts.heatMap("LMP by day and hour: " + place.name()).noting(it.caveat()));
    }

    static Optional<Chart> duration(ScheduleReadings it, PricePlace place) {
        return prices(it, place)
                .map(charts -> charts.duration("Price duration curve").noting(place.name() + ". " + it.caveat()));
    }

    /** Empty where the place never has a price. */
    private static Optional<HourlyPriceCharts> prices(ScheduleReadings it, PricePlace place) {
        Values price = it.byHour(place::priceIn);
        List<HourlyPriceCharts.Flag> flags = List.of(
                new HourlyPriceCharts.Flag(
                        HourlyPriceCharts.Kind.CURTAILED,
                        ScheduleReadings.hoursWith(it.supply().curtailedMw())),
                new HourlyPriceCharts.Flag(
                        HourlyPriceCharts.Kind.OVERLOAD, ScheduleReadings.hoursWith(it.overloadMw())),
                new HourlyPriceCharts.Flag(
                        HourlyPriceCharts.Kind.SHED,
                        ScheduleReadings.hoursWith(it.supply().shedMw())));
        return Optional.of(new HourlyPriceCharts(
                        it.clock(),
                        price,
                        flags,
                        hour -> it.describe(hour) + "\nLMP: "
                                + (Double.isNaN(price.get(hour))
                                        ? "none"
                                        : NumberText.fixed(price.get(hour), 2) + " $/MWh")))
                .filter(charts -> price.stream().anyMatch(Double::isFinite));
    }

    private static DispatchCharts charts(ScheduleReadings it) {
        return new DispatchCharts(it.clock(), it::describe);
    }
}
