package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.support.Values;

/**
 * A window's linear relaxation, solved on no more plants than it needs. The guessed ones are left out of the model, and
 * each is asked what it would earn at the model's prices if it were free. The cost less those regrets is a Lagrangian
 * bound on the whole window. If they are large, the guess was poor: it is widened, and the model written again.
 */
final class WindowRelaxation implements AutoCloseable {
    /** The hours on each side of one whose rows the guess cannot meet, in which nothing is guessed any more. */
    private static final int MISSED_REACH_H = 1;

    /** The same for one plant, around an hour in which it wants what the guess forbids. */
    private static final int WANTED_REACH_H = 2;

    /** Widening goes on until this share of the regrets is left. */
    private static final double REGRET_LEFT = 0.1;

    private final Window window;
    private final CostCuts cuts;
    private final Decisions guess;
    private CommitmentModel model;

    /**
     * What one solve found.
     *
     * @param bound below which nothing costs that keeps the decisions held
     * @param on by plant and hour, from 0 to 1
     * @param regret by plant; negative where the plant's own best runs raise the bound
     * @param outputMw by hour and resource
     * @param binding by hour
     * @param missed the hours in which it misses a row
     */
    @SuppressWarnings("ArrayRecordComponent") // Read in the searches' inner loops, and never compared.
    record Point(
            double cost,
            double bound,
            double[][] on,
            double[] regret,
            List<Pay> pay,
            List<Values> outputMw,
            List<List<Limit>> binding,
            List<BitSet> charging,
            List<Integer> missed) {
        /** What the guess may have taken from the bound. */
        double regrets() {
            return Arrays.stream(regret).filter(it -> it > 0).sum();
        }
    }

    /** Changes the guess as it goes. */
    WindowRelaxation(Window window, Decisions guess, CostCuts cuts) {
        this.window = window;
        this.guess = guess;
        this.cuts = cuts;
        plants().filter(g -> !canKeep(g, guess)).forEach(guess::open);
        model = write();
    }

    /** Solves with some counts held. Empty if the plants' own rules forbid them. */
    Optional<Point> solve(List<Quota> counts) {
        Decisions held = Quota.decisions(window, counts);
        if (plants().anyMatch(g -> !held.isOpen(g) && !canKeep(g, held))) {
            return Optional.empty();
        }
        model.hold(counts);
        while (!model.solve()) {
            long before = guess.countOpen();
            plants().filter(g -> !held.isOpen(g)).forEach(guess::open);
            if (guess.countOpen() == before) {
                plants().forEach(guess::open);
            }
            if (guess.countOpen() == before) {
                return Optional.empty();
            }
            rewrite();
            model.hold(counts);
        }
        List<Pay> pay = model.pay();
        // For a plant that is open the model's own figure is a bound too, so the better of the two counts.
        double[] regret = plants().mapToDouble(g -> Math.min(
                        guess.isOpen(g) ? 0 : Double.POSITIVE_INFINITY,
                        pay.get(g).bestRuns(window, g, held).worth() - model.profit(g, pay.get(g))))
                .toArray();
        double cost = model.model.cost();
        return Optional.of(new Point(
                cost,
                cost - Arrays.stream(regret).sum(),
                model.on(),
                regret,
                pay,
                hours().mapToObj(model.system::outputMw).toList(),
                hours().mapToObj(t -> model.system.shadowPrices(t).binding()).toList(),
                model.candidate().charging(),
                model.system.missed().stream().map(SystemRows.Miss::hour).toList()));
    }

    /** Adds the cuts that a point breaks, and says whether any was new. */
    boolean cut(Point point) {
        boolean added = window.roundingCuts.addAll(RoundingCuts.brokenBy(window, point.on()));
        model.addCuts();
        return added;
    }

    /** Opens what a point shows to be guessed worst, and says whether there was any. */
    boolean widen(Point point) {
        long before = guess.countOpen();
        // A missed row's price is the penalty, at which every plant has regrets, so those say nothing.
        point.missed().stream()
                .flatMapToInt(hour -> IntStream.rangeClosed(hour - MISSED_REACH_H, hour + MISSED_REACH_H))
                .filter(t -> t >= 0 && t < window.hours())
                .forEach(t -> plants().forEach(g -> guess.set(g, t, Decisions.OPEN)));
        double left = guess.countOpen() > before ? 0 : point.regrets();
        double enough = Math.max(REGRET_LEFT * left, Certificate.tolerance(point.cost()));
        for (int g : plants().boxed()
                .sorted(Comparator.comparingDouble(g -> -point.regret()[g]))
                .toList()) {
            if (left > enough) {
                open(g, point.pay().get(g).bestRuns(window, g, Allowed.ALL_OPEN).running());
                left -= point.regret()[g];
            }
        }
        if (guess.countOpen() == before) {
            return false;
        }
        rewrite();
        return true;
    }

    @Override
    public void close() {
        model.close();
    }

    private IntStream plants() {
        return IntStream.range(0, window.plants.size());
    }

    private IntStream hours() {
        return IntStream.range(0, window.hours());
    }

    /** Opens the hours around those in which a plant wants what the guess forbids; all of them if there are none. */
    private void open(int g, BitSet wanted) {
        int[] forbidden = hours().filter(t -> guess.at(g, t) == Decisions.of(!wanted.get(t)))
                .toArray();
        hours().filter(t -> forbidden.length == 0
                        || Arrays.stream(forbidden).anyMatch(s -> Math.abs(s - t) <= WANTED_REACH_H))
                .forEach(t -> guess.set(g, t, Decisions.OPEN));
    }

    private boolean canKeep(int g, Decisions decisions) {
        return new BestRuns(window, g, (t, mostMw, ceilingMw) -> 0, decisions).worth() > BestRuns.NEVER;
    }

    private CommitmentModel write() {
        return new CommitmentModel(window, guess, cuts, t -> window.penalty(), true).addCuts();
    }

    private void rewrite() {
        Optional<Basis> basis = model.model.basis();
        model.close();
        model = write();
        basis.ifPresent(model.model::startFrom);
    }
}
