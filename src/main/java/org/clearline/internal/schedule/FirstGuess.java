package org.clearline.internal.schedule;

import java.util.List;
import java.util.Set;
import org.clearline.internal.market.Limit;

/**
 * What a window's search begins from. A bad one costs time, never correctness.
 *
 * @param source for people: where it came from
 * @param limits by hour, those to watch from the start
 */
record FirstGuess(String source, Decisions decisions, List<Set<Limit.Id>> limits) {
    /** Below this many plants, a whole relaxation is quicker than to search for prices and correct that guess. */
    private static final int MANY_PLANTS = 150;

    /** With too few earlier days to go by. */
    static FirstGuess withoutHistory(Window window, List<Set<Limit.Id>> limits) {
        if (window.plants.size() < MANY_PLANTS) {
            return new FirstGuess("none", Decisions.open(window), limits);
        }
        window.watch(limits);
        return new FirstGuess("price search", PriceSearch.guess(window), limits);
    }
}
