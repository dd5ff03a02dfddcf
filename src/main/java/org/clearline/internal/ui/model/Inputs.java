package org.clearline.internal.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.store.SavedStudy;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;

/**
 * All that decides the market. A result is stale once the inputs it came from no longer equal the document's.
 *
 * @param grid with the user's outages, ratings and offers
 * @param configuration at a load level of 1
 * @param loadLevel the factor on every bus's load
 *
 */
public record Inputs(Grid grid, Configuration configuration, double loadLevel, Rules rules) {
    /** A case with no changes. */
    public static Inputs of(Grid grid, Configuration configuration) {
        return new Inputs(grid, configuration, 1, Rules.NONE);
    }

    public static Inputs of(SavedStudy.State state) {
        return new Inputs(state.grid(), state.configuration(), state.loadLevel(), state.rules());
    }

    /** As a study holds them. */
    public SavedStudy.State state() {
        return new SavedStudy.State(grid, configuration, loadLevel, rules);
    }

    /** The configuration at the load level. */
    public Configuration scaled() {
        return configuration.withLoadMw(configuration.loadMw().map(mw -> mw * loadLevel));
    }

    /** Factorises the network, so call it in the background. */
    public Market market() {
        return marketOn(new Network(grid));
    }

    Market marketOn(Network network) {
        return Market.on(network, grid, scaled(), rules);
    }

    public Inputs withGrid(Grid changed) {
        return new Inputs(changed, configuration, loadLevel, rules);
    }

    public Inputs withConfiguration(Configuration changed) {
        return new Inputs(grid, changed, loadLevel, rules);
    }

    public Inputs withLoadLevel(double changed) {
        return new Inputs(grid, configuration, changed, rules);
    }

    /** Where present, load is shed at this price in $/MWh. */
    public OptionalDouble lostLoadPrice() {
        return rules.shedsLoad() ? OptionalDouble.of(rules.lostLoadPrice()) : OptionalDouble.empty();
    }

    public Inputs withRules(Rules changed) {
        return new Inputs(grid, configuration, loadLevel, changed);
    }

    public Inputs withUnitState(int unit, UnitState state) {
        return withConfiguration(configuration.withUnit(unit, state));
    }

    public Inputs withBranch(int branch, UnaryOperator<Branch> change) {
        List<Branch> branches = new ArrayList<>(grid.branches());
        branches.set(branch, change.apply(branches.get(branch)));
        return withGrid(grid.withBranches(branches));
    }

    public Inputs withOffer(int unit, Offer offer) {
        return withUnit(unit, grid.units().get(unit).withOffer(offer));
    }

    public Inputs withUnit(int unit, Unit changed) {
        List<Unit> units = new ArrayList<>(grid.units());
        units.set(unit, changed);
        return withGrid(grid.withUnits(units));
    }
}
