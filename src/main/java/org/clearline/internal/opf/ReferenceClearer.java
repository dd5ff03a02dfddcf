package org.clearline.internal.opf;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.support.BoundedCache;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The {@code opf} method: a general solver under a {@link Watchlist}. ojAlgo takes small, strictly convex markets.
 * Under rules HiGHS takes small quadratic ones, with linear columns slightly curved, which {@link Polish} undoes. OR-Tools takes
 * the rest, and any that those leave without a certified verdict.
 *
 * <p>It is thread-safe, and an answer does not depend on which scenarios came before. No solver is
 * loaded until one is needed.
 */
public final class ReferenceClearer implements Clearer {
    private static final int POLISHES = 8;
    private static final int MOST_DENSE_ROWS = 250;
    private static final double NEAR_SHARE = 0.15;
    private static final double SLIGHT_CURVATURE = 1e-4;
    private static final int CACHE_MEGABYTES = 32;

    private final Market market;
    private final BoundedCache<Limit, double[]> shiftFactors;
    private @Nullable List<Limit> watchedFirst;

    public ReferenceClearer(Market market) {
        this.market = market;
        shiftFactors =
                BoundedCache.ofRows(CACHE_MEGABYTES, market.grid().buses().size());
    }

    @Override
    public Clearing clear(Scenario scenario) {
        Optional<InfeasibilityProof> crossed = InfeasibilityProof.ofCrossedLimits(market);
        if (crossed.isPresent() && Certificate.proves(market, scenario, crossed.get())) {
            return new Clearing.Infeasible(crossed.get(), false);
        }
        Attempts attempts = new Attempts(scenario);
        Optional<Clearing> verdict = Optional.empty();
        Optional<Function<Formulation, Optional<Solution>>> quick = activeSetSolver(attempts.columns);
        if (quick.isPresent()) {
            attempts.watchlist.add(watchedFirst());
            verdict = attempts.optimum(quick.get());
        }
        return verdict.or(() ->
                        Program.isLinear(attempts.columns) ? attempts.optimum(attempts::linear) : Optional.empty())
                .or(attempts::infeasibility)
                .or(() -> attempts.optimum(dense(OrTools::solve)))
                // A market can miss its limits by too little to prove it, and so by less than the certificate allows.
                .or(() -> attempts.optimum(dense(program -> OrTools.solve(program.widened(Certificate.TOLERANCE / 2)))))
                .orElseThrow(attempts::failure);
    }

    private Optional<Function<Formulation, Optional<Solution>>> activeSetSolver(List<Program.Column> columns) {
        if (market.rules().isPlain() || !HighsQuadratic.suits(columns)) {
            return OjAlgo.suits(columns) ? Optional.of(dense(OjAlgo::solve)) : Optional.empty();
        }
        return Optional.of(dense(program -> HighsQuadratic.solve(program.curved(SLIGHT_CURVATURE))));
    }

    /** The limits that are nearly reached at nominal load. With them from the start, most scenarios take one round. */
    private synchronized List<Limit> watchedFirst() {
        if (watchedFirst == null) {
            Attempts nominal = new Attempts(market.nominal());
            OperatingPoint idle = new OperatingPoint(
                    new double[market.grid().branches().size()],
                    new double[market.resources().size()]);
            watchedFirst = activeSetSolver(nominal.columns)
                    .flatMap(nominal::withinLimits)
                    .map(solution -> Stream.concat(
                                    market
                                            .limits()
                                            .broken(solution.point().stretchedFrom(idle, 1 + NEAR_SHARE), 0)
                                            .stream(),
                                    solution.shadowPrices().binding().stream())
                            .distinct()
                            .toList())
                    .orElse(List.of());
        }
        return watchedFirst;
    }

    private Function<Formulation, Optional<Solution>> dense(Function<Program, Optional<Program.Answer>> solver) {
        return form -> solver.apply(program(form)).map(form::solution);
    }

    private Program program(Formulation form) {
        return form.program(
                limit -> shiftFactors.get(limit, it -> market.network().shiftFactors(it.flows())));
    }

    /** One scenario, tried by one solver after another. Each starts with the limits that the last one met. */
    private final class Attempts {
        final Watchlist watchlist = new Watchlist(market, List.of());
        final List<Program.Column> columns;
        private final Scenario scenario;

        Attempts(Scenario scenario) {
            this.scenario = scenario;
            columns = form(List.of()).columns();
        }

        Optional<Clearing> optimum(Function<Formulation, Optional<Solution>> solver) {
            return withinLimits(solver).flatMap(this::certified).map(it -> new Clearing.Optimal(it, 0, false));
        }

        Optional<Solution> withinLimits(Function<Formulation, Optional<Solution>> solver) {
            return watchlist.solve(limits -> solver.apply(form(limits)), solution -> Optional.of(solution.point()));
        }

        /** Sparse rows cost little, so the angle form is given every listed limit at once. */
        Optional<Solution> linear(Formulation form) {
            if (form.limits.size() <= MOST_DENSE_ROWS) {
                return dense(OrTools::solve).apply(form);
            }
            Optional<Solution> solution =
                    AngleForm.solve(form(Stream.concat(form.limits.stream(), market.limits().listed().stream())
                            .distinct()
                            .toList()));
            solution.ifPresent(it -> watchlist.add(market.limits().reached(it.point(), Certificate.TOLERANCE)));
            return solution;
        }

        Optional<Clearing> infeasibility() {
            record Least(Optional<InfeasibilityProof> proof, Solution nearest) {}
            return watchlist
                    .solve(
                            limits -> {
                                Formulation form = form(limits);
                                return OrTools.leastViolation(program(form))
                                        .map(answer -> new Least(
                                                Optional.of(form.proof(answer))
                                                        .filter(it -> Certificate.proves(market, scenario, it)),
                                                form.solution(answer)));
                            },
                            least -> least.proof().isPresent()
                                    ? Optional.empty()
                                    : Optional.of(least.nearest().point()))
                    .flatMap(Least::proof)
                    .map(proof -> new Clearing.Infeasible(proof, false));
        }

        RuntimeException failure() {
            Optional<Resource> runaway =
                    dense(OrTools::solve).apply(form(watchlist.limits())).flatMap(Formulation::runaway);
            if (runaway.isPresent()) {
                return new InputException(market.grid().name() + ": the cost has no minimum, because an offer at bus "
                        + market.grid().buses().get(runaway.get().bus()).number()
                        + " can trade without end. Give it finite limits.");
            }
            return new UnsolvedException(market.grid().name() + ", scenario " + scenario.number()
                    + ": the reference solvers reached no verdict that passes the certificate.");
        }

        private Optional<Solution> certified(Solution claim) {
            Optional<Solution> unpolished = Optional.of(claim).filter(Certificate::accepts);
            if (unpolished.isPresent() && Program.isLinear(columns)) {
                return unpolished;
            }
            Formulation form = form(watchlist.limits());
            Program program = program(form);
            Program.Answer polished = form.answer(claim);
            for (int attempt = 0; attempt < POLISHES; attempt++) {
                polished = Polish.of(program, polished);
                Solution solution = form.solution(polished);
                if (Certificate.accepts(solution)) {
                    return Optional.of(solution);
                }
            }
            return unpolished;
        }

        private Formulation form(List<Limit> limits) {
            return new Formulation(market, scenario, limits);
        }
    }
}
