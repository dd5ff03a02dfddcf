package org.clearline.internal.market;

import java.util.List;
import java.util.Optional;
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

    /** What a rating's id stands for where the branch has no limit, as a classifier may name all the same. */
    public static Optional<Limit> unbounded(Limit.Id id) {
        return Optional.of(id)
                .filter(Ratings::isRating)
                .map(it -> new Limit(
                        it,
                        subject(it.element()),
                        Terms.of(it.element(), 1),
                        Terms.NONE,
                        Double.NEGATIVE_INFINITY,
                        Double.POSITIVE_INFINITY));
    }

    static void addTo(MarketBuilder market) {
        Grid grid = market.grid();
        for (int k = 0; k < grid.branches().size(); k++) {

            double minMw = grid.branches().get(k).minFlowMw(grid.baseMva());
            double maxMw = grid.branches().get(k).maxFlowMw(grid.baseMva());
            if (grid.isClosed(k) && (Double.isFinite(minMw) || Double.isFinite(maxMw))) {

                market.add(
                        market.onFlows().limit(id(k), subject(k), Terms.of(k, 1), minMw, maxMw), market.overloadOf(k));
            }
        }
    }

    private static Limit.Subject subject(int branch) {
        return new Limit.Subject(Limit.Purpose.CONGESTION, branch, List.of(), name -> name.apply(branch));
    }
}
