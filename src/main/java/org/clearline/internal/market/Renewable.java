package org.clearline.internal.market;

import java.io.Serializable;

/**
 * Wind or solar output at a bus index: negative load with a volatility of its own.
 *
 * @param curtailable whether it is instead an offer at zero, up to the output available
 */
public record Renewable(String name, int bus, double nominalMw, double sigma, boolean curtailable)
        implements Serializable {
    public Renewable withSigma(double other) {
        return new Renewable(name, bus, nominalMw, other, curtailable);
    }
}
