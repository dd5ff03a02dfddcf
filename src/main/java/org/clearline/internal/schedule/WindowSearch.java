package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * Finds a commitment of one window and a bound that proves it within a gap. Each step runs only if those before it
 * left the gap open, and the last is the whole mixed-integer program, so the guess decides only the time taken.
 */
final class WindowSearch {
    /** The gap that counts as none. */
    private static final double ROUNDING = 1e-8;

    /** A plant is marginal in an hour if prices this much higher or lower would switch it. */
    private static final double PRICE_SPREAD = 1.15;

    private static final int STANDBY = 6;
    /** A dive that ends within this multiple of the gap is worth repeating. */
    private static final double NEAR_MISS = 3;

    /** Within this multiple of the gap, the whole program's cuts usually close it without a better commitment. */
    private static final double WITHIN_CUTS = 1.25;

    private static final int MANY_LIMITS = 4;
    private static final int SLICE_H = 12;
    private static final int SLICE_STEP_H = 8;
    private static final String MOST_NODES = "30";

    private final Window window;
    private final double gap;
    private final long began = System.nanoTime();
    private final double seconds;
    private final CostCuts cuts;
    private final List<Set<Limit.Id>> binding = new ArrayList<>();
    private double bound = Double.NEGATIVE_INFINITY;
    private double cost = Double.POSITIVE_INFINITY;
    private @Nullable Dispatch best;
    private @Nullable Candidate incumbent;

    /** The best dispatch, a bound on any other's cost, and the step that closed the gap. */
    record Found(Dispatch dispatch, double bound, String stage, SolvedWindow.Lesson lesson) {}

    WindowSearch(Window window, ScheduleSettings settings) {
        this.window = window;
        gap = settings.gap();
        seconds = settings.searchSeconds();
        cuts = new CostCuts(gap);
    }

    Found run(FirstGuess guess) {
        for (int t = 0; t < guess.limits().size(); t++) {
            window.watch(t, guess.limits().get(t));
        }
        try (WindowRelaxation relaxation = new WindowRelaxation(window, guess.decisions(), cuts, gap)) {
            bound = relaxation.bound();
            for (int t = 0; t < window.hours(); t++) {
                binding.add(relaxation.model().system.shadowPrices(t).binding().stream()
                        .map(Limit::id)
                        .filter(id -> !id.kind().equals(Reserves.KIND))
                        .collect(Collectors.toCollection(TreeSet::new)));
            }
            return found(search(relaxation), relaxation);
        }
    }

    private String search(WindowRelaxation relaxation) {
        relaxation.roundedUp(goal() - bound).ifPresent(this::consider);
        if (isClosed()) {
            return "rounding";
        }
        Decisions marginal = marginal(relaxation);
        dive(relaxation, marginal);
        if (isClosed()) {
            return "dive";
        }
        // Under many limits a short search costs as much as the whole one, whose cuts also raise the bound.
        boolean congested = binding.stream().mapToInt(Set::size).sum() > MANY_LIMITS * window.hours();
        if (!congested || best == null || cost - bound > WITHIN_CUTS * (goal() - bound)) {
            improve(disputed(relaxation));
        }
        for (int first = 0;
                !congested && best != null && first + SLICE_H - SLICE_STEP_H < window.hours();
                first += SLICE_STEP_H) {
            improve(slice(marginal, first));
        }
        if (isClosed()) {
            return "neighbourhood";
        }
        boolean moved = true;
        while (moved && wantsMore()) {
            moved = solveWhole();
        }
        return isClosed() || secondsLeft() > 0 ? "whole" : "time limit";
    }

    private boolean isClosed() {
        return best != null && cost - bound <= Math.max(gap, ROUNDING) * Math.max(1, Math.abs(cost));
    }

    private boolean wantsMore() {
        return !isClosed() && (best == null || secondsLeft() > 0);
    }

    /** What the models' tangents hide of the true cost, judged by the best commitment, and a little more. */
    private double hidden() {
        return incumbent == null ? 0 : 1.2 * Math.max(0, cost - incumbent.cost());
    }

    /** The greatest cost in a model that the bound would accept. */
    private double goal() {
        return (bound > 0 ? bound / (1 - gap) : bound / (1 + gap)) - hidden();
    }

    private double secondsLeft() {
        return seconds - (System.nanoTime() - began) / 1e9;
    }

    /** Open where the relaxation is in doubt, next to where it switches, and where a change of prices would switch. */
    private Decisions marginal(WindowRelaxation relaxation) {
        Decisions open = Decisions.open(window);
        double[] doubt = IntStream.range(0, window.hours())
                .mapToDouble(t -> IntStream.range(0, window.plants.size())
                        .mapToDouble(g -> Math.min(relaxation.on(g, t), 1 - relaxation.on(g, t)))
                        .sum())
                .toArray();
        List<BitSet> standby = IntStream.range(0, window.hours())
                .mapToObj(t -> doubt[t] > CommitmentModel.WHOLE ? standby(relaxation, t) : new BitSet())
                .toList();
        List<BitSet> high = IntStream.range(0, window.plants.size())
                .mapToObj(g -> relaxation.runningAt(g, PRICE_SPREAD, open))
                .toList();
        List<BitSet> low = IntStream.range(0, window.plants.size())
                .mapToObj(g -> relaxation.runningAt(g, 1 / PRICE_SPREAD, open))
                .toList();
        return new Decisions(window, (g, t) -> {
            boolean on = relaxation.on(g, t) > 0.5;
            boolean settled = !standby.get(t).get(g)
                    && high.get(g).get(t) == on
                    && low.get(g).get(t) == on
                    && IntStream.rangeClosed(Math.max(0, t - 1), Math.min(window.hours() - 1, t + 1))
                            .allMatch(s -> agrees(relaxation.on(g, s), on));
            return settled ? Decisions.of(on) : Decisions.OPEN;
        });
    }

