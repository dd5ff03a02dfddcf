package org.clearline.internal.its;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * Clears one scenario from a starting tableau: it repairs under the {@link Watchlist}'s limits until none is broken, and
 * asks the certificate. Every restart factorises afresh, which also clears rounding.
 */
final class CertifiedSearch {
    private static final int ATTEMPTS = 4;

    /** Along a ray that is this long, any limit that the ray approaches is broken. */
    private static final double FAR_MW = 1e7;

    /** With so many limits held or broken, an interior point gets there sooner than the pivots would. */
    private static final int MANY_HELD = 120;

    private static final int MANY_BROKEN = 1000;

    private final Market market;
    private final Scenario scenario;
    private final Watchlist watchlist;
    private final int stepLimit;
    private Tableau tableau;
    private Repair repair;
    private boolean begun;
    private boolean cold;
    private boolean leapt;
    private int steps;

    /** Where the pivots go on from, should rounding defeat them at the interior point's guess. */
    private @Nullable WorkingSet beforeLeap;

    CertifiedSearch(Tableau start, Scenario scenario) {
        Equations equations = start.set.equations;
        market = equations.market;
        this.scenario = scenario;
        watchlist = new Watchlist(market, equations.limits);
        stepLimit = 1000
                + 50 * (equations.all.segments.size() + market.grid().branches().size());
        tableau = start;
        repair = new Repair(start);
    }

    /** A search from the merit order, with nothing known before. */
    static CertifiedSearch cold(Variables variables, Scenario scenario, List<Limit> watched) {
        CertifiedSearch search = new CertifiedSearch(
                Tableau.of(Guesses.meritOrder(variables, scenario).watching(watched), scenario), scenario);
        search.cold = true;
        return search;
    }

    /** Clears a scenario with nothing known before. */
    static Optional<Clearing> cold(Market market, Scenario scenario) {
        return cold(new Variables(market), scenario, List.of()).runFirst();
    }

    /** As {@link #run()}, on a market in which some limit's bounds may cross, which no repair can start from. */
    Optional<Clearing> runFirst() {
        return InfeasibilityProof.ofCrossedLimits(market)
                .<Clearing>map(proof -> new Clearing.Infeasible(proof, false))
                .or(this::run);
    }

