package org.clearline.internal.learn;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.support.Progress;

/**
 * Trains a {@link Perceptron} with DL4J, on one thread. On one machine the same set, recipe and seed give the same
 * weights, however many models train at once. A cancel acts at once, even while the native libraries unpack.
 */
public final class Trainer {
    private Trainer() {}

    public static Perceptron train(TrainingSet set, Recipe recipe, long seed, Progress progress, LossListener losses) {
        return Abandonable.call(progress, () -> {
            progress.report("Loading the training library", 0);
            Natives.load();
            return fit(set, recipe, new Random(seed), progress, losses);
        });
    }

    private static Perceptron fit(
            TrainingSet set, Recipe recipe, Random random, Progress progress, LossListener losses) {
        Standardiser inputs = Standardiser.of(set.samples());
        Targets targets = new Targets(set);
        List<float[]> features = set.samples().stream()
                .map(sample -> inputs.apply(sample.features()::get))
                .toList();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, features.size()).boxed().toList());
        int batches = (order.size() + recipe.batchSize() - 1) / recipe.batchSize();
        try (Dl4jNetwork network = new Dl4jNetwork(StartingWeights.of(set, inputs, targets, recipe, random), recipe)) {
            for (int epoch = 1; epoch <= recipe.epochs(); epoch++) {
                Collections.shuffle(order, random);
                double loss = 0;
                for (long b = 0; b < batches; b++) {
                    List<Integer> batch =
                            order.subList((int) (b * order.size() / batches), (int) ((b + 1) * order.size() / batches));
                    loss += batch.size()
                            * network.step(
                                    batch.stream().map(features::get).toArray(float[][]::new),
                                    batch.stream().map(targets::row).toArray(float[][]::new));
                    progress.checkCancelled();
                }
                if (!Double.isFinite(loss)) {
                    throw new IllegalStateException("Training diverged in epoch " + epoch + ".");
                }
                losses.epochEnded(epoch, loss / order.size());
                progress.report("Training", (double) epoch / recipe.epochs());
            }
            return new Perceptron(inputs, network.export(), targets.columnOfOutput());
        }
    }
}
