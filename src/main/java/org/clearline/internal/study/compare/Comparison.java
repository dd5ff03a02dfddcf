package org.clearline.internal.study.compare;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.DoubleStream;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.job.Method;
import org.clearline.internal.job.Training;
import org.clearline.internal.learn.Abandonable;
import org.clearline.internal.learn.LineClassifier;
import org.clearline.internal.learn.LossListener;
import org.clearline.internal.learn.PaperSystem;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.support.Workers;

/** The paper's comparison for one configuration: sample, train, and clear the test set by all three methods. */
public final class Comparison {
    private Comparison() {}

    /** Compares on all cores. */
    public static ComparisonResult run(
            Market market, ComparisonSettings settings, Progress progress, LossListener losses) {
        return run(
                market, settings, IdentifierChoice.AUTO, Runtime.getRuntime().availableProcessors(), progress, losses);
    }

    /**
     * Compares. But for the times, the result is the same for any number of threads. A cancel acts at once.
     *
     * @throws InputException if the nominal load, or every training scenario, is infeasible
     */
    public static ComparisonResult run(
            Market market,
            ComparisonSettings settings,
            IdentifierChoice identifier,
            int threads,
            Progress progress,
            LossListener losses) {
        return Abandonable.call(progress, () -> compare(market, settings, identifier, threads, progress, losses));
    }

    private static ComparisonResult compare(
            Market market,
            ComparisonSettings settings,
            IdentifierChoice identifier,
            int threads,
            Progress progress,
            LossListener losses) {
        Noise noise = settings.noise();
        Engine engine = Engine.on(
                market, noise, new Approach(Method.CERTIFIED, identifier, settings.trainSize(), settings.testSize()));
        PaperSystem system = Training.paperSystem(engine.certified());
        List<Solution> solved =
                Training.solved(engine.certified(), noise, settings.trainSize(), progress.part(0, 0.05));
        Clearer certified = engine.clearer(progress.part(0.05, 0.05));

        DoubleStream.Builder curve = DoubleStream.builder();
        LossListener recorded = (epoch, loss) -> {
            curve.add(loss);
            losses.epochEnded(epoch, loss);
        };
        CompletableFuture<LineClassifier> trained = new CompletableFuture<>();
        CompletableFuture<TestSet> cleared = new CompletableFuture<>();
        SharedProgress both = new SharedProgress(progress.part(0.05, 0.95), 2);
        Workers.forEach(2, threads, step -> {
            if (step == 0) {
                trained.complete(LineClassifier.train(
                        solved, LineClassifier.Loss.PLAIN, settings.seed(), both.of(step), recorded));
            } else {
                cleared.complete(new TestSet(market, certified, settings, Math.max(1, threads - 1), both.of(step)));
            }
        });
        LineClassifier classifier = trained.join();
        TestSet tests = cleared.join();

        TestSet.Trial trial = tests.trial(system, classifier::identify, progress.part(0.95, 1));
        return new ComparisonResult(
                settings,
                trial.scenarios(),
                List.of(tests.opfScore(), trial.score(), tests.certifiedScore()),
                Misidentification.over(solved, classifier),
                trial.misidentification(),
                settings.trainSize() - solved.size(),
                Values.of(curve.build().toArray()),
                classifier,
                tests.notices());
    }
}
