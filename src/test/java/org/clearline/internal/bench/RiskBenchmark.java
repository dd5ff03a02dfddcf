package org.clearline.internal.bench;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.support.Progress;

/** What correlation adds to a scenario's time, and the wall time of real-time risk over schedules of the bundled case. */
final class RiskBenchmark {
    private static final int ROUNDS = 3;
    private static final List<Correlation> CORRELATIONS =
            List.of(Correlation.NONE, new Correlation(0.3, 0), new Correlation(0.7, 0), new Correlation(0.4, 0.3));

    private RiskBenchmark() {}

    static void run(String file, List<String> schedules) throws IOException, InterruptedException {
        correlations(Benchmarks.market(file));
        for (String schedule : schedules) {
            System.out.println();
            Benchmarks.header("options", "s");
            for (String options : List.of("--correlation 0", "--correlation 0.7", "--correlation 0.7 --voll 10000")) {
                List<String> command = Stream.concat(
                                Stream.of("clear", "ieee118", "--schedule", schedule, "--out", "target/benchmark"),
                                Stream.of(options.split(" ")))
                        .toList();
                Benchmarks.row(options, Stopwatch.command(command, "-Xmx512m"));
            }
        }
    }

    /** The settings take turns, so that a slow spell of the machine falls on all. */
    private static void correlations(Market market) {
        double[][] microseconds = new double[CORRELATIONS.size()][ROUNDS];
        double[] steps = new double[CORRELATIONS.size()];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < steps.length; i++) {
                Engine engine = Engine.on(market, new Noise(0.05, 1, CORRELATIONS.get(i)), Approach.CERTIFIED);
                Stopwatch.Lap lap = Stopwatch.warm(engine.batch(Progress.NONE), engine.sampler());
                microseconds[i][round] = lap.microseconds();
                steps[i] = (double) lap.counts().repairSteps() / lap.counts().optimal();
            }
        }
        Benchmarks.header("ρ", "α", "µs", "ratio", "repair steps");
        for (int i = 0; i < steps.length; i++) {
            Arrays.sort(microseconds[i]);
            double median = microseconds[i][ROUNDS / 2];
            Correlation it = CORRELATIONS.get(i);
            Benchmarks.row(it.system(), it.area(), median, median / microseconds[0][ROUNDS / 2], steps[i]);
        }
    }
}
