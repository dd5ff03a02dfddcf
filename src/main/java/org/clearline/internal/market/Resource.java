package org.clearline.internal.market;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Offer;

/**
 * One thing that the market dispatches. An output of x injects {@code gain * x} at {@code bus} and, for a transfer,
 * withdraws x at {@code source}.
 *
 * @param element index of the unit, DC line, branch, renewable or bus that it stands for, by its kind
 * @param source a bus index, or -1
 * @param maxMw for the nominal scenario; see {@link #maxMw(Scenario)}
 * @param capInput the {@link Scenario#input} that is its upper limit, or -1 where that is fixed
 */
public record Resource(
        Kind kind,
        int element,
        int bus,
        double gain,
        int source,
        double minMw,
        double maxMw,
        int capInput,
        Offer offer) {
    /** What a resource stands for. */
    public enum Kind {
        UNIT,
        DC_LINE,
        LOOP_TIE,
        RENEWABLE,
        SHED,
        SPILL
    }

    /** A resource that injects its output at one bus. */
    public static Resource at(Kind kind, int element, int bus, double minMw, double maxMw, Offer offer) {
        return new Resource(kind, element, bus, 1, -1, minMw, maxMw, -1, offer);
    }

    public double maxMw(Scenario scenario) {
        return capInput < 0 ? maxMw : Math.max(0, scenario.input(capInput));
    }

    /** Whether the market has any choice of its output. */
    public boolean movable() {
        return minMw < maxMw || capInput >= 0;
    }

    /** What one more MW of output earns, given prices by bus. */
    public double price(IntToDoubleFunction busPrice) {
        return gain * busPrice.applyAsDouble(bus) - (source < 0 ? 0 : busPrice.applyAsDouble(source));
    }

    /** Adds an output to injections by bus. */
    public void inject(double outputMw, double[] injectionMw) {
        injectionMw[bus] += gain * outputMw;
        if (source >= 0) {
            injectionMw[source] -= outputMw;
        }
    }

    /** The offer's segments over the nominal range, cut at zero where it would otherwise have no place to rest. */
    public List<Offer.Segment> segments() {
        List<Offer.Segment> segments = offer.segments(minMw, maxMw);
        Offer.Segment only = segments.get(0);
        boolean boundless = Double.isInfinite(minMw) && Double.isInfinite(maxMw);
        if (segments.size() == 1 && (boundless || kind == Kind.LOOP_TIE)) {
            return List.of(
                    new Offer.Segment(minMw, 0, only.c2(), only.c1()),
                    new Offer.Segment(0, maxMw, only.c2(), only.c1()));
        }
        return segments;
    }
}
