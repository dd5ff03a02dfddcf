package org.clearline.internal.learn;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;

/**
 * A small network that guesses the certified method's active set. It has outputs only for the limits that changed in
 * training: one for each step between the lowest and highest state seen of a branch or resource. Thread-safe.
 */
public final class TrainedIdentifier implements Identifier {
    private final int branches;
    private final int[] lowest;
    private final int[] elementOfOutput;
    private final Function<Scenario, Values> features;
    private final Perceptron network;

    private TrainedIdentifier(
            int branches,
            int[] lowest,
            int[] elementOfOutput,
            Function<Scenario, Values> features,
            Perceptron network) {
        this.branches = branches;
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
        List<int[]> states = solved.stream().map(it -> states(ActiveSet.of(it))).toList();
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
            ActiveSet only = ActiveSet.of(solved.get(0));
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
        return new TrainedIdentifier(solved.get(0).flowMw().size(), lowest, elements, features, network);
    }

    @Override
    public ActiveSet identify(Scenario scenario) {
        int[] state = lowest.clone();
        network.predict(features.apply(scenario)::get).stream().forEach(output -> state[elementOfOutput[output]]++);
        byte[] sides = new byte[branches];
        for (int k = 0; k < branches; k++) {
            sides[k] = (byte) state[k];
        }
        return new ActiveSet(sides, Arrays.copyOfRange(state, branches, state.length));
    }

    /** The branches' sides, then the resources' positions. */
    private static int[] states(ActiveSet set) {
        return IntStream.concat(IntStream.range(0, set.sides().length).map(set::side), Arrays.stream(set.positions()))
                .toArray();
    }
}
