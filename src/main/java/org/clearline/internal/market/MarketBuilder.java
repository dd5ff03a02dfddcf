package org.clearline.internal.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;

/** A market while its {@link Rule rules} add to it. It begins with the units, DC lines and the like, and the ratings. */
public final class MarketBuilder {
    final List<Resource> resources;
    final double[] fixedDemandMw;
    final double[] fixedLossMw;
    private final Network network;
    private final Grid grid;
    private final Configuration configuration;
    private final Rules rules;
    private final List<Limit> listed = new ArrayList<>();
    private final List<LimitFamily> families = new ArrayList<>();
    private final FlowLimits onFlows;
    private final int[] overloadOfBranch;
    private final List<String> notices = new ArrayList<>();

    MarketBuilder(Network network, Grid grid, Configuration configuration, Rules rules) {
        this.network = network;
        this.grid = grid;
        this.configuration = configuration;
        this.rules = rules;
        resources = Resources.of(grid, network, configuration, rules);
        onFlows = new FlowLimits(resources);
        fixedLossMw = new double[grid.buses().size()];
        fixedDemandMw = grid.buses().stream()
                .mapToDouble(bus -> bus.inService() ? bus.shuntMw() : 0)
                .toArray();
        for (Resource resource : resources) {
            if (resource.kind() == Resource.Kind.DC_LINE) {
                fixedDemandMw[resource.bus()] +=
                        grid.dcLines().get(resource.element()).fixedLossMw();
            }
        }
        overloadOfBranch = new int[grid.branches().size()];
        Arrays.fill(overloadOfBranch, -1);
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

    /** The resources so far. Each keeps its place in the finished market. */
    public List<Resource> resources() {
        return Collections.unmodifiableList(resources);
    }

    public FlowLimits onFlows() {
        return onFlows;
    }

    /** Adds a resource and returns its index. */
    public int add(Resource resource) {
        resources.add(resource);
        return resources.size() - 1;
    }

    /** Adds a hard limit. */
    public void add(Limit limit) {
        listed.add(limit);
    }

    /** Adds a limit that an overload widens, or a hard one if that is -1. */
    public void add(Limit limit, int overload) {
        if (overload < 0) {
            add(limit);
            return;
        }
        for (int side : new int[] {1, -1}) {
            if (Double.isFinite(limit.boundMw(side))) {
                add(limit.side(side, overload));
            }
        }
    }

    public void add(LimitFamily family) {
        families.add(family);
    }

    /** Adds losses on branches that no scenario changes, as demand at a bus. */
    public void addFixedLoss(int bus, double mw) {
        fixedLossMw[bus] += mw;
        fixedDemandMw[bus] += mw;
    }

    /** Tells the user of something that a rule could not do as asked. */
    public void notice(String sentence) {
        notices.add(sentence);
    }

    /** The one overload that widens all of a branch's limits; -1 where limits are hard. */
    public int overloadOf(int branch) {
        if (overloadOfBranch[branch] < 0) {
            overloadOfBranch[branch] = overload(branch);
        }
        return overloadOfBranch[branch];
    }

    /** An overload for a limit that shares it with no other; -1 where limits are hard. */
    public int newOverload() {
        return overload(-1);
    }

    Limits limits() {
        return new Limits(listed, families);
    }

    List<String> notices() {
        return List.copyOf(notices);
    }

    private int overload(int branch) {
        return rules.allowsOverloads()
                ? add(Resource.offGrid(Resource.Kind.OVERLOAD, branch, Double.POSITIVE_INFINITY, rules.overloadPrice()))
                : -1;
    }
}
