package org.clearline.internal.io.profiles;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.RawTable;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;

/** Finds the column names of one table, where they are lined up with tabs or spread over several rows. */
final class Headings {
    private static final int MOST_ROWS_ABOVE = 48;
    private static final int MOST_HEADER_ROWS = 3;
    private static final Pattern UNIT = Pattern.compile(
            "[(\\[]?(?:[kmg]?wh?|mvar?|h|hrs?|p\\.?u\\.?|%|-|°?[cf]|utc|\\S+/\\S+|[ymdhs:. -]{5,})?[)\\]]?");

    private Headings() {}

    /** Whether a row has words, and nothing else, over the numbers and times of the next. */
    static boolean heads(Row row, Row next) {
        int width = next.width();
        if (IntStream.range(0, width)
                .noneMatch(i -> !row.cell(i).isEmpty() && !hasDigit(row.cell(i)) && hasDigit(next.cell(i)))) {
            return false;
        }
        Set<String> words = new HashSet<>();
        for (int i = 0; i < width; i++) {
            String cell = row.cell(i);
            boolean shared = cell.equals(next.cell(i));
            if (isTime(cell) || (!shared && NumberSpelling.isNumber(cell))) {
                return false;
            }
            if (!cell.isEmpty() && (isTime(next.cell(i)) || NumberSpelling.isNumber(next.cell(i))) && !shared) {
                words.add(cell);
            }
        }
        return words.size() > 1 && !words.stream().allMatch(Columns::isMissing);
    }

