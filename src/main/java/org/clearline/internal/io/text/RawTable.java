package org.clearline.internal.io.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The rows of a file or a sheet that are not blank, before it is known which are titles, headers or data.
 *
 * @param separator that of the cells, or {@link #SHEET}
 */
public record RawTable(String file, List<Row> rows, char separator, List<String> notices) {
    /** The most cells in one file or sheet. */
    public static final long MAX_CELLS = 12_000_000;

    /** Stands for the separator of a spreadsheet, whose cells cannot slip into the wrong column. */
    public static final char SHEET = 0;

    public RawTable {
        rows = rows.stream().filter(row -> row.width() > 0).toList();
        notices = List.copyOf(notices);
    }

    public static RawTable read(TextFile file) {
        try (TableReader reader = TableReader.of(file, row -> true)) {
            List<Row> rows = new ArrayList<>();
            long cells = 0;
            for (Row row = reader.header().row(); row != null; row = reader.nextOfAnyWidth()) {
                rows.add(row);
                cells += row.cells().size() + 1;
                if (cells > MAX_CELLS) {
                    throw reader.header().error(row, "the table is over the limit of 12 million cells.");
                }
            }
            return new RawTable(file.name(), rows, reader.separator(), file.notices());
        }
    }

    /** Other rows of the same file. */
    public RawTable with(List<Row> changed) {
        return new RawTable(file, changed, separator, notices);
    }

    /** The table under the first row that {@code isHeader} accepts, or else that is about as wide as the rest. */
    public Table table(Predicate<Row> isHeader) {
        int sample = 0;
        for (int cells = 0; sample < rows.size() && TableReader.samples(sample, cells); sample++) {
            cells += rows.get(sample).cells().size();
        }
        Header header = Header.find(file, rows.subList(0, sample), separator, isHeader, notices);
        return new Table(header, rows.subList(header.titles().size() + 1, rows.size()));
    }
}
