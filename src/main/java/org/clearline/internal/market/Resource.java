package org.clearline.internal.market;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.support.Terms;

/**
 * One thing that the market dispatches.
 *
 * @param element index of the unit, DC line, branch, renewable, bus or island that it stands for, by its kind; -1 for
 *     an overload that is no branch's
 * @param bus where it delivers, or -1 for one that has no single place
 * @param injection by bus, the MW that each MW of its output injects
 * @param maxMw for the nominal scenario; see {@link #maxMw(Scenario)}
 * @param capInput the {@link Scenario#input} that is its upper limit, or -1 where that is fixed
 */
public record Resource(
        Kind kind, int element, int bus, Terms injection, double minMw, double maxMw, int capInput, Offer offer) {
    /** What a resource stands for. */
    public enum Kind {
        UNIT,
        DC_LINE,
        LOOP_TIE,
        RENEWABLE,
        SHED,
        SPILL,
        OVERLOAD,
        RESERVE,
        LOSS,
        STORE
    }

    /** A resource that injects its output at one bus. */
    public static Resource at(Kind kind, int element, int bus, double minMw, double maxMw, Offer offer) {
        return new Resource(kind, element, bus, Terms.of(bus, 1), minMw, maxMw, -1, offer);
    }

    /** A resource that injects nothing and acts only through limits, from zero up at one price. */
    public static Resource offGrid(Kind kind, int element, double maxMw, double price) {
        return new Resource(kind, element, -1, Terms.NONE, 0, maxMw, -1, Offer.linear(price));
    }

    /** The same resource with a fixed range and another offer. */
    public Resource offering(double fromMw, double toMw, Offer other) {
        return new Resource(kind, element, bus, injection, fromMw, toMw, -1, other);
    }

    /** Whether all its output goes to its bus, and nowhere else. */
    public boolean isLocal() {
        return injection.size() == 1 && injection.at(bus) == 1;
    }

    /** Whether it is best left at zero unless a limit calls on it, so that a solver may leave it out until one does. */
    public boolean isOnCall() {
        return injection.size() == 0 && minMw == 0 && offer instanceof Offer.Quadratic smooth && smooth.c1() >= 0;
    }

    public double maxMw(Scenario scenario) {
        return capInput < 0 ? maxMw : Math.max(0, scenario.input(capInput));
    }

    /** Whether the market has any choice of its output. */
    public boolean movable() {
        return minMw < maxMw || capInput >= 0;
    }

    /** What one more MW of output earns at the buses, given their prices. */
    public double price(IntToDoubleFunction busPrice) {
        return injection.dot(busPrice);
    }

    /** Adds an output to injections by bus. */
    public void inject(double outputMw, double[] injectionMw) {
        injection.addTo(injectionMw, outputMw);
    }

    /** The offer's segments over the nominal range, cut at zero where it would otherwise have no place to rest. */
    public List<Offer.Segment> segments() {
        List<Offer.Segment> segments = offer.segments(minMw, maxMw);
        Offer.Segment only = segments.get(0);
        boolean boundless = Double.isInfinite(minMw) && Double.isInfinite(maxMw);
        if (segments.size() == 1 && boundless) {
            return List.of(
                    new Offer.Segment(minMw, 0, only.c2(), only.c1()),
                    new Offer.Segment(0, maxMw, only.c2(), only.c1()));
        }
        return segments;
    }
}
