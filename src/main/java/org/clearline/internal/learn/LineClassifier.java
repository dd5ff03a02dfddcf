package org.clearline.internal.learn;

import java.util.List;
import java.util.stream.Collectors;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;

/** The paper's network: loads in, and one sigmoid output for each line and direction. Thread-safe. */
public record LineClassifier(Perceptron network) {
    /** What training minimises. */
    public enum Loss {
        /** The paper's: every line counts the same. */
        PLAIN,
        /**
         * The paper's proposal: a binding line counts 1 plus its multiplier over the mean multiplier. The 1 keeps the
         * lines that do not bind, whose multipliers are zero, in the loss.
         */
        WEIGHTED
    }

    /** Trains on optimal solutions of one market, of which there is at least one. */
    public static LineClassifier train(
            List<Solution> solved, Loss loss, long seed, Progress progress, LossListener losses) {
        Market market = solved.get(0).market();
        double mean = solved.stream()
                .flatMapToDouble(it -> LineLimit.bindingIn(it).stream().mapToDouble(line -> multiplier(it, line)))
                .average()
                .orElse(1);
        List<Sample> samples = solved.stream()
                .map(it -> new Sample(
                        Features.of(it.scenario()),
                        LineLimit.bindingIn(it).stream()
                                .collect(Collectors.toMap(
                                        line -> 2 * line.branch() + (line.side() > 0 ? 0 : 1),
                                        line -> loss == Loss.PLAIN ? 1 : 1 + multiplier(it, line) / mean))))
                .toList();
        TrainingSet set =
                new TrainingSet(samples, 2 * market.grid().branches().size(), Features.directions(market, solved));
        return new LineClassifier(Trainer.train(set, Recipe.PAPER, seed, progress, losses));
    }

    /** The limits whose output is above 0.5, in branch order. */
    public List<LineLimit> identify(Scenario scenario) {
        return network.predict(scenario::input).stream()
                .mapToObj(output -> new LineLimit(output / 2, output % 2 == 0 ? 1 : -1))
                .toList();
    }

    private static double multiplier(Solution solution, LineLimit line) {
        return Math.abs(solution.shadowPrice().get(line.branch()));
    }
}
