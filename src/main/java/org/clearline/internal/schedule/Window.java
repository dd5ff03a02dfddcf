package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Limits;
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
    /** The price of missing a row, as a multiple of the dearest plant's. */
    private static final double PENALTY = 50;

    /** A limit that binds in an hour is likely to matter so many hours either side. */
    private static final int NEAR_H = 2;

    final ScheduleInput input;
    final int first;
    final List<Market> markets;
    final List<Plant> plants;
    final Values levelMwh;
    final List<Watchlist> watchlists;
    final Progress progress;

    /** Those found so far. Like the watched limits, they hold for every model of the window. */
    final Set<Quota> roundingCuts = new LinkedHashSet<>();

    /** By hour, eased to what the units that may run can hold. */
    final List<List<CapacityMargin>> margins;

    private final double penalty;
    private final int[] plantOfUnit;
    private final BitSet plantResources = new BitSet();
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
            plantResources.set(plants.get(g).output());
            if (plants.get(g).reserve() >= 0) {
                plantResources.set(plants.get(g).reserve());
            }
        }
        penalty = 1
                + PENALTY
                        * plants.stream()
                                .filter(it -> it.maxMw() > 0)
                                .mapToDouble(it -> Math.abs(it.fullLoadPrice()))
                                .max()
                                .orElse(0);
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

    /** Whether a resource is a plant's output or reserve. */
    boolean isPlants(int resource) {
        return plantResources.get(resource);
    }

    /** Takes limits by hour, and watches those that the hour has. */
    void watch(List<Set<Limit.Id>> ids) {
        for (int t = 0; t < ids.size(); t++) {
            Limits all = markets.get(t).limits();
            watchlists
                    .get(t)
                    .add(ids.get(t).stream()
                            .flatMap(id -> all.find(id).stream())
                            .toList());
        }
    }

    Quota quota(int hour, CapacityMargin margin) {
        Map<Integer, Double> maxMw = new HashMap<>();
        margin.units()
                .forEach(unit -> maxMw.put(
                        plantOfUnit[unit], plants.get(plantOfUnit[unit]).maxMw()));
        return new Quota(hour, Terms.of(maxMw), margin.needMw());
    }

    boolean holdsMargins(Decisions on) {
        return IntStream.range(0, hours())
                .allMatch(t -> margins.get(t).stream()
                        .allMatch(it -> it.capacityMw(input.grid(), unit -> on.isOn(plantOfUnit[unit], t))
                                >= it.needMw() - Certificate.TOLERANCE));
    }

    /** In $/MWh, what a model that may miss a row pays to do so. */
    double penalty() {
        return penalty;
    }

    /** A new list for an hour, which begins with what binds in and around it. */
    Watchlist watchlistNear(int hour, List<List<Limit>> binding) {
        Watchlist near = firstWatchlist(markets.get(hour));
        near.add(binding.subList(Math.max(0, hour - NEAR_H), Math.min(hours(), hour + NEAR_H + 1)).stream()
                .flatMap(List::stream)
                .distinct()
                .flatMap(it -> markets.get(hour).limits().find(it.id()).stream())
                .toList());
        return near;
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
