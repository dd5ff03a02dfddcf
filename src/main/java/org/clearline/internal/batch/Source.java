package org.clearline.internal.batch;

import java.util.Iterator;
import java.util.concurrent.atomic.AtomicLong;
import org.clearline.internal.its.Block;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;

/** Where a batch's scenarios come from. One source serves one run. */
public abstract sealed class Source {
    Source() {}

    /** The scenarios numbered from {@code first}, drawn by whichever thread clears them. */
    public static Source drawn(Sampler sampler, long first, long count) {
        return new Drawn(sampler, first, count);
    }

    /** Scenarios that are read as they are needed. */
    public static Source streamed(Iterator<Scenario> scenarios) {
        return new Streamed(scenarios);
    }

    /** Fills an empty block and returns its place in the order of blocks, or -1 if no scenario is left. */
    abstract long fill(Block block);

    /** The share done after this many blocks, or 0 if that is unknown. */
    abstract double share(long blocks);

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
        long fill(Block block) {
            long place = next.getAndIncrement();
            for (long i = place * Block.LANES; i < Math.min(count, (place + 1) * Block.LANES); i++) {
                block.add(sampler, first + i);
            }
            return block.size() == 0 ? -1 : place;
        }

        @Override
        double share(long blocks) {
            return Math.min(1, (double) blocks * Block.LANES / count);
        }
    }

    private static final class Streamed extends Source {
        private final Iterator<Scenario> scenarios;
        private long next;

        Streamed(Iterator<Scenario> scenarios) {
            this.scenarios = scenarios;
        }

        @Override
        synchronized long fill(Block block) {
            while (block.size() < Block.LANES && scenarios.hasNext()) {
                block.add(scenarios.next());
            }
            return block.size() == 0 ? -1 : next++;
        }

        @Override
        double share(long blocks) {
            return 0;
        }
    }
}
