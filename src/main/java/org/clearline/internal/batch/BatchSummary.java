package org.clearline.internal.batch;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.clearline.internal.its.Block;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * Counts and price statistics of any number of scenarios, in fixed memory. Summaries of different scenarios merge to
 * exactly the summary of them all, in any order. Not thread-safe.
 */
@SuppressWarnings("serial") // It travels as its stored form.
public final class BatchSummary implements Serializable {
    /** That of what {@link #write} writes. Version 2 counts binding by limit and has hubs and relief; 3 has payoffs. */
    public static final int VERSION = 3;

    /** The histograms count in 32 bits. */
    public static final long MOST_SCENARIOS = 2_000_000_000L;

    private static final int FOLLOWED_PRECISION = precision(1);
    private static final int MOST_LIMITS = 1_000_000;
    private static final int MOST_FOLLOWED = 10_000;
    private static final int FIRST_GUESS_RIGHT = 3;
    private static final int REPAIR_STEPS = FIRST_GUESS_RIGHT + 1;
    private static final int FALLBACKS = REPAIR_STEPS + 1;

    private final long[] tally = new long[FALLBACKS + 1];
    private final Distribution[] prices;
    private final Map<PriceSum, Distribution> followed = new LinkedHashMap<>();
    private final Map<Limit.Id, Long> binding = new HashMap<>();
    private final ReliefTally relief = new ReliefTally();
    private Payoffs payoffs;
    private Optional<PayoffReader> payoffReader = Optional.empty();

    /** Of the market whose blocks are expected: the buses, and the followed sums, that have a price. */
    private int[] pricedBuses = new int[0];

    private List<Followed> pricedSums = List.of();
    private final double[] scratch = new double[Block.LANES];
    private final double[] row = new double[Block.LANES];
    private final double[] blank = new double[Block.LANES];
    private final long[] bins = new long[Block.LANES];

    private record Followed(PriceSum sum, Distribution values) {}

    /** A summary on its way to another JVM. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Packed(int buses, byte[] bytes) implements Serializable {
        private Object readResolve() throws IOException {
            try (DataInputStream in = new DataInputStream(
                    new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(bytes))))) {
                return read(in, VERSION, buses);
            }
        }
    }

    /** Empty, with each bus's histogram around {@code centres}: NaN for a bus that never has a price. */
    public BatchSummary(Values centres, List<PriceSum> sums, Portfolio portfolio) {
        payoffs = new Payoffs(portfolio, centres);
        int precision = precision(centres.size());
        prices = centres.stream()
                .mapToObj(centre -> new Distribution(centre, precision))
                .toArray(Distribution[]::new);
        sums.forEach(sum -> followed.put(sum, new Distribution(sum.of(centres::get), FOLLOWED_PRECISION)));
    }

    /** The most that a quantile is off, as a share of its distance from the nominal price (plus 0.004 $/MWh at most). */
    public double quantileError() {
        return Math.scalb(0.5, -precision(prices.length));
    }

    public Counts counts() {
        return new Counts(
                count(Block.Status.OPTIMAL),
                count(Block.Status.INFEASIBLE),
                count(Block.Status.UNCHECKED),
                tally[FIRST_GUESS_RIGHT],
                tally[REPAIR_STEPS],
                tally[FALLBACKS]);
    }

    /** A bus's price over the priced scenarios; empty if the bus has no price. */
    public Distribution lmp(int bus) {
        return prices[bus];
    }

    /** The sums of prices that the batch was asked to follow, in that order. */
    public List<PriceSum> followed() {
        return List.copyOf(followed.keySet());
    }

    /** One of those sums over the priced scenarios; empty if it has no value. */
    public Distribution of(PriceSum sum) {
        return Objects.requireNonNull(followed.get(sum), sum.name());
    }

    /** For each limit that ever binds, in the order of their ids, the share of priced scenarios in which it does. */
    public Map<Limit.Id, Double> bindingShare() {
        Map<Limit.Id, Double> shares = new TreeMap<>();
        double priced = Math.max(1, counts().priced());
        binding.forEach((limit, count) -> shares.put(limit, count / priced));
        return shares;
    }

    public ReliefTally relief() {
        return relief;
    }

    /** What the positions that the batch was asked to hold pay. */
    public Payoffs payoffs() {
        return payoffs;
    }

    /** Adds the summary of other scenarios from the same batch. */
    public void add(BatchSummary other) {
        Arrays.setAll(tally, i -> tally[i] + other.tally[i]);
        relief.add(other.relief);
        other.binding.forEach((limit, count) -> binding.merge(limit, count, Long::sum));
        for (int bus = 0; bus < prices.length; bus++) {
            prices[bus].add(other.prices[bus]);
        }
        followed.forEach((sum, values) -> values.add(other.of(sum)));
        payoffs.add(other.payoffs);
    }

    /**
     * Adds another summary's counts, and the distances of its prices from its centres, to one whose centres are 0. Of
     * this one's sums, it takes those that the other follows.
     */
    public void addDistances(BatchSummary other) {
        Arrays.setAll(tally, i -> tally[i] + other.tally[i]);
        for (int bus = 0; bus < prices.length; bus++) {
            addDistances(prices[bus], other.prices[bus]);
        }
        followed.forEach((sum, values) -> addDistances(values, other.followed.get(sum)));
    }

    /** Whether another summary has prices at the same buses, and the same sums and positions, as summaries that merge must. */
    public boolean matches(BatchSummary other) {
        return unpriced().equals(other.unpriced())
                && followed.keySet().equals(other.followed.keySet())
                && payoffs.portfolio().equals(other.payoffs.portfolio());
    }

