package org.clearline.internal.bench;

import java.io.IOException;
import java.util.List;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.study.Methods;
import org.clearline.internal.study.compare.Training;
import org.clearline.internal.support.Progress;

/** The time for a scenario by each method, on one thread at 5% volatility. */
final class MethodsBenchmark {
    private static final double SIGMA = 0.05;

    private MethodsBenchmark() {}

    static void run(List<String> cases) throws IOException, InterruptedException {
        Benchmarks.header("case", "`certified` µs", "`paper` µs", "`opf` µs", "network multiply-adds");
        for (String file : cases) {
            Market market = Benchmarks.market(file);
            long samples = 2_000_000_000L / market.network().rows();
            double certified =
                    (Stopwatch.clear(file, samples, SIGMA, 1, "") - Stopwatch.clear(file, samples / 10, SIGMA, 1, ""))
                            / (0.9 * samples)
                            * 1e6;
            Sampler sampler = new Sampler(market.configuration(), SIGMA, 1);
            Batch paper = Batch.oneByOne(market, Training.paper(market, SIGMA, 1, 200, Progress.NONE));
            Batch opf = Batch.oneByOne(market, Methods.opf(market));
            Benchmarks.row(
                    market.grid().name(),
                    certified,
                    Stopwatch.warm(paper, sampler).microseconds(),
                    Stopwatch.warm(opf, sampler).microseconds(),
                    sweepTerms(market));
        }
    }

    /** Two flow solves and a price solve; then demand and surplus (2n), balance (n + 2m) and stationarity (n + 4m). */
    private static long sweepTerms(Market market) {
        Network network = market.network();
        return 2L * network.flowSweep().terms()
                + network.priceSweep().terms()
                + 4L * market.grid().buses().size()
                + 6L * market.grid().branches().size();
    }
}
