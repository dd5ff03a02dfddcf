package org.clearline.internal.its;

import java.util.Collection;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.BoundedCache;

/**
 * The tableaus from which a market's repairs start, all over the same equations: the nominal scenario's (or, if
 * that is infeasible, another's), and a bounded cache of the active sets that an identifier has guessed most recently.
 * Thread-safe.
 */
final class Regions {
    private static final int CACHE_MEGABYTES = 32;

    final Tableau nominal;
    private final Scenario scenario;
    private final BoundedCache<ActiveSet, Tableau> guessed;

    Regions(Tableau start) {
        scenario = start.set.equations.market.nominal();
        nominal = start;
        guessed = BoundedCache.ofRows(CACHE_MEGABYTES, 512 + (long) nominal.length * (nominal.length + 16));
    }

    /** The same nominal set, watching the limits that it holds and these. */
    Regions watching(Collection<Limit> limits) {
        return new Regions(Tableau.of(nominal.set.watching(limits), scenario));
    }

    Tableau of(ActiveSet guess) {
        return guessed.get(guess, unused -> Tableau.of(Guesses.of(guess, nominal.set.equations), scenario));
    }
}
