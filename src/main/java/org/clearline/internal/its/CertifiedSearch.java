package org.clearline.internal.its;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.market.Breach;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/**
 * Clears one scenario from a starting tableau: repairs, then watches any branch found past its limit and repairs
 * again, until the certificate accepts. Every restart factorises afresh, which also clears rounding.
 */
final class CertifiedSearch {
    private static final int PATIENCE = 100;
    private static final int FRUITLESS_ROUNDS = 4;

    private final Variables program;
    private final Limits limits;
    private Tableau tableau;
    private Repair repair;
    private int steps;

    CertifiedSearch(Tableau start, Limits limits) {
        program = start.set.program;
        this.limits = limits;
        tableau = start;
        repair = new Repair(start, PATIENCE);
    }

    /** Clears a scenario from the merit order, with nothing known before. */
    static Optional<Clearing> cold(Market market, Scenario scenario) {

        Variables program = new Variables(market);
        Limits limits = new Limits(program, scenario);
        return new CertifiedSearch(new Tableau(Guesses.meritOrder(program, limits), limits), limits).runFirst();
    }

    /** As {@link #run()}, on a market that may leave some branch no flow at all, which no repair can start from. */
    Optional<Clearing> runFirst() {
        return InfeasibilityProof.ofCrossedLimits(program.market)
                .<Clearing>map(proof -> new Clearing.Infeasible(proof, false))
                .or(this::run);
    }

    /** The certified verdict, or nothing if rounding defeated the repair. */
    Optional<Clearing> run() {
        int stepLimit = 1000
                + 50 * (program.variables + program.market.grid().branches().size());
        for (int fruitless = 0; fruitless < FRUITLESS_ROUNDS && steps < stepLimit; ) {
            Repair.End end = repair(stepLimit);
            if (end == Repair.End.RAY) {
                Optional<Clearing> proved = proof();
                if (proved.isPresent()) {
                    return proved;
                }
            }
            if (end != Repair.End.SOLVED) {
                if (!watchAgainstRunaway(end)) {
                    return Optional.empty();
                }
                continue;
            }
            Solution solution = solution();
            List<Breach> breaches = Certificate.breaches(solution);
            if (breaches.stream().anyMatch(breach -> Double.isNaN(breach.amount()))) {
                return Optional.empty();
            }
            if (breaches.isEmpty()) {
                return Optional.of(new Clearing.Optimal(solution, steps, false));
            }
            WorkingSet wider = reached().watching(worstOverloads(breaches));
            fruitless += wider.size() == tableau.set.size() ? 1 : 0;
            restart(wider);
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
        return tableau.set.withSides(repair.side);
    }

    private Repair.End repair(int stepLimit) {
        repair.begin(tableau, limits);
        Repair.End end = repair.run();
        while (steps < stepLimit) {
            if (end == Repair.End.LONG_STEP) {
                end = proof().isPresent() ? Repair.End.RAY : repair.persist();
            } else if (end == Repair.End.PAUSED) {
                steps += repair.steps();
                double[] paused = repair.value.clone();
                restart(reached());
                repair.begin(tableau, limits);
                end = repair.resume(paused);
            } else {
                break;
            }
        }
        steps += repair.steps();
        return end;
    }

    private void restart(WorkingSet set) {
        boolean grown = set.size() != tableau.set.size();
        tableau = new Tableau(set, limits);
        repair = grown ? new Repair(tableau, PATIENCE) : repair;
    }

    /** At most as many new branches as are watched already: most overloads go away with the worst ones. */
    private IntStream worstOverloads(List<Breach> breaches) {
        return breaches.stream()
                .filter(breach -> breach.kind() == Breach.Kind.BRANCH_LIMIT && program.network.canBind(breach.index()))
                .sorted(Comparator.comparingDouble(breach -> -breach.amount()))
                .limit(Math.max(50, tableau.set.watched.length))
                .mapToInt(Breach::index);
    }

    /** Units with no limit may trade without end until the branches between them are watched. */
    private boolean watchAgainstRunaway(Repair.End end) {
        if (end != Repair.End.RAY || !(costAlongRay() < -Certificate.TOLERANCE)) {
            return false;
        }
        WorkingSet all = tableau.set.watching(
                IntStream.range(0, program.market.grid().branches().size()).filter(program.network::canBind));
        if (all.size() == tableau.set.size()) {
            throw new InputException(
                    program.market.grid().name() + ": the cost can fall without end, because offers with"
                            + " no output limit can trade with each other. Give those units finite limits.");
        }
        restart(all);
        return true;
    }

    /** The $/h that each MW along the ray adds; infinite if a curved offer moves, which no true ray allows. */
    private double costAlongRay() {
        double cost = 0;
        for (int v = 0; v < program.variables; v++) {
            boolean bends = program.curvature[v] > 0 && Math.abs(repair.runaway(v)) > Certificate.TOLERANCE;
            cost += bends ? Double.POSITIVE_INFINITY : program.slope[v] * repair.runaway(v);
        }
        return cost;
    }

    private Solution solution() {
        double[] outputMw = program.offsetMw.toArray();
        for (int v = 0; v < program.variables; v++) {
            outputMw[program.resourceIndex[v]] += repair.quantity(v);
        }
        return Solution.of(
                program.market,
                limits.scenario,
                Values.of(outputMw),
                byIsland(repair::multiplier),
                byBranch(repair::multiplier));
    }

    private Optional<Clearing> proof() {
        InfeasibilityProof proof = InfeasibilityProof.of(program.market, byIsland(repair::ray), byBranch(repair::ray));
        return Certificate.proves(program.market, limits.scenario, proof)
                ? Optional.of(new Clearing.Infeasible(proof, false))
                : Optional.empty();
    }

    private double[] byIsland(IntToDoubleFunction multiplier) {
        return IntStream.range(program.variables, program.variables + program.islands)
                .mapToDouble(multiplier)
                .toArray();
    }

    private double[] byBranch(IntToDoubleFunction multiplier) {
        double[] shadow = new double[program.market.grid().branches().size()];
        for (int i = 0; i < tableau.set.watched.length; i++) {
            shadow[tableau.set.watched[i]] -= multiplier.applyAsDouble(program.variables + program.islands + i);
        }
        return shadow;
    }
}
