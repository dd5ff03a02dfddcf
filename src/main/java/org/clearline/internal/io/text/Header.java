package org.clearline.internal.io.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clearline.internal.support.InputException;

/**
 * What is known of a table before its data: its columns, and how to read a cell or report a bad one.
 *
 * @param file how messages name the file
 * @param row the row of column names
 * @param titles the rows above it that are not blank
 * @param keys by column, its name's {@link #key}
 */
public record Header(
        String file, Row row, List<Row> titles, NumberSpelling numbers, List<String> notices, List<String> keys) {
    public Header(String file, Row row, List<Row> titles, NumberSpelling numbers, List<String> notices) {
        this(
                file,
                row,
                List.copyOf(titles),
                numbers,
                List.copyOf(notices),
                row.cells().stream().limit(row.width()).map(Header::key).toList());
    }

    /** The column names as written. */
    public List<String> names() {
        return row.cells().subList(0, row.width());
    }

    /** A name reduced to lower-case letters and digits, so that {@code Load (MW)} matches {@code load_mw}. */
    public static String key(String name) {
        StringBuilder key = new StringBuilder();
        Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .codePoints()
                .filter(Character::isLetterOrDigit)
                .forEach(key::appendCodePoint);
        return key.toString();
    }

    /** The column that has one of these names, by {@link #key}, or -1. Two such columns are an error. */
    public int column(String... names) {
        List<String> wanted = Arrays.stream(names).map(Header::key).toList();
        int found = -1;
        for (int column = 0; column < keys.size(); column++) {
            if (wanted.contains(keys.get(column))) {
                if (found >= 0) {
                    throw error(row, label(found) + " and " + label(column) + " mean the same. Remove one.");
                }
                found = column;
            }
        }
        return found;
    }

    /** The finite number in a cell; anything else is an error that names the line, the column and the value. */
    public double number(Row data, int column) {
        String cell = data.cell(column);
        double value = numbers.parse(cell);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (cell.isEmpty()) {
            throw error(data, label(column) + " is empty, but needs a number.");
        }
        String holds = label(column) + " holds " + InputFile.quote(cell);
        if (Double.isNaN(NumberSpelling.DECIMAL_POINT.parse(cell))) {
            throw error(data, holds + ", which is not a number.");
        }
        throw error(
                data,
                holds + ", which is ambiguous: its mark may be a decimal mark or a thousands separator."
                        + " Save the table without thousands separators, with commas between cells and decimal points.");
    }

    /** The whole number in a cell, such as a bus number. */
    public int integer(Row data, int column) {
        double value = number(data, column);
        if (value != (int) value) {
            throw error(
                    data,
                    label(column) + " holds " + InputFile.quote(data.cell(column)) + ", which is not a whole number.");
        }
        return (int) value;
    }

    public InputException error(Row at, String cause) {
        return InputException.at(file, at.line(), cause);
    }

    /** How messages name a column. */
    public String label(int column) {
        String name = row.cell(column);
        return "column " + (column + 1) + (name.isEmpty() ? "" : " (" + InputFile.quote(name) + ")");
    }

    /** Finds the header among a table's first rows, none of them blank: the first that {@code isHeader} accepts. */
    static Header find(String file, List<Row> rows, char separator, Predicate<Row> isHeader, List<String> notices) {
        if (rows.isEmpty()) {
            throw InputException.at(file, 1, "the file is empty.");
        }
        int at = IntStream.range(0, Math.min(rows.size(), 50))
                .filter(i -> isHeader.test(rows.get(i)))
                .findFirst()
                .orElseGet(() -> byShape(rows));
        NumberSpelling numbers = NumberSpelling.of(rows.subList(at + 1, rows.size()), separator);
        List<String> all = new ArrayList<>(notices);
        if (at > 0) {
            all.add("The header is on line " + rows.get(at).line() + "; what stands above it was taken for a title.");
        }
        if (numbers == NumberSpelling.DECIMAL_COMMA) {
            all.add("Commas in numbers were read as decimal marks.");
        }
        return new Header(file, rows.get(at), rows.subList(0, at), numbers, all);
    }

    /** The first row about as wide and full as most; in a lone column, the last text above the first number. */
    private static int byShape(List<Row> rows) {
        List<Row> first = rows.subList(0, Math.min(rows.size(), 200));
        int width = first.stream().mapToInt(Row::width).sorted().toArray()[first.size() / 2];
        for (int i = 0; i < first.size(); i++) {
            Row row = first.get(i);
            if (width == 1 && NumberSpelling.isNumber(row.cell(0))) {
                return Math.max(0, i - 1);
            }
            boolean full = 2 * row.filled() > width || (row.filled() == 1 && width == 2 && row.width() == 2);
            if (row.width() > 1
                    && row.cells().size() >= width
                    && full
                    && !row.cell(0).startsWith("#")) {
                return i;
            }
        }
        return 0;
    }

    /** Refuses a row with more cells than there are columns, which would put values under the wrong names. */
    public Row checked(Row data) {
        if (data.cells().size() > row.cells().size()
                && data.width() > row.cells().size()) {
            throw error(
                    data,
                    "the row has " + data.width() + " cells but the header on line " + row.line() + " has "
                            + row.cells().size() + ". Look for a stray separator, or a comma in a number or name"
                            + " that is not in quotes.");
        }
        return data;
    }
}
