package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.support.Values;

/**
 * A market as the repair sees it. Each segment of each movable resource is a variable with its own limits and a
 * marginal cost {@code slope + curvature * x}. Each island's balance and each branch's flow is a row: the part that
 * the variables contribute, between limits that a scenario shifts. Thread-safe.
 */
final class Variables {
    /** Stands for an infinite limit, so that differences of limits stay numbers. */
    static final double ENDLESS = 1e30;

    final Market market;
    final Network network;
    final int variables;
    final int islands;
    final Resource[] resource;
    final int[] resourceIndex;
    final double[] curvature;
    final double[] slope;
    final double[] min;
    final double[] max;
    final double[] minFlowMw;
    final double[] maxFlowMw;

    /** By resource, its output less the sum of its variables. */
    final Values offsetMw;

    private final Map<Integer, double[]> rows = new ConcurrentHashMap<>();

    Variables(Market market) {
        this.market = market;
        network = market.network();
        islands = network.topology().islandCount();
        List<Offer.Segment> segments = new ArrayList<>();
        IntStream.Builder owners = IntStream.builder();
        double[] offset = new double[market.resources().size()];
        for (int j = 0; j < offset.length; j++) {
            Resource it = market.resources().get(j);
            List<Offer.Segment> own = it.movable() ? it.segments() : List.of();
            offset[j] = own.isEmpty() ? it.minMw() : 0;
            for (int s = 0; s < own.size(); s++) {
                offset[j] -= s == 0 ? 0 : own.get(s).fromMw();
                owners.add(j);
            }
            segments.addAll(own);
        }
        offsetMw = Values.of(offset);
        variables = segments.size();
        resourceIndex = owners.build().toArray();
        resource =
                Arrays.stream(resourceIndex).mapToObj(market.resources()::get).toArray(Resource[]::new);
        curvature = segments.stream().mapToDouble(segment -> 2 * segment.c2()).toArray();
        slope = segments.stream().mapToDouble(Offer.Segment::c1).toArray();
        min = segments.stream().mapToDouble(segment -> finite(segment.fromMw())).toArray();
        max = segments.stream().mapToDouble(segment -> finite(segment.toMw())).toArray();
        int branches = market.grid().branches().size();
        minFlowMw = IntStream.range(0, branches)
                .mapToDouble(k -> finite(network.minFlowMw(k)))
                .toArray();
        maxFlowMw = IntStream.range(0, branches)
                .mapToDouble(k -> finite(network.maxFlowMw(k)))
                .toArray();
    }

    /** The variables whose upper limit is one of a scenario's inputs. */
    int[] capped() {
        return IntStream.range(0, variables)
                .filter(v -> resource[v].capInput() >= 0)
                .toArray();
    }

    private static double finite(double limit) {
        return Math.max(-ENDLESS, Math.min(ENDLESS, limit));
    }

    /** By variable, its coefficient in a row: an island's number, or {@code islands} plus a branch's. */
    double[] row(int row) {
        return rows.computeIfAbsent(row, unused -> {
            double[] table = new double[network.rows()];
            setMultiplier(table, row, 1);
            network.priceSweep().run(table);
            double[] coefficients = new double[variables];
            Arrays.setAll(coefficients, v -> price(v, table));
            return coefficients;
        });
    }

    /** Enters a row's multiplier for the price sweep: an island's reference price, or minus a shadow price. */
    void setMultiplier(double[] table, int row, double multiplier) {
        if (row < islands) {
            table[network.topology().reference(row)] = multiplier;
        } else {
            table[network.branchRow(row - islands)] = -multiplier;
        }
    }

    double price(int variable, double[] busPrice) {
        Resource it = resource[variable];
        return it.gain() * busPrice[it.bus()] - (it.source() < 0 ? 0 : busPrice[it.source()]);
    }

    /** By island, the sum of injections by bus. */
    double[] surplusMw(double[] injectionMw) {
        double[] surplus = new double[islands];
        for (int bus = 0; bus < market.grid().buses().size(); bus++) {
            int island = network.topology().island(bus);
            if (island >= 0) {
                surplus[island] += injectionMw[bus];
            }
        }
        return surplus;
    }
}
