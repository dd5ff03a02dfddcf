package org.clearline.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.clearline.internal.market.Limit;
import org.clearline.internal.simd.Kernels;

/**
 * Each limit's part in a payoff, by the bin in which that payoff fell. Where the tail begins is known only at the end,
 * so every bin is kept, in whole quanta: tallies merge exactly. The bin at the tail's edge counts in proportion.
 */
final class TailTally {
    /** Bins are a sixteenth of their distance from the centre wide, at most. */
    private static final Bins BINS = new Bins(4);

    private static final double QUANTA_PER_UNIT = 0x1p8;
    private static final int MOST_LIMITS = 1_000_000;

    private final Cells scenarios = new Cells("");
    private final Map<Limit.Id, Cells> byLimit = new HashMap<>();

    /** By lane of the latest block, its bin, or -1 where it has no payoff. */
    private final int[] binOfLane = new int[Kernels.LANES];

    /** By bin, a count of scenarios and then the sum of their quanta. It grows to the furthest bin used. */
    private static final class Cells {
        final String name;
        long[] pairs = new long[0];

        Cells(String name) {
            this.name = name;
        }

        void add(int bin, long count, long quanta) {
            if (2 * bin >= pairs.length) {
                pairs = Arrays.copyOf(pairs, 2 * Math.min(BINS.size(), bin + 32));
            }
            pairs[2 * bin] += count;
            pairs[2 * bin + 1] += quanta;
        }

        void add(Cells other, double higher) {
            for (int bin = 0; 2 * bin < other.pairs.length; bin++) {
                if (other.count(bin) > 0) {
                    add(BINS.moved(bin, higher), other.count(bin), other.pairs[2 * bin + 1]);
                }
            }
        }

        long count(int bin) {
            return 2 * bin < pairs.length ? pairs[2 * bin] : 0;
        }

        /** The weighted sum of the counts, for 0, or of the quanta, for 1. */
        double sum(int field, double[] weights) {
            double sum = 0;
            for (int bin = 0; 2 * bin < pairs.length; bin++) {
                sum += weights[bin] * (double) pairs[2 * bin + field];
            }
            return sum;
        }

        void write(DataOutput out) throws IOException {
            for (int bin = 0; 2 * bin < pairs.length; bin++) {
                if (count(bin) > 0) {
                    out.writeShort(bin);
                    out.writeLong(count(bin));
                    out.writeLong(pairs[2 * bin + 1]);
                }
            }
            out.writeShort(-1);
        }

        void read(DataInput in) throws IOException {
            for (int bin = in.readShort(); bin != -1; bin = in.readShort()) {
                add(Objects.checkIndex(bin, BINS.size()), in.readLong(), in.readLong());
            }
        }
    }

    /** Counts a block's payoffs, whose limits' parts follow. {@code blank} is NaN in the lanes that do not count. */
    void begin(double[] payoffs, double[] blank, double centre) {
        for (int lane = 0; lane < Kernels.LANES; lane++) {
            double distance = payoffs[lane] + blank[lane] - centre;
            binOfLane[lane] = Double.isFinite(distance) ? BINS.of(distance) : -1;
            if (binOfLane[lane] >= 0) {
                scenarios.add(binOfLane[lane], 1, 0);
            }
        }
    }

    /** Adds one limit's part, by lane and in $/h, in the payoffs that were last counted. */
    void add(Limit.Id id, String name, double[] parts, double unit) {
        Cells cells = null;
        double most = Bins.CEILING * QUANTA_PER_UNIT;
        double perDollar = QUANTA_PER_UNIT / unit;
        for (int lane = 0; lane < Kernels.LANES; lane++) {
            long quanta = (long) Math.rint(parts[lane] * perDollar);
            if (quanta != 0 && binOfLane[lane] >= 0) {
                cells = cells == null ? cells(id, name) : cells;
                cells.add(binOfLane[lane], 1, Math.max((long) -most, Math.min((long) most, quanta)));
            }
        }
    }

    /** Adds another whose centre lies this much higher. */
    void add(TailTally other, double higher) {
        scenarios.add(other.scenarios, higher);
        other.byLimit.forEach((id, cells) -> cells(id, cells.name).add(cells, higher));
    }

    List<Payoff.LimitPart> parts(double share, double unit) {
        double[] all = new double[BINS.size()];
        Arrays.fill(all, 1);
        double count = scenarios.sum(0, all);
        double[] inTail = new double[BINS.size()];
        double left = share * count;
        for (int place = 0; place < BINS.size() && left > 0; place++) {
            int bin = Bins.atPlace(place, BINS.size());
            double taken = Math.min(left, (double) scenarios.count(bin));
            inTail[bin] = taken == 0 ? 0 : taken / (double) scenarios.count(bin);
            left -= taken;
        }
        double dollars = unit / QUANTA_PER_UNIT;
        return byLimit.entrySet().stream()
                .map(it -> new Payoff.LimitPart(
                        it.getKey(),
                        it.getValue().name,
                        Math.min(1, it.getValue().sum(0, inTail) / (share * count)),
                        it.getValue().sum(0, all) / count,
                        it.getValue().sum(1, inTail) * dollars / (share * count),
                        it.getValue().sum(1, all) * dollars / count))
                .sorted(Comparator.comparingDouble(Payoff.LimitPart::fall)
                        .reversed()
                        .thenComparing(Payoff.LimitPart::id))
                .toList();
    }

    /** This is part of a stored format. */
    void write(DataOutput out) throws IOException {
        scenarios.write(out);
        out.writeInt(byLimit.size());
        for (Map.Entry<Limit.Id, Cells> entry : new TreeMap<>(byLimit).entrySet()) {
            entry.getKey().write(out);
            out.writeUTF(entry.getValue().name);
            entry.getValue().write(out);
        }
    }

    static TailTally read(DataInput in) throws IOException {
        TailTally read = new TailTally();
        read.scenarios.read(in);
        for (int left = Objects.checkIndex(in.readInt(), MOST_LIMITS); left > 0; left--) {
            read.cells(Limit.Id.read(in), in.readUTF()).read(in);
        }
        return read;
    }

    private Cells cells(Limit.Id id, String name) {
        return byLimit.computeIfAbsent(id, unused -> new Cells(name));
    }
}
