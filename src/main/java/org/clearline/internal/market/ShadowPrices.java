package org.clearline.internal.market;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.clearline.internal.support.Terms;
import org.jspecify.annotations.Nullable;

/** A number for each limit, of which few are not zero: shadow prices, or the weights of a proof. Immutable. */
public final class ShadowPrices {
    public static final ShadowPrices NONE = of(List.of(), i -> 0);

    private final List<Limit> limits;
    private final double[] prices;

    private ShadowPrices(SortedMap<Limit, Double> byLimit) {
        limits = List.copyOf(byLimit.keySet());
        prices = byLimit.values().stream().mapToDouble(price -> price).toArray();
    }

    /** Takes a price for each place in a list. Those of a limit that is listed twice add up. */
    public static ShadowPrices of(List<Limit> limits, IntToDoubleFunction price) {
        SortedMap<Limit, Double> byLimit = new TreeMap<>();
        for (int i = 0; i < limits.size(); i++) {
            double value = price.applyAsDouble(i);
            if (value != 0) {
                byLimit.merge(limits.get(i), value, Double::sum);
            }
        }
        return new ShadowPrices(byLimit);
    }

    /** The limits whose number is not zero, however small, in the order of their ids. */
    public List<Limit> limits() {
        return limits;
    }

    /** The limits whose number exceeds the tolerance, in the order of their ids. */
    public List<Limit> binding() {
        return IntStream.range(0, prices.length)
                .filter(i -> Math.abs(prices[i]) > Certificate.TOLERANCE)
                .mapToObj(limits::get)
                .toList();
    }

    /** The ids of the binding limits, each with the side of the bound at which it binds. */
    public List<Limit.Id> bindingSides() {
        return binding().stream()
                .map(limit -> limit.id().onSide(of(limit) > 0 ? 1 : -1))
                .toList();
    }

    public double of(Limit limit) {
        return of(limit.id());
    }

    public double of(Limit.Id id) {
        int place = Limit.placeOf(id, limits);
        return place < 0 ? 0 : prices[place];
    }

    /** The number of the limit to which one side belongs, whether that has one bound or two. */
    public double onSide(Limit.Id side) {
        return of(side) + of(side.onSide(0));
    }

    /** The sum of a function of each limit and its number. */
    public double sum(ToDoubleBiFunction<Limit, Double> term) {
        double sum = 0;
        for (int i = 0; i < prices.length; i++) {
            sum += term.applyAsDouble(limits.get(i), prices[i]);
        }
        return sum;
    }

    public double largest() {
        return Arrays.stream(prices).map(Math::abs).max().orElse(0);
    }

    public ShadowPrices dividedBy(double divisor) {
        return of(limits, i -> prices[i] / divisor);
    }

    /** By branch, what one more MW of its flow costs in all the limits together. */
    public double[] onFlows(Market market) {
        return spread(Limit::flows, market.grid().branches().size());
    }

    /** By resource, what one more MW of its output costs in the limits that name it. */
    public double[] onOutputs(Market market) {
        return spread(Limit::outputs, market.resources().size());
    }

    private double[] spread(Function<Limit, Terms> terms, int size) {
        double[] sum = new double[size];
        for (int i = 0; i < prices.length; i++) {
            terms.apply(limits.get(i)).addTo(sum, prices[i]);
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShadowPrices that && limits.equals(that.limits) && Arrays.equals(prices, that.prices);
    }

    @Override
    public int hashCode() {
        return 31 * limits.hashCode() + Arrays.hashCode(prices);
    }

    @Override
    public String toString() {
        return Arrays.toString(prices) + " on " + limits;
    }
}
