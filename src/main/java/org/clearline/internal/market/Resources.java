package org.clearline.internal.market;

import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Terms;

/** Lists what a market can dispatch, and refuses a configuration that it cannot run. */
final class Resources {
    private Resources() {}

    static List<Resource> of(Grid grid, Network network, Configuration configuration, Rules rules) {
        List<Resource> resources = new ArrayList<>();
        for (int u = 0; u < grid.units().size(); u++) {
            if (configuration.isRunning(u) && live(grid, grid.units().get(u).bus())) {
                resources.add(unit(grid, u, configuration.units().get(u)));
            }
        }
        for (int d = 0; d < grid.dcLines().size(); d++) {
            DcLine line = grid.dcLines().get(d);
            if (line.inService() && live(grid, line.from()) && live(grid, line.to())) {
                resources.add(new Resource(
                        Resource.Kind.DC_LINE,
                        d,
                        line.to(),
                        Terms.of(line.to(), 1 - line.lossShare()).plus(line.from(), -1),
                        line.minMw(),
                        line.maxMw(),
                        -1,
                        line.offer()));
            }
        }
        for (int k = 0; k < grid.branches().size(); k++) {
            if (network.topology().isLoopTie(k)) {
                Branch tie = grid.branches().get(k);
                resources.add(new Resource(
                        Resource.Kind.LOOP_TIE,
                        k,
                        tie.to(),
                        Terms.of(tie.to(), 1).plus(tie.from(), -1),
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY,
                        -1,
                        Offer.FREE));
            }
        }
        int buses = grid.buses().size();
        for (int i = 0; i < configuration.renewables().size(); i++) {
            Renewable it = configuration.renewables().get(i);
            if (it.curtailable() && live(grid, it.bus())) {
                resources.add(capped(Resource.Kind.RENEWABLE, i, it.bus(), it.nominalMw(), buses + i, Offer.FREE));
            }
        }
        for (int bus = 0; rules.shedsLoad() && bus < buses; bus++) {
            if (live(grid, bus)) {
                resources.add(capped(
                        Resource.Kind.SHED,
                        bus,
                        bus,
                        configuration.loadMw().get(bus),
                        bus,
                        Offer.linear(rules.lostLoadPrice())));
            }
        }
        return resources;
    }

    private static Resource capped(Resource.Kind kind, int element, int bus, double nominalMw, int input, Offer offer) {
        return new Resource(kind, element, bus, Terms.of(bus, 1), 0, Math.max(0, nominalMw), input, offer);
    }

    private static Resource unit(Grid grid, int index, UnitState state) {
        Unit unit = grid.units().get(index);
        if (unit.offer() instanceof Offer.Missing) {
            throw refusal(grid, index, "has no offer. Attach an offers table, or ask for the synthetic offers.");
        }
        if (!(unit.minMw() <= unit.maxMw())) {
            throw refusal(grid, index, "has a minimum output above its maximum. Correct its limits, or switch it off.");
        }
        if (state instanceof UnitState.Pinned pinned) {
            if (!(pinned.mw() >= unit.minMw() && pinned.mw() <= unit.maxMw())) {
                throw refusal(
                        grid,
                        index,
                        "is pinned at " + pinned.mw() + " MW, outside its range of " + unit.minMw() + " to "
                                + unit.maxMw() + " MW.");
            }
            return Resource.at(Resource.Kind.UNIT, index, unit.bus(), pinned.mw(), pinned.mw(), unit.offer());
        }
        return Resource.at(Resource.Kind.UNIT, index, unit.bus(), unit.minMw(), unit.maxMw(), unit.offer());
    }

    private static InputException refusal(Grid grid, int unit, String cause) {
        int bus = grid.buses().get(grid.units().get(unit).bus()).number();
        return new InputException(grid.name() + ": unit " + (unit + 1) + " at bus " + bus + " " + cause);
    }

    private static boolean live(Grid grid, int bus) {
        return grid.buses().get(bus).inService();
    }
}
