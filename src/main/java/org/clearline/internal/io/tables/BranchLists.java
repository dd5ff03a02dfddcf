package org.clearline.internal.io.tables;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;

/** Reads a cell that lists branches by number, separated by spaces. */
final class BranchLists {
    private BranchLists() {}

    /** The numbers, from 1, with their signs. No branch may stand twice. */
    static List<Integer> signed(Header header, Row row, int column, Grid grid) {
        if (row.cell(column).isEmpty()) {
            throw header.error(row, header.label(column) + " is empty, but needs at least one branch number.");
        }
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        for (String word : row.cell(column).replace('\u2212', '-').split("[\\s\\p{Zs}]+", -1)) {
            if (!word.matches("[-+]?\\d{1,9}(\\.0)?")) {
                throw header.error(
                        row,
                        header.label(column) + " holds " + InputFile.quote(word)
                                + ", which is not a branch number. Separate the numbers by spaces.");
            }
            int number = (int) Double.parseDouble(word);
            if (number == 0 || Math.abs(number) > grid.branches().size()) {
                throw header.error(
                        row,
                        "there is no branch " + Math.abs(number) + " in " + grid.name()
                                + ", whose branches are numbered from 1 to "
                                + grid.branches().size() + ".");
            }
            if (numbers.put(Math.abs(number), number) != null) {
                throw header.error(
                        row, "branch " + Math.abs(number) + " stands twice in " + header.label(column) + ".");
            }
        }
        return List.copyOf(numbers.values());
    }
}
