package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.support.Values;

/**
 * Rounds a relaxation plant by plant, the largest doubt first. Each plant is held to the whole runs that lie nearest
 * its relaxed ones, and the rest are solved again from the last basis.
 */
final class Dive {
    /** A plant is rounded on where it is more on than one of these. */
    private static final double[] THRESHOLDS = {0.5, 0.01, 0.99};

    private final CommitmentModel relaxed;
    private final Window window;
    private final Decisions decisions;
    private final double goal;

    private Dive(CommitmentModel relaxed, Decisions decisions, double goal) {
        this.relaxed = relaxed;
        this.decisions = decisions;
        this.goal = goal;
        window = relaxed.window;
    }

    /**
     * Spoils a solved model for any other use.
     *
     * @param goal the cost that would close the gap, which sets how much a rounding may add before others are tried
     */
    static Optional<Candidate> from(CommitmentModel relaxed, Decisions decisions, double goal) {
        Dive dive = new Dive(relaxed, decisions, goal);
        relaxed.system.harden();

        for (List<Integer> doubtful = dive.doubtful(); !doubtful.isEmpty(); doubtful = dive.doubtful()) {

            if (!dive.round(doubtful.get(0), doubtful.size())) {
                return Optional.empty();
            }
        }

        return Optional.of(relaxed.candidate());
    }

    private List<Integer> doubtful() {
        double[] doubt = IntStream.range(0, window.plants.size())
                .mapToDouble(this::doubt)
                .toArray();
        return IntStream.range(0, doubt.length)
                .filter(g -> doubt[g] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(g -> -doubt[g]))
                .toList();
    }

    private double doubt(int g) {
        double sum = 0;
        for (int t = 0; t < window.hours(); t++) {
            double distance = Math.min(relaxed.on(g, t), 1 - relaxed.on(g, t));
            sum += distance > CommitmentModel.WHOLE ? distance : 0;
        }
        Plant plant = window.plants.get(g);
        return sum == 0 ? 0 : plant.maxMw() - Math.min(0, plant.minMw()) + 1e-3 * sum;
    }

    private boolean round(int g, int doubtful) {
        double enough = relaxed.model.cost() + Math.max(0, goal - relaxed.model.cost()) * 0.5 / (doubtful + 1);
        List<BitSet> choices = Arrays.stream(THRESHOLDS)
                .mapToObj(it -> nearestRuns(g, it))
                .distinct()
                .toList();
        BitSet best = null;
        BitSet held = null;
        double least = Double.POSITIVE_INFINITY;
        for (BitSet choice : choices) {
            held = choice;
            relaxed.model.solver().option("objective_bound", least);
            if (hold(g, choice) && relaxed.model.cost() < least) {
                best = choice;
                least = relaxed.model.cost();
            }
            if (least <= enough) {
                break;
            }
        }
        relaxed.model.solver().option("objective_bound", Double.POSITIVE_INFINITY);
        return best != null && (best.equals(held) || hold(g, best));
    }

    private BitSet nearestRuns(int g, double threshold) {
        return SelfSchedule.nearest(
                window, g, Values.generate(window.hours(), t -> relaxed.on(g, t) - threshold), decisions);
    }

    private boolean hold(int g, BitSet running) {
        int[] hours = IntStream.range(0, window.hours())
                .filter(t -> relaxed.model.place(relaxed.onColumn(g, t)) >= 0)
                .toArray();
        double[] state =
                Arrays.stream(hours).mapToDouble(t -> running.get(t) ? 1 : 0).toArray();
        relaxed.model.hold(Arrays.stream(hours).map(t -> relaxed.onColumn(g, t)).toArray(), state, state);
        return relaxed.solve();
    }
}
