package org.clearline.internal.learn;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;

/**
 * The paper's network: loads in, and one sigmoid output for each limit and side. Thread-safe.
 *
 * @param outputs the limit and side that each output stands for
 */
public record LineClassifier(Perceptron network, List<Limit.Id> outputs) {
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
                .flatMapToDouble(
                        it -> it.shadowPrices().bindingSides().stream().mapToDouble(line -> multiplier(it, line)))
                .average()
                .orElse(1);
        List<Limit.Id> outputs = outputs(solved);
        List<Sample> samples = solved.stream()
                .map(it -> new Sample(
                        Features.of(it.scenario()),
                        it.shadowPrices().bindingSides().stream()
                                .collect(Collectors.toMap(
                                        line -> Collections.binarySearch(outputs, line),
                                        line -> loss == Loss.PLAIN ? 1 : 1 + multiplier(it, line) / mean))))
                .toList();
        TrainingSet set = new TrainingSet(samples, outputs.size(), Features.directions(market, solved));
        return new LineClassifier(Trainer.train(set, Recipe.PAPER, seed, progress, losses), outputs);
    }

    /** As in the paper, both sides of every branch; under further rules, the limits that bind in training. */
    private static List<Limit.Id> outputs(List<Solution> solved) {
        Market market = solved.get(0).market();
        List<Limit.Id> seen = market.rules().added().isEmpty()
                ? List.of()
                : solved.stream()
                        .flatMap(it -> it.shadowPrices().bindingSides().stream())
                        .distinct()
                        .sorted()
                        .toList();
        return seen.isEmpty() ? everyRating(market.grid()) : seen;
    }

    /** Both sides of every branch, in order. */
    public static List<Limit.Id> everyRating(Grid grid) {
        return IntStream.range(0, 2 * grid.branches().size())
                .mapToObj(output -> Ratings.id(output / 2).onSide(output % 2 == 0 ? 1 : -1))
                .toList();
    }

    /** The limits whose output is above 0.5, in the order of their ids. */
    public List<Limit.Id> identify(Scenario scenario) {
        return network.predict(scenario::input).stream().mapToObj(outputs::get).toList();
    }

    private static double multiplier(Solution solution, Limit.Id line) {
        return Math.abs(solution.shadowPrices().onSide(line));
    }
}
