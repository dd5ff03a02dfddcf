package org.clearline.api;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.support.Values;

/**
 * A hub or a zone: a named set of buses, whose price is the weighted mean of theirs.
 *
 * @param weights by bus number, each above 0, in any unit
 */
public record Hub(String name, Map<Integer, Double> weights) {
    /**
     * Copies the weights.
     *
     * @throws IllegalArgumentException if there is no name or no bus, or a weight is not above 0
     */
    public Hub {
        Map<Integer, Double> sorted = Collections.unmodifiableMap(new TreeMap<>(weights));
        CaseException.refusingArguments(() -> indexed(name, sorted, IntUnaryOperator.identity()));
        weights = sorted;
    }

    /** One bus alone, as the end of a {@link Position}. */
    public static Hub ofBus(int bus) {
        return new Hub("bus " + bus, Map.of(bus, 1.0));
    }

    static Hub of(org.clearline.internal.market.Hub hub, Numbering numbering) {
        return new Hub(
                hub.name(),
                hub.members().stream()
                        .collect(Collectors.toMap(it -> numbering.buses().get(it.bus()), PriceSum.Term::weight)));
    }

    double meanOf(Values byBus, Numbering numbering) {
        return indexed(numbering::bus).meanOf(byBus);
    }

    org.clearline.internal.market.Hub indexed(IntUnaryOperator index) {
        return indexed(name, weights, index);
    }

    private static org.clearline.internal.market.Hub indexed(
            String name, Map<Integer, Double> weights, IntUnaryOperator index) {
        return new org.clearline.internal.market.Hub(
                name,
                weights.entrySet().stream()
                        .map(it -> new PriceSum.Term(index.applyAsInt(it.getKey()), it.getValue()))
                        .toList());
    }
}
