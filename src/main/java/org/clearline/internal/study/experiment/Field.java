package org.clearline.internal.study.experiment;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** A column of a {@link ResultTable} whose rows are of type T. */
public sealed interface Field<T> {
    /** The header in a CSV file. */
    String key();

    /** The header for a reader, with its unit. */
    String title();

    /** The cell as a reader sees it. */
    String shown(T row);

    /** A column of words. */
    record Text<T>(String key, String title, Function<T, String> value) implements Field<T> {
        @Override
        public String shown(T row) {
            return value.apply(row);
        }
    }

    /** A column of numbers. */
    record Numeric<T>(String key, String title, Format format, ToDoubleFunction<T> value) implements Field<T> {
        @Override
        public String shown(T row) {
            return format.apply(value.applyAsDouble(row));
        }
    }
}
