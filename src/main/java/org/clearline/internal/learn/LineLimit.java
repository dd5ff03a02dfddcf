package org.clearline.internal.learn;

import java.util.List;
import org.clearline.internal.market.Solution;

/**
 * One direction of one branch.
 *
 * @param branch its index
 * @param side 1 for the from-to limit, -1 for the other
 */
public record LineLimit(int branch, int side) {
    /** The limits that have a shadow price in a solution, in branch order. */
    public static List<LineLimit> bindingIn(Solution solution) {
        return solution.bindingBranches().stream()
                .filter(solution.market().network()::canBind)
                .map(k -> new LineLimit(k, solution.shadowPrice().get(k) > 0 ? 1 : -1))
                .toList();
    }
}
