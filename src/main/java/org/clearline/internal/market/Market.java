package org.clearline.internal.market;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.support.Values;

/**
 * A grid under one configuration, in the form that every method solves: minimise the resources' offer cost subject to
 * each island's balance, the resources' ranges and every {@link Limit}. Immutable and thread-safe.
 */
public final class Market {
    private final MarketBuilder built;
    private final Grid grid;
    private final Network network;
    private final Configuration configuration;
    private final Rules rules;
    private final List<Resource> resources;
    private final Limits limits;
    private final List<String> notices;
    private final int[] resourceOfUnit;
    private final double[] fixedDemandMw;
    private final boolean[] pricedIsland;

    private Market(MarketBuilder built, List<Resource> resources, Limits limits) {
        this.built = built;
        grid = built.grid();
        network = built.network();
        configuration = built.configuration();
        rules = built.rules();
        notices = built.notices();
        fixedDemandMw = built.fixedDemandMw;
        this.resources = List.copyOf(resources);
        this.limits = limits;
        resourceOfUnit = new int[grid.units().size()];
        Arrays.fill(resourceOfUnit, -1);
        pricedIsland = new boolean[network.topology().islandCount()];
        for (int j = 0; j < resources.size(); j++) {
            Resource resource = resources.get(j);
            if (resource.kind() == Resource.Kind.UNIT) {
                resourceOfUnit[resource.element()] = j;
            }
            for (int term = 0; resource.movable() && term < resource.injection().size(); term++) {
                pricedIsland[network.topology().island(resource.injection().index(term))] = true;
            }
        }
    }

    /** The market of a case as its file gives it. */
    public static Market of(Grid grid) {
        return of(grid, Configuration.of(grid), Rules.NONE);
    }

    /**
     * Factorises the network, and lists the resources and limits.
     *
     * @throws InputException if a running unit has no offer or is pinned outside its limits
     */
    public static Market of(Grid grid, Configuration configuration, Rules rules) {
        return on(new Network(grid), grid, configuration, rules);
    }

    /** As {@link #of(Grid, Configuration, Rules)}, on a network already made from the same buses and branches. */
    public static Market on(Network network, Grid grid, Configuration configuration, Rules rules) {
        MarketBuilder builder = new MarketBuilder(network, grid, configuration, rules);
        Ratings.addTo(builder);
        rules.added().forEach(rule -> rule.addTo(builder));
        return new Market(builder, builder.resources, builder.limits());
    }

    /** The same grid under another configuration, without factorising again. */
    public Market with(Configuration other) {
        return on(network, grid, other, rules);
    }

    /** The same grid under other rules, without factorising again. */
    public Market with(Rules other) {
        return on(network, grid, configuration, other);
    }

    /**
     * The same demand and limits with other resources, for auxiliary problems. Limits know a resource by its place, so
     * each of this market's must keep its own; any further ones follow.
     */
    public Market withResources(List<Resource> others) {
        return new Market(built, others, limits);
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

    public Rules rules() {
        return rules;
    }

    public Limits limits() {
        return limits;
    }

    /** A sentence for each thing that a rule could not do as asked. */
    public List<String> notices() {
        return notices;
    }

    /** Running units in file order, DC lines, loop ties, curtailable renewables, sheddable loads, then the rules'. */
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

    /** The demand at a bus that no scenario changes: its shunt, and fixed losses. */
    public double fixedDemandMw(int bus) {
        return fixedDemandMw[bus];
    }

    /** The part of a bus's fixed demand that stands for losses on branches. */
    public double fixedLossMw(int bus) {
        return built.fixedLossMw[bus];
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

    /** Where a dispatch puts the flows. */
    public OperatingPoint point(Scenario scenario, Values outputMw) {
        return point(network.flows(injectionMw(scenario, outputMw)), outputMw);
    }

    OperatingPoint point(Network.Flows flows, Values outputMw) {
        double[] flowMw = flows.flowMw().toArray();
        for (int j = 0; j < resources.size(); j++) {
            if (resources.get(j).kind() == Resource.Kind.LOOP_TIE) {
                flowMw[resources.get(j).element()] = outputMw.get(j);
            }
        }
        return new OperatingPoint(flowMw, outputMw.toArray());
    }

    /** By resource, what one more MW of its output earns: the prices where it injects, less the limits' charges. */
    public double[] earnings(IntToDoubleFunction busPrice, ShadowPrices shadowPrices) {
        double[] earnings = shadowPrices.onOutputs(this);
        Arrays.setAll(earnings, j -> resources.get(j).price(busPrice) - earnings[j]);
        return earnings;
    }
}
