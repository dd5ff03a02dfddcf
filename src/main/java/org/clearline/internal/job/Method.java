package org.clearline.internal.job;

import java.util.Locale;

/** The ways to clear a market. */
public enum Method {
    CERTIFIED,
    PAPER,
    OPF;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
