package org.clearline.internal.commit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;

/**
 * The units that commitment may switch, and the capacity margin that they must hold. A commitment is a {@link BitSet} over
 * the switchable units, numbered from 0 in file order.
 *
 * <p>Units that are off in the market are unavailable. Pinned units, dispatchable loads and units that can idle at no
 * cost always run.
 */
final class Fleet {
    private final Market market;
    private final List<Resource> switchable;
    private final int[] indexOfUnit;
    private final int[] reservePlace;
    private final int[] systemOfIsland;
    private final double peakMw;
    private final double ceilingMw;

    /**
     * Sorts the units of a market in which every available one is on.
     *
     * @param peakMw the greatest load, from which a finite stand-in for unlimited output follows
     */
    Fleet(Market market, double peakMw) {
        this.market = market;
        this.peakMw = peakMw;
        switchable = market.resources().stream().filter(this::hasChoice).toList();
        indexOfUnit = new int[market.grid().units().size()];
        Arrays.fill(indexOfUnit, -1);
        for (int i = 0; i < switchable.size(); i++) {
            indexOfUnit[switchable.get(i).element()] = i;
        }
        reservePlace = new int[switchable.size()];
        Arrays.fill(reservePlace, -1);
        for (int j = 0; j < market.resources().size(); j++) {
            Resource resource = market.resources().get(j);
            if (resource.kind() == Resource.Kind.RESERVE && indexOfUnit[resource.element()] >= 0) {
                reservePlace[indexOfUnit[resource.element()]] = j;
            }
        }
        ceilingMw = 3 * Math.max(1, peakMw)
                + market.rules().find(Reserves.class).stream()
                        .flatMap(rule -> rule.zones().stream())
                        .mapToDouble(Reserves.Zone::requirementMw)
                        .sum()
                + market.resources().stream()
                        .mapToDouble(Resource::minMw)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .sum();
        Topology topology = market.network().topology();
        systemOfIsland = IntStream.range(0, topology.islandCount()).toArray();
        for (Resource line : market.resources()) {
            if (line.kind() == Resource.Kind.DC_LINE) {
                int from = system(market.grid().dcLines().get(line.element()).from());
                int to = system(line.bus());
                Arrays.setAll(systemOfIsland, i -> systemOfIsland[i] == from ? to : systemOfIsland[i]);
            }
        }
    }

    /** The market with every available unit on. */
    Market market() {
        return market;
    }

    /** The same units in a market with other loads or rules. */
    Fleet with(Market other) {
        return new Fleet(other, peakMw);
    }

    int size() {
        return switchable.size();
    }

    Resource unit(int index) {
        return switchable.get(index);
    }

    /** A resource's number among the switchable units, or -1 if it is not one. */
    int indexOf(Resource resource) {
        return resource.kind() == Resource.Kind.UNIT ? indexOfUnit[resource.element()] : -1;
    }

    /** The number of the switchable unit whose output or reserve a resource is, or -1. */
    int ownerOf(Resource resource) {
        return resource.kind() == Resource.Kind.RESERVE ? indexOfUnit[resource.element()] : indexOf(resource);
    }

    /** A switchable unit's reserve, if it offers any. */
    Optional<Resource> reserve(int index) {
        return reservePlace[index] < 0
                ? Optional.empty()
                : Optional.of(market.resources().get(reservePlace[index]));
    }

    /** A limit, made finite. */
    double bounded(double mw) {
        return Double.isFinite(mw) ? mw : Math.copySign(ceilingMw, mw);
    }

    /** The cost of a MWh at full output, constant cost included. */
    double fullLoadPrice(int index) {
        double mw = bounded(unit(index).maxMw());
        return mw > 0 ? unit(index).offer().cost(mw) / mw : 0;
    }

    /** An hour's configuration with the switchable units set by a commitment. */
    Configuration apply(BitSet on, Configuration hour) {
        List<UnitState> states = new ArrayList<>(hour.units());
        for (int i = on.nextClearBit(0); i < size(); i = on.nextClearBit(i + 1)) {
            states.set(unit(i).element(), UnitState.OFF);
        }
        return hour.withUnits(states);
    }

    /**
     * For each system (islands joined by DC lines are one), the MW by which capacity on line falls short of the margin
     * above its load net of wind and sun. Losses are no part of that load.
     */
    List<LinearBound> marginRows(Scenario scenario, double margin) {
        double[] demand = market.demandMw(scenario);
        double[] needMw = new double[systemOfIsland.length];
        for (int bus = 0; bus < demand.length; bus++) {
            if (demand[bus] != 0 || market.fixedLossMw(bus) != 0) {
                needMw[system(bus)] += (1 + margin) * (demand[bus] - market.fixedLossMw(bus));
            }
        }
        for (Resource resource : market.resources()) {
            if (resource.kind() == Resource.Kind.RENEWABLE) {
                needMw[system(resource.bus())] -= (1 + margin) * resource.maxMw(scenario);
            } else if (resource.kind() == Resource.Kind.UNIT && indexOf(resource) < 0) {
                needMw[system(resource.bus())] -= bounded(resource.maxMw());
            }
        }
        return IntStream.range(0, needMw.length)
                .filter(system -> needMw[system] > LinearBound.SLACK)
                .mapToObj(system -> LinearBound.limit(
                        needMw[system],
                        Values.generate(size(), i -> system(unit(i).bus()) == system ? -bounded(unit(i).maxMw()) : 0)))
                .toList();
    }

    private int system(int bus) {
        return systemOfIsland[market.network().topology().island(bus)];
    }

    private boolean hasChoice(Resource resource) {
        if (resource.kind() != Resource.Kind.UNIT
                || market.configuration().units().get(resource.element()) instanceof UnitState.Pinned) {
            return false;
        }
        boolean load = resource.minMw() < 0 && (resource.maxMw() <= 0 || Double.isInfinite(resource.minMw()));
        boolean idlesFree = resource.minMw() <= 0 && resource.offer().cost(0) <= 0;
        return !load && !idlesFree;
    }
}
