package org.clearline.internal.schedule;

import java.util.List;
import java.util.stream.Collectors;
import org.clearline.internal.support.Terms;

/**
 * A row over which plants are on in one hour: {@code weights . on >= least}.
 *
 * @param weights by plant
 */
record Quota(int hour, Terms weights, double least) {
    /** Of some plants, so many are on or more; or, for a side of -1, so many or fewer. */
    static Quota count(int hour, List<Integer> plants, int number, int side) {
        return new Quota(
                hour, Terms.of(plants.stream().collect(Collectors.toMap(g -> g, g -> (double) side))), side * number);
    }

    /** The decisions that some counts make: those that are of one plant. */
    static Decisions decisions(Window window, List<Quota> counts) {
        Decisions held = Decisions.open(window);
        counts.stream()
                .filter(it -> it.weights.size() == 1)
                .forEach(it -> held.set(it.weights.index(0), it.hour, Decisions.of(it.weights.weight(0) > 0)));
        return held;
    }
}
