package org.clearline.internal.ui.risk;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.Batch;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Sink;
import org.clearline.internal.batch.Source;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.Spread;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Inputs;
import org.jspecify.annotations.Nullable;

/** A market and its scenarios, ready to be cleared any number of times with the same result. */
final class RiskRun {
    private static final long FIRST_CHUNK = 64;
    private static final double CHUNK_SECONDS = 0.4;

    private final Basis basis;
    private final Portfolio portfolio;
    private final Market market;
    private final Engine engine;
    private @Nullable Batch batch;

    /** All that decides the scenarios and their prices. */
    record Basis(Inputs inputs, Noise noise) {}

    /** Factorises the network, so call it in the background. */
    RiskRun(Basis basis, Portfolio portfolio) {
        this.basis = basis;
        this.portfolio = portfolio;
        market = basis.inputs().market();
        engine = Engine.on(market, basis.noise(), Approach.CERTIFIED);
    }

    /** The dearest bus at nominal load, less the cheapest. */
    Spread widest(Progress progress) {
        Values nominal = engine.clearNominal(progress)
                .priced()
                .map(Solution::lmp)
                .orElse(Values.generate(market.grid().buses().size(), bus -> bus));
        List<Integer> rising = IntStream.range(0, nominal.size())
                .filter(market::isPriced)
                .boxed()
                .sorted(Comparator.comparingDouble(nominal::get))
                .toList();
        return rising.isEmpty()
                ? Spread.between(market.grid(), 0, 0)
                : Spread.between(market.grid(), rising.get(rising.size() - 1), rising.get(0));
    }

    Market market() {
        return market;
    }

    Basis basis() {
        return basis;
    }

    /**
     * Clears scenarios 1 to {@code count}, and a few times a second hands over a summary of all so far, which is never
     * changed again.
     */
    void clear(long count, Spread spread, List<Hub> hubs, Progress progress, Consumer<BatchSummary> soFar) {
        Sampler sampler = engine.sampler();
        Batch following = prepared(progress)
                .following(Stream.concat(
                                Stream.of(spread.price(market)), hubs.stream().map(hub -> hub.price(market)))
                        .toList());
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

    private synchronized Batch prepared(Progress progress) {
        if (batch == null) {
            progress.report("Preparing", 0);
            batch = engine.batch(progress.part(0, 0)).holding(portfolio);
        }
        return batch;
    }
}