    /** The idle plants that are cheapest to run for the least time, which can stand in for part of a larger one. */
    private BitSet standby(WindowRelaxation relaxation, int hour) {
        BitSet chosen = new BitSet();
        IntStream.range(0, window.plants.size())
                .filter(g -> agrees(relaxation.on(g, hour), false)
                        && window.plants.get(g).maxMw() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(g -> window.plants.get(g).shortestRunCost()))
                .limit(STANDBY)
                .forEach(chosen::set);
        return chosen;
    }

    /** Open where the relaxation and the best commitment differ. */
    private Decisions disputed(WindowRelaxation relaxation) {
        Candidate known = incumbent;
        return new Decisions(window, (g, t) -> {
            boolean on = known == null ? relaxation.on(g, t) > 0.5 : known.on().isOn(g, t);
            return agrees(relaxation.on(g, t), on) ? Decisions.of(on) : Decisions.OPEN;
        });
    }

    /** The best commitment, with the marginal decisions of a few hours open. */
    private Decisions slice(Decisions marginal, int first) {
        Decisions known = Objects.requireNonNull(incumbent).on();
        return new Decisions(
                window,
                (g, t) -> t >= first && t < first + SLICE_H && marginal.at(g, t) != known.at(g, t)
                        ? Decisions.OPEN
                        : known.at(g, t));
    }

    private static boolean agrees(double relaxed, boolean on) {
        return Math.abs(relaxed - (on ? 1 : 0)) <= CommitmentModel.WHOLE;
    }

    /** A dive solves many times, so a model of the marginal decisions alone pays unless the relaxation's is as small. */
    private void dive(WindowRelaxation relaxation, Decisions marginal) {
        if (relaxation.decisions.countOpen() <= 1.5 * marginal.countOpen()) {
            dive(new Dive(relaxation.model(), relaxation.decisions));
            return;
        }
        try (CommitmentModel small = new CommitmentModel(window, marginal, cuts, SystemRows::hard, true)) {
            if (small.solve()) {
                dive(new Dive(small, marginal));
            }
        }
    }

    private void dive(Dive dive) {
        dive.first(goal()).ifPresent(first -> {
            consider(first);
            if (wantsMore() && first.cost() - bound < NEAR_MISS * (goal() - bound)) {
                consider(dive.again(first, goal()));
            }
        });
    }

    /** A short mixed-integer search near the best commitment. */
    private void improve(Decisions decisions) {
        if (!wantsMore()) {
            return;
        }
        try (CommitmentModel near = mixed(decisions, gap / 20)) {
            near.model
                    .solver()
                    .option("mip_max_nodes", MOST_NODES)
                    .option("mip_allow_restart", "false")
                    .option("mip_detect_symmetry", "false")
                    .option("mip_heuristic_run_feasibility_jump", "false")
                    .option("mip_pscost_minreliable", "0");
            if (near.solveFrom(incumbent)) {
                consider(near.candidate());
            }
        }
    }

    /** Solves with everything open, and says whether to do so again could narrow the gap further. */
    private boolean solveWhole() {
        double before = cost - bound;
        try (CommitmentModel whole =
                mixed(Decisions.open(window), 0.99 * Math.max(0, gap - hidden() / Math.max(1, Math.abs(cost))))) {
            if (!whole.solveFrom(incumbent)) {
                if (best == null) {
                    throw WindowDiagnosis.of(window);
                }
                return false;
            }
            bound = Math.max(bound, whole.bound());
            consider(whole.candidate());
            return sharpen(whole) || cost - bound < before;
        }
    }

    private CommitmentModel mixed(Decisions decisions, double ownGap) {
        CommitmentModel model = new CommitmentModel(window, decisions, cuts, SystemRows::hard, true);
        model.model
                .solver()
                .option("mip_rel_gap", ownGap)
                .option("mip_abs_gap", 0)
                .option("objective_target", goal());
        if (best != null) {
            model.model.solver().option("time_limit", Math.max(0, secondsLeft()));
        }
        model.requireWhole();
        return model;
    }

    /** Adds tangents where the model's point and the best dispatch have their curved offers, and says if any is new. */
    private boolean sharpen(CommitmentModel whole) {
        boolean added = false;
        for (int t = 0; t < window.hours(); t++) {
            Market market = window.markets.get(t);
            List<Values> points = best == null
                    ? List.of(whole.system.outputMw(t))
                    : List.of(whole.system.outputMw(t), best.hours().get(t).outputMw(market));
            for (int j = 0; j < market.resources().size(); j++) {
                if (market.resources().get(j).offer() instanceof Offer.Quadratic curve && curve.c2() > 0) {
                    for (Values point : points) {
                        added |= cuts.touch(t, j, point.get(j));
                    }
                }
            }
        }
        return added;
    }

    /** Dispatches a commitment unless its model already shows it to be no better than the best. */
    private void consider(Candidate candidate) {
        boolean repeated =
                incumbent != null && Math.abs(candidate.cost() - incumbent.cost()) <= ROUNDING * Math.abs(cost) / 10;
        if (candidate.cost() < cost && !repeated && window.holdsMargins(candidate.on())) {
            DispatchModel.solve(window, candidate)
                    .filter(it -> it.cost() < cost)
                    .ifPresent(dispatch -> {
                        best = dispatch;
                        incumbent = candidate.isCosted()
                                ? candidate
                                : new Candidate(candidate.on(), candidate.charging(), dispatch.cost());
                        cost = dispatch.cost();
                    });
        }
    }

    private Found found(String stage, WindowRelaxation relaxation) {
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
                            : (relaxation.on(window.plantOf(u), t)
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
