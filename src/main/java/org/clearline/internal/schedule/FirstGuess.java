package org.clearline.internal.schedule;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Limit;
import org.clearline.internal.profile.HourlyDemand;
import org.clearline.internal.support.Values;

/**
 * What a window's search begins from. A bad one costs time, never correctness.
 *
 * @param source for people: where it came from
 * @param limits by hour, those to watch from the start
 */
record FirstGuess(String source, Decisions decisions, List<Set<Limit.Id>> limits) {
    /** A guess with no earlier day to go by: what each plant would do at both a low and a high merit-order price. */
    static FirstGuess ofMeritOrder(Window window) {
        if (!window.input.grid().branches().isEmpty()) {
            return new FirstGuess("none", Decisions.open(window), List.of());
        }
        double spread = 1.15;
        List<Plant> order = window.plants.stream()
                .filter(it -> it.maxMw() > 0)
                .sorted(Comparator.comparingDouble(FirstGuess::fullLoadPrice))
                .toList();
        Values low = Values.generate(window.hours(), t -> price(window, order, t, 0.9) / spread);
        Values high = Values.generate(window.hours(), t -> price(window, order, t, 1.15) * spread);
        Decisions open = Decisions.open(window);
        List<BitSet> atLow = running(window, low, open);
        List<BitSet> atHigh = running(window, high, open);
        return new FirstGuess(
                "merit order",
                new Decisions(
                        window,
                        (g, t) -> atLow.get(g).get(t) != atHigh.get(g).get(t)
                                ? Decisions.OPEN
                                : atLow.get(g).get(t) ? Decisions.ON : Decisions.OFF),
                List.of());
    }

    private static List<BitSet> running(Window window, Values prices, Decisions open) {
        return IntStream.range(0, window.plants.size())
                .mapToObj(g -> new SelfSchedule(window, g, SelfSchedule.Pay.forEnergy(prices), open).running())
                .toList();
    }

    /** The full-load price of the plant that meets a multiple of an hour's net load, on a grid without limits. */
    private static double price(Window window, List<Plant> order, int hour, double multiple) {
        Configuration configuration = window.markets.get(hour).configuration();
        double leftMw = HourlyDemand.netMw(configuration)
                + (multiple - 1) * configuration.loadMw().sum();
        leftMw -= order.stream()
                .filter(it -> it.mustBeOn(hour))
                .mapToDouble(Plant::minMw)
                .sum();
        double price = 0;
        for (Plant plant : order) {
            if (leftMw > 0 && !plant.mustBeOff(hour)) {
                price = fullLoadPrice(plant);
                leftMw -= plant.maxMw() - (plant.mustBeOn(hour) ? plant.minMw() : 0);
            }
        }
        return price;
    }

    static double fullLoadPrice(Plant plant) {
        return plant.offer().cost(plant.maxMw()) / plant.maxMw();
    }
}
