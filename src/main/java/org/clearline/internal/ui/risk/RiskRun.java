package org.clearline.internal.ui.risk;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Inputs;

/** A market and its scenarios, ready to be cleared any number of times with the same result. */
final class RiskRun {
    private static final long FIRST_CHUNK = 64;
    private static final double CHUNK_SECONDS = 0.4;

    private final Basis basis;
    private final Market market;
    private final Sampler sampler;
    private final Batch batch;
    private final Spread widest;

    /** All that decides the scenarios and their prices. */
    record Basis(Inputs inputs, double sigma, long seed) {}

    /** Does the costly preparation, so call it in the background. */
    RiskRun(Basis basis, Progress progress) {
        this.basis = basis;
        progress.report("Preparing", 0);
        market = basis.inputs().market();
        Engine engine = Engine.on(market, new Noise(basis.sigma(), basis.seed()), Approach.CERTIFIED);
        sampler = engine.sampler();
        batch = engine.batch(progress.part(0, 0));
        Values nominal = engine.clearNominal(progress)
                .priced()
                .map(Solution::lmp)
                .orElse(Values.generate(market.grid().buses().size(), bus -> bus));
        List<Integer> rising = IntStream.range(0, nominal.size())
                .filter(market::isPriced)
                .boxed()
                .sorted(Comparator.comparingDouble(nominal::get))
                .toList();
        widest = rising.isEmpty() ? new Spread(0, 0) : new Spread(rising.get(rising.size() - 1), rising.get(0));
    }

    Market market() {
        return market;
    }

    Basis basis() {
        return basis;
    }

    /** The dearest bus at nominal load, less the cheapest. */
    Spread widest() {
        return widest;
    }

    /**
     * Clears scenarios 1 to {@code count}, and a few times a second hands over a summary of all so far, which is never
     * changed again.
     */
    void clear(long count, Spread spread, Progress progress, Consumer<BatchSummary> soFar) {
        Batch following = batch.following(List.of(spread.price(market.grid())));
        BatchSummary total = following.emptySummary();
        // One core is left to the window, which redraws four charts for every chunk.
        int threads = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
        long chunk = FIRST_CHUNK;
        double quickest = Double.POSITIVE_INFINITY;
        for (long done = 0; done < count; done = total.counts().scenarios()) {
            long size = Math.min(chunk, count - done);
            long start = System.nanoTime();
            BatchSummary next = following.run(
                    Source.drawn(sampler, done + 1, size),
                    Sink.NONE,
                    threads,
                    progress.part((double) done / count, (double) (done + size) / count));
            double seconds = 1e-9 * (System.nanoTime() - start);
            // On a large grid the quickest chunk is nearly all fixed cost, which later ones must outgrow.
            quickest = Math.min(quickest, seconds);
            chunk = (long) (chunk * Math.max(1, Math.min(16, Math.max(CHUNK_SECONDS, 4 * quickest) / seconds)));
            next.add(total);
            total = next;
            progress.report("Clearing", (double) (done + size) / count);
            soFar.accept(total);
        }
    }
}
