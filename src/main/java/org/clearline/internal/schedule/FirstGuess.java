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
    /** With too few earlier days to go by. */
    static FirstGuess withoutHistory(Window window, List<Set<Limit.Id>> limits) {
        window.watch(limits);
        return new FirstGuess("price search", PriceSearch.guess(window), limits);
    }
}
