package org.clearline.internal.market;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The rules of a market, beyond balance and the {@link Ratings} that every market has.
 *
 * @param lostLoadPrice in $/MWh: load is shed at this price. Infinite where it must all be served
 * @param overloadPrice in $/MWh: flow limits may be exceeded at this price. Infinite where they are hard
 * @param added at most one of each class, in the order of the classes' names
 */
public record Rules(double lostLoadPrice, double overloadPrice, List<Rule> added) implements Serializable {
    public static final Rules NONE = new Rules(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, List.of());

    public Rules {
        added = added.stream()
                .sorted(Comparator.comparing(rule -> rule.getClass().getSimpleName()))
                .toList();
    }

    public boolean shedsLoad() {
        return Double.isFinite(lostLoadPrice);
    }

    public boolean allowsOverloads() {
        return Double.isFinite(overloadPrice);
    }

    /** Whether only ratings limit the market, and they are hard. */
    public boolean isPlain() {
        return added.isEmpty() && !allowsOverloads();
    }

    public Rules withLostLoadAt(double price) {
        return new Rules(price, overloadPrice, added);
    }

    public Rules withOverloadsAt(double price) {
        return new Rules(lostLoadPrice, price, added);
    }

    /** With this rule, in place of any of its class. */
    public Rules with(Rule rule) {
        return new Rules(
                lostLoadPrice,
                overloadPrice,
                Stream.concat(without(rule.getClass()).added.stream(), Stream.of(rule))
                        .toList());
    }

    public Rules without(Class<? extends Rule> kind) {
        return new Rules(
                lostLoadPrice,
                overloadPrice,
                added.stream().filter(rule -> !kind.isInstance(rule)).toList());
    }

    public <R extends Rule> Optional<R> find(Class<R> kind) {
        return added.stream().filter(kind::isInstance).map(kind::cast).findFirst();
    }
}
