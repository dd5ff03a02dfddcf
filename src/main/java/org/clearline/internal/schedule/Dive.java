package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.support.Values;

/**
 * Rounds a relaxation, the largest plants first. A stretch of hours in doubt is held to the nearest runs that its plant
 * can keep, and the rest is solved again from the last basis. While that costs little, more are rounded at a time.
 */
final class Dive {
    /** The hours of a stretch that are rounded up together are at least this share as far on as its peak. */
    private static final double PEAK_SHARE = 0.9;

    /** The share of the room left below the goal that the stretches now in doubt may use without a second try. */
    private static final double SHARE = 0.5;

    private static final int SLICE_H = 12;

    private final CommitmentModel relaxed;
    private final Window window;
    private final Decisions decisions;
    private final Decisions given;
    private double goal;

    /** No point at or above this cost is wanted. */
    private double ceiling = Double.POSITIVE_INFINITY;

    private Comparator<Doubt> order = largestFirst();

    /** The last point that was accepted, by plant and hour, and its cost. */
    private double[][] on;

    private double cost;
    private int batch = 2;
    /** One way to round some hours in doubt. */
    private record Choice(Doubt where, BitSet running) {}

    /** The hours of a plant, from one to before another, in which it is neither on nor off. */
    private record Doubt(int plant, int first, int end) {
        IntStream hours() {
            return IntStream.range(first, end);
        }
    }

    /** Takes a solved model and the decisions that it was written with, and spoils it for any other use. */
    Dive(CommitmentModel relaxed, Decisions given) {
        this.relaxed = relaxed;
        this.given = given;
        window = relaxed.window;
        decisions = new Decisions(window, given::at);
        on = relaxed.on();
        relaxed.system.harden();
    }

    /** The first dive, and one in another order if that ends where nothing is feasible. Takes the cost that would close the gap. */
    Optional<Candidate> first(double goalCost) {
        goal = goalCost;
        return descend().or(() -> {
            order = nearestOnFirst();
            free(given, 0, window.hours());
            return solveBelow(ceiling) ? descend() : Optional.empty();
        });
    }

    /** Dives again in another order, and then within a few hours at a time, until a commitment meets the goal. */
    Candidate again(Candidate known, double goalCost) {
        Candidate best = again(known, goalCost, nearestOnFirst(), 0, window.hours());
        for (int first = 0; first < window.hours(); first += SLICE_H) {
            best = again(best, goalCost, largestFirst().reversed(), first, first + SLICE_H);
        }
        return best;
    }

    private Candidate again(Candidate known, double goalCost, Comparator<Doubt> other, int first, int end) {
        if (known.cost() <= goalCost) {
            return known;
        }
        free(known.on(), first, end);
        order = other;
        ceiling = known.cost() - Certificate.tolerance(known.cost());
        goal = goalCost;
        Candidate best = solveBelow(ceiling) ? descend().orElse(known) : known;
        return best;
    }

    /** Holds every hour to a commitment, but for those from one to before another. */
    private void free(Decisions known, int first, int end) {
        for (int g = 0; g < on.length; g++) {
            int plant = g;
            int[] hours = IntStream.range(0, window.hours())
                    .filter(t -> relaxed.model.place(relaxed.onColumn(plant, t)) >= 0)
                    .toArray();
            Arrays.stream(hours)
                    .forEach(t ->
                            decisions.set(plant, t, t >= first && t < end ? given.at(plant, t) : known.at(plant, t)));
            relaxed.model.hold(
                    Arrays.stream(hours).map(t -> relaxed.onColumn(plant, t)).toArray(),
                    Arrays.stream(hours)
                            .mapToDouble(t -> decisions.isOn(plant, t) ? 1 : 0)
                            .toArray(),
                    Arrays.stream(hours)
                            .mapToDouble(t -> decisions.at(plant, t) == Decisions.OFF ? 0 : 1)
                            .toArray());
        }
    }

    private Optional<Candidate> descend() {
        while (true) {
            on = relaxed.on();
            cost = relaxed.model.cost();
            List<Doubt> doubts = doubts();
            if (doubts.isEmpty()) {
                return Optional.of(relaxed.candidate());
            } else if (!roundSeveral(doubts) && !round(doubts.get(0), doubts.size())) {
                return Optional.empty();
            }
        }
    }

    private Comparator<Doubt> largestFirst() {
        return Comparator.<Doubt>comparingDouble(
                        it -> -window.plants.get(it.plant()).maxMw())
                .thenComparingDouble(it -> -mostOn(it));
    }

