package org.clearline.internal.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.model.Document;

/** Each change that a user can try, checked and named for undo. A value that makes no sense throws {@link InputException}. */
public final class WhatIf {
    private static final double MAX_LOAD_LEVEL = 10;

    private final Document document;

    public WhatIf(Document document) {
        this.document = document;
    }

    public UnitState state(int unit) {
        return document.inputs().get().configuration().units().get(unit);
    }

    public void switchUnit(int unit, boolean on) {
        document.edit(
                "Switch unit " + (unit + 1) + (on ? " on" : " off"),
                now -> now.withUnitState(unit, on ? UnitState.ON : UnitState.OFF));
    }

    public void pin(int unit, double mw) {
        Unit limits = document.grid().units().get(unit);
        require(
                mw >= limits.minMw() && mw <= limits.maxMw(),
                "Unit " + (unit + 1) + " runs from " + Typed.text(limits.minMw()) + " to " + Typed.text(limits.maxMw())
                        + " MW. Pin it within those limits.");
        Magnitude.POWER.checked("A pinned output", mw);
        document.edit("Pin unit " + (unit + 1), now -> now.withUnitState(unit, new UnitState.Pinned(mw)));
    }

    /** Pins a unit as near to an output as its limits allow, or frees one that is pinned. */
    public void togglePin(int unit, double nearMw) {
        Unit limits = document.grid().units().get(unit);
        if (state(unit) instanceof UnitState.Pinned) {
            document.edit("Unpin unit " + (unit + 1), now -> now.withUnitState(unit, UnitState.ON));
        } else {
            pin(unit, Math.max(limits.minMw(), Math.min(limits.maxMw(), Double.isNaN(nearMw) ? 0 : nearMw)));
        }
    }

    public void setInService(int branch, boolean closed) {
        document.edit(
                (closed ? "Put back " : "Take out ") + document.grid().branchLabel(branch),
                now -> now.withBranch(branch, it -> it.withInService(closed)));
    }

    public void setRating(int branch, double mw) {
        require(mw > 0, "A rating must be above 0 MW. Leave it empty for no limit, or take the branch out of service.");
        Magnitude.POWER.checked("The rating", mw);
        rate(branch, mw);
    }

    public void removeRating(int branch) {
        rate(branch, 0);
    }

    public void setOffer(int unit, Offer.Quadratic offer) {
        require(offer.c2() >= 0, "An offer must be convex: give a c2 of 0 or more.");
        Magnitude.CURVATURE.checked("The offer's c2", offer.c2());
        Magnitude.PRICE.checked("The offer's price c1", offer.c1());
        Magnitude.COST.checked("The offer's c0", offer.c0());
        changeOffer(unit, offer);
    }

    /** Gives one piece of a piecewise-linear offer another price, leaving the prices of the others. */
    public void setPiecePrice(int unit, int piece, double price) {
        Magnitude.PRICE.checked("The price of piece " + (piece + 1), price);
        Offer.Piecewise offer =
                (Offer.Piecewise) document.grid().units().get(unit).offer();
        List<Offer.Point> points = new ArrayList<>(offer.points());
        require(
                (piece == 0 || price >= piecePrice(offer, piece - 1))
                        && (piece + 2 == points.size() || price <= piecePrice(offer, piece + 1)),
                "An offer must be convex: each piece's price must lie between those of its neighbours.");
        double extraCost = (price - piecePrice(offer, piece))
                * (points.get(piece + 1).mw() - points.get(piece).mw());
        for (int i = piece + 1; i < points.size(); i++) {
            points.set(i, new Offer.Point(points.get(i).mw(), points.get(i).cost() + extraCost));
        }
        changeOffer(unit, new Offer.Piecewise(points));
    }

    static double piecePrice(Offer.Piecewise offer, int piece) {
        Offer.Point left = offer.points().get(piece);
        Offer.Point right = offer.points().get(piece + 1);
        return (right.cost() - left.cost()) / (right.mw() - left.mw());
    }

    /** One step of a drag; {@link Document#endDrag()} ends it. */
    public void dragLoadLevel(double level) {
        require(level >= 0 && level <= MAX_LOAD_LEVEL, "Give a load level from 0 to 1000%.");
        document.drag("Change the load level", now -> now.withLoadLevel(level));
    }

    public static void checkLostLoadPrice(OptionalDouble price) {
        require(price.orElse(1) > 0, "The value of lost load must be above 0 $/MWh. Leave it empty to shed no load.");
        Magnitude.PRICE.checked("The value of lost load", price.orElse(1));
    }

    public void setLostLoadPrice(OptionalDouble price) {
        checkLostLoadPrice(price);
        document.edit(
                "Change the value of lost load",
                now -> now.withRules(now.rules().withLostLoadAt(price.orElse(Double.POSITIVE_INFINITY))));
    }

    /** Goes back to the case as it was read. */
    public void revert() {
        document.edit("Revert all changes", now -> document.opened().get());
    }

    /** The grid holds no limit as a rating of 0. */
    private void rate(int branch, double mw) {
        document.edit(
                "Rate " + document.grid().branchLabel(branch),
                now -> now.withBranch(branch, it -> it.withRatingMw(mw)));
    }

    private void changeOffer(int unit, Offer offer) {
        document.edit("Change the offer of unit " + (unit + 1), now -> now.withOffer(unit, offer));
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InputException(otherwise);
        }
    }
}
