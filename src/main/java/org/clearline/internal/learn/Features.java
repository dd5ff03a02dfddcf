package org.clearline.internal.learn;

import java.util.List;
import java.util.function.IntToDoubleFunction;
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
    private Features() {}

    static Values of(Scenario scenario) {
        return Values.generate(scenario.inputs(), scenario::input);
    }

    /**
     * The forms of the inputs that decide a market in which only these branches can bind: each island's net load, and
     * the flow that the loads put on each branch.
     */
    static List<Values> directions(Market market, List<Solution> solved) {
        Topology topology = market.network().topology();
        Stream<Values> totals = IntStream.range(0, topology.islandCount())
                .mapToObj(island -> form(market, bus -> topology.island(bus) == island ? 1 : 0));
        Stream<Values> flows = solved.stream()
                .flatMap(solution -> LineLimit.bindingIn(solution).stream())
                .map(LineLimit::branch)
                .distinct()
                .sorted()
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
