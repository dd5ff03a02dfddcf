package org.clearline.internal.opf;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * The {@code opf} method: a general solver, given a branch's limit only once a trial dispatch overloads it. ojAlgo
 * takes small, strictly convex markets. OR-Tools takes the rest, and any that ojAlgo leaves without a certified verdict.
 *
 * <p>It is thread-safe, and an answer does not depend on which scenarios came before. No solver is
 * loaded until one is needed.
 */
public final class ReferenceClearer implements Clearer {
    private static final int BRANCHES_A_ROUND = 100;
    private static final int POLISHES = 8;
    private static final int MOST_DENSE_ROWS = 250;
    private static final double NEAR_SHARE = 0.15;

    private final Market market;
    private @Nullable List<Integer> likelyBranches;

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
        Optional<Clearing> verdict = Optional.empty();
        if (OjAlgo.suits(form.program())) {
            likelyBranches().forEach(form::monitor);
            verdict = optimum(form, OjAlgo::solve);
        }
        return verdict.or(() ->
                        form.program().isLinear() ? optimum(form, program -> linear(form, program)) : Optional.empty())
                .or(() -> infeasibility(form, scenario))
                .or(() -> optimum(form, OrTools::solve))
                // A market can miss its limits by too little to prove it, and so by less than the certificate allows.
                .or(() -> optimum(form, program -> OrTools.solve(program.widened(Certificate.TOLERANCE / 2))))
                .orElseThrow(() -> failure(form, scenario));
    }

    private RuntimeException failure(Formulation form, Scenario scenario) {
        Optional<Resource> runaway = OrTools.solve(form.program()).flatMap(form::runaway);
        if (runaway.isPresent()) {
            return new InputException(market.grid().name() + ": the cost has no minimum, because an offer at bus "
                    + market.grid().buses().get(runaway.get().bus()).number()
                    + " can trade without end. Give it finite limits.");
        }
        return new UnsolvedException(market.grid().name() + ", scenario " + scenario.number()
                + ": the reference solvers reached no verdict that passes the certificate.");
    }

    /** The branches near a limit at nominal load. With them from the start, most scenarios take one round. */
    private synchronized List<Integer> likelyBranches() {
        if (likelyBranches == null) {
            Formulation form = new Formulation(market, market.nominal());
            likelyBranches = (OjAlgo.suits(form.program())
                            ? withinLimits(form, OjAlgo::solve)
                            : Optional.<Program.Answer>empty())
                    .map(answer -> nearLimit(form.solution(answer).flowMw()))
                    .orElse(List.of());
        }
        return likelyBranches;
    }

    private List<Integer> nearLimit(Values flowMw) {
        Network network = market.network();
        Values stretched = flowMw.map(mw -> mw * (1 + NEAR_SHARE));
        return IntStream.range(0, flowMw.size())
                .filter(network::canBind)
                .filter(k -> stretched.get(k) > network.maxFlowMw(k) || stretched.get(k) < network.minFlowMw(k))
                .boxed()
                .toList();
    }

    private Optional<Clearing> optimum(Formulation form, Function<Program, Optional<Program.Answer>> solver) {
        return withinLimits(form, solver)
                .flatMap(answer -> certified(form, answer))
                .map(solution -> new Clearing.Optimal(solution, 0, false));
    }

    private Optional<Program.Answer> linear(Formulation form, Program program) {
        return form.monitored().size() > MOST_DENSE_ROWS ? AngleForm.solve(market, form) : OrTools.solve(program);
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
        Optional<Solution> unpolished = Optional.of(form.solution(answer)).filter(Certificate::accepts);
        if (unpolished.isPresent() && program.isLinear()) {
            return unpolished;
        }
        Program.Answer polished = answer;
        for (int attempt = 0; attempt < POLISHES; attempt++) {
            polished = Polish.of(program, polished);
            Solution solution = form.solution(polished);
            if (Certificate.accepts(solution)) {
                return Optional.of(solution);
            }
        }
        return unpolished;
    }
}
