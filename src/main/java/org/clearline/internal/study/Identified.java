package org.clearline.internal.study;

import java.util.function.Supplier;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.learn.TrainedIdentifier;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.support.Progress;

/**
 * The certified method with its identifier chosen and, where need be, trained.
 *
 * @param choice never {@link IdentifierChoice#AUTO}
 */
public record Identified(CertifiedClearer clearer, IdentifierChoice choice) {
    private static final int TRIALS = 32;

    /** Below this many scenarios no saving could repay training, so not even the calibration runs. */
    private static final long FEW = 1000;

    /** What a network is trained on: scenarios 1 to {@code size}, drawn with this volatility and seed. */
    public record Lesson(double sigma, long seed, int size) {}

    /** Resolves a choice for a run of about this many scenarios. */
    public static Identified of(
            Market market, IdentifierChoice choice, Lesson lesson, long scenarios, Progress progress) {
        CertifiedClearer nominal = Methods.certified(market);
        Identified untrained = new Identified(nominal, IdentifierChoice.NOMINAL);
        Supplier<Identifier> training = () -> TrainedIdentifier.train(
                Training.solved(market, lesson.sigma(), lesson.seed(), lesson.size(), progress.part(0, 0.2)),
                lesson.seed(),
                progress.part(0.2, 1));
        if (choice == IdentifierChoice.NETWORK) {
            return new Identified(nominal.withIdentifier(training.get()), choice);
        }
        if (choice == IdentifierChoice.NOMINAL || scenarios < FEW) {
            return untrained;
        }
        Sampler sampler = new Sampler(market.configuration(), lesson.sigma(), lesson.seed());
        Calibration calibration = new Calibration(nominal, sampler.pilot(TRIALS).toList());
        if (!calibration.isWorthTraining(scenarios)) {
            return untrained;
        }
        Identifier trained = training.get();
        return calibration.prefers(trained)
                ? new Identified(nominal.withIdentifier(trained), IdentifierChoice.NETWORK)
                : untrained;
    }
}
