package org.clearline.internal.opf;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnsolvedException;

/**
 * The {@code opf} method: a general solver, given a branch's limit only once a trial dispatch overloads it. ojAlgo
 * takes small, strictly convex markets. OR-Tools takes the rest, and any that ojAlgo leaves without a certified verdict.
 *
 * <p>It keeps nothing between scenarios, so it is thread-safe and an answer depends on its scenario alone. No solver is
 * loaded until one is needed.
 */
public final class ReferenceClearer implements Clearer {
    private static final int BRANCHES_A_ROUND = 100;
    private static final int POLISHES = 8;

    private final Market market;

    public ReferenceClearer(Market market) {
        this.market = market;
    }

    @Override
    public Clearing clear(Scenario scenario) {
        Optional<InfeasibilityProof> crossed = InfeasibilityProof.ofCrossedLimits(market);
        if (crossed.isPresent() && Certificate.proves(market, scenario, crossed.get())) {
            return new Clearing.Infeasible(crossed.get(), false);
        }
        Formulation form = new Formulation(market, scenario);
        Optional<Clearing> verdict = OjAlgo.suits(form.program()) ? optimum(form, OjAlgo::solve) : Optional.empty();
        return verdict.or(() -> form.program().isLinear() ? optimum(form, OrTools::solve) : Optional.empty())
                .or(() -> infeasibility(form, scenario))
                .or(() -> optimum(form, OrTools::solve))
                // A market can miss its limits by too little to prove it, and so by less than the certificate allows.
                .or(() -> optimum(form, program -> OrTools.solve(program.widened(Certificate.TOLERANCE / 2))))
                .orElseThrow(() -> new UnsolvedException(market.grid().name() + ", scenario " + scenario.number()
                        + ": the reference solvers reached no verdict that passes the certificate."));
    }

    private Optional<Clearing> optimum(Formulation form, Function<Program, Optional<Program.Answer>> solver) {
        return withinLimits(form, solver)
                .flatMap(answer -> certified(form, answer))
                .map(solution -> new Clearing.Optimal(solution, 0, false));
    }

    private Optional<Clearing> infeasibility(Formulation form, Scenario scenario) {
        Function<Program.Answer, Optional<InfeasibilityProof>> proof =
                answer -> Optional.of(form.proof(answer)).filter(it -> Certificate.proves(market, scenario, it));
        Optional<Program.Answer> answer;
        do {
            answer = OrTools.leastViolation(form.program());
        } while (answer.isPresent() && answer.flatMap(proof).isEmpty() && monitorOverloads(form, answer.get()));
        return answer.flatMap(proof).map(it -> new Clearing.Infeasible(it, false));
    }

    private static Optional<Program.Answer> withinLimits(
            Formulation form, Function<Program, Optional<Program.Answer>> solver) {
        Optional<Program.Answer> answer;
        do {
            answer = solver.apply(form.program());
        } while (answer.isPresent() && monitorOverloads(form, answer.get()));
        return answer;
    }

    private static boolean monitorOverloads(Formulation form, Program.Answer answer) {
        List<Integer> overloaded = form.overloaded(form.solution(answer));
        overloaded.stream().limit(BRANCHES_A_ROUND).forEach(form::monitor);
        return !overloaded.isEmpty();
    }

    private static Optional<Solution> certified(Formulation form, Program.Answer answer) {
        Program program = form.program();
        Program.Answer polished = answer;
        for (int attempt = 0; attempt < POLISHES; attempt++) {
            polished = Polish.of(program, polished);
            Solution solution = form.solution(polished);
            if (Certificate.accepts(solution)) {
                return Optional.of(solution);
            }
        }
        return Optional.of(form.solution(answer)).filter(Certificate::accepts);
    }
}
