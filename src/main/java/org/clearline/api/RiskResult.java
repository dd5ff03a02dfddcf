package org.clearline.api;

import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.ReliefTally;

/** Prices and payoffs over many scenarios. They leave out the infeasible ones, whose share each of them gives. */
public final class RiskResult {
    private final Risk asked;
    private final BatchSummary summary;

    RiskResult(Risk asked, BatchSummary summary) {
        this.asked = asked;
        this.summary = summary;
    }

    /** How many were cleared, feasible or not. */
    public long scenarios() {
        return summary.counts().scenarios();
    }

    /** The share that have no dispatch. {@link Configuration#withValueOfLostLoad} prices those that are short of power. */
    public double infeasibleShare() {
        return summary.counts().infeasibleShare();
    }

    /** The mean load that is shed, over the feasible scenarios; 0 unless there is a value of lost load. */
    public double meanShedMw() {
        return summary.relief().total(ReliefTally.Kind.SHED).meanMw();
    }

    /** The price at a bus. */
    public Statistics lmp(int bus) {
        return new Statistics(summary.lmp(asked.placeOf(bus)), infeasibleShare());
    }

    /** The price of one of the hubs that were asked for. */
    public Statistics hubLmp(Hub hub) {
        return new Statistics(summary.of(summary.followed().get(asked.placeOf(hub))), infeasibleShare());
    }

    /** What one of the positions that were asked for pays. */
    public Payoff payoff(Position position) {
        return new Payoff(summary.payoffs().of(asked.placeOf(position)), infeasibleShare());
    }

    /**
     * What all the positions pay together.
     *
     * @throws IllegalStateException if there are none
     */
    public Payoff portfolio() {
        return new Payoff(summary.payoffs().of(asked.placeOfPortfolio()), infeasibleShare());
    }
}
