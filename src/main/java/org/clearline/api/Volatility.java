package org.clearline.api;

import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Noise;

/**
 * How loads vary from scenario to scenario. Each bus keeps its sigma, whatever the correlations.
 *
 * @param sigma the standard deviation of each bus's Gaussian noise, as a share of its load
 * @param correlation the share of each bus's variance that all buses have in common
 * @param areaCorrelation the further share that the buses of one area have in common
 */
public record Volatility(double sigma, double correlation, double areaCorrelation) {
    /**
     * Checks the shares.
     *
     * @throws IllegalArgumentException unless each is from 0 to 1, and the correlations are at most 1 together
     */
    public Volatility {
        Configuration.require(sigma >= 0 && sigma <= 1, "Sigma must be a share from 0 to 1");
        CaseException.refusingArguments(() -> new Correlation(correlation, areaCorrelation));
    }

    /** With no correlation. */
    public static Volatility independent(double sigma) {
        return new Volatility(sigma, 0, 0);
    }

    Noise noise(long seed) {
        return new Noise(sigma, seed, new Correlation(correlation, areaCorrelation));
    }
}
