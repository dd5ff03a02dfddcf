package org.clearline.internal.market;

import java.io.Serializable;
import org.clearline.internal.support.InputException;

/**
 * How much of each bus's variance of load it has in common with others. The rest is its own.
 *
 * @param system ρ, the share that all buses have in common
 * @param area α, the further share that the buses of one area have in common
 */
public record Correlation(double system, double area) implements Serializable {
    public static final Correlation NONE = new Correlation(0, 0);

    /** Shares that were typed to add up to 1 may add up to this much more. */
    private static final double ROUNDING = 1e-12;

    /** Refuses, with an {@link InputException}, shares that are negative or add up to more than 1. */
    public Correlation {
        if (!(system >= 0 && area >= 0 && system + area <= 1 + ROUNDING)) {
            throw new InputException("The correlation is " + system + " and the area correlation " + area
                    + ". Each is a share of a bus's variance: give at least 0, and at most 1 together.");
        }
        system += 0.0;
        area += 0.0;
    }

    /** The share that is a bus's own. */
    public double own() {
        return Math.max(0, 1 - system - area);
    }

    public boolean isNone() {
        return equals(NONE);
    }
}
