package org.clearline.internal.job;

import java.util.Locale;

/** Where the certified method's first guess comes from. It changes the speed, never the answer. */
public enum IdentifierChoice {
    /** Whichever a short calibration finds cheaper. */
    AUTO,
    /** The nominal scenario's active set, which needs no training. */
    NOMINAL,
    /** A compact network trained on the loads. */
    NETWORK;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
