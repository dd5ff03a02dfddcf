package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.support.Values;

/**
 * A balance or a limit of one hour in shift-factor form: {@code minMw <= weights . outputs <= maxMw}.
 *
 * @param weights by resource
 */
record HourRow(Values weights, double minMw, double maxMw) {
    private static final double NEGLIGIBLE_FACTOR = 1e-12;

    /** By island. */
    static List<HourRow> balances(Market market) {
        Topology topology = market.network().topology();
        double[] demand = market.demandMw(market.nominal());
        return IntStream.range(0, topology.islandCount())
                .mapToObj(island -> {
                    double[] inside = new double[demand.length];
                    Arrays.setAll(inside, bus -> topology.island(bus) == island ? 1 : 0);
                    double demandMw = IntStream.range(0, demand.length)
                            .mapToDouble(bus -> inside[bus] * demand[bus])
                            .sum();
                    return of(market, inside, new double[market.resources().size()], demandMw, demandMw);
                })
                .toList();
    }

    static HourRow of(Window window, int hour, Limit limit) {
        Market market = window.markets.get(hour);
        double[] byResource = new double[market.resources().size()];
        limit.outputs().addTo(byResource, 1);
        double idleMw = window.idleValueMw(hour, limit);
        return of(market, window.shiftFactors(limit), byResource, limit.minMw() - idleMw, limit.maxMw() - idleMw);
    }

    private static HourRow of(Market market, double[] byBus, double[] byResource, double minMw, double maxMw) {
        return new HourRow(
                Values.generate(byResource.length, j -> {
                    double weight = market.resources().get(j).injection().dot(byBus) + byResource[j];
                    return Math.abs(weight) > NEGLIGIBLE_FACTOR ? weight : 0;
                }),
                minMw,
                maxMw);
    }
}
