package org.clearline.internal.io.profiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;

/** Tells a table's data from its headings and footnotes. */
final class Body {
    private static final Pattern SUMMARY = Pattern.compile(
            "(?:(?:daily|day|grand|sub) ?)?(?:totals?|sum|summe|average|avg|mean|min(?:imum)?|max(?:imum)?|peak):?");

    private Body() {}

    /** The table, with made-up column names if its first row is data. */
    static Table withHeader(Table table, List<String> notices) {
        Header header = table.header();
        List<String> names = header.names();
        if (names.size() == 1
                && !header.titles().isEmpty()
                && (Columns.isMissing(names.get(0)) || names.get(0).matches("(?i)-?inf|.*\\d[.,]\\d+"))) {
            return below(header.titles().get(header.titles().size() - 1), table);
        }
        boolean dated = names.stream()
                .anyMatch(name ->
                        TimeText.parse(name).filter(it -> it.date() != null).isPresent());
        boolean numbers = names.stream().allMatch(NumberSpelling::isNumber);
        boolean placeNumbers = names.size() > 1
                && names.stream().allMatch(name -> name.matches("[1-9]\\d{0,8}"))
                && Set.copyOf(names).size() == names.size()
                && !countsOn(names.get(0), table.rows());
        boolean timed = dated || (!numbers && isLikeTheNext(names, table.rows()));
        boolean isData = timed ? names.stream().anyMatch(NumberSpelling::isNumber) : numbers && !placeNumbers;
        if (!isData) {
            if (numbers) {
                notices.add("The whole numbers on line " + header.row().line()
                        + " were taken for the names of the series.");
            }
            if (table.rows().isEmpty()) {
                throw header.error(header.row(), "there is a header but no data. A profile has a row for each hour.");
            }
            return table;
        }
        notices.add("There is no header, so the series are named by their columns.");
        List<String> madeUp = IntStream.range(0, header.row().cells().size())
                .mapToObj(i -> i == 0 && names.size() > 1 && countsOn(names.get(0), table.rows()) ? "Hour" : "")
                .toList();
        return below(new Row(header.row().line(), madeUp), table);
    }

    /** Whether each text has digits, and differs only in those from the cell below it, as one time does from the next. */
    private static boolean isLikeTheNext(List<String> cells, List<Row> rows) {
        return !rows.isEmpty()
                && IntStream.range(0, cells.size())
                        .filter(i -> !NumberSpelling.isNumber(cells.get(i)))
                        .allMatch(i -> Headings.hasDigit(cells.get(i))
                                && cells.get(i)
                                        .replaceAll("\\d+", "0")
                                        .equals(rows.get(0).cell(i).replaceAll("\\d+", "0")));
    }

    /** The table under other column names, with what was taken for its header as its first row. */
    private static Table below(Row names, Table table) {
        Header header = table.header();
        return new Table(
                new Header(header.file(), names, List.of(), header.numbers(), List.of()),
                Stream.concat(Stream.of(header.row()), table.rows().stream()).toList());
    }

    /** Where a date or a name is written once for a run of rows, as a merged cell is, gives it to each of them. */
    static Table filledDown(Table table, Columns columns, List<String> notices) {
        List<Integer> keys = Stream.concat(columns.times().stream(), columns.all(Columns.TimeField.LABEL).stream())
                .toList();
        List<Row> rows = new ArrayList<>(table.rows());
        int[] keyed = IntStream.range(0, rows.size())
                .filter(i -> keys.stream()
                        .anyMatch(column -> !rows.get(i).cell(column).isEmpty()))
                .toArray();
        for (int column : columns.hasTimes() ? keys : List.<Integer>of()) {
            int[] blank = Arrays.stream(keyed)
                    .filter(i -> rows.get(i).cell(column).isEmpty())
                    .toArray();
            boolean merged = blank.length > 0.4 * keyed.length
                    && Arrays.stream(keyed)
                            .filter(i -> Headings.holdsData(rows.get(i))
                                    || !rows.get(i).cell(column).isEmpty())
                            .limit(1)
                            .anyMatch(i -> !rows.get(i).cell(column).isEmpty());
            if (merged) {
                String above = "";
                for (int i : keyed) {
                    above = rows.get(i).cell(column).isEmpty()
                            ? above
                            : rows.get(i).cell(column);
                    rows.set(i, rows.get(i).with(column, above));
                }
                notices.add("Blank cells in " + table.header().label(column) + " were read as the one above.");
            }
        }
        return new Table(table.header(), rows);
    }

