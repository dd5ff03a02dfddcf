package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;

/**
 * The capacity that some units must have on line in one hour. Islands that DC lines join share one margin.
 *
 * @param units those that can be switched
 * @param needMw of them, after the units that cannot
 */
record CapacityMargin(List<Integer> units, double needMw) {
    /** The margins of a market with every available unit on; none for a share of 0. Losses do not count. */
    static List<CapacityMargin> of(Market market, double share) {
        if (share == 0) {
            return List.of();
        }
        Topology topology = market.network().topology();
        int[] system = systemOfIsland(market);
        double[] demand = market.demandMw(market.nominal());
        double[] needMw = new double[system.length];
        for (int bus = 0; bus < demand.length; bus++) {
            double loadMw = demand[bus] - market.fixedLossMw(bus);
            if (loadMw != 0) {
                needMw[system[topology.island(bus)]] += (1 + share) * loadMw;
            }
        }
        List<List<Integer>> units = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(system.length)
                .toList();
        for (Resource it : market.resources()) {
            if (it.kind() == Resource.Kind.RENEWABLE) {
                needMw[system[topology.island(it.bus())]] -= (1 + share) * it.maxMw();
            } else if (it.kind() == Resource.Kind.UNIT
                    && Operation.appliesTo(market.grid().units().get(it.element()))) {
                units.get(system[topology.island(it.bus())]).add(it.element());
            } else if (it.kind() == Resource.Kind.UNIT) {
                needMw[system[topology.island(it.bus())]] -= it.maxMw();
            }
        }
        return IntStream.range(0, system.length)
                .filter(s -> needMw[s] > 0)
                .mapToObj(s -> new CapacityMargin(units.get(s), needMw[s]))
                .toList();
    }

    /** The capacity of those of its units that pass a test. */
    double capacityMw(Grid grid, IntPredicate counted) {
        return units.stream()
                .filter(counted::test)
                .mapToDouble(unit -> grid.units().get(unit).maxMw())
                .sum();
    }

    private static int[] systemOfIsland(Market market) {
        Topology topology = market.network().topology();
        int[] system = IntStream.range(0, topology.islandCount()).toArray();
        for (Resource line : market.resources()) {
            if (line.kind() == Resource.Kind.DC_LINE) {
                int from = system[topology.island(line.injection().index(0))];
                int to = system[
                        topology.island(line.injection().index(line.injection().size() - 1))];
                Arrays.setAll(system, i -> system[i] == from ? to : system[i]);
            }
        }
        return system;
    }
}
