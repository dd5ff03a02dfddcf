package org.clearline.internal.ui.schedule;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.plot.Names;
import org.clearline.internal.schedule.ScheduledHour;

/** Where prices are read: over all load, at a hub, or at a bus. */
record PricePlace(String name, Optional<Hub> hub) {
    static final PricePlace SYSTEM = new PricePlace("All load, weighted", Optional.empty());

    /** The system, then the hubs, then the buses. */
    static List<PricePlace> all(Grid grid, List<Hub> hubs) {
        return Stream.of(
                        Stream.of(SYSTEM),
                        hubs.stream().map(hub -> new PricePlace(hub.name(), Optional.of(hub))),
                        IntStream.range(0, grid.buses().size())
                                .mapToObj(bus -> new PricePlace(
                                        Names.bus(grid, bus), Optional.of(Hub.even("bus", List.of(bus))))))
                .flatMap(Function.identity())
                .toList();
    }

    /** In $/MWh; NaN where it has no price. */
    double priceIn(ScheduledHour hour) {
        return hub.map(it -> it.members().stream()
                                .allMatch(term -> Double.isNaN(hour.lmp().get(term.bus())))
                        ? Double.NaN
                        : it.meanOf(hour.lmp()))
                .orElseGet(hour::meanLmp);
    }

    /** Its bus with the highest price in an hour; empty where it has no price. */
    Optional<Integer> dearestBusIn(ScheduledHour hour) {
        return hub.map(it -> it.members().stream().map(PriceSum.Term::bus))
                .orElseGet(() -> IntStream.range(0, hour.lmp().size()).boxed())
                .filter(bus -> !Double.isNaN(hour.lmp().get(bus)))
                .max(Comparator.comparingDouble(hour.lmp()::get));
    }

    @Override
    public String toString() {
        return name;
    }
}
