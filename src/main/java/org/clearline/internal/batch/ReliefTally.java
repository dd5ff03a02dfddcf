package org.clearline.internal.batch;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.clearline.internal.its.Block;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;

/**
 * How often, and by how much, load is shed, output curtailed and limits overloaded: by place and in all. Sums are kept
 * in whole quanta, so tallies of different scenarios merge to exactly the tally of them all. Not thread-safe.
 */
public final class ReliefTally {
    /** The element of a place that stands for the whole grid. */
    private static final int ALL = -1;

    private static final double QUANTA_PER_MW = 0x1p20;
    /** Only an unchecked answer goes beyond this, and it then counts as this much. */
    private static final double MOST_MW = 1e9;

    private static final int MOST_PLACES = 1_000_000;

    private List<Feed> feeds = List.of();
    private final Map<Place, Sum> sums = new HashMap<>();
    private final double[] row = new double[Block.LANES];
    private final Map<Kind, double[]> totals = new EnumMap<>(Kind.class);
    private long scenarios;

    /** What gives way. The names are part of a stored format. */
    public enum Kind {
        SHED,
        CURTAILED,
        OVERLOAD
    }

    /**
     * Where something gives way.
     *
     * @param element the index of a bus; for an overload that of a branch, with the interfaces following the branches
     */
    private record Place(Kind kind, int element) {}

    /**
     * How much gives way.
     *
     * @param share of the priced scenarios, those in which any does
     * @param meanMw over all the priced scenarios, those without any included
     */
    public record Amount(double share, double meanMw) {}

    /** The resources of one place, each with the input that caps it where what is left over counts. */
    private record Feed(Place place, List<Integer> resources, List<Integer> caps) {}

    private record Sum(long count, BigInteger quanta) {
        Sum plus(Sum other) {
            return new Sum(count + other.count, quanta.add(other.quanta));
        }
    }

    ReliefTally() {}

    /** Prepares for the blocks of a market. */
    void expect(Market market) {
        Map<Place, Feed> byPlace = new LinkedHashMap<>();
        Map<Integer, Integer> interfaceOf = new HashMap<>();
        market.limits().listed().stream()
                .filter(limit -> limit.overload() >= 0 && limit.subject().branch() < 0)
                .forEach(limit -> interfaceOf.put(
                        limit.overload(),
                        market.grid().branches().size() + limit.id().element()));
        for (int j = 0; j < market.resources().size(); j++) {
            Resource it = market.resources().get(j);
            Place place = switch (it.kind()) {
                case SHED -> new Place(Kind.SHED, it.bus());
                case RENEWABLE -> new Place(Kind.CURTAILED, it.bus());
                case OVERLOAD -> new Place(Kind.OVERLOAD, interfaceOf.getOrDefault(j, it.element()));
                default -> null;
            };
            if (place != null && place.element() != ALL) {
                Feed feed = byPlace.computeIfAbsent(place, at -> new Feed(at, new ArrayList<>(), new ArrayList<>()));
                feed.resources().add(j);
                feed.caps().add(place.kind() == Kind.CURTAILED ? it.capInput() : -1);
            }
        }
        feeds = List.copyOf(byPlace.values());
    }

    /** The priced scenarios that it covers: fewer than its summary's, if a part of that was stored in version 1. */
    public long scenarios() {
        return scenarios;
    }

    /** Over the whole grid. */
    public Amount total(Kind kind) {
        return at(kind, ALL);
    }

    /** At a bus; for an overload, on a branch, or beyond the branches on an interface. */
    public Amount at(Kind kind, int element) {
        Sum sum = sums.get(new Place(kind, element));
        return sum == null
                ? new Amount(0, 0)
                : new Amount((double) sum.count() / scenarios, sum.quanta().doubleValue() / QUANTA_PER_MW / scenarios);
    }

    /** Adds a block's priced scenarios, where {@code blank} is 0 in their lanes and NaN in the others. */
    void add(Block block, double[] blank, int priced) {
        scenarios += priced;
        if (feeds.isEmpty()) {
            return;
        }
        for (Feed feed : feeds) {
            if (read(feed, block, blank)) {
                double[] total = totals.computeIfAbsent(feed.place().kind(), kind -> new double[Block.LANES]);
                Arrays.setAll(total, i -> total[i] + row[i]);
                count(feed.place(), row);
            }
        }
        totals.forEach((kind, total) -> count(new Place(kind, ALL), total));
    }

    void add(ReliefTally other) {
        scenarios += other.scenarios;
        other.sums.forEach((place, sum) -> sums.merge(place, sum, Sum::plus));
    }

    /** This is part of a stored format. */
    void write(DataOutput out) throws IOException {
        Map<Place, Sum> sorted = new TreeMap<>(Comparator.comparing(Place::kind).thenComparingInt(Place::element));
        sorted.putAll(sums);
        out.writeLong(scenarios);
        out.writeInt(sorted.size());
        for (Map.Entry<Place, Sum> entry : sorted.entrySet()) {
            out.writeUTF(entry.getKey().kind().name());
            out.writeInt(entry.getKey().element());
            out.writeLong(entry.getValue().count());
            out.writeUTF(entry.getValue().quanta().toString());
        }
    }

    /** Adds what {@link #write} wrote. */
    void add(DataInput in) throws IOException {
        scenarios += in.readLong();
        for (int left = Objects.checkIndex(in.readInt(), MOST_PLACES); left > 0; left--) {
            try {
                Place place = new Place(Kind.valueOf(in.readUTF()), in.readInt());
                sums.merge(place, new Sum(in.readLong(), new BigInteger(in.readUTF())), Sum::plus);
            } catch (IllegalArgumentException e) {
                throw new IOException("not a tally", e);
            }
        }
    }

    /** Puts a place's MW in the row, which was all zero, and tells whether there are any. */
    private boolean read(Feed feed, Block block, double[] blank) {
        boolean any = false;
        for (int r = 0; r < feed.resources().size(); r++) {
            int resource = feed.resources().get(r);
            int cap = feed.caps().get(r);
            for (int i = 0; i < Block.LANES; i++) {
                double output = block.outputMw(resource, i);
                double mw = cap < 0 ? output : Math.max(0, block.input(cap, i)) - output;
                if (mw + blank[i] > Certificate.TOLERANCE) {
                    row[i] += mw;
                    any = true;
                }
            }
        }
        return any;
    }

    /** Counts a row of MW, and leaves it all zero. */
    private void count(Place place, double[] mw) {
        long count = 0;
        long quanta = 0;
        for (int i = 0; i < Block.LANES; i++) {
            count += mw[i] > 0 ? 1 : 0;
            quanta += (long) Math.rint(Math.min(MOST_MW, mw[i]) * QUANTA_PER_MW);
            mw[i] = 0;
        }
        if (count > 0) {
            sums.merge(place, new Sum(count, BigInteger.valueOf(quanta)), Sum::plus);
        }
    }
}
