package org.clearline.internal.market;

import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Terms;

/** The limits that every market has: each closed branch's rating, narrowed by its angle limits. */
public final class Ratings {
    public static final String KIND = "rating";

    private Ratings() {}

    public static Limit.Id id(int branch) {
        return Limit.Id.of(KIND, branch);
    }

    /** Whether a limit is the rating of some branch, which is then its element. */
    public static boolean isRating(Limit.Id id) {
        return id.kind().equals(KIND);
    }

    static void addTo(MarketBuilder market) {
        Grid grid = market.grid();
        for (int k = 0; k < grid.branches().size(); k++) {
            int index = k;
            double minMw = grid.branches().get(k).minFlowMw(grid.baseMva());
            double maxMw = grid.branches().get(k).maxFlowMw(grid.baseMva());
            if (grid.isClosed(k) && (Double.isFinite(minMw) || Double.isFinite(maxMw))) {
                Limit.Subject subject =
                        new Limit.Subject(Limit.Purpose.CONGESTION, k, List.of(), name -> name.apply(index));
                market.add(market.onFlows().limit(id(k), subject, Terms.of(k, 1), minMw, maxMw), market.overloadOf(k));
            }
        }
    }
}
