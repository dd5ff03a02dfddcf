package org.clearline.internal.bench;

import java.io.IOException;

/** How the whole command's wall time grows with the scenarios and shrinks with the threads, in a small heap. */
final class ScalingBenchmark {
    private static final String HEAP = "-Xmx256m";

    private ScalingBenchmark() {}

    static void run(String file) throws IOException, InterruptedException {
        Benchmarks.header(
                "σ",
                "1 million, s",
                "10 million, s",
                "ratio",
                "10 million on two threads, s",
                "speed-up",
                "speed-up without start-up");
        for (double sigma : new double[] {0.05, 0.2}) {
            double few = Stopwatch.clear(file, 1_000_000, sigma, 1, HEAP);
            double many = Stopwatch.clear(file, 10_000_000, sigma, 1, HEAP);
            double fewShared = Stopwatch.clear(file, 1_000_000, sigma, 2, HEAP);
            double manyShared = Stopwatch.clear(file, 10_000_000, sigma, 2, HEAP);
            Benchmarks.row(
                    Math.round(100 * sigma) + "%",
                    few,
                    many,
                    many / few,
                    manyShared,
                    many / manyShared,
                    (many - few) / (manyShared - fewShared));
        }
    }
}
