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
    /** Bins are a sixteenth of their distance from the centre or from zero wide, at most. */
    private static final int PRECISION = 4;

    private static final double QUANTA_PER_UNIT = 0x1p8;
    private static final int MOST_LIMITS = 1_000_000;
    private static final int COUNT = 0;
    private static final int QUANTA = 1;

    private final double centre;
    private final Bins bins;
    private final Cells scenarios;
    private final Map<Limit.Id, Cells> byLimit = new HashMap<>();

    /** By lane of the latest block, its bin, or -1 where it has no payoff. */
    private final int[] binOfLane = new int[Kernels.LANES];

    /** By bin, a count of scenarios and then the sum of their quanta, in pages that are made when first used. */
    private final class Cells {
        private static final int PAGE = 32;
        private static final long[] UNUSED = new long[2 * PAGE];

        final String name;
        private final long[][] pages = new long[bins.size() / PAGE + 1][];

        Cells(String name) {
            this.name = name;
            Arrays.fill(pages, UNUSED);
        }

        void add(int bin, long count, long quanta) {
            if (pages[bin / PAGE] == UNUSED) {
                pages[bin / PAGE] = UNUSED.clone();
            }
            pages[bin / PAGE][2 * (bin % PAGE)] += count;
            pages[bin / PAGE][2 * (bin % PAGE) + 1] += quanta;
        }

        void add(Cells other, Bins others, double higher) {
            for (int bin = 0, end = others.size(); bin < end; bin++) {
                if (other.get(COUNT, bin) > 0) {
                    add(bins.moved(others, bin, higher), other.get(COUNT, bin), other.get(QUANTA, bin));
                }
            }
        }

        long get(int field, int bin) {
            return pages[bin / PAGE][2 * (bin % PAGE) + field];
        }

        double sum(int field, double[] weights) {
            double sum = 0;
            for (int bin = 0; bin < weights.length; bin++) {
                sum += weights[bin] * (double) get(field, bin);
            }
            return sum;
        }

        void write(DataOutput out) throws IOException {
            for (int bin = 0, end = bins.size(); bin < end; bin++) {
                if (get(COUNT, bin) > 0) {
                    out.writeShort(bin);
                    out.writeLong(get(COUNT, bin));
                    out.writeLong(get(QUANTA, bin));
                }
            }
            out.writeShort(-1);
        }

        void read(DataInput in) throws IOException {
            for (int bin = in.readShort(); bin != -1; bin = in.readShort()) {
                add(Objects.checkIndex(bin, bins.size()), in.readLong(), in.readLong());
            }
        }
    }

    TailTally(double centre) {
        this.centre = centre;
        bins = Bins.alsoAroundZero(PRECISION, centre);
        scenarios = new Cells("");
    }

    /** Counts a block's payoffs, whose limits' parts follow. {@code blank} is NaN in the lanes that do not count. */
    void begin(double[] payoffs, double[] blank) {
        for (int lane = 0; lane < Kernels.LANES; lane++) {
            double distance = payoffs[lane] + blank[lane] - centre;
            binOfLane[lane] = Double.isFinite(distance) ? bins.of(distance) : -1;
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

    void add(TailTally other) {
        double higher = other.centre - centre;
        scenarios.add(other.scenarios, other.bins, higher);
        other.byLimit.forEach((id, cells) -> cells(id, cells.name).add(cells, other.bins, higher));
    }

    List<Payoff.LimitPart> parts(double share, double unit) {
        double[] all = new double[bins.size()];
        Arrays.fill(all, 1);
        double count = scenarios.sum(COUNT, all);
        double[] inTail = new double[bins.size()];
        double left = share * count;
        for (int place = 0; place < bins.size() && left > 0; place++) {
            int bin = bins.atPlace(place, bins.size());
            double taken = Math.min(left, (double) scenarios.get(COUNT, bin));
            inTail[bin] = taken == 0 ? 0 : taken / (double) scenarios.get(COUNT, bin);
            left -= taken;
        }
        double dollars = unit / QUANTA_PER_UNIT;
        return byLimit.entrySet().stream()
                .map(it -> new Payoff.LimitPart(
                        it.getKey(),
                        it.getValue().name,
                        Math.min(1, it.getValue().sum(COUNT, inTail) / (share * count)),
                        it.getValue().sum(COUNT, all) / count,
                        it.getValue().sum(QUANTA, inTail) * dollars / (share * count),
                        it.getValue().sum(QUANTA, all) * dollars / count))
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

    /** Adds what {@link #write} wrote around the same centre. */
    void read(DataInput in) throws IOException {
        scenarios.read(in);
        for (int left = Objects.checkIndex(in.readInt(), MOST_LIMITS); left > 0; left--) {
            cells(Limit.Id.read(in), in.readUTF()).read(in);
        }
    }

    private Cells cells(Limit.Id id, String name) {
        return byLimit.computeIfAbsent(id, unused -> new Cells(name));
    }
}
