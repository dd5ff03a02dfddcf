package org.clearline.internal.job;

import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Market;
import org.clearline.internal.opf.ReferenceClearer;

/** Builds the exact methods for a market. */
public final class Methods {
    private Methods() {}

    /** The certified method from the nominal active set, with the reference solver as its last resort. */
    public static CertifiedClearer certified(Market market) {
        return CertifiedClearer.of(market, opf(market));
    }

    /** The reference: a general solver, judged by the certificate. */
    public static Clearer opf(Market market) {
        return new ReferenceClearer(market);
    }
}
