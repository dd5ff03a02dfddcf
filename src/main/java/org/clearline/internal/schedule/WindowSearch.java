package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Values;

/**
 * Finds a commitment of one window and a bound that proves it within a gap. Each step runs only if those before it
 * left the gap open, and the last is the whole mixed-integer program, so the guess decides only the time taken.
 */
final class WindowSearch {
    /** The nodes before and after a search near the best commitment, which runs if that is some gaps too dear. */
    private static final int FIRST_NODES = 16;

    private static final int MORE_NODES = 100;
    private static final double FAR = 0.5;
    private static final String MOST_NEAR_NODES = "30";

    /** The share of the gap that a draft must promise to save to be worth a dispatch. */
    private static final double LEAST_GAIN = 0.03;

    /** The least that HiGHS allows. */
    private static final double STRICT_TOLERANCE = 1e-10;

    private final Window window;
    private final double gap;
    private final long began = System.nanoTime();
    private final double seconds;
    private final CostCuts cuts;
    private final Incumbent best;

    /** By how much the last draft's estimate fell short of its true cost. */
    private double draftError;

    /** Below the root, a draft is kicked only if it is within this share of the gap from the best. */
    private double promising = 0.3;

    /** The same for the last mixed-integer point, whose tangents lie under the offers. */
    private double tangentError;

    /** The best dispatch, a bound on any other's cost, and the step that closed the gap. */
    record Found(Dispatch dispatch, double bound, String stage, SolvedWindow.Lesson lesson) {}

    WindowSearch(Window window, ScheduleSettings settings) {
        this.window = window;
        gap = settings.gap();
        seconds = settings.searchSeconds();
        cuts = new CostCuts(gap);
        best = new Incumbent(window, gap);
    }

    Found run(FirstGuess guess) {
        window.watch(guess.limits());
        try (WindowRelaxation relaxation = new WindowRelaxation(window, guess.decisions(), cuts)) {
            Branching tree = new Branching(window, relaxation, gap);
            WindowRelaxation.Point root = tree.root().orElseThrow(() -> WindowDiagnosis.of(window));
            best.raiseBound(root.bound());
            return found(search(tree, root), root);
        }
    }

    private String search(Branching tree, WindowRelaxation.Point root) {
        DraftSearch local = new DraftSearch(window, cuts, root);
        best.consider(local.propose());
        if (best.isClosed()) {
            return "local search";
        }
        draftError = Double.isFinite(best.cost()) ? best.cost() - local.best().cost() : draftError;
        tighten(tree);
        if (best.isClosed()) {
            return "cuts";
        }
        improve(local);
        if (best.isClosed()) {
            return "kicks";
        }
        branch(tree, FIRST_NODES);
        if (wantsMore() && best.cost() - best.neededCost() > FAR * room()) {
            solveNear(root, local.best().decisions());
            if (best.isClosed()) {
                return "neighbourhood";
            }
        }
        branch(tree, MORE_NODES);
        if (best.isClosed()) {
            return "branching";
        }
        boolean moved = true;
        while (moved && wantsMore()) {
            moved = solveWhole();
        }
        return best.isClosed() || secondsLeft() > 0 ? "whole" : "time limit";
    }

    /** The gap in $. */
    private double room() {
        return gap * Math.abs(best.bound());
    }

    private boolean wantsMore() {
        return !best.isClosed() && (best.candidate() == null || secondsLeft() > 0);
    }

    private double secondsLeft() {
        return seconds - (System.nanoTime() - began) / 1e9;
    }

    /** Kicks a draft, and dispatches it when it looks as if it closes the gap or is at least the best so far. */
    private void improve(DraftSearch local) {
        boolean misled = true;
        while (misled && wantsMore()) {
            double goal = best.neededCost() - draftError;
            Draft draft = local.improve(goal);
            if (draft.cost() <= goal || draft.cost() + draftError < best.cost() - LEAST_GAIN * room()) {
                double cost = best.consider(local.propose());
                draftError = Double.isFinite(cost) ? cost - draft.cost() : draftError;
            }
            misled = draft.cost() <= goal && draft.cost() > best.neededCost() - draftError;
        }
    }

    private void tighten(Branching tree) {
        if (best.candidate() != null && wantsMore()) {
            tree.tighten(best.neededBound());
            best.raiseBound(Math.min(tree.bound(), best.cost()));
        }
    }

    /** With no schedule yet, there is no bound to aim at. */
    private void branch(Branching tree, int nodes) {
        for (int n = 0; n < nodes && best.candidate() != null && wantsMore(); n++) {
            if (!tree.advance(best.neededBound(), this::searchFrom)) {
                return;
            }
            best.raiseBound(Math.min(tree.bound(), best.cost()));
            tighten(tree);
        }
    }

    /** Each time that kicks find nothing better, a draft must promise more to be kicked. */
    private void searchFrom(WindowRelaxation.Point point) {
        DraftSearch local = new DraftSearch(window, cuts, point);
        double before = best.cost();
        if (local.best().cost() + draftError < before + promising * room()) {
            improve(local);
            promising /= best.cost() < before ? 1 : 2;
        }
    }

