package org.clearline.internal.study.experiment;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A table of a study, the same in files and in the window.
 *
 * @param name its file's name, without an extension
 * @param note what it shows, in whole sentences
 */
public record ResultTable<T>(String name, String title, String note, List<Field<T>> fields, List<T> rows) {
    /** A table that has no columns yet. */
    static <T> ResultTable<T> of(String name, String title, String note, List<T> rows) {
        return new ResultTable<>(name, title, note, List.of(), rows);
    }

    ResultTable<T> text(String key, String header, Function<T, String> value) {
        return with(new Field.Text<>(key, header, value));
    }

    ResultTable<T> number(String key, String header, Format format, ToDoubleFunction<T> value) {
        return with(new Field.Numeric<>(key, header, format, value));
    }

    ResultTable<T> configuration(ToDoubleFunction<T> rank) {
        return number("configuration", "Configuration", Format.WHOLE, rank);
    }

    ResultTable<T> sigma(ToDoubleFunction<T> sigma) {
        return number("sigma", "σ", Format.SIGMA, sigma);
    }

    private ResultTable<T> with(Field<T> field) {
        return new ResultTable<>(
                name,
                title,
                note,
                Stream.concat(fields.stream(), Stream.of(field)).toList(),
                rows);
    }
}
