package org.clearline.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.support.Workers;
import org.junit.jupiter.api.Test;
import org.nd4j.linalg.activations.impl.ActivationSigmoid;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

class TrainerTest {
    private static final Recipe SMALL = new Recipe(List.of(16), 60, 64, 0.1, 1, 1);

    /** Output 0 is on where the first two features add to over 1000, and output 2 always; feature 2 is constant. */
    private static TrainingSet set(long seed) {
        Random random = new Random(seed);
        return new TrainingSet(
                Stream.generate(() ->
                                Values.of(900 + 50 * random.nextGaussian(), 100 + 50 * random.nextGaussian(), 0.1))
                        .limit(150)
                        .map(x -> Sample.of(x, x.get(0) + x.get(1) > 1000 ? IntStream.of(0, 2) : IntStream.of(2)))
                        .toList(),
                4,
                List.of());
    }

    private static Perceptron train(long seed) {
        return Trainer.train(set(1), SMALL, seed, Progress.NONE, LossListener.NONE);
    }

    @Test
    void learnsARuleThatHoldsOnFreshSamples() {
        List<Double> losses = new ArrayList<>();

        Perceptron network = Trainer.train(set(1), SMALL, 1, Progress.NONE, (epoch, loss) -> losses.add(loss));

        assertThat(set(2).samples())
                .filteredOn(it -> !network.predict(it.features()::get).stream()
                        .boxed()
                        .collect(Collectors.toSet())
                        .equals(it.labels().keySet()))
                .hasSizeLessThan(8);
        assertThat(losses).hasSize(60);
        assertThat(losses.get(59)).isLessThan(losses.get(0) / 4);
    }

    @Test
    void aSeedGivesTheSameWeightsHoweverManyModelsTrainAtOnce() {
        Perceptron[] together = new Perceptron[3];

        Workers.forEach(3, 3, i -> together[i] = train(i / 2));

        assertThat(together[0]).isEqualTo(together[1]).isEqualTo(train(0)).isNotEqualTo(together[2]);
    }

    @Test
    void aWeightScalesTheLossAndItsGradient() {
        Natives.load();
        INDArray labels = Nd4j.create(new float[][] {{3, -1, -5}});
        INDArray logits = Nd4j.create(new float[][] {{0, (float) Math.log(3), 0}});
        WeightedCrossEntropy loss = new WeightedCrossEntropy();

        assertThat(loss.computeScore(labels, logits, new ActivationSigmoid(), null, true))
                .isCloseTo(10 * Math.log(2), within(1e-5));
        assertThat(loss.computeGradient(labels, logits, new ActivationSigmoid(), null)
                        .toFloatVector())
                .containsExactly(new float[] {-1.5f, 0.75f, 2.5f}, within(1e-6f));
    }

    @Test
    void aCancelEndsTrainingAtTheNextStep() {
        AtomicInteger epochs = new AtomicInteger();
        Progress progress = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean cancelled() {
                return epochs.get() >= 3;
            }
        };

        assertThatThrownBy(() -> Trainer.train(set(1), SMALL, 1, progress, (epoch, loss) -> epochs.set(epoch)))
                .isInstanceOf(CancellationException.class);
        assertThat(epochs).hasValue(3);
    }

    @Test
    void aCancelDoesNotWaitForWorkThatIgnoresIt() {
        java.util.concurrent.Semaphore release = new java.util.concurrent.Semaphore(0);
        Progress progress = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean cancelled() {
                return release.hasQueuedThreads();
            }
        };

        assertThatThrownBy(() -> Abandonable.call(progress, () -> {
                    release.acquireUninterruptibly();
                    return 1;
                }))
                .isInstanceOf(CancellationException.class);
        release.release();
    }
}
