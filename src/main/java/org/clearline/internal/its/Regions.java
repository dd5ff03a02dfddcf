package org.clearline.internal.its;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearline.internal.market.ActiveSet;

/**
 * The tableaus from which a market's repairs start, all over the same entries: the nominal scenario's, and a bounded
 * cache of the active sets that an identifier has guessed most recently. Thread-safe.
 */
final class Regions {
    private static final long CACHE_BYTES = 32L << 20;

    final Tableau nominal;
    private final Limits limits;
    private final Map<ActiveSet, Tableau> guessed;

    Regions(WorkingSet set, Limits nominalLimits) {
        limits = nominalLimits;
        nominal = new Tableau(set, limits);
        long capacity =
                Math.max(1, CACHE_BYTES / (4096 + (long) Double.BYTES * nominal.length * (nominal.length + 16)));
        guessed = Collections.synchronizedMap(new LinkedHashMap<>(16, 0.75f, true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<ActiveSet, Tableau> eldest) {
                return size() > capacity;
            }
        });
    }

    /** The same nominal set, watching the branches that it holds and these. */
    Regions watching(IntStream branches) {
        return new Regions(nominal.set.trimmed().watching(branches), limits);
    }

    Tableau of(ActiveSet guess) {
        Tableau tableau = guessed.get(guess);
        if (tableau == null) {
            tableau = new Tableau(Guesses.of(guess, nominal.set), limits);
            guessed.put(guess, tableau);
        }
        return tableau;
    }
}
