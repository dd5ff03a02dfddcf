package org.clearline.internal.bench;

import java.util.List;
import java.util.function.Supplier;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Source;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.its.NominalSlack;
import org.clearline.internal.job.Methods;
import org.clearline.internal.job.Training;
import org.clearline.internal.learn.Recipe;
import org.clearline.internal.learn.TrainedIdentifier;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;

/** Whether a trained first guess makes the certified method faster. */
final class IdentifierBenchmark {
    private static final int TRAINING_SIZE = 1000;

    /** The compact shape. Its first layer starts at random here, so it must learn at the full rate. */
    private static final Recipe PHYSICS = new Recipe(Recipe.COMPACT.hidden(), 150, 200, 0.1, 1, 1);

    private IdentifierBenchmark() {}

    static void run(List<String> cases) {
        Benchmarks.header("case", "σ", "identifier", "first guess right", "repair steps", "training s", "µs");
        for (String file : cases) {
            Market market = Benchmarks.market(file);
            CertifiedClearer nominal = Methods.certified(market);
            for (double sigma : new double[] {0.05, 0.2}) {
                Supplier<List<Solution>> solved = () ->
                        Training.solved(Methods.certified(market), new Noise(sigma, 1), TRAINING_SIZE, Progress.NONE);
                measure(file, nominal, sigma, "nominal", () -> null);
                measure(file, nominal, sigma, "network", () -> TrainedIdentifier.train(solved.get(), 1, Progress.NONE));
                measure(file, nominal, sigma, "physics", () -> physics(nominal, solved.get()));
            }
        }
    }

    private static Identifier physics(CertifiedClearer nominal, List<Solution> solved) {
        return TrainedIdentifier.train(solved, new NominalSlack(nominal, solved), List.of(), PHYSICS, 1, Progress.NONE);
    }

    private static void measure(
            String file, CertifiedClearer nominal, double sigma, String name, Supplier<Identifier> training) {
        long start = System.nanoTime();
        CertifiedClearer clearer = nominal.withIdentifier(training.get());
        double seconds = Math.round((System.nanoTime() - start) / 1e8) / 10.0;
        Sampler sampler = new Sampler(nominal.market().configuration(), sigma, 1);
        Stopwatch.Lap lap =
                Stopwatch.warm(Batch.certified(clearer, Source.drawn(sampler, 1, 0), Progress.NONE), sampler);
        Counts counts = lap.counts();
        Benchmarks.row(
                file.replaceFirst("^\\S*/", ""),
                Math.round(100 * sigma) + "%",
                name,
                Math.round(100.0 * counts.firstGuessRight() / counts.optimal()) + "%",
                (double) counts.repairSteps() / counts.scenarios(),
                "" + seconds,
                lap.microseconds());
    }
}
