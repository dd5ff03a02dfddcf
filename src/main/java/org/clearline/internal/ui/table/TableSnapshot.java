package org.clearline.internal.ui.table;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.io.text.CsvOut;

/** A table's text and numbers, frozen for copying or for writing in the background. */
public record TableSnapshot(List<String> header, List<List<Object>> rows) {
    static <T> TableSnapshot of(List<Column<T>> columns, List<T> rows) {
        return new TableSnapshot(
                columns.stream().map(Column::title).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> cell(column, row))
                                .toList())
                        .toList());
    }

    /** Writes rows that never change, one at a time, for a table that is too large to show. */
    public static <T> void write(Path file, List<Column<T>> columns, List<T> rows, boolean stale) {
        List<Column<T>> all = marked(columns.stream(), stale);
        CsvOut.write(
                file,
                all.stream().map(Column::title).toList(),
                csv -> rows.forEach(row ->
                        csv.row(all.stream().map(column -> cell(column, row)).toArray())));
    }

    /** The columns, with a last one that marks each row if they are stale. */
    static <T> List<Column<T>> marked(Stream<Column<T>> columns, boolean stale) {
        return Stream.concat(
                        columns, stale ? Stream.of(Column.<T>text("Stale", row -> "stale")) : Stream.<Column<T>>empty())
                .toList();
    }

    /** What a spreadsheet takes from the clipboard. */
    String tabSeparated() {
        return Stream.concat(Stream.of(header), rows.stream())
                .map(row -> row.stream().map(TableSnapshot::pasted).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    void writeCsv(Path file) {
        CsvOut.write(file, header, csv -> rows.forEach(row -> csv.row(row.toArray())));
    }

    private static <T> Object cell(Column<T> column, T row) {
        return column instanceof Column.Numeric<T> numeric ? numeric.value().applyAsDouble(row) : column.shown(row);
    }

    private static String pasted(Object cell) {
        return cell instanceof Double number
                ? CsvOut.number(number)
                : CsvOut.text(cell.toString().replaceAll("[\\t\\r\\n\"]", " "));
    }
}
