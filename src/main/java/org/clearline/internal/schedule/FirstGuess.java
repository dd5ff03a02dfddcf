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
    /** Below this many plants, a whole relaxation is quicker than correcting a guess from the merit order. */
    private static final int MANY_PLANTS = 150;

    /** The share of the load, and of the price, by which the merit order is taken to be wrong either way. */
    private static final double DOUBT = 0.07;

    /** With no earlier day to go by: on a large grid of one bus, what plants do at both a low and a high price. */
    static FirstGuess withoutHistory(Window window, List<Set<Limit.Id>> limits) {
        if (window.input.grid().buses().size() > 1 || window.plants.size() < MANY_PLANTS) {
            return new FirstGuess("none", Decisions.open(window), limits);
        }
        List<BitSet> low = running(window, -DOUBT);
        List<BitSet> high = running(window, DOUBT);
        return new FirstGuess(
                "merit order",
                new Decisions(
                        window,
                        (g, t) -> low.get(g).get(t) == high.get(g).get(t)
                                ? Decisions.of(low.get(g).get(t))
                                : Decisions.OPEN),
                limits);
    }

    private static List<BitSet> running(Window window, double error) {
        List<Plant> order = window.plants.stream()
                .filter(it -> it.maxMw() > 0)
                .sorted(Comparator.comparingDouble(Plant::fullLoadPrice))
                .toList();
        SelfSchedule.Pay pay = SelfSchedule.Pay.forEnergy(
                Values.generate(window.hours(), t -> (1 + error) * price(window, order, t, error)));
        Decisions open = Decisions.open(window);
        return IntStream.range(0, window.plants.size())
                .mapToObj(g -> new SelfSchedule(window, g, pay, open).running())
                .toList();
    }

    /** The full-load price of the plant that meets an hour's net load and a further share of its load. */
    private static double price(Window window, List<Plant> order, int hour, double share) {
        Configuration configuration = window.markets.get(hour).configuration();
        double leftMw = HourlyDemand.netMw(configuration)
                + share * configuration.loadMw().sum();
        leftMw -= order.stream()
                .filter(it -> it.mustBeOn(hour))
                .mapToDouble(Plant::minMw)
                .sum();
        double price = 0;
        for (Plant plant : order) {
            if (leftMw > 0 && !plant.mustBeOff(hour)) {
                price = plant.fullLoadPrice();
                leftMw -= plant.maxMw() - (plant.mustBeOn(hour) ? plant.minMw() : 0);
            }
        }
        return price;
    }
}
