package org.clearline.internal.bench;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Source;
import org.clearline.internal.cli.Asked;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.its.NominalSlack;
import org.clearline.internal.job.Methods;
import org.clearline.internal.job.Training;
import org.clearline.internal.learn.Recipe;
import org.clearline.internal.learn.TrainedIdentifier;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;

/** Whether another first guess than the nominal one makes the certified method faster. */
final class IdentifierBenchmark {
    private static final int TRAINING_SIZE = 1000;
    private static final int KEPT_SETS = 16;

    /** The compact shape. Its first layer starts at random here, so it must learn at the full rate. */
    private static final Recipe PHYSICS = new Recipe(Recipe.COMPACT.hidden(), 150, 200, 0.1, 1, 1);

    private IdentifierBenchmark() {}

    private record Measured(double trainingSeconds, double microseconds, Counts counts) {}

    /** Each item is a case, then any of the market's options and --sigma. */
    static void run(List<String> items) {
        System.out.println("Each cell is nominal / nearest / network / physics.\n");
        Benchmarks.header("case", "first guess right, %", "repair steps", "training, s", "µs for a scenario");
        for (String item : items) {
            Asked asked = Asked.in(item);
            CertifiedClearer nominal = Methods.certified(asked.market());
            List<Solution> solved = Training.solved(nominal, asked.noise(), TRAINING_SIZE, Progress.NONE);
            NominalSlack slack = new NominalSlack(nominal, solved);
            List<Measured> all = Stream.<Supplier<Identifier>>of(
                            () -> null,
                            () -> nearest(slack, solved),
                            () -> TrainedIdentifier.train(solved, 1, Progress.NONE),
                            () -> TrainedIdentifier.train(solved, slack, List.of(), PHYSICS, 1, Progress.NONE))
                    .map(training -> measure(nominal, asked.noise().around(nominal.market()), training))
                    .toList();
            Benchmarks.row(
                    item.replaceFirst("^\\S*/", ""),
                    each(
                            all,
                            it -> 100
                                    * it.counts().firstGuessRight()
                                    / it.counts().optimal()),
                    each(
                            all,
                            it -> (double) it.counts().repairSteps()
                                    / it.counts().optimal()),
                    each(all, it -> Math.round(it.trainingSeconds())),
                    each(all, Measured::microseconds));
        }
    }

    /** Keeps a few scenarios' active sets, and takes the one whose slacks are nearest, each in its own range. */
    private static Identifier nearest(NominalSlack slack, List<Solution> solved) {
        List<Solution> kept = solved.subList(0, KEPT_SETS);
        List<Values> places =
                kept.stream().map(it -> slack.apply(it.scenario())).toList();
        List<ActiveSet> sets = kept.stream().map(ActiveSet::of).toList();
        Values range = Values.generate(places.get(0).size(), i -> {
            var seen = places.stream().mapToDouble(it -> it.get(i)).summaryStatistics();
            return seen.getMax() - seen.getMin() + Double.MIN_NORMAL;
        });
        return scenario -> {
            Values at = slack.apply(scenario);
            Values distance = Values.generate(
                    KEPT_SETS,
                    k -> Values.generate(
                                    at.size(),
                                    i -> Math.pow((at.get(i) - places.get(k).get(i)) / range.get(i), 2))
                            .sum());
            return sets.get(IntStream.range(0, KEPT_SETS)
                    .boxed()
                    .min(Comparator.comparingDouble(distance::get))
                    .orElseThrow());
        };
    }

    private static Measured measure(CertifiedClearer nominal, Sampler sampler, Supplier<Identifier> training) {
        long start = System.nanoTime();
        CertifiedClearer clearer = nominal.withIdentifier(training.get());
        double seconds = (System.nanoTime() - start) / 1e9;
        Stopwatch.Lap lap =
                Stopwatch.warm(Batch.certified(clearer, Source.drawn(sampler, 1, 0), Progress.NONE), sampler);
        return new Measured(seconds, lap.microseconds(), lap.counts());
    }

    private static String each(List<Measured> all, Function<Measured, Object> figure) {
        return all.stream().map(figure).map(Benchmarks::cell).collect(Collectors.joining(" / "));
    }
}