    /** A short mixed-integer search where the relaxation and a commitment differ. It knows the ramps, as no draft does. */
    private void solveNear(WindowRelaxation.Point root, Decisions draft) {
        Candidate known = best.candidate();
        Decisions other = known == null ? draft : known.on();
        Decisions disputed = new Decisions(
                window,
                (g, t) -> Math.abs(root.on()[g][t] - other.at(g, t)) > CommitmentModel.WHOLE
                        ? Decisions.OPEN
                        : other.at(g, t));
        try (CommitmentModel near = mixed(write(disputed).addCuts(), gap / 20)) {
            near.model
                    .solver()
                    .option("mip_max_nodes", MOST_NEAR_NODES)
                    .option("mip_allow_restart", "false")
                    .option("mip_detect_symmetry", "false")
                    .option("mip_heuristic_run_feasibility_jump", "false")
                    .option("mip_pscost_minreliable", "0");
            if (near.solveFrom(known)) {
                consider(near);
            }
        }
    }

    /** Solves with everything open and no rounding cuts, and says whether to do so again could narrow the gap further. */
    private boolean solveWhole() {
        double before = best.cost() - best.bound();
        double ownGap = 0.99 * Math.max(0, gap - tangentError / Math.max(1, Math.abs(best.cost())));
        try (CommitmentModel whole = mixed(write(Decisions.open(window)), ownGap)) {
            if (!whole.solveFrom(best.candidate())) {
                if (best.candidate() == null) {
                    throw WindowDiagnosis.of(window);
                }
                return false;
            }
            best.raiseBound(whole.bound());
            if (!consider(whole) && wantsMore()) {
                solveStrictly(ownGap);
            }
            return sharpen(whole) || best.cost() - best.bound() < before;
        }
    }

    /**
     * At HiGHS's usual tolerance a plant that counts as off may deliver some hundred W, and a point that needs those has
     * no dispatch. A strict solve finds one that has, but its bound is sometimes wrong, and is not used.
     */
    private void solveStrictly(double ownGap) {
        try (CommitmentModel strict = mixed(write(Decisions.open(window)), ownGap)) {
            strict.model.solver().option("mip_feasibility_tolerance", STRICT_TOLERANCE);
            if (strict.solveFrom(best.candidate())) {
                consider(strict);
            }
        }
    }

    private CommitmentModel write(Decisions decisions) {
        return new CommitmentModel(window, decisions, cuts, SystemRows::hard, true);
    }

    private CommitmentModel mixed(CommitmentModel model, double ownGap) {
        model.model
                .solver()
                .option("mip_rel_gap", ownGap)
                .option("mip_abs_gap", 0)
                .option("objective_target", best.neededCost() - tangentError);
        if (best.candidate() != null) {
            model.model.solver().option("time_limit", Math.max(0, secondsLeft()));
        }
        model.requireWhole();
        return model;
    }

    /** Says whether the point has a dispatch. */
    private boolean consider(CommitmentModel solved) {
        double cost = best.consider(solved.candidate());
        tangentError = Double.isFinite(cost) ? 1.2 * Math.max(0, cost - solved.model.cost()) : tangentError;
        return Double.isFinite(cost);
    }

    /** Adds tangents where the model's point and the best dispatch have their curved offers, and says if any is new. */
    private boolean sharpen(CommitmentModel whole) {
        boolean added = false;
        for (int t = 0; t < window.hours(); t++) {
            Market market = window.markets.get(t);
            List<Values> points = new ArrayList<>(List.of(whole.system.outputMw(t)));
            if (best.dispatch().isPresent()) {
                points.add(best.dispatch().get().hours().get(t).outputMw(market));
            }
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

    private Found found(String stage, WindowRelaxation.Point root) {
        Dispatch dispatch = best.dispatch()
                .filter(it -> best.bound() <= it.cost() + Certificate.TOLERANCE * Math.max(1, Math.abs(it.cost())))
                .orElseThrow(() -> new UnsolvedException(
                        "The solvers disagree on the window that begins at " + window.label(0) + "."));
        List<Values> running = new ArrayList<>();
        List<List<Limit.Id>> binding = new ArrayList<>();
        for (int hour = 0; hour < window.hours(); hour++) {
            int t = hour;
            ScheduledHour it = dispatch.hours().get(t);
            binding.add(Stream.concat(
                            root.binding().get(t).stream().map(Limit::id),
                            it.limits().stream().map(limit -> limit.id()))
                    .filter(id -> !id.kind().equals(Reserves.HEADROOM))
                    .distinct()
                    .sorted()
                    .toList());
            running.add(Values.generate(
                    it.commitment().units().size(),
                    u -> window.plantOf(u) < 0
                            ? 0
                            : (root.on()[window.plantOf(u)][t]
                                            + (it.commitment().isRunning(u) ? 1 : 0))
                                    / 2));
        }
        return new Found(
                dispatch, Math.min(best.bound(), best.cost()), stage, new SolvedWindow.Lesson(running, binding));
    }
}
