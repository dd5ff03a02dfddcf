package org.clearline.internal.learn;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;

/**
 * A small network that guesses the certified method's active set. It has outputs only for the limits that changed in
 * training: one for each step between the lowest and highest state seen of a limit or resource. Thread-safe.
 */
public final class TrainedIdentifier implements Identifier {
    private final List<Limit.Id> sides;
    private final int[] lowest;
    private final int[] elementOfOutput;
    private final Function<Scenario, Values> features;
    private final Perceptron network;

    private TrainedIdentifier(
            List<Limit.Id> sides,
            int[] lowest,
            int[] elementOfOutput,
            Function<Scenario, Values> features,
            Perceptron network) {
        this.sides = sides;
        this.lowest = lowest;
        this.elementOfOutput = elementOfOutput;
        this.features = features;
        this.network = network;
    }

    /** The compact network on the loads, from optimal solutions of one market, of which there is at least one. */
    public static Identifier train(List<Solution> solved, long seed, Progress progress) {
        List<Values> directions = Features.directions(solved.get(0).market(), solved);
        return train(solved, Features::of, directions, Recipe.COMPACT, seed, progress);
    }

    /**
     * A network on any features. If no limit changed in training, the result names that one set, and nothing is trained.
     *
     * @param features must be thread-safe
     * @param directions see {@link TrainingSet}
     */
    public static Identifier train(
            List<Solution> solved,
            Function<Scenario, Values> features,
            List<Values> directions,
            Recipe recipe,
            long seed,
            Progress progress) {
        List<ActiveSet> sets = solved.stream().map(ActiveSet::of).toList();
        List<Limit.Id> sides = sets.stream()
                .flatMap(set -> set.binding().stream())
                .distinct()
                .sorted()
                .toList();
        List<int[]> states = sets.stream().map(set -> states(set, sides)).toList();
        int[] lowest = states.get(0).clone();
        int[] highest = lowest.clone();
        for (int[] state : states) {
            Arrays.setAll(lowest, e -> Math.min(lowest[e], state[e]));
            Arrays.setAll(highest, e -> Math.max(highest[e], state[e]));
        }
        int[] elements = IntStream.range(0, lowest.length)
                .flatMap(e -> IntStream.range(lowest[e], highest[e]).map(step -> e))
                .toArray();
        if (elements.length == 0) {
            ActiveSet only = sets.get(0);
            return scenario -> only;
        }
        int[] thresholds = IntStream.range(0, lowest.length)
                .flatMap(e -> IntStream.range(lowest[e], highest[e]))
                .toArray();
        List<Sample> samples = IntStream.range(0, solved.size())
                .mapToObj(i -> Sample.of(
                        features.apply(solved.get(i).scenario()),
                        IntStream.range(0, elements.length).filter(o -> states.get(i)[elements[o]] > thresholds[o])))
                .toList();
        Perceptron network = Trainer.train(
                new TrainingSet(samples, elements.length, directions), recipe, seed, progress, LossListener.NONE);
        return new TrainedIdentifier(sides, lowest, elements, features, network);
    }

    @Override
    public ActiveSet identify(Scenario scenario) {
        int[] state = lowest.clone();
        network.predict(features.apply(scenario)::get).stream().forEach(output -> state[elementOfOutput[output]]++);
        return new ActiveSet(
                IntStream.range(0, sides.size())
                        .filter(i -> state[i] > 0)
                        .mapToObj(sides::get)
                        .toList(),
                Arrays.copyOfRange(state, sides.size(), state.length));
    }

    /** For each of these sides of limits 1 if it binds, and then the resources' positions. */
    private static int[] states(ActiveSet set, List<Limit.Id> sides) {
        return IntStream.concat(
                        sides.stream().mapToInt(side -> set.binding().contains(side) ? 1 : 0),
                        Arrays.stream(set.positions()))
                .toArray();
    }
}
