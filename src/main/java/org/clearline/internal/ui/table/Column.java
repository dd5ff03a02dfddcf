package org.clearline.internal.ui.table;

import java.util.Comparator;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.plot.NumberText;

/** A column of a {@link DataTable} whose rows are of type T. Put the unit in the title. */
public sealed interface Column<T> {
    static <T> Column<T> text(String title, Function<T, String> value) {
        return new Text<>(title, value);
    }

    /** Numbers to so many decimals. */
    static <T> Column<T> number(String title, int decimals, ToDoubleFunction<T> value) {
        return formatted(title, number -> NumberText.fixed(number, decimals), value);
    }

    /** The numbers that elements go by, with no thousands separator. */
    static <T> Column<T> id(String title, ToDoubleFunction<T> value) {
        return formatted(title, number -> Long.toString((long) number), value);
    }

    /** Numbers in any format, such as {@code NumberText::percent}. */
    static <T> Column<T> formatted(String title, DoubleFunction<String> format, ToDoubleFunction<T> value) {
        return new Numeric<>(title, value, row -> format.apply(value.applyAsDouble(row)));
    }

    /** This column on screen, and another in CSV files, whose headings and values programs rely on. */
    default Column<T> writtenAs(Column<T> inFiles) {
        return new Twofold<>(this, inFiles);
    }

    /** This column, under another heading in CSV files. */
    default Column<T> writtenAs(String heading) {
        return writtenAs(
                this instanceof Numeric<T> numeric
                        ? new Numeric<>(heading, numeric.value(), numeric.text())
                        : text(heading, this::shown));
    }

    default Column<T> onScreen() {
        return this;
    }

    default Column<T> inFiles() {
        return this;
    }

    String title();

    /** The cell as the window shows it. */
    String shown(T row);

    Comparator<T> order();

    /** See {@link #writtenAs(Column)}. */
    record Twofold<T>(Column<T> screen, Column<T> file) implements Column<T> {
        @Override
        public Column<T> onScreen() {
            return screen;
        }

        @Override
        public Column<T> inFiles() {
            return file;
        }

        @Override
        public String title() {
            return screen.title();
        }

        @Override
        public String shown(T row) {
            return screen.shown(row);
        }

        @Override
        public Comparator<T> order() {
            return screen.order();
        }
    }

    /** Words, set to the left. */
    record Text<T>(String title, Function<T, String> value) implements Column<T> {
        @Override
        public String shown(T row) {
            return value.apply(row);
        }

        @Override
        public Comparator<T> order() {
            return Comparator.comparing(value, String.CASE_INSENSITIVE_ORDER);
        }
    }

    /** Numbers, set to the right, and copied and exported at full precision. NaN is an empty cell, and sorts lowest. */
    record Numeric<T>(String title, ToDoubleFunction<T> value, Function<T, String> text) implements Column<T> {
        @Override
        public String shown(T row) {
            return Double.isNaN(value.applyAsDouble(row)) ? "" : text.apply(row);
        }

        @Override
        public Comparator<T> order() {
            return Comparator.comparingDouble(row -> {
                double number = value.applyAsDouble(row);
                return Double.isNaN(number) ? Double.NEGATIVE_INFINITY : number;
            });
        }
    }
}
