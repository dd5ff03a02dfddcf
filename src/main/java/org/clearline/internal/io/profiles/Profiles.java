package org.clearline.internal.io.profiles;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.profile.Profile;

/** Reads a profile from delimited text or an xlsx workbook; docs/profiles.md lists the forms. */
public final class Profiles {
    private Profiles() {}

    /**
     * Reads a file into hourly series.
     *
     * @throws InputException naming the place and the cause, if the file is no profile or could be misread
     */
    public static Profile read(Path path, ReadOptions options) {
        String name = String.valueOf(path.getFileName());
        byte[] bytes = InputFile.bytes(path);
        if (Workbook.isOne(bytes)) {
            return Workbook.read(path.toString(), bytes, options.sheet(), table -> read(name, table, options));
        }
        return read(name, Table.read(TextFile.decode(path.toString(), bytes), row -> false), options);
    }

    private static Profile read(String name, Table table, ReadOptions options) {
        List<String> notices = new ArrayList<>(table.header().notices());
        Table body =
                DayRows.stacked(Body.withHeader(Decimals.settled(table, options.decimal(), notices), notices), notices);
        Columns columns = new Columns(body);
        List<Row> rows = Body.dataRows(body, columns, notices);
        Timing timing = Timing.of(body.header(), columns, rows, options.dates(), notices);
        List<RawSeries> series = new SeriesFinder(body.header(), columns, rows, timing.stamps()).series(notices);
        Hours hours = new Hours(body.header(), timing, rows, series, notices);
        return hours.profile(name, options.gaps());
    }
}