    /** The rows that have a time, or where the file has none, a number. Only totals and remarks may stand among them. */
    static List<Row> dataRows(Table table, Columns columns, List<String> notices) {
        Header header = table.header();
        Predicate<Row> aside = row -> isAside(row, columns) || isRowCount(row, table.rows());
        Map<Boolean, List<Row>> parted = table.rows().stream()
                .collect(Collectors.partitioningBy(row -> columns.isData(row) && !aside.test(row)));
        List<Row> data = parted.getOrDefault(true, List.of());
        if (data.isEmpty()) {
            throw header.error(header.row(), "no row below this holds numbers. A profile has a row for each hour.");
        }
        long first = data.stream().mapToLong(Row::line).min().orElseThrow();
        long last = data.stream().mapToLong(Row::line).max().orElseThrow();
        List<Row> skipped = parted.getOrDefault(false, List.of());
        for (Row row : skipped.stream().filter(aside.negate()).toList()) {
            int column = columns.leading();
            boolean inside = row.line() > first && row.line() < last;
            boolean hasNumbers = row.cells().stream().anyMatch(NumberSpelling::isNumber);
            boolean looksLikeData = row.cell(column).matches("\\d\\S*( .*\\d.*)?")
                    && (hasNumbers || row.line() > last || !columns.hasTimes());
            if (looksLikeData || (inside && (hasNumbers || !columns.hasTimes()))) {
                throw header.error(
                        row,
                        header.label(column) + " holds " + InputFile.quote(row.cell(column)) + ", which is not "
                                + (columns.hasTimes() ? "a date or time like those of the other rows." : "a number."));
            }
        }
        if (!skipped.isEmpty()) {
            notices.add("Rows that are not data were left out: " + skipped.size() + ", first on line "
                    + skipped.get(0).line() + ".");
        }
        return data;
    }

    /** Whether a cell of a row calls it a total, an average or the like. */
    static boolean isSummary(Row row) {
        return row.cells().stream()
                .anyMatch(cell -> SUMMARY.matcher(TimeText.plain(cell)).matches());
    }

    /** Whether a row has no time of day because it is a total, or only the date of those that follow. */
    private static boolean isAside(Row row, Columns columns) {
        if (columns.timeOfDay() < 0 || columns.holdsTime(row, columns.timeOfDay())) {
            return false;
        }
        return isSummary(row)
                || (columns.isData(row) && columns.values().stream().noneMatch(it -> Headings.hasDigit(row.cell(it))));
    }

    /** Whether a row closes the table with a tag and the number of its rows, as in {@code FTR,96}. */
    private static boolean isRowCount(Row row, List<Row> rows) {
        return row.line() == rows.get(rows.size() - 1).line()
                && row.filled() == 2
                && rows.get(0).filled() > 2
                && row.cell(0).matches("\\p{L}+")
                && row.cell(1).equals(Integer.toString(rows.size() - 1));
    }

    /** Whether a cell is the 0 or 1 of a column that goes on to count the rows. */
    private static boolean countsOn(String cell, List<Row> rows) {
        double first = NumberSpelling.DECIMAL_POINT.parse(cell);
        return (first == 0 || first == 1)
                && !rows.isEmpty()
                && IntStream.range(0, Math.min(5, rows.size()))
                        .allMatch(i ->
                                NumberSpelling.DECIMAL_POINT.parse(rows.get(i).cell(0)) == first + i + 1);
    }
}
