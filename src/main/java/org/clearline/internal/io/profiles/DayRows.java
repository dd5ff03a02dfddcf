package org.clearline.internal.io.profiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;

/** Restacks a table that has a row for each day and a column for each hour into one with a row for each hour. */
final class DayRows {
    private static final Pattern HOUR =
            Pattern.compile("(?:he|hr|h|hour|hour ending|hora|stunde)?[ _.]*(\\d\\d?)(?::00(?::00)?|h)?");

    private DayRows() {}

    /** Any other table is returned as it is. */
    static Table stacked(Table table, List<String> notices) {
        Header header = table.header();
        Map<Integer, Integer> hourOfColumn = new TreeMap<>();
        List<Integer> others = new ArrayList<>();
        for (int column = 0; column < header.names().size(); column++) {
            Matcher hour = HOUR.matcher(TimeText.plain(header.names().get(column)));
            if (hour.matches()) {
                hourOfColumn.put(column, Integer.parseInt(hour.group(1)));
            } else {
                others.add(column);
            }
        }
        Set<Integer> hours = Set.copyOf(hourOfColumn.values());
        boolean aDay = hours.size() >= 24 && hours.stream().allMatch(hour -> hour <= 25);
        if (!aDay) {
            return table;
        }
        Columns columns = new Columns(table);
        if (!columns.hasDates() || columns.hasTimeOfDay()) {
            return table;
        }
        others.removeAll(columns.values());
        notices.add("Each row is a day, with a column for each hour.");
        List<Row> rows = new ArrayList<>();
        for (Row row : table.rows()) {
            hourOfColumn.forEach((column, hour) -> {
                if (!Columns.isMissing(row.cell(column))) {
                    rows.add(extended(row, others, hour.toString(), row.cell(column)));
                }
            });
        }
        return new Table(
                new Header(
                        header.file(),
                        extended(header.row(), others, "Hour", "Value"),
                        header.titles(),
                        header.numbers(),
                        List.of()),
                rows);
    }

    private static Row extended(Row row, List<Integer> kept, String hour, String value) {
        return new Row(
                row.line(),
                Stream.concat(kept.stream().map(row::cell), Stream.of(hour, value))
                        .toList());
    }
}
