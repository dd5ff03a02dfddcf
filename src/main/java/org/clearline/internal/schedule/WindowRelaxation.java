package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.support.Values;

/**
 * A window's linear relaxation, solved on no more plants than it needs. The guessed ones are left out of the model, and
 * each is asked what it would earn at the model's prices if it were free. The cost less those regrets is a Lagrangian
 * bound on the whole window. While they are large, the guess was poor: it is widened, and the model solved again.
 */
final class WindowRelaxation implements AutoCloseable {
    /** The share of the gap that regrets may take. */
    private static final double REGRET_SHARE = 0.1;

    /** The price of missing a row, as a multiple of the dearest plant's. */
    private static final double PENALTY = 50;

    /** The hours on each side of one whose rows the guess cannot meet, in which nothing is guessed any more. */
    private static final int REACH_H = 2;

    /** How far a plant must be on to be rounded up. */
    private static final double ANY = 0.001;

    final Decisions decisions;

    private final Window window;
    private final double gap;
    private CommitmentModel model;
    private List<SelfSchedule.Pay> pay = List.of();
    private double bound = Double.NEGATIVE_INFINITY;
    private double[][] on = new double[0][];

    /**
     * Solves, and changes the guess as it goes.
     *
     * @throws InfeasibleWindowException if not even the plants' own rules can be kept
     */
    WindowRelaxation(Window window, Decisions guess, CostCuts cuts, double gap) {
        this.window = window;
        this.gap = gap;
        decisions = guess;
        SelfSchedule.Pay nothing = SelfSchedule.Pay.forEnergy(Values.of(new double[window.hours()]));
        plants().filter(g ->
                        !guess.isOpen(g) && Double.isInfinite(new SelfSchedule(window, g, nothing, guess).profit()))
                .forEach(guess::open);
        double penalty = 1
                + PENALTY
                        * window.plants.stream()
                                .filter(it -> it.maxMw() > 0)
                                .mapToDouble(it -> Math.abs(it.fullLoadPrice()))
                                .max()
                                .orElse(0);
        while (true) {
            model = new CommitmentModel(window, guess, cuts, t -> penalty, true);
            boolean done = false;
            try {
                done = solve();
            } finally {
                if (!done) {
                    model.close();
                }
            }
            if (done) {
                return;
            }
        }
    }

    /** The solved model. */
    CommitmentModel model() {
        return model;
    }

    double bound() {
        return bound;
    }

    /** How far a plant is on in an hour, from 0 to 1. */
    double on(int plant, int hour) {
        return on[plant][hour];
    }

    /** Every plant on wherever it is on at all, if the idling and starts that this adds cost less than some room in $. */
    Optional<Candidate> roundedUp(double room) {
        List<BitSet> running = new ArrayList<>();
        double added = 0;
        for (int g = 0; g < on.length && added <= room; g++) {
            Plant plant = window.plants.get(g);
            double[] relaxed = on[g];
            BitSet runs =
                    SelfSchedule.nearest(window, g, Values.generate(relaxed.length, t -> relaxed[t] - ANY), decisions);
            running.add(runs);
            for (int t = runs.nextSetBit(0); t >= 0; t = runs.nextSetBit(t + 1)) {
                double start = t > 0 && runs.get(t - 1) ? 0 : plant.operation().startCost(Operation.History.LONG);
                added += (1 - relaxed[t])
                        * (start
                                + Math.max(
                                        0,
                                        plant.offer().cost(plant.minMw())
                                                - pay.get(g).energy().get(t) * plant.minMw()));
            }
        }
        return added > room
                ? Optional.empty()
                : Optional.of(new Candidate(
                        new Decisions(
                                window, (g, t) -> Decisions.of(running.get(g).get(t))),
                        model.candidate().charging(),
                        Double.NEGATIVE_INFINITY));
    }

    /** What a plant would do alone at a multiple of the relaxation's prices. */
    BitSet runningAt(int plant, double multiple, Decisions open) {
        return new SelfSchedule(window, plant, pay.get(plant).times(multiple), open).running();
    }

    @Override
    public void close() {
        model.close();
    }

    private IntStream plants() {
        return IntStream.range(0, window.plants.size());
    }

    /** Says whether the guess was good enough, and widens it if not. */
    private boolean solve() {
        if (!model.solve()) {
            if (plants().allMatch(decisions::isOpen)) {
                throw WindowDiagnosis.of(window);
            }
            plants().forEach(decisions::open);
            return false;
        }
        on = model.on();
        pay = model.pay();
        double[] regret = regrets();
        bound = Math.max(bound, model.model.cost() - Arrays.stream(regret).sum());
        double left = Arrays.stream(regret).filter(it -> it > 0).sum();
        double allowed = REGRET_SHARE * gap * Math.abs(model.model.cost());
        if (left <= allowed + Certificate.tolerance(bound)) {
            return true;
        }
        if (!openMissedHours()) {
            for (int g : plants().boxed()
                    .sorted(Comparator.comparingDouble(g -> -regret[g]))
                    .toList()) {
                if (left > allowed / 4 && regret[g] > 0) {
                    decisions.open(g);
                    left -= regret[g];
                }
            }
        }
        return false;
    }

    /** For a plant that is open the model's own figure is a bound too, so the better of the two counts. */
    private double[] regrets() {
        Decisions open = Decisions.open(window);
        return plants().mapToDouble(g -> {
                    double regret =
                            new SelfSchedule(window, g, pay.get(g), open).profit() - model.profit(g, pay.get(g));
                    return decisions.isOpen(g) ? Math.min(0, regret) : regret;
                })
                .toArray();
    }

    /** A missed row's price is the penalty, at which every plant has regrets, so those say nothing. */
    private boolean openMissedHours() {
        long before = decisions.countOpen();
        model.system.missed().stream()
                .flatMapToInt(it -> IntStream.rangeClosed(it.hour() - REACH_H, it.hour() + REACH_H))
                .filter(t -> t >= 0 && t < window.hours())
                .forEach(t -> plants().forEach(g -> decisions.set(g, t, Decisions.OPEN)));
        return decisions.countOpen() > before;
    }
}
