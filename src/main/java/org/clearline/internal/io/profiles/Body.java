package org.clearline.internal.io.profiles;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;

/** Tells a table's data from its headings and footnotes. */
final class Body {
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
                && names.stream().allMatch(name -> name.matches("[1-9]\\d*"))
                && Set.copyOf(names).size() == names.size()
                && !countsOn(names.get(0), table.rows());
        boolean isData = dated ? names.stream().anyMatch(NumberSpelling::isNumber) : numbers && !placeNumbers;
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

    /** The table under other column names, with what was taken for its header as its first row. */
    private static Table below(Row names, Table table) {
        Header header = table.header();
        return new Table(
                new Header(header.file(), names, List.of(), header.numbers(), List.of()),
                Stream.concat(Stream.of(header.row()), table.rows().stream()).toList());
    }

    /** The rows that have a time, or where the file has none, a number. Others may stand only above or below them. */
    static List<Row> dataRows(Table table, Columns columns, List<String> notices) {
        Header header = table.header();
        List<Row> all = table.rows().stream()
                .filter(row -> !row.cells().equals(header.row().cells()))
                .toList();
        List<Row> data = all.stream().filter(columns::isData).toList();
        if (data.isEmpty()) {
            throw header.error(header.row(), "no row below this holds numbers. A profile has a row for each hour.");
        }
        long first = data.get(0).line();
        long last = data.get(data.size() - 1).line();
        List<Row> skipped = data.size() == all.size()
                ? List.of()
                : all.stream().filter(row -> !columns.isData(row)).toList();
        for (Row row : skipped) {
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

    /** Whether a cell is the 0 or 1 of a column that goes on to count the rows. */
    private static boolean countsOn(String cell, List<Row> rows) {
        return cell.matches("[01]")
                && !rows.isEmpty()
                && IntStream.range(0, Math.min(5, rows.size()))
                        .allMatch(i -> rows.get(i).cell(0).equals(Integer.toString(Integer.parseInt(cell) + i + 1)));
    }
}
