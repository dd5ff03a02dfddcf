package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/** The hours of one solve, counted from 0, with the state that they begin in and the limits watched in each. */
final class Window {
    final ScheduleInput input;
    final int first;
    final List<Market> markets;
    final List<Plant> plants;
    final Values levelMwh;
    final List<Watchlist> watchlists;
    final Progress progress;

    /** By hour, eased to what the units that may run can hold. */
    final List<List<CapacityMargin>> margins;

    private final int[] plantOfUnit;
    private final Map<Terms, double[]> shiftFactors = new HashMap<>();
    private final List<OperatingPoint> idlePoints;

    /** Takes the hours that are kept so far, which this window follows. */
    Window(ScheduleInput input, List<Market> markets, List<ScheduledHour> past, double margin, Progress progress) {
        this.input = input;
        this.markets = markets;
        this.progress = progress;
        first = past.size();
        plants = plantsOf(input, markets.get(0), past);
        plantOfUnit = new int[input.grid().units().size()];
        Arrays.fill(plantOfUnit, -1);
        for (int g = 0; g < plants.size(); g++) {
            plantOfUnit[plants.get(g).unit()] = g;
        }
        levelMwh = past.isEmpty()
                ? Values.generate(
                        input.stores().size(), s -> input.stores().get(s).initialMwh())
                : past.get(first - 1).stores().levelMwh();
        watchlists = markets.stream().map(Window::firstWatchlist).toList();
        idlePoints = markets.stream()
                .map(it -> it.point(
                        it.nominal(), Values.of(new double[it.resources().size()])))
                .toList();
        margins = IntStream.range(0, markets.size())
                .mapToObj(t -> CapacityMargin.of(markets.get(t), margin).stream()
                        .map(it -> eased(it, t))
                        .toList())
                .toList();
    }

    int hours() {
        return markets.size();
    }

    /** A unit's place among the plants, or -1. */
    int plantOf(int unit) {
        return plantOfUnit[unit];
    }

    /** Watches those of some limits that an hour has. */
    void watch(int hour, Collection<Limit.Id> ids) {
        watchlists
                .get(hour)
                .add(ids.stream()
                        .flatMap(id -> markets.get(hour).limits().find(id).stream())
                        .toList());
    }

    boolean holdsMargins(Decisions on) {
        return IntStream.range(0, hours())
                .allMatch(t -> margins.get(t).stream()
                        .allMatch(it -> it.capacityMw(input.grid(), unit -> on.isOn(plantOfUnit[unit], t))
                                >= it.needMw() - Certificate.TOLERANCE));
    }

    int watched() {
        return watchlists.stream().mapToInt(list -> list.limits().size()).sum();
    }

    /** By bus. */
    double[] shiftFactors(Limit limit) {
        return shiftFactors.computeIfAbsent(limit.flows(), markets.get(0).network()::shiftFactors);
    }

    /** A limit's row in an hour, with every output at zero. */
    double idleValueMw(int hour, Limit limit) {
        return limit.valueMw(idlePoints.get(hour));
    }

    /** How messages name an hour. */
    String label(int hour) {
        String time = markets.get(hour).configuration().name();
        String number = "hour " + (first + hour + 1);
        return time.equalsIgnoreCase(number) ? number : number + " (" + time + ")";
    }

    private CapacityMargin eased(CapacityMargin margin, int hour) {
        double mostMw = margin.capacityMw(
                input.grid(), unit -> !plants.get(plantOfUnit[unit]).mustBeOff(hour));
        return new CapacityMargin(margin.units(), Math.min(margin.needMw(), mostMw));
    }

    /** Reserve requirements and losses are few, and nearly always broken if left out. */
    private static Watchlist firstWatchlist(Market market) {
        return new Watchlist(
                market,
                market.limits().listed().stream()
                        .filter(it -> it.id().kind().equals(Reserves.KIND)
                                || it.subject().purpose() == Limit.Purpose.LOSSES)
                        .toList());
    }

    private static List<Plant> plantsOf(ScheduleInput input, Market market, List<ScheduledHour> past) {
        Map<Integer, Integer> reserveOfUnit = new HashMap<>();
        for (int j = 0; j < market.resources().size(); j++) {
            if (market.resources().get(j).kind() == Resource.Kind.RESERVE) {
                reserveOfUnit.put(market.resources().get(j).element(), j);
            }
        }
        List<Plant> plants = new ArrayList<>();
        for (int u = 0; u < input.grid().units().size(); u++) {
            Unit unit = input.grid().units().get(u);
            if (market.resourceOfUnit(u) >= 0 && Operation.appliesTo(unit)) {
                Operation operation = input.operations().get(u);
                plants.add(new Plant(
                        u,
                        market.resourceOfUnit(u),
                        reserveOfUnit.getOrDefault(u, -1),
                        unit.minMw(),
                        unit.maxMw(),
                        unit.offer(),
                        unit.offer().segments(unit.minMw(), unit.maxMw()),
                        operation,
                        history(u, operation, past)));
            }
        }
        return List.copyOf(plants);
    }

    private static Operation.@Nullable History history(int unit, Operation operation, List<ScheduledHour> past) {
        if (past.isEmpty()) {
            return operation.initial().orElse(null);
        }
        ScheduledHour last = past.get(past.size() - 1);
        boolean on = last.commitment().isRunning(unit);
        int hours = 1;
        while (hours < past.size()
                && past.get(past.size() - 1 - hours).commitment().isRunning(unit) == on) {
            hours++;
        }
        if (hours == past.size()) {
            hours += operation
                    .initial()
                    .map(it -> it.on() == on ? it.hours() : 0)
                    .orElse(Operation.History.LONG);
        }
        return new Operation.History(
                on,
                hours,
                last.units().outputMw().get(unit),
                last.units().reserveMw().get(unit));
    }
}
