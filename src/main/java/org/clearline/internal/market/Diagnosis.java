package org.clearline.internal.market;

import java.util.List;
import java.util.OptionalDouble;
import org.clearline.internal.support.Values;

/**
 * Why a scenario is infeasible.
 *
 * @param explanation whole sentences for the user
 * @param shortfallMw by bus in one least relaxation: load that cannot be served, or, where negative, output that
 *     cannot be taken
 * @param limits the limits that cause it, the weightiest first
 * @param overloadPrice in $/MWh, where setting one would give the market a dispatch: a price to suggest
 */
public record Diagnosis(String explanation, Values shortfallMw, List<Limit> limits, OptionalDouble overloadPrice) {
    /** The branches that those limits restrain, in the same order. */
    public List<Integer> branches() {
        return limits.stream()
                .flatMap(limit -> limit.branches().stream())
                .distinct()
                .toList();
    }
}
