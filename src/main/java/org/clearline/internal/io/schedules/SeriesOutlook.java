package org.clearline.internal.io.schedules;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.schedule.Outlook;
import org.clearline.internal.support.Values;

/** The hours of an input that brings its own series: of load, of the units that follow the weather, and of reserve. */
final class SeriesOutlook implements Outlook {
    private static final double WIND_SIGMA = 0.2;
    private static final double SOLAR_SIGMA = 0.1;

    private final Grid grid;
    private final List<String> times;
    private final IntFunction<Values> loadMw;
    private final List<UnitState> states;
    private final List<Source> sources = new ArrayList<>();
    private final List<Requirement> requirements = new ArrayList<>();
    private final Map<Integer, Reserves.Bid> bids = new TreeMap<>();

    private record Source(int unit, Values mw, double sigma, boolean curtailable) {}

    private record Requirement(String name, Values mw, List<Integer> units) {}

    /** Takes the load by bus in each hour. */
    SeriesOutlook(Grid grid, List<String> times, IntFunction<Values> loadMw) {
        this.grid = grid;
        this.times = List.copyOf(times);
        this.loadMw = loadMw;
        states = new ArrayList<>(Configuration.of(grid).units());
    }

    /** Makes a unit free energy between two series: the least must be taken, and the rest may be curtailed. */
    void follow(int unit, Values leastMw, Values mostMw) {
        states.set(unit, UnitState.OFF);
        String kind = grid.units().get(unit).fuel().toLowerCase(Locale.ROOT);
        double sigma = kind.equals("wind") ? WIND_SIGMA : kind.equals("solar") ? SOLAR_SIGMA : 0;
        if (leastMw.stream().anyMatch(mw -> mw != 0)) {
            sources.add(new Source(unit, leastMw, sigma, false));
        }
        if (!leastMw.equals(mostMw)) {
            sources.add(new Source(unit, Values.generate(hours(), t -> mostMw.get(t) - leastMw.get(t)), sigma, true));
        }
    }

    /** Requires spinning reserve of some units, each of which gives it free, up to a quantity. */
    void require(String name, Values mw, List<Integer> units, IntToDoubleFunction mostMw) {
        requirements.add(new Requirement(name, mw, List.copyOf(units)));
        units.forEach(unit -> bids.put(unit, new Reserves.Bid(unit, 0, mostMw.applyAsDouble(unit))));
    }

    @Override
    public int hours() {
        return times.size();
    }

    @Override
    public Configuration configuration(int hour) {
        return new Configuration(
                times.get(hour),
                loadMw.apply(hour),
                states,
                sources.stream()
                        .map(it -> {
                            Unit unit = grid.units().get(it.unit());
                            return new Renewable(
                                    unit.name(), unit.bus(), it.mw().get(hour), it.sigma(), it.curtailable());
                        })
                        .toList());
    }

    @Override
    public Optional<Reserves> reserves(int hour) {
        return requirements.isEmpty()
                ? Optional.empty()
                : Optional.of(new Reserves(
                        requirements.stream()
                                .map(it -> new Reserves.Zone(it.name(), it.mw().get(hour), it.units()))
                                .toList(),
                        List.copyOf(bids.values())));
    }

    @Override
    public int unitOf(int renewable) {
        return sources.get(renewable).unit();
    }
}
