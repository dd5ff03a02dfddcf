package org.clearline.internal.its;

import java.util.Iterator;
import java.util.function.Supplier;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Progress;

/** Prepares the certified method for many scenarios like some given ones, and makes a block clearer for each thread. */
public final class CertifiedBatches implements Supplier<BlockClearer> {
    private final CertifiedClearer tuned;
    private final BlockPlan plan;
    private final BlockCertificate certificate;

    /**
     * Clears the pilot scenarios to learn which branches matter. Results depend on the pilot in their last bits and
     * in the choice among equally optimal answers, so runs that must agree exactly need the same pilot.
     */
    public CertifiedBatches(CertifiedClearer clearer, Iterator<Scenario> pilot, Progress progress) {
        Watchlist watchlist = new Watchlist(clearer.market());
        CertifiedClearer current = clearer.withIdentifier(null);
        int seen = 0;
        int review = 1;
        while (pilot.hasNext()) {
            progress.checkCancelled();
            watchlist.observe(current.clear(pilot.next()));
            if (++seen == review) {
                review *= 4;
                current = current.startingFrom(clearer.regions().watching(watchlist.near(0.5)));
            }
        }
        // The fewer the pilot scenarios, the more of each flow's range they have left unseen.
        double unseen = 3 / Math.sqrt(seen + 1);
        tuned = clearer.startingFrom(clearer.regions().watching(watchlist.near(unseen)));
        plan = new BlockPlan(tuned.regions().nominal.set);
        certificate = new BlockCertificate(plan);
    }

    /** How many pilot scenarios are worth their time on a market of this size. */
    public static int pilotSize(Market market) {
        return Math.max(48, Math.min(512, 400_000 / market.network().rows()));
    }

    /** The multiply-adds that each scenario takes in sparse solves and their residuals. */
    public int sparseTerms() {
        return plan.terms() + certificate.terms();
    }

    @Override
    public BlockClearer get() {
        return new CertifiedBlocks(tuned, plan, certificate);
    }
}
