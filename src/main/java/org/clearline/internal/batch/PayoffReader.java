package org.clearline.internal.batch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.clearline.internal.its.Block;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.support.Values;

/** Works out from one market's blocks what a portfolio pays, and each limit's part in that. Not thread-safe. */
final class PayoffReader {
    private final Market market;
    private final Payoffs payoffs;
    private final List<Portfolio.Position> positions;
    private final List<PriceSum> spreads;
    private final boolean allPriced;
    private final Map<Limit, Exposure> exposures = new HashMap<>();

    /** By position and lane, the MW that are in the money. */
    private final double[][] activeMw;

    private final double[] row = new double[Block.LANES];
    private final double[] total = new double[Block.LANES];
    private final double[] scratch = new double[Block.LANES];
    private final long[] bins = new long[Block.LANES];

    /** Both sides of a limit count as one. By position, {@code perMw} is the spread that a shadow price of 1 makes. */
    private record Exposure(Limit.Id id, String name, Values perMw) {}

    PayoffReader(Market market, Payoffs payoffs, IntPredicate priced) {
        this.market = market;
        this.payoffs = payoffs;
        positions = payoffs.portfolio().positions();
        spreads = positions.stream().map(it -> it.spread(priced)).toList();
        allPriced = spreads.stream().noneMatch(it -> it.terms().isEmpty());
        activeMw = new double[positions.size()][Block.LANES];
    }

    /** Adds a block's priced scenarios, where {@code blank} is 0 in their lanes and NaN in the others. */
    void add(Block block, double[] blank, int priced) {
        Arrays.fill(total, 0);
        for (int p = 0; p < positions.size(); p++) {
            if (!spreads.get(p).terms().isEmpty()) {
                Portfolio.Position position = positions.get(p);
                block.copySum(spreads.get(p), row, scratch);
                for (int lane = 0; lane < Block.LANES; lane++) {
                    activeMw[p][lane] = position.kind() == Portfolio.Kind.OPTION && row[lane] <= 0 ? 0 : position.mw();
                    row[lane] = position.payoff(row[lane]);
                    total[lane] += row[lane];
                }
                payoffs.of(p).add(row, blank, priced, bins);
            }
        }
        if (allPriced) {
            payoffs.total().add(total, blank, priced, bins);
        }
        block.forEachBinding(scratch, this::addParts);
    }

    private void addParts(Limit limit, double[] shadowPrices) {
        Exposure exposure = exposures.computeIfAbsent(limit, this::exposure);
        Arrays.fill(total, 0);
        for (int p = 0; p < positions.size(); p++) {
            double perMw = exposure.perMw().get(p);
            if (!Double.isNaN(perMw)) {
                for (int lane = 0; lane < Block.LANES; lane++) {
                    row[lane] = shadowPrices[lane] * perMw * activeMw[p][lane];
                    total[lane] += row[lane];
                }
                addParts(payoffs.of(p), exposure, row);
            }
        }
        if (allPriced) {
            addParts(payoffs.total(), exposure, total);
        }
    }

    private static void addParts(Payoff payoff, Exposure exposure, double[] parts) {
        payoff.tail.add(exposure.id(), exposure.name(), parts, payoff.values.unit());
    }

    /** A bus's price is its island's, less each shadow price times the bus's shift factor. */
    private Exposure exposure(Limit limit) {
        double[] factors = market.network().shiftFactors(limit.flows());
        return new Exposure(
                limit.id().onSide(0),
                limit.name(market.grid()),
                Values.generate(positions.size(), p -> -spreads.get(p).of(bus -> factors[bus])));
    }
}
