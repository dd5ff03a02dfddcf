package org.clearline.internal.batch;

import java.io.Serializable;

/**
 * What became of a batch's scenarios.
 *
 * @param unchecked priced by the paper's method, which neither checks an answer nor detects infeasibility
 * @param firstGuessRight optimal with no repair; always 0 for the other methods
 * @param repairSteps changes of the active set in all
 * @param fallbacks cleared by the reference solver because the repair gave up
 */
public record Counts(
        long optimal, long infeasible, long unchecked, long firstGuessRight, long repairSteps, long fallbacks)
        implements Serializable {
    public long scenarios() {
        return optimal + infeasible + unchecked;
    }

    /** The share of all scenarios that no figure of prices covers; NaN if there are no scenarios. */
    public double infeasibleShare() {
        return (double) infeasible / scenarios();
    }

    /** The scenarios that have prices. */
    public long priced() {
        return optimal + unchecked;
    }
}
