package org.clearline.internal.market;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/**
 * A hub or a zone: a named set of buses, whose price is the weighted mean of theirs. The weights are fixed, and do not
 * follow a scenario's loads.
 *
 * @param members each bus once, with a weight above 0 in any unit
 */
public record Hub(String name, List<PriceSum.Term> members) implements Serializable {
    /** The most that a study or a run takes. */
    public static final int MOST = 1000;

    private static final int LONGEST_NAME = 100;
    private static final double HEAVIEST = 1e12;

    /** Refuses, with an {@link InputException}, what cannot be a hub. */
    public Hub {
        name = name.strip();
        members = List.copyOf(members);
        if (name.isEmpty() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("A hub needs a name, on one line and of at most 100 characters.");
        }
        if (members.isEmpty() || !members.stream().allMatch(it -> isWeight(it.weight()))) {
            throw new InputException(
                    "The hub " + name + " needs at least one bus, and weights above 0 and below 1e12.");
        }
        if (members.stream().map(PriceSum.Term::bus).distinct().count() < members.size()) {
            throw new InputException("The hub " + name + " has a bus twice.");
        }
    }

    /** Whether a member may have this weight. */
    public static boolean isWeight(double weight) {
        return weight > 0 && weight < HEAVIEST;
    }

    /** These buses, all with the same weight. */
    public static Hub even(String name, Collection<Integer> buses) {
        return new Hub(
                name, buses.stream().map(bus -> new PriceSum.Term(bus, 1)).toList());
    }

    /** Those of these buses that have load, weighted by it; or all evenly, if none has any. */
    public static Hub byLoad(String name, Collection<Integer> buses, Values loadMw) {
        List<PriceSum.Term> loaded = buses.stream()
                .map(bus -> new PriceSum.Term(bus, loadMw.get(bus)))
                .filter(it -> it.weight() > 0)
                .toList();
        return loaded.isEmpty() ? even(name, buses) : new Hub(name, loaded);
    }

    /** A zone for each of the case's areas, of its buses in service, {@link #byLoad}. */
    public static List<Hub> ofAreas(Grid grid, Values loadMw) {
        Map<Integer, List<Integer>> areas = IntStream.range(0, loadMw.size())
                .filter(bus -> grid.buses().get(bus).inService())
                .boxed()
                .collect(Collectors.groupingBy(bus -> grid.buses().get(bus).area(), TreeMap::new, Collectors.toList()));
        if (areas.size() > MOST) {
            throw new InputException(grid.name() + " has " + areas.size() + " areas, and the most hubs is 1,000.");
        }
        return areas.entrySet().stream()
                .map(area -> byLoad("Area " + area.getKey(), area.getValue(), loadMw))
                .toList();
    }

    /** Its price in a market: the mean over the members that have one there. */
    public PriceSum price(Market market) {
        return price(market::isPriced);
    }

    /** Its price where only these buses have one. */
    public PriceSum price(IntPredicate priced) {
        List<PriceSum.Term> counted =
                members.stream().filter(it -> priced.test(it.bus())).toList();
        double total = counted.stream().mapToDouble(PriceSum.Term::weight).sum();
        return new PriceSum(
                name,
                counted.stream()
                        .map(it -> new PriceSum.Term(it.bus(), it.weight() / total))
                        .toList());
    }

    /** The weighted mean of a price, or a part of one, over the members where that is not NaN. */
    public double meanOf(Values byBus) {
        return price(bus -> !Double.isNaN(byBus.get(bus))).of(byBus::get);
    }

    /** The plain sum of an amount, such as load, over its buses. */
    public double totalOf(Values byBus) {
        return members.stream().mapToDouble(it -> byBus.get(it.bus())).sum();
    }

    /** A sentence if some members have no price in this market. */
    public Optional<String> notice(Market market) {
        int priced = price(market).terms().size();
        return priced == members.size()
                ? Optional.empty()
                : Optional.of("The hub " + name + " has a price at " + priced + " of its " + members.size()
                        + " buses; the rest are left out of its mean.");
    }

    /** This is part of a stored format, whose version must change if it does. */
    void write(DataOutput out) throws IOException {
        PriceSum.write(out, name, members);
    }

    static Hub read(DataInput in, int buses) throws IOException {
        return new Hub(in.readUTF(), PriceSum.readTerms(in, buses));
    }

    public Hub named(String other) {
        return new Hub(other, members);
    }
}