    /** The certified verdict, or nothing if rounding defeated the repair. */
    Optional<Clearing> run() {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            Optional<Clearing> claim =
                    watchlist.solve(this::repairUnder, it -> it.priced().map(Solution::point));
            if (claim.flatMap(Clearing::priced).map(Certificate::accepts).orElse(true)) {
                return claim;
            }
            restart(reached());
        }
        return Optional.empty();
    }

    /** Solves once more at the repaired set: a wild guess can leave rounding just inside the tolerance. */
    Optional<Clearing> polish(Clearing verdict) {
        if (steps == 0 || verdict instanceof Clearing.Infeasible) {
            return Optional.of(verdict);
        }
        restart(reached());
        return run();
    }

    /** The tableau of the optimal working set after an optimal verdict, and otherwise the last one that was factorised. */
    Tableau last(boolean optimal) {
        WorkingSet set = reached();
        return optimal && !Arrays.equals(set.side, tableau.set.side) ? Tableau.of(set, scenario) : tableau;
    }

    private WorkingSet reached() {
        return begun ? new WorkingSet(tableau.set.equations, repair.side) : tableau.set;
    }

    /** A solution that the certificate has yet to see, a proof that it has accepted, or nothing. */
    private Optional<Clearing> repairUnder(List<Limit> limits) {
        Optional<Clearing> proved = Optional.empty();
        if (limits.size() > tableau.set.equations.limits.size()) {
            boolean far = watchlist.lastBroken() >= MANY_BROKEN
                    || (cold && reached().heldLimits().size() >= MANY_HELD);
            if (far && !leapt) {
                proved = leap();
            } else {
                restart(reached().watching(limits));
            }
        }
        while (proved.isEmpty()) {
            Repair.End end = repair();
            if (end == Repair.End.SOLVED) {
                return Optional.of(new Clearing.Optimal(solution(), steps, false));
            }
            proved = end == Repair.End.RAY ? proof() : Optional.empty();
            if (proved.isPresent()) {
                break;
            } else if (end == Repair.End.RAY && costAlongRay() < -Certificate.TOLERANCE) {
                watchAgainstRunaway();
            } else if (!leapt) {
                proved = leap();
            } else if (beforeLeap != null) {
                watchlist.restart(beforeLeap.equations.limits);
                restart(beforeLeap);
                beforeLeap = null;
            } else {
                break;
            }
        }
        return proved;
    }

    /** Once, in a search that has far to go or has lost its way: an interior point's proof, or a start from its guess. */
    private Optional<Clearing> leap() {
        leapt = true;
        Leap leap = Leap.of(tableau.set.equations.all, scenario, watchlist.limits());
        if (leap.proof().isEmpty()) {
            WorkingSet here = reached().watching(watchlist.limits());
            WorkingSet next = leap.guess().orElse(here);
            beforeLeap = leap.guess().isPresent() ? here : null;
            watchlist.restart(next.equations.limits);
            restart(next);
        }
        return leap.proof().map(it -> new Clearing.Infeasible(it, false));
    }

    private Repair.End repair() {
        double[] table = tableau.set.equations.table(scenario);
        begun = true;
        repair.begin(tableau, table, 1, 0);
        Repair.End end = repair.run();
        while (steps < stepLimit) {
            if (end == Repair.End.LONG_STEP) {
                end = proof().isPresent() ? Repair.End.RAY : repair.persist();
            } else if (end == Repair.End.PAUSED && !leapsAtPause()) {
                steps += repair.steps();
                double[] paused = repair.value.clone();
                WorkingSet reached = reached();
                tableau = Tableau.of(reached, scenario);
                repair.begin(tableau, table, 1, 0);
                end = Arrays.equals(tableau.set.side, reached.side) ? repair.resume(paused) : repair.run();
            } else {
                break;
            }
        }
        steps += repair.steps();
        return end;
    }

    /** A family's limits are found in rounds, each with a whole path of the interior point, so there the pivots go on. */
    private boolean leapsAtPause() {
        return cold && !leapt && market.limits().families().isEmpty();
    }

    private void restart(WorkingSet set) {
        boolean grown = set.equations != tableau.set.equations;
        tableau = Tableau.of(set, scenario);
        repair = grown ? new Repair(tableau) : repair;
        begun = false;
    }

    /** Units with no bounds may trade without end until the limits between them are watched. */
    private void watchAgainstRunaway() {
        Values far = tableau.set.equations.outputMw(v -> repair.quantity(v) + FAR_MW * repair.runaway(v));
        if (!watchlist.add(market.limits().broken(market.point(scenario, far), Certificate.TOLERANCE))) {
            throw new InputException(market.grid().name() + ": the cost can fall without end, because offers with"
                    + " no output limit can trade with each other. Give those units finite limits.");
        }
        restart(tableau.set.watching(watchlist.limits()));
    }

    /** The $/h that each MW along the ray adds; infinite if a curved offer moves, which no true ray allows. */
    private double costAlongRay() {
        Equations equations = tableau.set.equations;
        double cost = 0;
        for (int v = 0; v < equations.variables; v++) {
            boolean bends = equations.curvature[v] > 0 && Math.abs(repair.runaway(v)) > Certificate.TOLERANCE;
            cost += bends ? Double.POSITIVE_INFINITY : equations.slope[v] * repair.runaway(v);
        }
        return cost;
    }

    private Solution solution() {
        Equations equations = tableau.set.equations;
        return Solution.of(
                market,
                scenario,
                equations.outputMw(repair::quantity),
                equations.byIsland(repair::multiplier),
                equations.byLimit(repair::multiplier));
    }

    private Optional<Clearing> proof() {
        return tableau.set.equations.proof(scenario, repair::ray).map(it -> new Clearing.Infeasible(it, false));
    }
}
