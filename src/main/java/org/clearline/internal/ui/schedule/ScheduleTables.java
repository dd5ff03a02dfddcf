package org.clearline.internal.ui.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.plot.Names;
import org.clearline.internal.schedule.Schedule;
import org.clearline.internal.schedule.ScheduledHour;
import org.clearline.internal.schedule.SolvedWindow;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.table.Column;

/** The rows and columns of a schedule's tables. */
final class ScheduleTables {
    static final List<Column<HourRow>> HOURS = List.of(
            Column.text("Time", row -> row.hour().time()),
            Column.number("LMP ($/MWh)", 2, row -> row.hour().meanLmp()),
            Column.number("Shed (MW)", 1, row -> row.of().supply().shedMw().get(row.index())),
            Column.number("Overload (MW)", 1, row -> row.of().overloadMw().get(row.index())),
            Column.number(
                    "Curtailed (MW)", 1, row -> row.of().supply().curtailedMw().get(row.index())),
            Column.number("Gap (%)", 2, row -> 100 * row.gap()),
            Column.number("Load (MW)", 0, row -> row.hour().loadMw()),
            Column.id(
                    "Units on",
                    row -> (double) IntStream.range(0, row.of().grid().units().size())
                            .filter(row.hour().commitment()::isRunning)
                            .count()),
            Column.number("Cost ($)", 0, row -> row.hour().cost()),
            Column.number(
                    "Storage (MW)", 1, row -> row.hour().stores().outputMw().sum()),
            Column.number(
                    "Stored (MWh)", 1, row -> row.hour().stores().levelMwh().sum()));

    private static final List<Column<HourRow>> RELIEF = HOURS.subList(2, 5);

    static final List<Column<Means>> MEANS = List.of(
            Column.text("Place", Means::place),
            Column.number("Mean ($/MWh)", 2, Means::all),
            Column.number("Peak", 2, Means::peak),
            Column.number("Off-peak", 2, Means::offPeak),
            Column.number("Lowest", 2, Means::lowest),
            Column.number("Highest", 2, Means::highest),
            Column.number("System hours: shed", 0, Means::shedHours),
            Column.number("System hours: overload", 0, Means::overloadHours),
            Column.number("System hours: curtailed", 0, Means::curtailedHours));

    static final List<Column<UpliftRow>> UPLIFT = List.of(
            Column.text("Day", row -> row.uplift().day().name()),
            Column.id("Unit", row -> row.uplift().unit() + 1),
            Column.text("Name, fuel", UpliftRow::name),
            Column.number("Uplift ($)", 0, row -> row.uplift().owed()),
            Column.number("Cost ($)", 0, row -> row.uplift().cost()),
            Column.number("Revenue ($)", 0, row -> row.uplift().revenue()));

    static final List<Column<LimitRow>> LIMITS = List.of(
            Column.text("Limit", LimitRow::name)
                    .writtenAs(Column.text("Limit", row -> row.limit().name())),
            Column.number("Rent ($)", 0, row -> row.limit().rent()),
            Column.number("Hours binding", 0, row -> row.limit().hours()),
            Column.number("Highest shadow price ($/MWh)", 2, LimitRow::highest),
            Column.text("In hour", LimitRow::time));

    static final List<Column<SolvedWindow>> WINDOWS = List.of(
            Column.text("From", it -> it.hours().get(0).time()),
            Column.number("Proved gap (%)", 3, it -> 100 * it.gap()),
            Column.id("Hours kept", it -> it.hours().size()),
            Column.id("Hours solved", SolvedWindow::horizonH),
            Column.number("Their cost ($)", 0, SolvedWindow::cost),
            Column.number("Lower bound ($)", 0, SolvedWindow::bound),
            Column.number("Seconds", 1, SolvedWindow::seconds));

    private ScheduleTables() {}

    /** An hour, with the proved gap of its window. */
    record HourRow(ScheduleReadings of, int index, double gap) {
        ScheduledHour hour() {
            return of.schedule().hours().get(index);
        }
    }

