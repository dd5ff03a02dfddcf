package org.clearline.internal.io.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One row of a table.
 *
 * @param line where it starts in the file, from 1
 * @param cells without the spaces around them
 */
public record Row(long line, List<String> cells) {
    public Row {
        String[] trimmed = new String[cells.size()];
        for (int i = 0; i < trimmed.length; i++) {
            trimmed[i] = trim(cells.get(i));
        }
        cells = List.of(trimmed);
    }

    /** Empty past the end of a short row, and for the column -1 that stands for one not found. */
    public String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** The row with one cell changed, and lengthened if it is too short for that. */
    public Row with(int column, String cell) {
        return new Row(
                line,
                IntStream.range(0, Math.max(column + 1, cells.size()))
                        .mapToObj(i -> i == column ? cell : cell(i))
                        .toList());
    }

    /** The number of cells up to the last that holds something; 0 for a blank row. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The number of cells that hold something. */
    public int filled() {
        return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Whether a cell holds one of these names, by {@link Header#key}. */
    public boolean hasAny(String... names) {
        return Arrays.stream(names)
                .map(Header::key)
                .anyMatch(cells.stream().map(Header::key).toList()::contains);
    }

    private static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (to > from && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        // A space after the separator hides the quotes from the CSV parser.
        boolean quoted = from > 0 && to - from >= 2 && cell.charAt(from) == '"' && cell.charAt(to - 1) == '"';
        return quoted ? cell.substring(from + 1, to - 1).strip() : cell.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }
}
