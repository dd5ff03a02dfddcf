package org.clearline.internal.market;

import java.io.Serializable;

/**
 * How scenarios are drawn around a configuration.
 *
 * @param sigma the deviation of each bus's load, as a share of it
 */
public record Noise(double sigma, long seed) implements Serializable {
    /** For a job that draws no scenarios. */
    public static final Noise NONE = new Noise(0, 0);

    public Sampler around(Configuration configuration) {
        return new Sampler(configuration, sigma, seed);
    }
}
