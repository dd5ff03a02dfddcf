package org.clearline.internal.io.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;

/** Reads a cell that lists branches or units by number, separated by spaces. None may stand twice. */
public final class NumberLists {
    private final Header header;
    private final int column;
    private final String one;
    private final String range;
    private final int count;

    private NumberLists(Header header, int column, Grid grid, String one, String many, int count) {
        this.header = header;
        this.column = column;
        this.one = one;
        this.count = count;
        range = " in " + grid.name() + ", whose " + many + " are numbered from 1 to " + count + ".";
    }

    public static NumberLists ofBranches(Header header, int column, Grid grid) {
        return new NumberLists(
                header, column, grid, "branch", "branches", grid.branches().size());
    }

    static NumberLists ofUnits(Header header, int column, Grid grid) {
        return new NumberLists(
                header, column, grid, "unit", "units", grid.units().size());
    }

    /** The indices, from 0, of numbers that have no sign. */
    public List<Integer> indices(Row row) {
        List<Integer> numbers = signed(row);
        if (numbers.stream().anyMatch(number -> number < 0)) {
            throw header.error(row, header.label(column) + " holds a negative number, which is no " + one + ".");
        }
        return numbers.stream().map(number -> number - 1).toList();
    }

    /** The numbers, from 1, with their signs. */
    List<Integer> signed(Row row) {
        if (row.cell(column).isEmpty()) {
            throw header.error(row, header.label(column) + " is empty, but needs at least one " + one + " number.");
        }
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        for (String word : row.cell(column).replace('\u2212', '-').split("[\\s\\p{Zs}]+", -1)) {
            if (!word.matches("[-+]?\\d{1,9}(\\.0)?")) {
                throw header.error(
                        row,
                        header.label(column) + " holds " + InputFile.quote(word) + ", which is not a " + one
                                + " number. Separate the numbers by spaces.");
            }
            int number = (int) Double.parseDouble(word);
            if (number == 0 || Math.abs(number) > count) {
                throw header.error(row, "there is no " + one + " " + Math.abs(number) + range);
            }
            if (numbers.put(Math.abs(number), number) != null) {
                throw header.error(
                        row, one + " " + Math.abs(number) + " stands twice in " + header.label(column) + ".");
            }
        }
        return List.copyOf(numbers.values());
    }
}
