package org.clearline.internal.its;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Watchlist;

/**
 * What an {@link InteriorPoint} finds under all of a market's limits, which may be nothing.
 *
 * @param guess a working set for the repair, which watches the limits that the point comes near
 * @param proof a proof of infeasibility that the certificate has accepted
 */
record Leap(Optional<WorkingSet> guess, Optional<InfeasibilityProof> proof) {
    private static final double NEAR_MW = 1;

    private static final double NEARLY_DEPENDENT = 1e-7;

    /** It is given every listed limit, these others that are known to matter, and any that it goes on to break. */
    static Leap of(Variables variables, Scenario scenario, List<Limit> watched) {
        Market market = variables.market;
        Watchlist watchlist = new Watchlist(market, watched);
        watchlist.add(market.limits().listed());
        Optional<InteriorPoint> path = watchlist.solve(
                limits -> Optional.of(InteriorPoint.follow(new Equations(variables, limits), scenario)),
                InteriorPoint::point);
        return new Leap(
                path.flatMap(it -> it.point().map(at -> near(it.sides(), at))), path.flatMap(InteriorPoint::proof));
    }

    private static WorkingSet near(WorkingSet sides, OperatingPoint at) {
        List<Limit> near = sides.equations.limits.stream()
                .filter(limit -> limit.excessMw(at) > -NEAR_MW)
                .toList();
        return Guesses.solvable(sides.watching(near), NEARLY_DEPENDENT);
    }
}