    /** This is part of a stored format, whose version must change if it does. */
    public void write(DataOutput out) throws IOException {
        out.writeInt(binding.size());
        for (long number : tally) {
            out.writeLong(number);
        }
        for (Map.Entry<Limit.Id, Long> entry : new TreeMap<>(binding).entrySet()) {
            entry.getKey().write(out);
            out.writeLong(entry.getValue());
        }
        for (Distribution price : prices) {
            price.write(out);
        }
        out.writeInt(followed.size());
        for (Map.Entry<PriceSum, Distribution> entry : followed.entrySet()) {
            entry.getKey().write(out);
            entry.getValue().write(out);
        }
        relief.write(out);
        payoffs.write(out);
    }

    /** Reads what {@link #write} wrote for a grid of this size. Version 1 has a count for every branch's rating, and no relief. */
    public static BatchSummary read(DataInput in, int version, int buses) throws IOException {
        BatchSummary read = new BatchSummary(Values.of(new double[buses]), List.of(), Portfolio.NONE);
        int limits = Objects.checkIndex(in.readInt(), MOST_LIMITS);
        for (int i = 0; i < read.tally.length; i++) {
            read.tally[i] = in.readLong();
        }
        for (int i = 0; i < limits; i++) {
            Limit.Id limit = version == 1 ? Ratings.id(i) : Limit.Id.read(in);
            long count = in.readLong();
            if (count > 0) {
                read.binding.put(limit, count);
            }
        }
        for (int bus = 0; bus < buses; bus++) {
            read.prices[bus] = Distribution.read(in, version, precision(buses));
        }
        for (int left = version == 1 ? 0 : Objects.checkIndex(in.readInt(), MOST_FOLLOWED + 1); left > 0; left--) {
            read.followed.put(PriceSum.read(in, buses), Distribution.read(in, version, FOLLOWED_PRECISION));
        }
        if (version > 1) {
            read.relief.add(in);
        }
        if (version > 2) {
            read.payoffs = Payoffs.read(in, buses);
        }
        return read;
    }

    /** About how much memory a summary takes at most. */
    public static long bytes(int buses, int sums, Portfolio portfolio) {
        return (Integer.BYTES + 1)
                * ((long) buses * new Bins(precision(buses)).size()
                        + (sums + 4L * portfolio.positions().size()) * new Bins(FOLLOWED_PRECISION).size());
    }

    /** Prepares for the blocks of a market, which may be another than that of the blocks before. */
    public void expect(Market market) {
        relief.expect(market);
        IntPredicate priced = bus -> market.isPriced(bus) && !Double.isNaN(prices[bus].centre());
        payoffReader = payoffs.portfolio().isEmpty()
                ? Optional.empty()
                : Optional.of(new PayoffReader(market, payoffs, priced));
        pricedBuses = IntStream.range(0, prices.length).filter(priced).toArray();
        pricedSums = followed.entrySet().stream()
                .map(it -> new Followed(it.getKey(), it.getValue()))
                .filter(it -> !Double.isNaN(it.sum().of(bus -> priced.test(bus) ? 0 : Double.NaN)))
                .toList();
    }

    /**
     * Adds a cleared block of the market that is {@link #expect expected}.
     *
     * @param repaired whether the certified method cleared it, so that its repairs count
     */
    public void add(Block block, boolean repaired) {
        int priced = 0;
        Arrays.fill(blank, Double.NaN);
        for (int lane = 0; lane < block.size(); lane++) {
            Block.Status status = block.status(lane);
            tally[place(status)]++;
            if (repaired) {
                tally[FIRST_GUESS_RIGHT] += status == Block.Status.OPTIMAL && block.repairSteps(lane) == 0 ? 1 : 0;
                tally[REPAIR_STEPS] += block.repairSteps(lane);
                tally[FALLBACKS] += block.usedFallback(lane) ? 1 : 0;
            }
            if (status != Block.Status.INFEASIBLE) {
                priced++;
                blank[lane] = 0;
            }
        }
        addPrices(block, priced);
        relief.add(block, blank, priced);
        if (payoffReader.isPresent()) {
            payoffReader.get().add(block, blank, priced);
        }
        block.countBinding((limit, count) -> binding.merge(limit.id(), (long) count, Long::sum));
    }

    private void addPrices(Block block, int priced) {
        for (int bus : pricedBuses) {
            block.copyLmp(bus, row);
            prices[bus].add(row, blank, priced, bins);
        }
        for (int i = 0; i < pricedSums.size(); i++) {
            block.copySum(pricedSums.get(i).sum(), row, scratch);
            pricedSums.get(i).values().add(row, blank, priced, bins);
        }
    }

    private static void addDistances(Distribution to, @Nullable Distribution from) {
        if (from != null && from.count() > 0) {
            to.add(from, from.centre());
        }
    }

    private Object writeReplace() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater quick = new Deflater(Deflater.BEST_SPEED);
        try (DataOutputStream out =
                new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes, quick)))) {
            write(out);
        } finally {
            quick.end();
        }
        return new Packed(prices.length, bytes.toByteArray());
    }

    private long count(Block.Status status) {
        return tally[place(status)];
    }

    private static int place(Block.Status status) {
        return switch (status) {
            case OPTIMAL -> 0;
            case INFEASIBLE -> 1;
            case UNCHECKED -> 2;
        };
    }

    private List<Boolean> unpriced() {
        return Arrays.stream(prices).map(price -> Double.isNaN(price.centre())).toList();
    }

    /** Larger grids get coarser bins, which keeps a summary of 15,000 buses near 70 MB. */
    private static int precision(int buses) {
        return buses <= 500 ? 7 : buses <= 3000 ? 5 : 4;
    }
}
