package org.clearline.api;

/**
 * A figure from drawn scenarios.
 *
 * @param standardError by how much it would vary from seed to seed; NaN where the scenarios are too few to tell
 */
public record Estimate(double value, double standardError) {
    static Estimate of(org.clearline.internal.batch.Estimate it) {
        return new Estimate(it.value(), it.standardError());
    }
}