    /** Plain means over the hours that have a price; NaN where there are none. The counts of hours are the system's. */
    record Means(
            String place,
            double all,
            double peak,
            double offPeak,
            double lowest,
            double highest,
            int shedHours,
            int overloadHours,
            int curtailedHours) {}

    record UpliftRow(Schedule.Uplift uplift, String name) {}

    /** A limit, and the hour in which its shadow price is highest. */
    record LimitRow(Schedule.LimitRent limit, String name, int hour, String time, double highest) {
        /** The branch whose rating it is, if it is one. */
        Optional<Element> branch() {
            return Optional.of(limit.id()).filter(Ratings::isRating).map(id -> Element.branch(id.element()));
        }
    }

    static List<HourRow> hours(ScheduleReadings it) {
        return it.schedule().windows().stream()
                .flatMap(window -> IntStream.range(0, window.hours().size())
                        .mapToObj(hour -> new HourRow(it, window.first() + hour, window.gap())))
                .toList();
    }

    static Means means(ScheduleReadings it, PricePlace place) {
        Values price = it.byHour(place::priceIn);
        Function<IntPredicate, DoubleStream> among = hours -> IntStream.range(0, price.size())
                .filter(hours)
                .mapToDouble(price::get)
                .filter(Double::isFinite);
        return new Means(
                place.name(),
                among.apply(hour -> true).average().orElse(Double.NaN),
                among.apply(it.clock()::isPeak).average().orElse(Double.NaN),
                among.apply(hour -> !it.clock().isPeak(hour)).average().orElse(Double.NaN),
                among.apply(hour -> true).min().orElse(Double.NaN),
                among.apply(hour -> true).max().orElse(Double.NaN),
                ScheduleReadings.hoursWith(it.supply().shedMw()).cardinality(),
                ScheduleReadings.hoursWith(it.overloadMw()).cardinality(),
                ScheduleReadings.hoursWith(it.supply().curtailedMw()).cardinality());
    }

    /** Of the system, each hub and each bus. Slow for a year. */
    static List<Means> means(ScheduleReadings it, List<Hub> hubs) {
        return PricePlace.all(it.grid(), hubs).stream()
                .map(place -> means(it, place))
                .toList();
    }

    static List<UpliftRow> uplift(ScheduleReadings it) {
        return it.uplifts().stream()
                .map(uplift -> new UpliftRow(
                        uplift, Names.nameAndFuel(it.grid().units().get(uplift.unit()))))
                .toList();
    }

    /** A row for each hour, with the price of each place and then what gives way. */
    static List<Column<HourRow>> prices(Grid grid, List<Hub> hubs) {
        return Stream.of(
                        HOURS.subList(0, 1).stream(),
                        PricePlace.all(grid, hubs).stream()
                                .map(place ->
                                        Column.<HourRow>number(place.name(), 2, row -> place.priceIn(row.hour()))),
                        RELIEF.stream())
                .flatMap(Function.identity())
                .toList();
    }

    /** The dearest first. */
    static List<LimitRow> limits(ScheduleReadings it) {
        Map<Limit.Id, LimitRow> rows = new LinkedHashMap<>();
        it.rents()
                .forEach(rent -> rows.put(
                        rent.id(), new LimitRow(rent, Names.limit(it.grid(), rent.id(), rent.name()), 0, "", 0)));
        for (int hour = 0; hour < it.clock().hours(); hour++) {
            for (ScheduledHour.PricedLimit limit :
                    it.schedule().hours().get(hour).limits()) {
                LimitRow row = rows.get(limit.id().onSide(0));
                if (row != null && Math.abs(limit.shadowPrice()) > row.highest()) {
                    rows.put(
                            row.limit().id(),
                            new LimitRow(
                                    row.limit(),
                                    row.name(),
                                    hour,
                                    it.clock().time(hour),
                                    Math.abs(limit.shadowPrice())));
                }
            }
        }
        return List.copyOf(rows.values());
    }
}
