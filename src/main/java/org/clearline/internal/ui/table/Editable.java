package org.clearline.internal.ui.table;

import java.util.stream.Stream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Inputs;

/**
 * A column of numbers that the user can change.
 *
 * @param help what a change does, in a sentence
 */
public record Editable<T>(Column<T> column, String help, Change<T> change) {
    /** Puts a number in one row, or refuses it with an {@link InputException}. */
    public interface Change<T> {
        Inputs apply(Inputs now, T row, double value);
    }

    /** The number that a row shows; NaN for an empty cell. */
    double valueOf(T row) {
        return column.onScreen() instanceof Column.Numeric<T> numeric
                ? numeric.value().applyAsDouble(row)
                : Double.NaN;
    }

    boolean isHeaded(String heading) {
        return heads(column, heading);
    }

    /** Whether a heading from a spreadsheet is a column's title, with or without its unit. */
    static boolean heads(Column<?> column, String heading) {
        return Stream.of(column.title(), column.title().replaceFirst(" \\(.*", ""))
                .map(Header::key)
                .anyMatch(Header.key(heading)::equals);
    }
}
