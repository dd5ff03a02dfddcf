package org.clearline.internal.market;

/** A method of clearing one market. Not thread-safe unless it says so. */
public interface Clearer {
    /**
     * Clears one scenario.
     *
     * @throws UnsolvedException if an exact method reaches no verdict that passes the certificate
     */
    Clearing clear(Scenario scenario);
}
