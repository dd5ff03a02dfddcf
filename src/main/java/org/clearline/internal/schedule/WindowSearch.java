package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.opf.Highs;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * Finds a commitment of one window and a bound that proves it within a gap. Each step runs only if those before it
 * left the gap open, and the last is the whole mixed-integer program, so the answer never depends on the guess.
 */
final class WindowSearch {
    /** The gap that counts as none. */
    private static final double ROUNDING = 1e-8;

    private final Window window;
    private final double gap;
    private final long began = System.nanoTime();
    private final double seconds;
    private final CostCuts cuts;
    private final double penalty;
    private final double[][] relaxedOn;
    private final List<Set<Limit.Id>> binding = new ArrayList<>();
    private double bound = Double.NEGATIVE_INFINITY;
    private double cost = Double.POSITIVE_INFINITY;
    private @Nullable Dispatch best;
    private @Nullable Candidate incumbent;
    private boolean sharpened;

    /** The best dispatch, a bound on any other's cost, and the step that closed the gap. */
    record Found(Dispatch dispatch, double bound, String stage, SolvedWindow.Lesson lesson) {}

    WindowSearch(Window window, ScheduleSettings settings) {
        this.window = window;
        gap = settings.gap();
        seconds = settings.searchSeconds();
        cuts = new CostCuts(gap);
        relaxedOn = new double[window.plants.size()][window.hours()];
        penalty = 50
                        * window.plants.stream()
                                .filter(it -> it.maxMw() > 0)
                                .mapToDouble(FirstGuess::fullLoadPrice)
                                .map(Math::abs)
                                .max()
                                .orElse(0)
                + 1;
    }

    Found run(FirstGuess guess) {
        for (int t = 0; t < guess.limits().size(); t++) {
            window.watch(t, guess.limits().get(t));
        }
        relaxAndDive(guess.decisions());
        if (isClosed()) {
            return found("dive");
        }
        for (int reach : new int[] {0, 2}) {
            solveWhole(near(reach), false);
            if (isClosed()) {
                return found("neighbourhood");
            }
        }
        boolean moved = true;
        while (!isClosed() && moved && (best == null || secondsLeft() > 0)) {
            double before = cost - bound;
            sharpened = false;
            solveWhole(Decisions.open(window), true);
            moved = sharpened || cost - bound < before;
        }
        return found(isClosed() || secondsLeft() > 0 ? "whole" : "time limit");
    }

    private boolean isClosed() {
        return best != null && cost - bound <= Math.max(gap, ROUNDING) * Math.max(1, Math.abs(cost));
    }

    /** The greatest cost that the bound would accept. */
    private double goal() {
        return bound > 0 ? bound / (1 - gap) : bound / (1 + gap);
    }

    private double secondsLeft() {
        return seconds - (System.nanoTime() - began) / 1e9;
    }

    private void relaxAndDive(Decisions decisions) {
        SelfSchedule.Pay nothing = SelfSchedule.Pay.forEnergy(Values.of(new double[window.hours()]));
        for (int g = 0; g < window.plants.size(); g++) {
            if (!decisions.isOpen(g) && Double.isInfinite(new SelfSchedule(window, g, nothing, decisions).profit())) {
                decisions.open(g);
            }
        }
        while (true) {
            try (CommitmentModel relaxed = new CommitmentModel(window, decisions, cuts, t -> penalty, true)) {
                if (!relaxed.solve()) {
                    if (IntStream.range(0, relaxedOn.length).allMatch(decisions::isOpen)) {
                        throw WindowDiagnosis.of(window);
                    }
                    IntStream.range(0, relaxedOn.length).forEach(decisions::open);
                } else if (!widen(relaxed, decisions)) {
                    remember(relaxed);
                    Dive.from(relaxed, decisions, goal()).ifPresent(this::consider);
                    return;
                }
            }
        }
    }

    /**
     * Takes the bound that a relaxation's prices give with every plant free: its cost, less each plant's regret, which
     * is what the plant could earn beyond its part there. If the regrets are too large, opens the worst, and says so.
     */
    private boolean widen(CommitmentModel relaxed, Decisions decisions) {
        List<SelfSchedule.Pay> pay = relaxed.pay();
        Decisions open = Decisions.open(window);
        double[] regret = new double[relaxedOn.length];

        for (int g = 0; g < regret.length; g++) {
            SelfSchedule own = new SelfSchedule(window, g, pay.get(g), open);
            regret[g] = own.profit() - relaxed.profit(g, pay.get(g));
            regret[g] = decisions.isOpen(g) ? Math.min(0, regret[g]) : regret[g];
        }
        double relaxedCost = relaxed.model.cost();
        bound = Math.max(bound, relaxedCost - Arrays.stream(regret).sum());
        double left = Arrays.stream(regret).filter(it -> it > 0).sum();
        double allowed = Math.max(ROUNDING, 0.15 * gap) * Math.abs(relaxedCost);
        if (left <= allowed) {
            return false;
        }
        for (int g : IntStream.range(0, regret.length)
                .boxed()
                .sorted(Comparator.comparingDouble(g -> -regret[g]))
                .toList()) {
            if (left > allowed / 4 && regret[g] > 0) {
                decisions.open(g);
                left -= regret[g];
            }
        }
        return true;
    }

