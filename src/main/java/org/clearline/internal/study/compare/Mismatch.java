package org.clearline.internal.study.compare;

import java.util.Optional;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;

/**
 * How far an answer is from the nearest optimum, and why.
 *
 * @param lmpError the largest over the buses, in $/MWh
 * @param bus index of the bus where that is, or -1
 * @param dispatchErrorMw the largest over the units
 * @param unit index of the unit where that is, or -1
 * @param limit the one that the cause names, if it names a limit
 * @param resource index of the resource that the cause names, or -1
 */
public record Mismatch(
        double lmpError,
        int bus,
        double dispatchErrorMw,
        int unit,
        Cause cause,
        Optional<Limit.Id> limit,
        int resource) {
    /** An answer is exact within this many $/MWh and MW. */
    public static final double EXACT = 0.01;

    public static final Mismatch NONE = of(0, -1, 0, -1);

    /** What is wrong in an answer that is not exact. */
    public enum Cause {
        NONE,
        MISSED_LINE,
        INVENTED_LINE,
        UNIT_PAST_LIMIT,
        /** A resource was held at its nominal limit, and should have left it. */
        UNIT_HELD,
        /** The lines and units were right, and the minimum-norm solution of a singular system was not. */
        SINGULAR,
        /** No correction that was tried reduced the error. */
        SEVERAL;

        public boolean namesALimit() {
            return this == MISSED_LINE || this == INVENTED_LINE;
        }
    }

    static Mismatch of(double lmpError, int bus, double dispatchErrorMw, int unit) {
        return new Mismatch(lmpError, bus, dispatchErrorMw, unit, Cause.NONE, Optional.empty(), -1);
    }

    public boolean isExact() {
        return lmpError <= EXACT && dispatchErrorMw <= EXACT;
    }

    /** Both errors in one figure, with a MW counted as a $/MWh, as in {@link #EXACT}. */
    double total() {
        return lmpError + dispatchErrorMw;
    }

    /** Whether one error is clearly smaller than the other answer's, and neither is clearly larger. */
    boolean isBelow(Mismatch other) {
        return total() < other.total() - EXACT / 2
                && lmpError <= other.lmpError + EXACT
                && dispatchErrorMw <= other.dispatchErrorMw + EXACT;
    }

    Mismatch because(Cause found, Optional<Limit.Id> namedLimit, int namedResource) {
        return new Mismatch(lmpError, bus, dispatchErrorMw, unit, found, namedLimit, namedResource);
    }

    /** The cause, as a sentence for the user. */
    public String reason(Market market) {
        return switch (cause) {
            case NONE -> "The answer is exact.";
            case MISSED_LINE -> "The network missed " + limitLabel(market) + ", which binds.";
            case INVENTED_LINE -> "The network invented a limit on " + limitLabel(market) + ", which does not bind.";
            case UNIT_PAST_LIMIT -> "The method takes " + resourceLabel(market) + " past a limit of its offer.";
            case UNIT_HELD -> "The method holds " + resourceLabel(market) + " at a limit that it should leave.";
            case SINGULAR -> "The lines are right, but the system is singular and its least solution is not optimal.";
            case SEVERAL -> "No single line or unit was found to account for the error.";
        };
    }

    /** The network can name a branch that has no limit at all. */
    private String limitLabel(Market market) {
        Limit.Id id = limit.orElseThrow();
        return market.limits()
                .find(id)
                .map(found -> found.label(market.grid()))
                .orElseGet(() -> market.grid().branchLabel(id.element()));
    }

    private String resourceLabel(Market market) {
        Resource resource = market.resources().get(this.resource);
        String at = resource.bus() < 0
                ? ""
                : " at bus " + market.grid().buses().get(resource.bus()).number();
        return switch (resource.kind()) {
            case OVERLOAD ->
                resource.element() < 0
                        ? "an overload"
                        : "the overload of " + market.grid().branchLabel(resource.element());
            case RESERVE -> "the reserve of unit " + (resource.element() + 1);
            case LOSS -> "the losses";
            case STORE -> "the store" + at;
            case UNIT -> "unit " + (resource.element() + 1) + at;
            case DC_LINE -> "DC line " + (resource.element() + 1);
            case LOOP_TIE -> market.grid().branchLabel(resource.element());
            case RENEWABLE -> "the renewable" + at;
            case SHED, SPILL -> "load shedding" + at;
        };
    }
}
