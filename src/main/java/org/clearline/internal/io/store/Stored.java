package org.clearline.internal.io.store;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.clearline.internal.support.Values;

/** Conversions that the stored forms share. Each refuses a value that cannot be right with a runtime exception. */
final class Stored {
    private Stored() {}

    static <A, B> List<B> each(List<A> items, Function<A, B> convert) {
        return items.stream().map(convert).toList();
    }

    static List<Double> list(Values values) {
        return values.stream().boxed().toList();
    }

    static Values values(List<Double> list) {
        return Values.generate(list.size(), list::get);
    }

    /** The constant whose stored name is {@code name}. */
    static <E> E named(String name, E[] constants, Function<E, String> nameOf) {
        return Arrays.stream(constants)
                .filter(constant -> nameOf.apply(constant).equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Empty for NaN. */
    static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    static void check(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("a stored value contradicts the others");
        }
    }
}