    private void remember(CommitmentModel relaxed) {
        for (int t = 0; t < window.hours(); t++) {
            for (int g = 0; g < relaxedOn.length; g++) {
                relaxedOn[g][t] = relaxed.on(g, t);
            }
            binding.add(relaxed.system.shadowPrices(t).binding().stream()
                    .map(Limit::id)
                    .collect(Collectors.toCollection(TreeSet::new)));
        }
    }

    /** Keeps what the relaxation and the best commitment agree on, but for the hours within reach of a doubt. */
    private Decisions near(int reach) {
        Candidate known = incumbent;
        return new Decisions(window, (g, t) -> {
            boolean on = known == null ? relaxedOn[g][t] > 0.5 : known.on().isOn(g, t);
            for (int s = Math.max(0, t - reach); s <= Math.min(window.hours() - 1, t + reach); s++) {
                if (Math.abs(relaxedOn[g][s] - (on ? 1 : 0)) > CommitmentModel.WHOLE
                        || (known != null && known.on().isOn(g, s) != on)) {
                    return Decisions.OPEN;
                }
            }
            return on ? Decisions.ON : Decisions.OFF;
        });
    }

    private void solveWhole(Decisions decisions, boolean everything) {
        if (best != null && secondsLeft() <= 0) {
            return;
        }
        try (CommitmentModel whole =
                new CommitmentModel(window, decisions, cuts, t -> Double.POSITIVE_INFINITY, true)) {
            Highs solver = whole.model.solver();
            double hidden = incumbent == null ? 0 : Math.max(0, cost - incumbent.cost());
            double wanted = Math.max(0, gap - 1.2 * hidden / Math.max(1, Math.abs(cost)));
            solver.option("mip_rel_gap", everything ? wanted * 0.99 : gap / 10).option("mip_abs_gap", 0);
            solver.option("objective_target", goal() - 1.2 * hidden);
            if (!everything) {
                solver.option("mip_max_nodes", "" + 50);
            }
            if (best != null) {
                solver.option("time_limit", secondsLeft());
            }
            whole.requireWhole();
            boolean solved = whole.solveFrom(incumbent);
            if (solved && everything) {
                bound = Math.max(bound, whole.bound());
            }
            if (solved) {
                consider(whole.candidate());
                if (everything && !isClosed()) {
                    sharpen(whole);
                }
            } else if (everything && best == null) {
                throw WindowDiagnosis.of(window);
            }
        }
    }

    /** Adds tangents where the model's point, and the best dispatch, have their curved offers. */
    private void sharpen(CommitmentModel whole) {
        for (int t = 0; t < window.hours(); t++) {
            Market market = window.markets.get(t);
            List<Values> points = best == null
                    ? List.of(whole.system.outputMw(t))
                    : List.of(whole.system.outputMw(t), best.hours().get(t).outputMw(market));
            for (int j = 0; j < market.resources().size(); j++) {
                if (market.resources().get(j).offer() instanceof Offer.Quadratic curve && curve.c2() > 0) {
                    for (Values point : points) {
                        sharpened |= cuts.touch(t, j, point.get(j));
                    }
                }
            }
        }
    }

    private void consider(Candidate candidate) {
        if (candidate.cost() < cost && window.holdsMargins(candidate.on())) {
            DispatchModel.solve(window, candidate)
                    .filter(it -> it.cost() < cost)
                    .ifPresent(dispatch -> {
                        best = dispatch;
                        incumbent = candidate;
                        cost = dispatch.cost();
                    });
        }
    }

    private Found found(String stage) {
        Dispatch dispatch = best;
        if (dispatch == null || bound > cost + Certificate.TOLERANCE * Math.max(1, Math.abs(cost))) {
            throw new UnsolvedException("The solvers disagree on the window that begins at " + window.label(0) + ".");
        }
        List<Values> running = new ArrayList<>();
        for (int hour = 0; hour < window.hours(); hour++) {
            int t = hour;
            ScheduledHour it = dispatch.hours().get(t);
            it.limits().forEach(limit -> binding.get(t).add(limit.id()));
            binding.get(t).removeIf(id -> id.kind().equals(Reserves.HEADROOM));
            running.add(Values.generate(
                    it.commitment().units().size(),
                    u -> window.plantOf(u) < 0
                            ? 0
                            : (relaxedOn[window.plantOf(u)][t]
                                            + (it.commitment().isRunning(u) ? 1 : 0))
                                    / 2));
        }
        return new Found(
                dispatch,
                Math.min(bound, cost),
                stage,
                new SolvedWindow.Lesson(
                        running, binding.stream().map(List::copyOf).toList()));
    }
}
