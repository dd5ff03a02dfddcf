package org.clearline.internal.market;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.support.Values;

/**
 * A grid under one configuration, in the form that every method solves: minimise the resources' offer cost subject to
 * each island's balance, the resources' limits and the branches' limits. Immutable and thread-safe.
 */
public final class Market {
    private final Grid grid;
    private final Network network;
    private final Configuration configuration;
    private final OptionalDouble lostLoadPrice;
    private final List<Resource> resources;
    private final int[] resourceOfUnit;
    private final double[] fixedDemandMw;
    private final boolean[] pricedIsland;

    private Market(
            Grid grid,
            Network network,
            Configuration configuration,
            OptionalDouble lostLoadPrice,
            List<Resource> resources) {
        this.grid = grid;
        this.network = network;
        this.configuration = configuration;
        this.lostLoadPrice = lostLoadPrice;
        this.resources = List.copyOf(resources);
        resourceOfUnit = new int[grid.units().size()];
        Arrays.fill(resourceOfUnit, -1);
        fixedDemandMw = grid.buses().stream()
                .mapToDouble(bus -> bus.inService() ? bus.shuntMw() : 0)
                .toArray();
        pricedIsland = new boolean[network.topology().islandCount()];
        for (int j = 0; j < resources.size(); j++) {
            Resource resource = resources.get(j);
            if (resource.kind() == Resource.Kind.UNIT) {
                resourceOfUnit[resource.element()] = j;
            } else if (resource.kind() == Resource.Kind.DC_LINE) {
                fixedDemandMw[resource.bus()] +=
                        grid.dcLines().get(resource.element()).fixedLossMw();
            }
            if (resource.movable()) {
                pricedIsland[network.topology().island(resource.bus())] = true;
                if (resource.source() >= 0) {
                    pricedIsland[network.topology().island(resource.source())] = true;
                }
            }
        }
    }

    /** The market of a case as its file gives it. */
    public static Market of(Grid grid) {
        return of(grid, Configuration.of(grid), OptionalDouble.empty());
    }

    /**
     * Factorises the network and lists the resources.
     *
     * @param lostLoadPrice where present, load is shed at this price in $/MWh
     * @throws InputException if a running unit has no offer or is pinned outside its limits
     */
    public static Market of(Grid grid, Configuration configuration, OptionalDouble lostLoadPrice) {
        return on(new Network(grid), grid, configuration, lostLoadPrice);
    }

    /** As {@link #of(Grid, Configuration, OptionalDouble)}, on a network already made from the same buses and branches. */
    public static Market on(Network network, Grid grid, Configuration configuration, OptionalDouble lostLoadPrice) {
        return new Market(
                grid, network, configuration, lostLoadPrice, Resources.of(grid, network, configuration, lostLoadPrice));
    }

    /** The same grid under another configuration, without factorising again. */
    public Market with(Configuration other) {
        return on(network, grid, other, lostLoadPrice);
    }

    /** The same demand and network with other resources, for auxiliary problems. */
    public Market withResources(List<Resource> others) {
        return new Market(grid, network, configuration, lostLoadPrice, others);
    }

    public Grid grid() {
        return grid;
    }

    public Network network() {
        return network;
    }

    public Configuration configuration() {
        return configuration;
    }

    public OptionalDouble lostLoadPrice() {
        return lostLoadPrice;
    }

    /** Running units in file order, then DC lines, loop ties, curtailable renewables and sheddable loads. */
    public List<Resource> resources() {
        return resources;
    }

    /** The unit's index among the resources, or -1 if it is off. */
    public int resourceOfUnit(int unit) {
        return resourceOfUnit[unit];
    }

    public Scenario nominal() {
        return configuration.nominal();
    }

    /** Whether a bus has a price: it is in service, in an island where something can be dispatched. */
    public boolean isPriced(int bus) {
        int island = network.topology().island(bus);
        return island >= 0 && pricedIsland[island];
    }

    /** The demand at a bus that no scenario changes: its shunt, and the fixed loss of DC lines that end there. */
    public double fixedDemandMw(int bus) {
        return fixedDemandMw[bus];
    }

    /** By bus, what the resources must supply: load and fixed demand, less renewables that cannot be curtailed. */
    public double[] demandMw(Scenario scenario) {
        double[] demand = scenario.loadMw().toArray();
        for (int i = 0; i < configuration.renewables().size(); i++) {
            Renewable renewable = configuration.renewables().get(i);
            demand[renewable.bus()] -=
                    renewable.curtailable() ? 0 : scenario.renewableMw().get(i);
        }
        Arrays.setAll(demand, bus -> network.topology().island(bus) < 0 ? 0 : demand[bus] + fixedDemandMw[bus]);
        return demand;
    }

    /** By bus, the resources' output less the demand. */
    public double[] injectionMw(Scenario scenario, Values outputMw) {
        double[] injection = demandMw(scenario);
        Arrays.setAll(injection, bus -> -injection[bus]);
        for (int j = 0; j < resources.size(); j++) {
            resources.get(j).inject(outputMw.get(j), injection);
        }
        return injection;
    }
}