    private Comparator<Doubt> nearestOnFirst() {
        return Comparator.comparingDouble(it -> -mostOn(it));
    }

    private double mostOn(Doubt doubt) {
        return doubt.hours().mapToDouble(t -> on[doubt.plant()][t]).max().orElse(0);
    }

    private List<Doubt> doubts() {
        List<Doubt> doubts = new ArrayList<>();
        for (int g = 0; g < on.length; g++) {
            int first = 0;
            for (int t = 0; t <= window.hours(); t++) {
                if (t == window.hours() || Math.min(on[g][t], 1 - on[g][t]) <= CommitmentModel.WHOLE) {
                    if (t > first) {
                        doubts.add(new Doubt(g, first, t));
                    }
                    first = t + 1;
                }
            }
        }
        doubts.sort(order);
        return doubts;
    }

    private double enough(int rounded, int doubts) {
        return cost + Math.max(0, goal - cost) * SHARE * rounded / (doubts + 1);
    }

    private boolean roundSeveral(List<Doubt> doubts) {
        List<Doubt> some = doubts.subList(0, Math.min(batch, doubts.size()));
        if (some.size() < 2) {
            return false;
        }
        some.forEach(doubt -> hold(choices(doubt).get(0)));
        if (solveBelow(enough(some.size(), doubts.size()))) {
            batch = 2 * some.size();
            return true;
        }
        some.forEach(this::release);
        batch = some.size() / 2;
        return false;
    }

    private boolean round(Doubt doubt, int doubts) {
        Choice best = null;
        Choice held = null;
        double least = ceiling;
        for (Choice choice : choices(doubt)) {
            release(doubt);
            hold(choice);
            held = choice;
            if (solveBelow(least)) {
                best = choice;
                least = relaxed.model.cost();
            }
            if (best != null && least <= enough(1, doubts)) {
                batch = Math.max(batch, least <= enough(1, 4 * doubts) ? 2 : 1);
                break;
            }
        }
        if (best == null || best.equals(held)) {
            return best != null;
        }
        release(doubt);
        hold(best);
        return solveBelow(Double.POSITIVE_INFINITY);
    }

    /** On where it is most on, with the hours around that left open; or off throughout. The nearer comes first. */
    private List<Choice> choices(Doubt doubt) {
        double most = mostOn(doubt);
        IntPredicate high = t -> on[doubt.plant()][t] >= Math.min(0.5, PEAK_SHARE * most);
        int first = doubt.hours().filter(high).findFirst().orElseThrow();
        int end = IntStream.range(first, doubt.end())
                .filter(high.negate())
                .findFirst()
                .orElse(doubt.end());
        Doubt peak = new Doubt(doubt.plant(), first, end);
        Choice up = new Choice(peak, nearestRuns(peak, 0));
        Choice down = new Choice(doubt, nearestRuns(doubt, 1));
        return most > 0.5 ? List.of(up, down) : List.of(down, up);
    }

    /** The hours in which it runs, counted from the first in doubt. */
    private BitSet nearestRuns(Doubt doubt, double threshold) {
        Values worth = Values.generate(
                window.hours(), t -> on[doubt.plant()][t] - (t >= doubt.first() && t < doubt.end() ? threshold : 0.5));
        return SelfSchedule.nearest(window, doubt.plant(), worth, decisions).get(doubt.first(), doubt.end());
    }

    private int[] columns(Doubt doubt) {
        return doubt.hours().map(t -> relaxed.onColumn(doubt.plant(), t)).toArray();
    }

    private void release(Doubt doubt) {
        relaxed.model.release(columns(doubt));
        doubt.hours().forEach(t -> decisions.set(doubt.plant(), t, Decisions.OPEN));
    }

    private void hold(Choice choice) {
        Doubt doubt = choice.where();
        BitSet running = choice.running();
        double[] state = doubt.hours()
                .mapToDouble(t -> running.get(t - doubt.first()) ? 1 : 0)
                .toArray();
        relaxed.model.hold(columns(doubt), state, state);
        doubt.hours().forEach(t -> decisions.set(doubt.plant(), t, Decisions.of(running.get(t - doubt.first()))));
    }

    private boolean solveBelow(double most) {
        relaxed.model.solver().option("objective_bound", most);
        return relaxed.solve() && relaxed.model.cost() < most;
    }
}
