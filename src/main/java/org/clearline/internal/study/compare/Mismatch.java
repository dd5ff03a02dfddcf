package org.clearline.internal.study.compare;

import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;

/**
 * How far an answer is from the reference, and why. An answer that passes the certificate has no error, even where it
 * is another optimum than the reference's.
 *
 * @param lmpError the largest over the buses, in $/MWh
 * @param bus index of the bus where that is, or -1
 * @param dispatchErrorMw the largest over the units
 * @param unit index of the unit where that is, or -1
 * @param element index of the branch or resource that the cause names, or -1
 */
public record Mismatch(double lmpError, int bus, double dispatchErrorMw, int unit, Cause cause, int element) {
    /** An answer is exact within this many $/MWh and MW. */
    public static final double EXACT = 0.01;

    public static final Mismatch NONE = new Mismatch(0, -1, 0, -1, Cause.NONE, -1);

    /** The main cause of a mismatch. */
    public enum Cause {
        NONE,
        MISSED_LINE,
        INVENTED_LINE,
        UNIT_PAST_LIMIT,
        /** A resource was held at its nominal limit, and should have left it. */
        UNIT_HELD,
        /** The lines and units were right, and the minimum-norm solution of a singular system was not. */
        SINGULAR
    }

    public boolean isExact() {
        return lmpError <= EXACT && dispatchErrorMw <= EXACT;
    }

    Mismatch because(Cause found, int named) {
        return new Mismatch(lmpError, bus, dispatchErrorMw, unit, found, named);
    }

    /** The cause, as a sentence for the user. */
    public String reason(Market market) {
        return switch (cause) {
            case NONE -> "The answer is optimal.";
            case MISSED_LINE -> "The network missed " + market.grid().branchLabel(element) + ", which binds.";
            case INVENTED_LINE ->
                "The network invented a limit on " + market.grid().branchLabel(element) + ", which does not bind.";
            case UNIT_PAST_LIMIT ->
                "The lines are right, but " + resourceLabel(market) + " is dispatched past a limit of its offer.";
            case UNIT_HELD ->
                "The lines are right, but " + resourceLabel(market) + " is held at a limit that it should leave.";
            case SINGULAR -> "The lines are right, but the system is singular and its least solution is not optimal.";
        };
    }

    private String resourceLabel(Market market) {
        Resource resource = market.resources().get(element);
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
            case UNIT -> "unit " + (resource.element() + 1) + at;
            case DC_LINE -> "DC line " + (resource.element() + 1);
            case LOOP_TIE -> market.grid().branchLabel(resource.element());
            case RENEWABLE -> "the renewable" + at;
            case SHED, SPILL -> "load shedding" + at;
        };
    }
}
