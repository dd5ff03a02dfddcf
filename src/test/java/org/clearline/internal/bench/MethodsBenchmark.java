package org.clearline.internal.bench;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.its.CertifiedBatches;
import org.clearline.internal.job.Methods;
import org.clearline.internal.job.Training;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Progress;

/** The time for a scenario by each method, on one thread at 5% volatility. */
final class MethodsBenchmark {
    private static final double SIGMA = 0.05;

    private MethodsBenchmark() {}

    static void run(List<String> cases) throws IOException, InterruptedException {
        Benchmarks.header("case", "`certified` µs", "`paper` µs", "`opf` µs", "sparse multiply-adds");
        for (String file : cases) {
            Market market = Benchmarks.market(file);
            long samples = 2_000_000_000L / market.network().rows();
            double certified =
                    (Stopwatch.clear(file, samples, SIGMA, 1, "") - Stopwatch.clear(file, samples / 10, SIGMA, 1, ""))
                            / (0.9 * samples)
                            * 1e6;
            Sampler sampler = new Sampler(market.configuration(), SIGMA, 1);
            Batch paper = Batch.oneByOne(
                    market, Training.paper(Methods.certified(market), new Noise(SIGMA, 1), 200, Progress.NONE));
            Batch opf = Batch.oneByOne(market, Methods.opf(market));
            Benchmarks.row(
                    market.grid().name(),
                    certified,
                    Stopwatch.warm(paper, sampler).microseconds(),
                    Stopwatch.warm(opf, sampler).microseconds(),
                    sparseTerms(market, sampler));
        }
    }

    private static int sparseTerms(Market market, Sampler sampler) {
        Iterator<Scenario> pilot = LongStream.rangeClosed(1, CertifiedBatches.pilotSize(market))
                .mapToObj(sampler::scenario)
                .iterator();
        return new CertifiedBatches(Methods.certified(market), pilot, Progress.NONE).sparseTerms();
    }
}
