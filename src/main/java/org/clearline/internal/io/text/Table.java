package org.clearline.internal.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A whole table. Its cells may be separated by commas, semicolons, tabs or bars, and its numbers may have decimal
 * commas. Title rows above the header and blank rows anywhere are left out.
 */
public record Table(Header header, List<Row> rows) {
    private static final long MAX_CELLS = 12_000_000;

    public Table {
        rows = List.copyOf(rows);
    }

    /** Reads a table whose header is the first row that {@code isHeader} accepts, or else is about as wide as the rest. */
    public static Table read(TextFile file, Predicate<Row> isHeader) {
        try (TableReader reader = TableReader.of(file, isHeader)) {
            List<Row> rows = new ArrayList<>();
            long cells = 0;
            for (Row row = reader.next(); row != null; row = reader.next()) {
                rows.add(row);
                cells += row.cells().size() + 1;
                if (cells > MAX_CELLS) {
                    throw reader.header().error(row, "the table is over the limit of 12 million cells.");
                }
            }
            return new Table(reader.header(), rows);
        }
    }

    /** A table from rows that are already split, such as a spreadsheet's, titles and blank rows included. */
    public static Table of(String file, List<Row> all) {
        List<Row> rows = all.stream().filter(row -> row.width() > 0).toList();
        Header header = Header.find(file, rows, ',', row -> false, List.of());
        return new Table(header, rows.subList(header.titles().size() + 1, rows.size()));
    }
}
