package org.clearline.internal.io.text;

import java.util.List;
import java.util.function.Predicate;

/**
 * A whole table. Its cells may be separated by commas, semicolons, tabs or bars, and its numbers may have decimal
 * commas. Title rows above the header and blank rows anywhere are left out.
 */
public record Table(Header header, List<Row> rows) {
    public Table {
        rows = List.copyOf(rows);
    }

    /** Reads a table whose header is the first row that {@code isHeader} accepts, or else is about as wide as the rest. */
    public static Table read(TextFile file, Predicate<Row> isHeader) {
        Table table = RawTable.read(file).table(isHeader);
        table.rows().forEach(table.header()::checked);
        return table;
    }

    /** The same titles and spelling of numbers, with other columns. */
    public Table with(Row names, List<Row> changed) {
        return new Table(
                new Header(header.file(), names, header.titles(), header.numbers(), header.notices()), changed);
    }
}
