package org.clearline.internal.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.cli.Asked;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;

/** The certified method beside the HiGHS that Clearline ships, on one thread: from cold, and for each scenario. */
final class HighsBenchmark {
    private static final int SCENARIOS = 40;
    private static final double PATIENCE_SECONDS = 4;

    /** Until the vector kernels are compiled, one block of a large grid can take longer than a whole lap. */
    private static final int UNTIL_COMPILED = 4096;

    private HighsBenchmark() {}

    /** What HiGHS took in one formulation; infinite where it did not find our cost. Cold counts finding the limits. */
    private record Times(double coldSeconds, double microseconds) {}

    /** Each item is a case, then any of the market's options and --sigma. */
    static void run(List<String> items) throws IOException, InterruptedException {
        Benchmarks.header(
                "case",
                "buses",
                "binding",
                "`solve`, s",
                "HiGHS cold, s",
                "µs",
                "HiGHS angles, µs",
                "HiGHS shift factors, µs",
                "ratio",
                "MB");
        for (String item : items) {
            List<String> words = List.of(item.split(" +"));
            Asked asked = Asked.in(item);
            Market market = asked.market();
            long before = usedBytes();
            Engine engine = Engine.on(market, asked.noise(), Approach.CERTIFIED);
            Batch batch = engine.batch(Progress.NONE);
            batch.run(Source.drawn(engine.sampler(), 1, UNTIL_COMPILED), Sink.NONE, 1, Progress.NONE);
            Stopwatch.warm(batch, engine.sampler());
            double microseconds = Stopwatch.warm(batch, engine.sampler()).microseconds();
            AtomicLong during = new AtomicLong();
            batch.run(Source.drawn(engine.sampler(), 1, 1), block -> () -> during.set(usedBytes()), 1, Progress.NONE);
            Times angles = time(engine, HighsRival.Form.ANGLES);
            Times factors = time(engine, HighsRival.Form.SHIFT_FACTORS);
            Benchmarks.row(
                    item.replaceFirst("^\\S*/", ""),
                    market.grid().buses().size(),
                    engine.clearNominal(Progress.NONE)
                            .priced()
                            .map(it -> it.bindingFlowLimits().size())
                            .orElse(0),
                    Stopwatch.solve(words) - Stopwatch.inspect(words.get(0)),
                    Math.min(angles.coldSeconds(), factors.coldSeconds()),
                    microseconds,
                    angles.microseconds(),
                    factors.microseconds(),
                    Math.min(angles.microseconds(), factors.microseconds()) / microseconds,
                    (during.get() - before) >> 20);
        }
    }

    /** The median over the scenarios that it clears in a few seconds, after the nominal one. */
    private static Times time(Engine engine, HighsRival.Form form) {
        try (HighsRival rival = new HighsRival(engine.market(), form)) {
            long start = System.nanoTime();
            boolean solved =
                    Double.isFinite(seconds(rival, engine, engine.market().nominal()));
            double cold = solved ? (System.nanoTime() - start) / 1e9 : Double.POSITIVE_INFINITY;
            List<Double> times = new ArrayList<>();
            for (double spent = 0;
                    Double.isFinite(cold) && times.size() < SCENARIOS && (spent < PATIENCE_SECONDS || times.size() < 3);
                    spent += rival.seconds()) {
                times.add(seconds(rival, engine, engine.sampler().scenario(times.size() + 1L)));
            }
            Collections.sort(times);
            return new Times(cold, times.isEmpty() ? cold : 1e6 * times.get(times.size() / 2));
        }
    }

    private static double seconds(HighsRival rival, Engine engine, Scenario scenario) {
        OptionalDouble theirs = rival.clear(scenario);
        Optional<Double> ours = engine.certified().clear(scenario).priced().map(Solution::cost);
        boolean agree = theirs.isPresent() == ours.isPresent()
                && Math.abs(theirs.orElse(0) - ours.orElse(0.0)) <= 1e-5 * Math.abs(theirs.orElse(0));
        return agree ? rival.seconds() : Double.POSITIVE_INFINITY;
    }

    private static long usedBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
