package org.clearline.internal.study.compare;

import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Noise;
import org.clearline.internal.support.InputException;

/**
 * What a comparison draws. The first two fifths of the samples are kept for training, however few of them are used, so
 * that different training sizes meet the same test set: of 500 samples, the last 300.
 *
 * @param sigma each load's standard deviation, as a share of the load
 * @param trainSize scenarios to train on; the infeasible ones among them are counted and left out
 * @param samples training and test scenarios together
 */
public record ComparisonSettings(double sigma, long seed, int trainSize, int samples, Correlation correlation) {
    /** The most samples: every test scenario's answers stay in memory. */
    public static final int MAX_SAMPLES = 100_000;

    public static final ComparisonSettings DEFAULT = new ComparisonSettings(0.05, 1, 200, 500);

    public ComparisonSettings {
        if (!(sigma >= 0 && sigma <= 1)) {
            throw new InputException("The volatility is " + sigma + ". Give a share from 0 to 1: 0.05 means 5%.");
        }
        if (trainSize < 1) {
            throw new InputException("The training size is " + trainSize + ". Train on at least one scenario.");
        }
        if (samples <= trainSize) {
            throw new InputException("Training on " + trainSize + " of " + samples
                    + " samples leaves none to test on. Draw more samples, or train on fewer.");
        }
        if (samples > MAX_SAMPLES) {
            throw new InputException("A comparison holds at most " + MAX_SAMPLES + " samples, and " + samples
                    + " were asked for. Draw fewer; a certified batch has no such limit.");
        }
    }

    /** With independent noise at each bus. */
    public ComparisonSettings(double sigma, long seed, int trainSize, int samples) {
        this(sigma, seed, trainSize, samples, Correlation.NONE);
    }

    public ComparisonSettings withCorrelation(Correlation other) {
        return new ComparisonSettings(sigma, seed, trainSize, samples, other);
    }

    public Noise noise() {
        return new Noise(sigma, seed, correlation);
    }

    /** The number of the first test scenario. Scenarios are numbered from 1. */
    public int firstTest() {
        return Math.max(trainSize, samples * 2 / 5) + 1;
    }

    public int testSize() {
        return samples - firstTest() + 1;
    }
}
