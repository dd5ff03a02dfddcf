package org.clearline.internal.batch;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.clearline.internal.its.Block;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Progress;
import org.jspecify.annotations.Nullable;

/** Where a batch's scenarios come from. One source serves one run. */
public abstract sealed class Source {
    Source() {}

    /** The scenarios numbered from {@code first}, drawn by whichever thread clears them. */
    public static Source drawn(Sampler sampler, long first, long count) {
        return new Drawn(sampler, first, count);
    }

    /** Scenarios that are read as they are needed, until {@code next} gives null. */
    public static Source streamed(Supplier<@Nullable Scenario> next) {
        return new Streamed(next);
    }

    /** Up to this many typical scenarios. None is used up, and every range of one sampler gives the same. */
    abstract Iterator<Scenario> pilot(int size);

    /** Fills an empty block and returns its place in the order of blocks, or -1 if no scenario is left. */
    abstract long fill(Block block);

    /** Reports that this many blocks are done. */
    abstract void report(long blocks, Progress progress);

    private static final class Drawn extends Source {
        private final Sampler sampler;
        private final long first;
        private final long count;
        private final AtomicLong next = new AtomicLong();

        Drawn(Sampler sampler, long first, long count) {
            this.sampler = sampler;
            this.first = first;
            this.count = count;
        }

        @Override
        Iterator<Scenario> pilot(int size) {
            return sampler.pilot(size).iterator();
        }

        @Override
        long fill(Block block) {
            long place = next.getAndIncrement();
            long done = place * Block.LANES;
            if (done >= count) {
                return -1;
            }
            block.draw(sampler, first + done, (int) Math.min(Block.LANES, count - done));
            return place;
        }

        @Override
        void report(long blocks, Progress progress) {
            progress.report("Clearing", Math.min(1, (double) blocks * Block.LANES / count));
        }
    }

    private static final class Streamed extends Source {
        private final Supplier<@Nullable Scenario> reader;
        private final Deque<Scenario> ahead = new ArrayDeque<>();
        private boolean ended;
        private long next;

        Streamed(Supplier<@Nullable Scenario> reader) {
            this.reader = reader;
        }

        @Override
        synchronized Iterator<Scenario> pilot(int size) {
            readAhead(size);
            return List.copyOf(ahead).iterator();
        }

        @Override
        synchronized long fill(Block block) {
            readAhead(Block.LANES);
            while (block.size() < Block.LANES && !ahead.isEmpty()) {
                block.add(ahead.remove());
            }
            return block.size() == 0 ? -1 : next++;
        }

        @Override
        void report(long blocks, Progress progress) {
            progress.report("Clearing scenario " + blocks * Block.LANES, 0);
        }

        private void readAhead(int size) {
            while (!ended && ahead.size() < size) {
                Scenario scenario = reader.get();
                ended = scenario == null;
                if (scenario != null) {
                    ahead.add(scenario);
                }
            }
        }
    }
}
