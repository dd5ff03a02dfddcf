package org.clearline.internal.market;

import java.util.Optional;

/**
 * An optimality condition that a solution breaks.
 *
 * @param index of the bus, branch or resource, by the kind; for a limit, its element
 * @param amount in MW or $/MWh, by the kind
 * @param limit for the kinds that concern one
 */
public record Breach(Kind kind, int index, double amount, Optional<Limit> limit) {
    /** The conditions. */
    public enum Kind {
        /** Power does not balance at a bus. */
        BALANCE,
        /** A branch's flow disagrees with its angles. */
        FLOW,
        /** A limit is broken. */
        LIMIT,
        /** A limit has a shadow price without being at that bound. */
        SHADOW_PRICE,
        /** A resource is outside its range. */
        RANGE,
        /** A resource would rather move at its price. */
        OFFER,
        /** A bus's price disagrees with its neighbours' and the shadow prices. */
        PRICE
    }
}
