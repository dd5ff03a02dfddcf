package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Watchlist;
import org.clearline.internal.support.Values;

/**
 * Turns a relaxation's point into a good commitment. It rounds, and lets one plant after another take its best runs.
 * Where no plant gains alone, it kicks: one is forced on or off for a while, and the others answer.
 */
final class DraftSearch {
    /** A kick is tried unless the prices show that it costs this share of the whole before the others answer. */
    private static final double HOPELESS = 0.004;

    /** After a kick, the descent goes on with the plant set free only from within this share of the best. */
    private static final double CLOSE = 0.001;

    /** A flow is near its limit within this share of it. */
    private static final double NEAR = 0.1;

    private static final int MOST_KICKS = 20;

    private final Window window;
    private final CostCuts cuts;
    private final WindowRelaxation.Point point;
    private final List<Watchlist> watchlists = new ArrayList<>();
    private final HourModel[] models;
    private final int[] modelled;
    private final List<Kick> tried = new ArrayList<>();
    private Draft best;

    /** Holds a plant on or off from one hour to before another. */
    private record Kick(int plant, int first, int end, boolean on) implements Allowed {
        @Override
        public byte at(int g, int hour) {
            return g == plant && hour >= first && hour < end ? Decisions.of(on) : Decisions.OPEN;
        }
    }

    /** A move, and its saving for each $ of starts and idling that it adds. */
    private record Ranked(Draft.Move move, double merit, Draft from) {}

    /** Rounds and descends. */
    DraftSearch(Window window, CostCuts cuts, WindowRelaxation.Point point) {
        this.window = window;
        this.cuts = cuts;
        this.point = point;
        models = new HourModel[window.hours()];
        modelled = new int[models.length];
        for (int t = 0; t < models.length; t++) {
            watchlists.add(window.watchlistNear(t, point.binding()));
            model(t);
        }
        BitSet[] running = new BitSet[window.plants.size()];
        Arrays.setAll(
                running,
                g -> BestRuns.nearest(
                        window, g, Values.generate(models.length, t -> point.on()[g][t] - 0.5), Allowed.ALL_OPEN));
        best = Draft.of(window, models, running);
        best = descend(best, Allowed.ALL_OPEN);
        keepWithinLimits();
    }

    Draft best() {
        return best;
    }

    /** The best draft. The window watches the limits that it comes near, so that one solve is likely to dispatch it. */
    Candidate propose() {
        for (int t = 0; t < models.length; t++) {
            OperatingPoint at = pointAt(t);
            window.watchlists
                    .get(t)
                    .add(watchlists.get(t).limits().stream()
                            .filter(it -> it.excessMw(at) > -NEAR * Math.abs(it.nearerBoundMw(at)))
                            .toList());
        }
        return new Candidate(best.decisions(), point.charging());
    }

    /** Kicks until the estimate of the cost meets a goal, or no kick lowers it. */
    Draft improve(double goal) {
        while (best.cost() > goal && tried.size() < MOST_KICKS) {
            int before = tried.size();
            for (Kick kick : kicks()) {
                tried.add(kick);
                if (gains(kick) || tried.size() == MOST_KICKS) {
                    break;
                }
            }
            if (tried.size() == before) {
                break;
            }
        }
        return best;
    }

    private boolean gains(Kick kick) {
        Draft kicked = best.after(best.hopedMove(kick.plant(), kick));
        kicked = descend(kicked, kick);
        if (kicked.cost()
                        - kicked.bestMove(kick.plant(), Allowed.ALL_OPEN, Draft.ROUNDING)
                                .saving()
                > best.cost() + CLOSE * Math.abs(best.cost())) {
            return false;
        }
        kicked = descend(kicked, Allowed.ALL_OPEN);
        if (!(kicked.cost() < best.cost() - Draft.ROUNDING)) {
            return false;
        }
        best = kicked;
        keepWithinLimits();
        return true;
    }

