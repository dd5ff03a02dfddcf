package org.clearline.internal.its;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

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
    private boolean mayLeap;
    private int steps;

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
        search.mayLeap = true;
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

    /** The optimal working set after an optimal verdict, and otherwise the last one that was factorised. */
    WorkingSet last(boolean optimal) {
        return optimal ? reached() : tableau.set;
    }

    private WorkingSet reached() {
        return begun ? new WorkingSet(tableau.set.equations, repair.side) : tableau.set;
    }

    /** A solution that the certificate has yet to see, a proof that it has accepted, or nothing. */
    private Optional<Clearing> repairUnder(List<Limit> limits) {
        if (limits.size() > tableau.set.equations.limits.size()) {
            restart(leap(limits).orElseGet(() -> reached().watching(limits)));
        }
        while (true) {
            Repair.End end = repair();
            if (end == Repair.End.SOLVED) {
                return Optional.of(new Clearing.Optimal(solution(), steps, false));
            }
            Optional<Clearing> proved = end == Repair.End.RAY ? proof() : Optional.empty();
            if (proved.isPresent() || end != Repair.End.RAY || !(costAlongRay() < -Certificate.TOLERANCE)) {
                return proved;
            }
            watchAgainstRunaway();
        }
    }

    /** Once, in a cold search that has far to go: a guess by an interior point. */
    private Optional<WorkingSet> leap(List<Limit> limits) {
        if (!mayLeap
                || (watchlist.lastBroken() < MANY_BROKEN
                        && reached().heldLimits().size() < MANY_HELD)) {
            return Optional.empty();
        }
        mayLeap = false;
        Optional<WorkingSet> guess = Guesses.interior(tableau.set.equations.all, scenario, limits);
        guess.ifPresent(set -> watchlist.restart(set.equations.limits));
        return guess;
    }

    private Repair.End repair() {
        double[] table = tableau.set.equations.table(scenario);
        begun = true;
        repair.begin(tableau, table, 1, 0);
        Repair.End end = repair.run();
        while (steps < stepLimit) {
            if (end == Repair.End.LONG_STEP) {
                end = proof().isPresent() ? Repair.End.RAY : repair.persist();
            } else if (end == Repair.End.PAUSED) {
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
        return Solution.of(
                market,
                scenario,
                tableau.set.equations.outputMw(repair::quantity),
                byIsland(repair::multiplier),
                byLimit(repair::multiplier));
    }

    private Optional<Clearing> proof() {
        InfeasibilityProof proof = InfeasibilityProof.of(market, byIsland(repair::ray), byLimit(repair::ray));
        return Certificate.proves(market, scenario, proof)
                ? Optional.of(new Clearing.Infeasible(proof, false))
                : Optional.empty();
    }

    private double[] byIsland(IntToDoubleFunction multiplier) {
        Equations equations = tableau.set.equations;
        return IntStream.range(equations.variables, equations.firstLimit)
                .mapToDouble(multiplier)
                .toArray();
    }

    private ShadowPrices byLimit(IntToDoubleFunction multiplier) {
        Equations equations = tableau.set.equations;
        return ShadowPrices.of(equations.limits, i -> -multiplier.applyAsDouble(equations.firstLimit + i));
    }
}
