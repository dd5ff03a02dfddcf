package org.clearline.internal.batch;

import java.util.Arrays;
import org.clearline.internal.simd.Kernels;

/** Counts of distances from a centre, in {@link Bins}. It grows to the furthest bin used. */
final class Histogram {
    /** It grows by multiples of this. */
    private static final int STEP = 512;

    final Bins bins;

    /**
     * By bin: the count is the sum of the two. The bytes take the additions, because a quarter of the memory stays in
     * the processor's cache.
     */
    private int[] carried = new int[0];

    private byte[] recent = new byte[0];

    Histogram(Bins bins) {
        this.bins = bins;
    }

    /** An even number of bins, beyond which all are empty. */
    int reach() {
        return recent.length;
    }

    int count(int bin) {
        return bin < recent.length ? carried[bin] + Byte.toUnsignedInt(recent[bin]) : 0;
    }

    /** Changes a bin's count. */
    void add(int bin, int count) {
        if (count != 0) {
            include(bin);
            carried[bin] = Math.addExact(carried[bin], count);
        }
    }

    /** Adds one to each of these bins. */
    void add(long[] row) {
        for (int lane = addRecent(row, 0); lane < Kernels.LANES; lane = addRecent(row, lane + 1)) {
            int bin = (int) row[lane];
            add(bin, 1);
            carried[bin] += Byte.toUnsignedInt(recent[bin]);
            recent[bin] = 0;
        }
    }

    /** Stops at the first bin that has no byte, or a full one. Those are rare, and would slow the loop. */
    private int addRecent(long[] row, int from) {
        byte[] low = recent;
        for (int lane = from; lane < Kernels.LANES; lane++) {
            int bin = (int) row[lane];
            if (bin >= low.length || low[bin] == -1) {
                return lane;
            }
            low[bin]++;
        }
        return Kernels.LANES;
    }

    void add(double distance) {
        add(bins.of(distance), 1);
    }

    /** Adds the counts of another of the same precision, whose centre lies this much higher. */
    void add(Histogram other, double higher) {
        if (higher != 0 || !bins.equals(other.bins)) {
            for (int bin = 0; bin < other.reach(); bin++) {
                add(bins.moved(other.bins, bin, higher), other.count(bin));
            }
            return;
        }
        include(other.reach() - 1);
        int[] sums = carried;
        int[] high = other.carried;
        byte[] low = other.recent;
        for (int bin = 0; bin < low.length; bin++) {
            sums[bin] += high[bin] + Byte.toUnsignedInt(low[bin]);
        }
    }

    /** The bins that hold the values of these ranks, which rise and are counted from 0. */
    int[] atRanks(long[] ranks) {
        int[] found = new int[ranks.length];
        int[] high = carried;
        byte[] low = recent;
        int next = 0;
        long seen = 0;
        for (int place = 0; next < ranks.length && place < low.length; place++) {
            int bin = bins.atPlace(place, low.length);
            seen += high[bin] + Byte.toUnsignedInt(low[bin]);
            while (next < ranks.length && ranks[next] < seen) {
                found[next++] = bin;
            }
        }
        return found;
    }

    private void include(int bin) {
        if (bin >= recent.length) {
            int reach = Math.min(bins.size(), (bin / STEP + 1) * STEP);
            carried = Arrays.copyOf(carried, reach);
            recent = Arrays.copyOf(recent, reach);
        }
    }
}