    /** Off for a whole run, or the other way wherever the relaxation leans from the draft. The likeliest come first. */
    private List<Kick> kicks() {
        List<Kick> kicks = new ArrayList<>();
        for (int g = 0; g < window.plants.size(); g++) {
            BitSet running = best.running(g);
            double[] on = point.on()[g];
            Plant plant = window.plants.get(g);
            addKicks(kicks, g, false, t -> running.get(t) && !plant.mustBeOn(t));
            addKicks(kicks, g, false, t -> running.get(t) && on[t] < 1 - CommitmentModel.WHOLE);
            addKicks(kicks, g, true, t -> !running.get(t) && on[t] > CommitmentModel.WHOLE);
        }
        record Hoped(Kick kick, double saving) {}
        double least = -HOPELESS * Math.abs(point.cost());
        return kicks.stream()
                .distinct()
                .filter(it -> !tried.contains(it))
                .map(it -> new Hoped(it, best.hopedMove(it.plant(), it).saving()))
                .filter(it -> it.saving() > BestRuns.NEVER && (it.saving() > least || isDisputed(it.kick())))
                .sorted(Comparator.comparingDouble(it -> -stake(it.kick())))
                .map(Hoped::kick)
                .toList();
    }

    private boolean isDisputed(Kick kick) {
        return stake(kick) > CommitmentModel.WHOLE;
    }

    /** In MWh of capacity, how far the relaxation leans the kick's way. */
    private double stake(Kick kick) {
        double leaning = 0;
        for (int t = kick.first(); t < kick.end(); t++) {
            double on = point.on()[kick.plant()][t];
            leaning += kick.on() ? on : 1 - on;
        }
        return leaning * window.plants.get(kick.plant()).maxMw();
    }

    private void addKicks(List<Kick> kicks, int g, boolean on, IntPredicate within) {
        int first = 0;
        for (int t = 0; t <= models.length; t++) {
            if (t == models.length || !within.test(t)) {
                if (t > first) {
                    kicks.add(new Kick(g, first, t, on));
                }
                first = t + 1;
            }
        }
    }

    /** Makes the moves of most merit first, so that a shortfall goes to the plants that cover it cheaply. */
    private Draft descend(Draft start, Allowed decisions) {
        Draft draft = start;
        PriorityQueue<Ranked> moves = new PriorityQueue<>(Comparator.comparingDouble(it -> -it.merit()));
        for (double before = Double.POSITIVE_INFINITY; draft.cost() < before - Draft.ROUNDING; ) {
            before = draft.cost();
            window.progress.checkCancelled();
            for (int g = 0; g < window.plants.size(); g++) {
                offer(moves, draft, g, decisions);
            }
            for (Ranked next = moves.poll(); next != null; next = moves.poll()) {
                if (next.from().equals(draft)) {
                    draft = draft.after(next.move());
                } else {
                    offer(moves, draft, next.move().plant(), decisions);
                }
            }
        }
        return draft;
    }

    private void offer(PriorityQueue<Ranked> moves, Draft draft, int g, Allowed decisions) {
        Draft.Move move = draft.bestMove(g, decisions, Draft.ROUNDING);
        if (move.saving() > Draft.ROUNDING && !move.running().equals(draft.running(g))) {
            Plant plant = window.plants.get(g);
            double added = plant.commitmentCost(move.running()) - plant.commitmentCost(draft.running(g));
            moves.add(new Ranked(move, move.saving() / Math.max(1, added), draft));
        }
    }

    private void keepWithinLimits() {
        Watchlist.solveTogether(
                watchlists,
                () -> {
                    Draft known = best;
                    for (int t = 0; t < models.length; t++) {
                        if (watchlists.get(t).limits().size() > modelled[t]) {
                            best = best.with(t, model(t));
                        }
                    }
                    best = best.equals(known) ? best : descend(best, Allowed.ALL_OPEN);
                    return Double.isFinite(best.cost());
                },
                this::pointAt);
    }

    private OperatingPoint pointAt(int hour) {
        Market market = window.markets.get(hour);
        return market.point(market.nominal(), best.hour(hour).outputMw());
    }

    private HourModel model(int t) {
        modelled[t] = watchlists.get(t).limits().size();
        models[t] = new HourModel(
                window, t, watchlists.get(t).limits(), cuts, point.outputMw().get(t));
        return models[t];
    }
}
