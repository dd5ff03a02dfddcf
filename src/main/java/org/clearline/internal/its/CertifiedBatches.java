package org.clearline.internal.its;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Refutation;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Progress;

/** Prepares the certified method for many scenarios like some given ones, and makes a block clearer for each thread. */
public final class CertifiedBatches implements Supplier<BlockClearer> {
    private final CertifiedClearer tuned;
    private final BlockPlan plan;
    private final BlockCertificate certificate;
    private final List<Refutation> refutations;

    /**
     * Clears the trial scenarios to learn which limits matter. Results depend on those scenarios in their last bits and
     * in the choice among equally optimal answers, so runs that must agree exactly need the same ones.
     */
    public CertifiedBatches(CertifiedClearer clearer, Iterator<Scenario> trials, Progress progress) {
        Pilot pilot = new Pilot(clearer.market());
        CertifiedClearer current = clearer.withIdentifier(null);
        Regions start = clearer.regions();
        int priced = 0;
        int seen = 0;
        int review = 1;
        while (trials.hasNext()) {
            progress.checkCancelled();
            Scenario trial = trials.next();
            if (pilot.clear(trial, current) && ++priced == 1 && !clearer.startsFromOptimum()) {
                start = clearer.regionsOf(trial);
                current = current.startingFrom(start);
            }
            if (++seen == review) {
                review *= 4;
                current = current.startingFrom(start.watching(pilot.near(0.5)));
            }
        }
        // The fewer the priced scenarios, the more of each row's range they have left unseen.
        double unseen = 3 / Math.sqrt(priced + 1);
        tuned = clearer.startingFrom(start.watching(pilot.near(unseen)));
        Equations equations = tuned.regions().nominal.set.equations;
        plan = BlockPlan.of(tuned.regions().nominal);
        certificate = new BlockCertificate(equations.market, equations.limits, equations.rows);
        refutations = pilot.refutations();
    }

    /** How many pilot scenarios are worth their time on a market of this size. */
    public static int pilotSize(Market market) {
        return Math.max(48, Math.min(512, 400_000 / market.network().rows()));
    }

    /** The multiply-adds that each scenario takes in sparse solves and their residuals. */
    public int sparseTerms() {
        return plan.begin().terms() + plan.complete().terms() + certificate.terms();
    }

    @Override
    public BlockClearer get() {
        return new CertifiedBlocks(tuned, plan, certificate, refutations);
    }

    /** The equations that its blocks are laid out for. */
    Equations equations() {
        return tuned.regions().nominal.set.equations;
    }
}
