package org.clearline.internal.rules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.market.FlowLimits;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.LimitFamily;
import org.clearline.internal.market.MarketBuilder;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.support.Terms;

/** The limits of one market's {@link Contingencies}: one for each branch, outage and direction. Thread-safe. */
final class OutageLimits implements LimitFamily {
    /** An outage that adds less than this to a flow breaks nothing that the branch's own rating does not. */
    private static final double NO_RISE_MW = 1e-8;

    private final OutageScreen screen;
    private final FlowLimits onFlows;
    private final double[] limitMw;
    private final int[] overload;

    /** By branch, whether its rating before any outage is at least as strict. */
    private final boolean[] ratedLower;

    OutageLimits(Contingencies rule, OutageScreen screen, MarketBuilder market) {
        this.screen = screen;
        onFlows = market.onFlows();
        List<Branch> branches = market.grid().branches();
        limitMw = new double[branches.size()];
        overload = new int[limitMw.length];
        ratedLower = new boolean[limitMw.length];
        Arrays.fill(limitMw, Double.POSITIVE_INFINITY);
        for (int k : screen.guarded) {
            limitMw[k] = rule.limitMw(branches.get(k));
            overload[k] = market.overloadOf(k);
            ratedLower[k] = branches.get(k).ratingMw() > 0 && branches.get(k).ratingMw() <= limitMw[k];
        }
    }

    @Override
    public List<Limit> broken(OperatingPoint point, double toleranceMw) {
        List<Limit> broken = new ArrayList<>();
        screen.visitWorst(
                point,
                k -> Math.max(
                        widenedMw(k, point) + toleranceMw, ratedLower[k] ? Math.abs(point.flowMw(k)) + NO_RISE_MW : 0),
                (k, outage, flowMw, factors) -> broken.add(limit(k, outage, flowMw > 0 ? 1 : -1, factors)));
        return broken;
    }

    @Override
    public List<Limit> reached(OperatingPoint point, double toleranceMw) {
        List<Limit> reached = new ArrayList<>();
        screen.visitAll(
                point,
                k -> widenedMw(k, point) - toleranceMw,
                (k, outage, flowMw, factors) -> reached.add(limit(k, outage, flowMw > 0 ? 1 : -1, factors)));
        return reached;
    }

    @Override
    public Optional<Limit> find(Limit.Id id) {
        Outages outages = screen.outages;
        int k = id.element();
        boolean exists = id.kind().equals(Contingencies.KIND)
                && id.side() != 0
                && k >= 0
                && k < limitMw.length
                && Double.isFinite(limitMw[k])
                && id.outage() >= 0
                && id.outage() < outages.all().size()
                && outages.spares(id.outage(), k);
        return exists
                ? Optional.of(limit(k, id.outage(), id.side(), screen.factors(k, id.outage())))
                : Optional.empty();
    }

    private double widenedMw(int branch, OperatingPoint point) {
        return limitMw[branch] + (overload[branch] < 0 ? 0 : point.outputMw(overload[branch]));
    }

    private Limit limit(int branch, int outage, int side, Terms factors) {
        Outage lost = screen.outages.all().get(outage);
        Limit.Subject subject = new Limit.Subject(
                Limit.Purpose.CONGESTION,
                branch,
                screen.outages.branches(outage),
                name -> name.apply(branch)
                        + (lost.name().isEmpty() ? " for the loss of " : " for contingency ")
                        + lost.wording(name));
        return onFlows.limit(
                        new Limit.Id(Contingencies.KIND, branch, outage, 0),
                        subject,
                        factors.plus(branch, 1),
                        -limitMw[branch],
                        limitMw[branch])
                .side(side, overload[branch]);
    }
}
