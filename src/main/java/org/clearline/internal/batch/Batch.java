package org.clearline.internal.batch;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.clearline.internal.its.Block;
import org.clearline.internal.its.BlockClearer;
import org.clearline.internal.its.CertifiedBatches;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.support.Workers;

/**
 * Clears any number of one market's scenarios in fixed memory, on any number of threads, with the same result. A
 * batch is costly to prepare and can be run many times: ranges cleared apart merge to the summary of the whole.
 */
public final class Batch {
    private static final long REPORT_NANOS = 50_000_000;

    private final Market market;
    private final Supplier<BlockClearer> clearers;
    private final boolean repaired;
    private final Values centres;
    private final List<PriceSum> sums;
    private final Portfolio portfolio;

    private Batch(
            Market market,
            Supplier<BlockClearer> clearers,
            boolean repaired,
            Values centres,
            List<PriceSum> sums,
            Portfolio portfolio) {
        this.market = market;
        this.clearers = clearers;
        this.repaired = repaired;
        this.centres = centres;
        this.sums = List.copyOf(sums);
        this.portfolio = portfolio;
    }

    /** The certified method, tuned for a source that has yet to be run. */
    public static Batch certified(CertifiedClearer clearer, Source source, Progress progress) {
        Market market = clearer.market();
        return new Batch(
                market,
                new CertifiedBatches(clearer, source.pilot(CertifiedBatches.pilotSize(market)), progress),
                true,
                centres(market, clearer.withIdentifier(null)),
                List.of(),
                Portfolio.NONE);
    }

    /** Any thread-safe method, one scenario at a time. */
    public static Batch oneByOne(Market market, Clearer clearer) {
        return new Batch(
                market,
                () -> BlockClearer.oneByOne(market, clearer),
                false,
                centres(market, clearer),
                List.of(),
                Portfolio.NONE);
    }

    /** The same batch, with summaries that also follow these sums of prices. */
    public Batch following(List<PriceSum> followed) {
        return new Batch(market, clearers, repaired, centres, followed, portfolio);
    }

    /**
     * The same batch, with summaries that also hold what these positions pay.
     *
     * @throws InputException if an end of one has no price
     */
    public Batch holding(Portfolio held) {
        held.requirePrices(market::isPriced);
        return new Batch(market, clearers, repaired, centres, sums, held);
    }

    /** The summary of no scenarios, to merge runs into. */
    public BatchSummary emptySummary() {
        return new BatchSummary(centres, sums, portfolio);
    }

    /** Clears all of a source, on as many of {@code threads} as fit in half the heap. */
    public BatchSummary run(Source source, Sink sink, int threads, Progress progress) {
        long bytesPerThread = BatchSummary.bytes(centres.size(), sums.size(), portfolio)
                + 4L * Double.BYTES * Block.LANES * market.network().rows();
        int workers = Workers.fitting(threads, bytesPerThread);
        Turns turns = new Turns();
        AtomicBoolean failed = new AtomicBoolean();
        BatchSummary[] parts = new BatchSummary[workers];
        Workers.forEach(workers, workers, worker -> {
            try {
                parts[worker] = work(source, sink, turns, failed, progress);
            } catch (RuntimeException | Error e) {
                failed.set(true);
                turns.abandon();
                throw e;
            }
        });
        for (int worker = 1; worker < workers; worker++) {
            parts[0].add(parts[worker]);
        }
        return parts[0];
    }

    private BatchSummary work(Source source, Sink sink, Turns turns, AtomicBoolean failed, Progress progress) {
        BlockClearer clearer = clearers.get();
        Block block = clearer.block();
        BatchSummary summary = emptySummary();
        summary.expect(market);
        long reported = System.nanoTime();
        for (long place = source.fill(block); place >= 0 && !failed.get(); place = source.fill(block)) {
            progress.checkCancelled();
            clearer.clear();
            summary.add(block, repaired);
            if (sink != Sink.NONE) {
                turns.take(place, sink.prepare(block));
            }
            if (System.nanoTime() - reported > REPORT_NANOS) {
                reported = System.nanoTime();
                source.report(place + 1, progress);
            }
            block.empty();
        }
        return summary;
    }

    /** The nominal prices, or zero if the nominal scenario has none; NaN for a bus that never has a price. */
    private static Values centres(Market market, Clearer clearer) {
        Optional<Solution> nominal = clearer.clear(market.nominal()).priced();
        return Values.generate(
                market.grid().buses().size(),
                bus -> market.isPriced(bus)
                        ? nominal.map(solution -> solution.lmp().get(bus)).orElse(0.0)
                        : Double.NaN);
    }
}
