package org.clearline.internal.study.compare;

import org.clearline.internal.support.Values;

/**
 * One method's line of the scorecard. Shares are of the feasible test scenarios that it answered, and NaN if there
 * were none.
 *
 * @param scenarios how many those were
 * @param exactShare within {@link Mismatch#EXACT} on every price and output
 * @param worstLmpError in $/MWh
 * @param strongDuality by the paper's equation, which wrong answers satisfy too
 * @param costRecovery as the paper defines it, without constant costs
 * @param worstDualityGap the true gap that is largest in size, in $/h
 * @param upliftByUnit the mean make-whole payment in $/h
 * @param firstGuessShare for the paper's method, every line right; for the certified one, no repair; NaN for OPF
 * @param fallbacks scenarios that the certified method handed to the reference solver
 * @param secondsPerScenario the median, one scenario at a time and without training; a batch is faster
 */
public record Score(
        ComparedMethod method,
        int scenarios,
        double exactShare,
        double worstLmpError,
        double worstDispatchErrorMw,
        double revenueAdequacy,
        double strongDuality,
        double costRecovery,
        double worstDualityGap,
        Values upliftByUnit,
        double firstGuessShare,
        int fallbacks,
        double secondsPerScenario) {}
