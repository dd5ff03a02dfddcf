package org.clearline.internal.learn;

import java.util.List;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/** A market's scenarios as a network's features: the loads, then the renewables. */
final class Features {
    /** A limit that binds in no more than this share of the samples would add more noise than signal. */
    private static final double RARE = 0.015;

    private Features() {}

    static Values of(Scenario scenario) {
        return Values.generate(scenario.inputs(), scenario::input);
    }

    /**
     * The forms of the inputs that decide which limits bind: each island's net load, and the flow that the loads put on
     * each limit that binds in these solutions.
     */
    static List<Values> directions(Market market, List<Solution> solved) {
        Topology topology = market.network().topology();
        Stream<Values> totals = IntStream.range(0, topology.islandCount())
                .mapToObj(island -> form(market, bus -> topology.island(bus) == island ? 1 : 0));
        Stream<Values> flows = solved.stream()
                .flatMap(solution -> solution.shadowPrices().bindingSides().stream())
                .flatMap(side -> market.limits().find(side).stream())
                .filter(limit -> limit.flows().size() > 0)
                .collect(Collectors.groupingBy(limit -> limit, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .filter(count -> count.getValue() > RARE * solved.size())
                .map(count -> count.getKey().flows())
                .map(market.network()::shiftFactors)
                .map(factors -> form(market, bus -> factors[bus]));
        return Stream.concat(totals, flows).toList();
    }

    private static Values form(Market market, IntToDoubleFunction byBus) {
        int buses = market.grid().buses().size();
        List<Renewable> renewables = market.configuration().renewables();
        return Values.generate(
                buses + renewables.size(),
                i -> i < buses
                        ? byBus.applyAsDouble(i)
                        : -byBus.applyAsDouble(renewables.get(i - buses).bus()));
    }
}
