package org.clearline.internal.io.profiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.RawTable;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;

/** Restacks a table whose columns are hours or days into one with a row for each value. */
final class Crosstab {
    private static final Pattern NUMBERED = Pattern.compile(
            "(?:he|hr|h|hour|hour ending|hora|stunde|[st]?p|period)?[ _.]*(\\d{1,3})(?::00(?::00)?|h)?(\\*|x)?");
    private static final Pattern DAY = Pattern.compile(
            "day[ _]?\\d{1,3}|(?:mon|tues|wednes|thurs|fri|satur|sun)day" + "|mon|tue|wed|thu|fri|sat|sun");

    private Crosstab() {}

    /** Whether a heading is that of a day without a date, such as Monday or Day 2. */
    static boolean namesADay(String heading) {
        return DAY.matcher(TimeText.plain(heading)).matches();
    }

    /** For a column for each date, timestamp or day of the week. Any other table is returned as it is. */
    static Table byDays(Table table, List<String> notices) {
        Map<Integer, String> dates = columns(
                table,
                name -> TimeText.parse(name).filter(it -> it.date() != null).map(it -> name));
        Map<Integer, String> days =
                dates.isEmpty() ? columns(table, name -> Optional.of(name).filter(Crosstab::namesADay)) : dates;
        boolean overNumbers = table.rows().stream()
                .limit(5)
                .anyMatch(row -> days.keySet().stream()
                                .filter(column -> NumberSpelling.isNumber(row.cell(column))
                                        && TimeText.parse(row.cell(column)).isEmpty())
                                .count()
                        > 1);
        if (!overNumbers) {
            return table;
        }
        Columns columns = new Columns(table);
        if (columns.hasDates()
                || (dates.isEmpty() && !(columns.hasTimes() && days.keySet().containsAll(columns.values())))) {
            return table;
        }
        notices.add("The columns were read as days or times that follow each other, not as series.");
        List<Integer> kept = others(table, columns, days);
        List<Row> rows = new ArrayList<>();
        days.forEach((column, day) -> table.rows().stream()
                .filter(row -> !Columns.isMissing(row.cell(column)))
                .forEach(row -> rows.add(extended(row, kept, dates.isEmpty() ? "" : day, row.cell(column)))));
        return table.with(extended(table.header().row(), kept, dates.isEmpty() ? "" : "Date", "Value"), rows);
    }

    /** For a row for each day and a column for each hour or shorter period. Any other table is returned as it is. */
    static Table byHours(Table table, List<String> notices) {
        Map<Integer, String> clocks = columns(
                table,
                name -> TimeText.parse(name).filter(it -> it.date() == null).map(it -> name));
        Map<Integer, String> numbers = columns(table, Crosstab::number);
        Map<Integer, String> times = clocks.size() > numbers.size() ? clocks : numbers;
        Set<String> distinct = Set.copyOf(times.values());
        boolean hours = distinct.size() >= 24 && distinct.stream().allMatch(it -> it.matches("(1?\\d|2[0-5])[*x]?"));
        boolean shorter = clocks.size() >= 24 || Set.of(48, 50, 96, 100).contains(distinct.size());
        if (!hours && !shorter) {
            return table;
        }
        Columns columns = new Columns(table);
        int firstTime = Collections.min(times.keySet());
        boolean oneDay = !columns.hasDates() && clocks.size() >= 24;
        if (!(columns.hasDates() || oneDay) || (columns.hasTimeOfDay() && columns.timeOfDay() < firstTime)) {
            return table;
        }
        notices.add("Each row is a day, with a column for each " + (hours ? "hour." : "period."));
        // A time to the right of the hours is that of the day's peak.
        List<Integer> kept = others(table, columns, times).stream()
                .filter(column -> column < firstTime
                        || column == columns.date()
                        || !columns.times().contains(column))
                .toList();
        List<Row> rows = new ArrayList<>();
        BiConsumer<Row, Map.Entry<Integer, String>> add = (row, time) -> {
            // Some tables fill the extra hour of ordinary days with 0.
            boolean padding = hours
                    && time.getValue().matches("25|.*[*x]")
                    && table.header().numbers().parse(row.cell(time.getKey())) == 0;
            if (!padding && !Columns.isMissing(row.cell(time.getKey()))) {
                rows.add(extended(row, kept, time.getValue(), row.cell(time.getKey())));
            }
        };
        boolean series = oneDay
                && !kept.isEmpty()
                && table.rows().stream()
                        .noneMatch(row ->
                                namesADay(row.cell(kept.get(0))) || NumberSpelling.isNumber(row.cell(kept.get(0))));
        if (series) {
            // With no dates, only the order of the rows can show that the series share their times.
            times.entrySet().forEach(time -> table.rows().forEach(row -> add.accept(row, time)));
        } else {
            table.rows().forEach(row -> times.entrySet().forEach(time -> add.accept(row, time)));
        }
        return table.with(extended(table.header().row(), kept, hours ? "Hour" : "Period", "Value"), rows);
    }

    private static Optional<String> number(String name) {
        Matcher found = NUMBERED.matcher(TimeText.plain(name));
        return found.matches()
                ? Optional.of(Integer.parseInt(found.group(1)) + Objects.requireNonNullElse(found.group(2), ""))
                : Optional.empty();
    }

    private static Map<Integer, String> columns(Table table, Function<String, Optional<String>> time) {
        Map<Integer, String> found = new TreeMap<>();
        List<String> names = table.header().names();
        IntStream.range(0, names.size()).forEach(i -> time.apply(names.get(i)).ifPresent(it -> found.put(i, it)));
        return found;
    }

    /** The columns that each new row keeps: all but those of values, such as a day's total. */
    private static List<Integer> others(Table table, Columns columns, Map<Integer, String> stacked) {
        Set<Integer> values = Set.copyOf(columns.values());
        List<Integer> kept = IntStream.range(0, table.header().names().size())
                .filter(column -> !stacked.containsKey(column) && !values.contains(column))
                .boxed()
                .toList();
        if ((kept.size() + 2L) * stacked.size() * table.rows().size() > 3 * RawTable.MAX_CELLS) {
            throw table.header().error(table.header().row(), "with a row for each value, the table is too large.");
        }
        return kept;
    }

    private static Row extended(Row row, List<Integer> kept, String time, String value) {
        return new Row(
                row.line(),
                Stream.concat(kept.stream().map(row::cell), Stream.of(time, value))
                        .toList());
    }
}
