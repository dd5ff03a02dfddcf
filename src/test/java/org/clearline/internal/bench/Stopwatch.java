package org.clearline.internal.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.support.Progress;

/** Times the real command, and the engine inside this process. */
final class Stopwatch {
    private Stopwatch() {}

    /** Wall seconds of {@code clearline clear --summary-only}: the median of three runs. */
    static double clear(String file, long samples, double sigma, int threads, String javaFlags)
            throws IOException, InterruptedException {
        return command(
                List.of(
                        "clear",
                        file,
                        "--summary-only",
                        "--out",
                        "target/benchmark",
                        "--samples",
                        "" + samples,
                        "--sigma",
                        "" + sigma,
                        "--threads",
                        "" + threads),
                javaFlags);
    }

    /** The same of {@code clearline solve} in a heap of 2 GB, given the case and its options. */
    static double solve(List<String> arguments) throws IOException, InterruptedException {
        return command(
                Stream.concat(Stream.of("solve", "--out", "target/benchmark"), arguments.stream())
                        .toList(),
                "-Xmx2g");
    }

    /** The same of {@code clearline inspect}, which is the time to start and to read the case. */
    static double inspect(String file) throws IOException, InterruptedException {
        return command(List.of("inspect", file), "-Xmx2g");
    }

    /** The same of any command. */
    static double command(List<String> arguments, String javaFlags) throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(Stream.concat(Stream.of("./clearline"), arguments.stream())
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(Path.of("target/benchmark.log").toFile());
        command.environment().put("CLEARLINE_OPTS", javaFlags);
        double[] seconds = new double[3];
        for (int run = 0; run < seconds.length; run++) {
            long start = System.nanoTime();
            if (command.start().waitFor() != 0) {
                throw new IllegalStateException(command.command() + " failed; see target/benchmark.log");
            }
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        return seconds[1];
    }

    /** A timed run. */
    record Lap(double microseconds, Counts counts) {}

    /** One thread on fresh scenarios, in ever longer runs until one takes a second and a half. */
    static Lap warm(Batch batch, Sampler sampler) {
        long first = 10_000;
        for (long count = 2; ; count *= 2) {
            long start = System.nanoTime();
            Counts counts = batch.run(Source.drawn(sampler, first, count), Sink.NONE, 1, Progress.NONE)
                    .counts();
            double microseconds = (System.nanoTime() - start) / 1e3;
            if (microseconds > 1.5e6) {
                return new Lap(microseconds / count, counts);
            }
            first += count;
        }
    }
}
