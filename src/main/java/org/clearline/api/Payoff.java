package org.clearline.api;

import java.util.List;

/** What a position, or a whole portfolio, pays in $/h. A loss is negative. */
public final class Payoff extends Statistics {
    private final org.clearline.internal.batch.Payoff payoff;

    /**
     * A limit's part in a payoff: its shadow price times the flow that the positions in the money put on it. Within an
     * island, the parts of all limits add up to the payoff.
     *
     * @param tailShare of the scenarios in the tail, those in which it binds and has a part
     * @param share the same of all feasible scenarios
     * @param tailPayoff its mean part in the tail
     * @param payoff its mean part in all feasible scenarios
     */
    public record LimitPart(String name, double tailShare, double share, double tailPayoff, double payoff) {}

    Payoff(org.clearline.internal.batch.Payoff payoff, double infeasibleShare) {
        super(payoff.distribution(), infeasibleShare);
        this.payoff = payoff;
    }

    /** The mean payoff in the worst scenarios: this share of them, above 0 and at most 1. */
    public Estimate expectedShortfall(double share) {
        return Estimate.of(payoff.shortfall(tail(share)));
    }

    /** The share of the feasible scenarios in which it is below zero. */
    public double lossShare() {
        return payoff.lossShare();
    }

    /** The limits that have a part in it, from the one that adds most to the fall from the mean to such a shortfall. */
    public List<LimitPart> limitsBehindTail(double share) {
        return payoff.limits(tail(share)).stream()
                .map(it -> new LimitPart(it.name(), it.tailShare(), it.share(), it.tailPayoff(), it.payoff()))
                .toList();
    }

    private static double tail(double share) {
        Configuration.require(share > 0 && share <= 1, "A tail needs a share above 0 and at most 1");
        return share;
    }
}
