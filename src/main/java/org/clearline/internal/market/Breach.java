package org.clearline.internal.market;

/**
 * An optimality condition that a solution breaks.
 *
 * @param index of the bus, branch or resource, by the kind
 * @param amount in MW or $/MWh, by the kind
 */
public record Breach(Kind kind, int index, double amount) {
    /** The conditions. */
    public enum Kind {
        /** Power does not balance at a bus. */
        BALANCE,
        /** A branch's flow disagrees with its angles. */
        FLOW,
        /** A branch is past its limit. */
        BRANCH_LIMIT,
        /** A branch has a shadow price without being at that limit. */
        SHADOW_PRICE,
        /** A resource is past its limit. */
        RESOURCE_LIMIT,
        /** A resource would rather move at its price. */
        OFFER,
        /** A bus's price disagrees with its neighbours' and the shadow prices. */
        PRICE
    }
}
