package org.clearline.internal.rules;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.support.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Finds the outages that overload each branch, without trying every pair. Each branch has a {@link Shortlist}, made for
 * flows of some scale. If no lost flow is more than r times its scale, no outage from place j on takes the branch beyond
 * {@code |f| + r * bound[j]}; a search stops only where that proves the rest harmless, and lengthens a list that ends
 * before then.
 *
 * <p>So an answer depends on the flows alone. The scales affect only the time, and follow the flows that are met.
 * Thread-safe.
 */
final class OutageScreen {
    private static final int FIRST_LENGTH = 32;
    private static final int GROWTH = 8;
    private static final long BUDGET_BYTES = 64L << 20;

    /** Outages whose factors on a branch add up to no more than this all give it the same row, but for rounding. */
    private static final double NO_EFFECT = 1e-11;

    final Outages outages;

    /** The closed branches that have a limit after an outage. */
    final int[] guarded;

    private final Grid grid;
    private volatile @Nullable Tuning tuning;

    /** Takes an outage that loads a branch beyond the level asked. */
    interface Visitor {
        /** {@code factors} is by lost branch. */
        void visit(int branch, int outage, double flowMw, Terms factors);
    }

    OutageScreen(Grid grid, Outages outages) {
        this.grid = grid;
        this.outages = outages;
        guarded = IntStream.range(0, grid.branches().size())
                .filter(k -> grid.isClosed(k)
                        && Double.isFinite(ratingMw(grid.branches().get(k))))
                .toArray();
    }

    static double ratingMw(Branch branch) {
        double ratingMw = branch.emergencyRatingMw() > 0 ? branch.emergencyRatingMw() : branch.ratingMw();
        return ratingMw > 0 ? ratingMw : Double.POSITIVE_INFINITY;
    }

    /** For each branch whose flow after some outage is above its level in size, visits the worst: of equals, the first. */
    void visitWorst(OperatingPoint point, IntToDoubleFunction levelMw, Visitor visitor) {
        Tuning now = tuned(point);
        double ratio = now.ratio(point);
        long work = 0;
        // Flows that are not numbers have no worst outage, and the certificate refuses them for that.
        for (int i = 0; i < guarded.length && Double.isFinite(ratio); i++) {
            int k = guarded[i];
            double level = levelMw.applyAsDouble(k);
            if (Math.abs(point.flowMw(k)) + ratio * now.greatestMw[k] >= level) {
                work += now.search(k, point, ratio, level, visitor);
            }
        }
        now.work.addAndGet(work);
    }

    /**
     * Visits every such outage in order, but only the first of those that have no effect on the branch. It reads whole
     * rows, since the order of a shortlist depends on the flows that were met before.
     */
    void visitAll(OperatingPoint point, IntToDoubleFunction levelMw, Visitor visitor) {
        visitWorst(point, levelMw, (k, worst, mw, factors) -> visitRow(k, point, levelMw.applyAsDouble(k), visitor));
    }

    /** By lost branch, the factors of one branch for one enforced outage. */
    Terms factors(int branch, int outage) {
        Tuning now = tuning;
        Shortlist list = now == null ? null : now.lists.get(branch);
        for (int j = 0; list != null && j < list.outage.length; j++) {
            if (list.outage[j] == outage) {
                return list.factors(j);
            }
        }
        return factors(outages.row(branch), outage);
    }

    private Terms factors(double[] row, int outage) {
        return Terms.of(IntStream.range(outages.first[outage], outages.first[outage + 1])
                .boxed()
                .collect(Collectors.toMap(p -> outages.member[p], p -> row[p])));
    }

    private void visitRow(int branch, OperatingPoint point, double levelMw, Visitor visitor) {
        double[] row = outages.row(branch);
        boolean unaffected = false;
        for (int o = 0; o < outages.all().size(); o++) {
            double changeMw = 0;
            double effect = 0;
            for (int p = outages.first[o]; p < outages.first[o + 1]; p++) {
                changeMw += row[p] * point.flowMw(outages.member[p]);
                effect += Math.abs(row[p]);
            }
            double afterMw = point.flowMw(branch) + changeMw;
            if (Math.abs(afterMw) > levelMw && outages.spares(o, branch) && (effect > NO_EFFECT || !unaffected)) {
                unaffected |= effect <= NO_EFFECT;
                visitor.visit(branch, o, afterMw, factors(row, o));
            }
        }
    }

