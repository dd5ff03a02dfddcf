package org.clearline.internal.io.profiles;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.RawTable;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.io.workbook.Workbook;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;

/** Reads a profile from delimited text or a workbook; docs/profiles.md lists the forms. */
public final class Profiles {
    private static final Pattern MARKUP = Pattern.compile("(?i)\\s*+<(?:html|table|!doctype|\\?xml)");

    private Profiles() {}

    /**
     * Reads a file into hourly series.
     *
     * @throws InputException naming the place and the cause, if the file is no profile or could be misread
     */
    public static Profile read(Path path, ReadOptions options) {
        String name = String.valueOf(path.getFileName());
        String file = path.toString();
        byte[] bytes = InputFile.bytes(path);
        TableChoice choice = new TableChoice(file, options.sheet(), table -> read(name, table, options));
        if (Workbook.isOne(bytes)) {
            return choice.among(Workbook.sheets(file, bytes));
        }
        TextFile text = TextFile.decode(file, bytes);
        if (MARKUP.matcher(text.text()).lookingAt()) {
            throw InputException.at(file, 1, "this is a web page or XML. Open it in a spreadsheet and save it as CSV.");
        }
        return choice.within(RawTable.read(text));
    }

    private static Profile read(String name, Table found, ReadOptions options) {
        List<String> notices = new ArrayList<>(found.header().notices());
        Table table = Decimals.settled(found, options.decimal(), notices);
        table = Body.withHeader(Crosstab.byDays(table, notices), notices);
        table = NumericClocks.spelt(Crosstab.byHours(SerialDates.spelt(table, notices), notices), notices);
        Header header = table.header();
        Columns columns = new Columns(table);
        TimeColumns.choose(table, columns, options.timeColumn(), notices);
        List<Row> rows = Body.dataRows(Body.filledDown(table, columns, notices), columns, notices);
        Timing timing = Timing.of(header, columns, rows, options.dates(), notices);
        List<RawSeries> series = new SeriesFinder(table, columns, rows, timing.stamps()).series(notices);
        Profile profile = new Hours(header, timing, rows, series, notices).profile(name, options.gaps());
        if (profile.series().stream().allMatch(it -> it.fault().isPresent())) {
            profile.series().get(0).requireSound();
        }
        return profile;
    }

    /** Whether hours lie between two of a profile's times, other than one that the clocks may have skipped. */
    public static boolean skipsHours(String time, String next) {
        Optional<LocalDateTime> expected = ClockHour.startOf(time).map(it -> it.plusHours(1));
        Optional<LocalDateTime> found = ClockHour.startOf(next);
        return expected.isPresent()
                && found.isPresent()
                && Duration.between(expected.get(), found.get()).toHours()
                        > (ClockHour.suitsChange(expected.get()) ? 1 : 0);
    }
}
