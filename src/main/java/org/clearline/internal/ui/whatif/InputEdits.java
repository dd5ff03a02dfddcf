package org.clearline.internal.ui.whatif;

import java.util.List;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.profile.Place;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.KeptRanking;

/**
 * Changes to loads and units, one figure at a time. A load is as the tables show it: at the load level, with the shunt.
 * A figure that is already so changes nothing, and one that makes no sense throws {@link InputException}.
 */
public final class InputEdits {
    private InputEdits() {}

    public static Inputs busLoad(Inputs now, int bus, double mw) {
        if (same(mw, loadMw(now, bus))) {
            return now;
        }
        Bus it = now.grid().buses().get(bus);
        require(it.inService(), "Bus " + it.number() + " is out of service, so it can have no load.");
        Magnitude.POWER.checked("The load", mw);
        double[] loads = now.configuration().loadMw().toArray();
        loads[bus] = (mw - it.shuntMw()) / level(now);
        return withLoads(now, Values.of(loads));
    }

    /** Scales the load of each of an area's buses by one factor. */
    public static Inputs areaLoad(Inputs now, int area, double mw) {
        List<Integer> buses = new Place.Area(area).buses(now.grid());
        if (same(mw, buses.stream().mapToDouble(bus -> loadMw(now, bus)).sum())) {
            return now;
        }
        Magnitude.POWER.checked("The load", mw);
        double[] loads = now.configuration().loadMw().toArray();
        double scalable =
                level(now) * buses.stream().mapToDouble(bus -> loads[bus]).sum();
        double shunts = buses.stream()
                .mapToDouble(bus -> now.grid().buses().get(bus).shuntMw())
                .sum();
        require(scalable > 0, "Area " + area + " has no load to scale. Give its buses loads in the Buses table.");
        require(
                mw >= shunts,
                "An area's load cannot be below " + Typed.text(shunts) + " MW"
                        + (shunts == 0 ? "." : ", that of its shunts."));
        buses.forEach(bus -> loads[bus] *= (mw - shunts) / scalable);
        return withLoads(now, Values.of(loads));
    }

    /** Follow this with {@link #checkLimits}. */
    public static Inputs minMw(Inputs now, int unit, double mw) {
        Unit it = now.grid().units().get(unit);
        Magnitude.POWER.checked("The minimum", mw);
        return same(mw, it.minMw()) ? now : now.withUnit(unit, it.withLimits(mw, it.maxMw()));
    }

    /** Follow this with {@link #checkLimits}. */
    public static Inputs maxMw(Inputs now, int unit, double mw) {
        Unit it = now.grid().units().get(unit);
        Magnitude.POWER.checked("The maximum", mw);
        return same(mw, it.maxMw()) ? now : now.withUnit(unit, it.withLimits(it.minMw(), mw));
    }

    public static void checkLimits(Inputs now, int unit) {
        Unit it = now.grid().units().get(unit);
        String range = "Unit " + (unit + 1) + " would run from " + Typed.text(it.minMw()) + " to "
                + Typed.text(it.maxMw()) + " MW";
        require(it.minMw() <= it.maxMw(), range + ". Its minimum cannot be above its maximum.");
        if (now.configuration().units().get(unit) instanceof UnitState.Pinned pin) {
            require(
                    pin.mw() >= it.minMw() && pin.mw() <= it.maxMw(),
                    range + ", but is pinned at " + Typed.text(pin.mw()) + " MW. Unpin it first.");
        }
    }

    /** A polynomial's c1, or the price of the first piece; NaN where there is no offer. */
    public static double priceOf(Offer offer) {
        if (offer instanceof Offer.Piecewise pieces) {
            return WhatIf.piecePrice(pieces, 0);
        }
        return offer instanceof Offer.Quadratic curve ? curve.c1() : Double.NaN;
    }

    /** Moves a unit's whole curve of marginal cost, so that {@link #priceOf} is this. */
    public static Inputs price(Inputs now, int unit, double price) {
        Offer offer = now.grid().units().get(unit).offer();
        if (same(price, priceOf(offer))) {
            return now;
        }
        Magnitude.PRICE.checked("The offer's price", price);
        if (offer instanceof Offer.Piecewise pieces) {
            double rise = price - priceOf(offer);
            return now.withOffer(
                    unit,
                    new Offer.Piecewise(pieces.points().stream()
                            .map(it -> new Offer.Point(it.mw(), it.cost() + rise * it.mw()))
                            .toList()));
        }
        Offer.Quadratic curve = polynomial(now, unit);
        return now.withOffer(unit, new Offer.Quadratic(curve.c2(), price, curve.c0()));
    }

    public static Inputs c2(Inputs now, int unit, double c2) {
        Offer.Quadratic curve = polynomial(now, unit);
        require(c2 >= 0, "An offer must be convex: give a c2 of 0 or more.");
        Magnitude.CURVATURE.checked("The offer's c2", c2);
        return same(c2, curve.c2()) ? now : now.withOffer(unit, new Offer.Quadratic(c2, curve.c1(), curve.c0()));
    }

    public static Inputs c0(Inputs now, int unit, double c0) {
        Offer.Quadratic curve = polynomial(now, unit);
        Magnitude.COST.checked("The offer's c0", c0);
        return same(c0, curve.c0()) ? now : now.withOffer(unit, new Offer.Quadratic(curve.c2(), curve.c1(), c0));
    }

    private static Offer.Quadratic polynomial(Inputs now, int unit) {
        Offer offer = now.grid().units().get(unit).offer();
        require(
                !(offer instanceof Offer.Piecewise),
                "Unit " + (unit + 1) + " offers in pieces, so it has no c2 or c0. Select it to change each piece.");
        return offer instanceof Offer.Quadratic curve ? curve : new Offer.Quadratic(0, 0, 0);
    }

    static double loadMw(Inputs now, int bus) {
        Bus it = now.grid().buses().get(bus);
        return it.inService() ? now.configuration().loadMw().get(bus) * now.loadLevel() + it.shuntMw() : 0;
    }

    private static double level(Inputs now) {
        require(now.loadLevel() > 0, "The load level is 0%, so no load can be set. Raise it first.");
        return now.loadLevel();
    }

    private static Inputs withLoads(Inputs now, Values loadMw) {
        return now.withConfiguration(KeptRanking.withEditedLoads(now.configuration(), loadMw));
    }

    /** A spreadsheet keeps 15 digits. */
    private static boolean same(double typed, double held) {
        return Double.isFinite(held) && Math.abs(typed - held) <= 1e-13 * Math.abs(held);
    }

    private static void require(boolean holds, String otherwise) {
        WhatIf.require(holds, otherwise);
    }
}
