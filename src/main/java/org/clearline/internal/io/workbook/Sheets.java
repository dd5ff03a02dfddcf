package org.clearline.internal.io.workbook;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.RawTable;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.support.InputException;

/** Reads a plain table from delimited text or from a workbook. */
public final class Sheets {
    private Sheets() {}

    /** In a workbook, the table is on the one visible sheet that has a row which {@code isHeader} accepts. */
    public static Table table(Path path, Predicate<Row> isHeader) {
        String file = path.toString();
        byte[] bytes = InputFile.bytes(path);
        if (!Workbook.isOne(bytes)) {
            return Table.read(TextFile.decode(file, bytes), isHeader);
        }
        List<RawTable> found = Workbook.sheets(file, bytes).stream()
                .filter(Workbook.Page::visible)
                .map(sheet -> new RawTable(
                        file + ", sheet '" + sheet.name() + "'", sheet.rows().get(), RawTable.SHEET, List.of()))
                .filter(sheet -> sheet.rows().stream().anyMatch(isHeader))
                .toList();
        if (found.size() != 1) {
            throw new InputException(
                    file + ": one sheet must have the table's column names, but " + found.size() + " do.");
        }
        Table table = found.get(0).table(isHeader);
        table.rows().forEach(table.header()::checked);
        return table;
    }
}
