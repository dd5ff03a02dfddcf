package org.clearline.api;

import org.clearline.internal.batch.Distribution;

/**
 * A price or payoff over the feasible scenarios; every figure is NaN if there are none, or it has no value. The extremes
 * are exact. Quantiles come from a histogram, and on up to 500 buses are off by about 0.4% of their distance from the
 * nominal value at most.
 */
public sealed class Statistics permits Payoff {
    private final Distribution values;
    private final double infeasibleShare;

    Statistics(Distribution values, double infeasibleShare) {
        this.values = values;
        this.infeasibleShare = infeasibleShare;
    }

    /** The share of all scenarios that these figures leave out. */
    public final double infeasibleShare() {
        return infeasibleShare;
    }

    /** The mean. */
    public final Estimate mean() {
        return new Estimate(values.mean(), values.meanError());
    }

    /** The standard deviation, dividing by the number of scenarios. */
    public final double deviation() {
        return values.deviation();
    }

    /** The least value. */
    public final double minimum() {
        return values.min();
    }

    /** The greatest value. */
    public final double maximum() {
        return values.max();
    }

    /** The value that this share of the scenarios, from 0 to 1, lie below. */
    public final Estimate quantile(double share) {
        Configuration.require(share >= 0 && share <= 1, "A quantile needs a share from 0 to 1");
        return new Estimate(values.quantile(share), values.quantileError(share));
    }

    /** The share of the feasible scenarios that lie above a value. */
    public final double shareAbove(double threshold) {
        return values.shareAbove(threshold);
    }
}