    /** Tunes again once searching has cost as much as that would, and each time waits eight times as long. */
    private Tuning tuned(OperatingPoint point) {
        Tuning now = tuning;
        return now != null && now.work.get() <= now.allowance ? now : retuned(now, point);
    }

    private synchronized Tuning retuned(@Nullable Tuning stale, OperatingPoint point) {
        Tuning now = tuning;
        if (now == null || now == stale) {
            now = new Tuning(point, now == null ? guarded.length * rowCost() : GROWTH * now.allowance);
            tuning = now;
        }
        return now;
    }

    /** What a row of factors costs in a block, in steps of a search. */
    private long rowCost() {
        return 2L * outages.member.length + grid.branches().size();
    }

    /** The shortlists for one scale of flows. */
    private final class Tuning {
        final long allowance;
        final AtomicLong work = new AtomicLong();
        final double[] greatestMw = new double[grid.branches().size()];
        private final double[] scaleMw = new double[outages.member.length];
        private final double[] inverseScale = new double[scaleMw.length];
        private final AtomicReferenceArray<Shortlist> lists = new AtomicReferenceArray<>(greatestMw.length);
        private final AtomicLong room = new AtomicLong(BUDGET_BYTES);

        /** A flow's scale is its size now, and a fifth of its rating or of the largest flow for it to move in. */
        Tuning(OperatingPoint point, long allowance) {
            this.allowance = allowance;
            IntToDoubleFunction sizeMw = k -> Double.isFinite(point.flowMw(k)) ? Math.abs(point.flowMw(k)) : 0;
            double largestMw = Arrays.stream(outages.member).mapToDouble(sizeMw).reduce(1, Math::max);
            for (int p = 0; p < scaleMw.length; p++) {
                int k = outages.member[p];
                scaleMw[p] = sizeMw.applyAsDouble(k)
                        + Math.min(largestMw, ratingMw(grid.branches().get(k))) / 5;
                inverseScale[p] = 1 / scaleMw[p];
            }
            outages.forEachRow(guarded, (row, k) -> {
                Shortlist list = new Shortlist(outages, k, row, scaleMw, FIRST_LENGTH);
                greatestMw[k] = list.outage.length == 0 ? Double.NEGATIVE_INFINITY : list.boundMw[0];
                lists.set(k, list);
            });
        }

        /** The most that a lost flow is of its scale, with a margin for rounding. */
        double ratio(OperatingPoint point) {
            double ratio = Double.MIN_NORMAL;
            for (int p = 0; p < inverseScale.length; p++) {
                ratio = Math.max(ratio, Math.abs(point.flowMw(outages.member[p])) * inverseScale[p]);
            }
            return ratio * (1 + 1e-9);
        }

        /** Searches one branch's outages, and returns the work that it took. */
        long search(int branch, OperatingPoint point, double ratio, double levelMw, Visitor visitor) {
            Shortlist list = lists.get(branch);
            double flowMw = point.flowMw(branch);
            double worstMw = levelMw;
            int worst = -1;
            long work = 0;
            for (int j = 0; j < list.outage.length && Math.abs(flowMw) + ratio * list.boundMw[j] >= worstMw; j++) {
                double afterMw = flowMw + list.changeMw(j, point);
                if (Math.abs(afterMw) > worstMw
                        || (worst >= 0 && Math.abs(afterMw) == worstMw && list.outage[j] < list.outage[worst])) {
                    worstMw = Math.abs(afterMw);
                    worst = j;
                }
                work++;
                if (list.boundMw[j] == 0) {
                    break;
                }
                if (j == list.outage.length - 1 && !list.complete) {
                    list = lengthened(branch, list);
                    work += GROWTH * rowCost() / 2;
                }
            }
            if (worst >= 0) {
                visitor.visit(branch, list.outage[worst], flowMw + list.changeMw(worst, point), list.factors(worst));
            }
            return work;
        }

        /** The longer list begins with the shorter. */
        private Shortlist lengthened(int branch, Shortlist list) {
            Shortlist longer =
                    new Shortlist(outages, branch, outages.row(branch), scaleMw, GROWTH * list.outage.length);
            if (room.addAndGet(-longer.bytes()) > 0) {
                lists.set(branch, longer);
            }
            return longer;
        }
    }
}