    /** Whether a row has a number or a time of day. A date alone may be a title. */
    static boolean holdsData(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> hasDigit(cell)
                        && (NumberSpelling.isNumber(cell)
                                || TimeText.parse(cell)
                                        .filter(it -> !it.isDay())
                                        .isPresent()));
    }

    /** Whether a row could not be a header. */
    static boolean holdsOnlyData(Row row) {
        return row.cells().stream().allMatch(cell -> cell.isEmpty() || NumberSpelling.isNumber(cell) || isTime(cell));
    }

    static boolean hasDigit(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            if (Character.isDigit(cell.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    /** The table in a block of rows, of which the first {@code titles} are known to be titles. */
    static Table table(RawTable block, int titles) {
        List<Row> rows = block.rows();
        int heading = IntStream.range(titles, Math.min(rows.size() - 1, MOST_ROWS_ABOVE))
                .filter(i -> heads(block.rows().get(i), below(block.rows(), i)))
                .findFirst()
                .orElse(-1);
        if (heading >= 0) {
            rows = aligned(rows, heading);
        }
        Table shaped = block.with(rows.subList(titles, rows.size())).table(row -> false);
        int at = titles + shaped.header().titles().size();
        if (heading >= 0 && heading < at && !isUnits(rows.get(heading))) {
            at = heading;
        }
        Header header = shaped.header();
        return named(new Table(
                new Header(header.file(), rows.get(at), rows.subList(0, at), header.numbers(), header.notices()),
                rows.subList(at + 1, rows.size())));
    }

    /** The next row, passing over remarks of a single cell. */
    private static Row below(List<Row> rows, int at) {
        return rows.stream()
                .skip(at + 1L)
                .limit(MOST_ROWS_ABOVE)
                .filter(row -> row.filled() > 1 || holdsData(row))
                .findFirst()
                .orElse(rows.get(at + 1));
    }

    /**
     * Where runs of tabs only line the columns up for the eye, the names and the values pair off in order. Such a file
     * keeps its blank cells when a spreadsheet saves it again, so the separator does not matter.
     */
    private static List<Row> aligned(List<Row> rows, int heading) {
        List<Integer> names = filled(rows.get(heading));
        boolean underGroups = heading > 0
                && rows.get(heading - 1).line() + 1 == rows.get(heading).line()
                && rows.get(heading - 1).filled() > 2;
        if (underGroups || names.get(names.size() - 1) - names.get(0) < names.size()) {
            return rows;
        }
        List<Row> data = rows.subList(heading + 1, rows.size()).stream()
                .filter(row -> holdsData(row) && !Body.isSummary(row))
                .toList();
        List<Integer> used = data.stream()
                .flatMap(row -> filled(row).stream())
                .distinct()
                .sorted()
                .toList();
        boolean sameColumns = used.size() == names.size();
        // One column without a name beside one without values is no sign of it: most must have a blank between them.
        if (used.equals(names)
                || used.isEmpty()
                || used.get(used.size() - 1) - used.get(0) + 1 - used.size() < Math.max(2, names.size() / 2)) {
            return rows;
        }
        if (!sameColumns && !data.stream().allMatch(row -> row.filled() == names.size())) {
            return rows;
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> {
                    Row row = rows.get(i);
                    List<Integer> kept =
                            sameColumns && i > heading && holdsData(row) && !Body.isSummary(row) ? used : filled(row);
                    return new Row(
                            row.line(),
                            kept.stream().limit(names.size()).map(row::cell).toList());
                })
                .toList();
    }

    /** Joins the rows below and above the header to it, for as long as columns lack names of their own. */
    private static Table named(Table found) {
        Table table = found;
        for (int joined = 1; joined < MOST_HEADER_ROWS && lacksNames(table); joined++) {
            Header header = table.header();
            List<Row> rows = table.rows();
            List<Row> titles = header.titles();
            Row above = titles.isEmpty() ? header.row() : titles.get(titles.size() - 1);
            if (isNames(rows.get(0)) && !holdsOnlyData(header.row())) {
                table = table.with(over(header.row(), rows.get(0)), rows.subList(1, rows.size()));
            } else if (above.line() == header.row().line() - 1 && above.filled() > 1 && isNames(header.row())) {
                table = new Table(
                        new Header(
                                header.file(),
                                over(above, header.row()),
                                titles.subList(0, titles.size() - 1),
                                header.numbers(),
                                header.notices()),
                        rows);
            }
        }
        return table;
    }

    private static boolean lacksNames(Table table) {
        if (table.rows().size() < 2) {
            return false;
        }
        if (table.header().names().stream().noneMatch(Columns::namesATime)
                && isNames(table.rows().get(0))
                && table.rows().get(0).cells().stream().anyMatch(Columns::namesATime)) {
            return true;
        }
        Set<String> names = new HashSet<>(Set.of(""));
        return table.rows().stream()
                .limit(MOST_HEADER_ROWS + 1)
                .flatMap(row -> filled(row).stream())
                .distinct()
                .anyMatch(column -> !names.add(table.header().row().cell(column)));
    }

    /** A name in the upper row spans the blank cells to its right, as a merged cell does. */
    private static Row over(Row upper, Row lower) {
        List<String> names = new ArrayList<>();
        String group = "";
        for (int i = 0; i < Math.max(upper.cells().size(), lower.cells().size()); i++) {
            String name = lower.cell(i);
            group = upper.cell(i).isEmpty() && !name.isEmpty() ? group : upper.cell(i);
            names.add(Columns.namesATime(name) ? name : (group + " " + name).strip());
        }
        return new Row(upper.line(), names);
    }

    private static boolean isNames(Row row) {
        return row.filled() > 1
                && !isUnits(row)
                && !holdsData(row)
                && row.cells().stream().noneMatch(Headings::isTime);
    }

    private static boolean isUnits(Row row) {
        return row.cells().stream()
                .allMatch(cell ->
                        cell.length() < 30 && UNIT.matcher(TimeText.plain(cell)).matches());
    }

    private static boolean isTime(String cell) {
        return hasDigit(cell) && TimeText.parse(cell).isPresent();
    }

    private static List<Integer> filled(Row row) {
        return IntStream.range(0, row.width())
                .filter(i -> !row.cell(i).isEmpty())
                .boxed()
                .toList();
    }
}
