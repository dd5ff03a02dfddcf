package org.clearline.internal.io.profiles;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;

/** Times from a column that numbers the hours, or shorter periods, of each day. */
final class Periods {
    /** The hour that is taken to repeat on a day when no large market's clocks go back. */
    private static final int USUAL_REPEAT = 1;

    private final Header header;
    private final List<Row> rows;
    private final int column;
    private final int[] numbers;
    private final String[] marks;
    private final int[] minutes;
    private final boolean hourly;
    private int first;

    private Periods(Header header, List<Row> rows, int column, int[] numbers, boolean hourly) {
        this.header = header;
        this.rows = rows;
        this.column = column;
        this.numbers = numbers;
        this.hourly = hourly;
        marks = new String[rows.size()];
        Arrays.fill(marks, "");
        minutes = new int[rows.size()];
        boolean beginning = TimeText.plain(header.row().cell(column)).matches("hb|.*(begin|start).*")
                && Arrays.stream(numbers).allMatch(n -> n != 24 && n <= 25);
        first = beginning || Arrays.stream(numbers).anyMatch(n -> n == 0) ? 0 : 1;
    }

    /** For whole hours that a column spells as clock times, up to 25:00. */
    static Periods ofHours(Header header, List<Row> rows, int column, int[] hours) {
        return new Periods(header, rows, column, hours, true);
    }

    static Periods numbered(Header header, Columns columns, List<Row> rows) {
        int[] numbers = new int[rows.size()];
        String[] marks = new String[rows.size()];
        int column = columns.counter();
        for (int i = 0; i < numbers.length; i++) {
            String cell = rows.get(i).cell(column);
            Matcher period = Columns.PERIOD.matcher(TimeText.plain(cell));
            if (!period.matches()) {
                throw header.error(
                        rows.get(i),
                        header.label(column) + " holds " + InputFile.quote(cell)
                                + ", which is not the number of an hour.");
            }
            numbers[i] = Integer.parseInt(period.group(1));
            marks[i] = Objects.requireNonNullElse(period.group(2), "");
        }
        boolean hundreds = columns.hasDates() && Arrays.stream(numbers).allMatch(n -> n % 100 == 0 && n <= 2500);
        Arrays.setAll(numbers, i -> hundreds ? numbers[i] / 100 : numbers[i]);
        Periods periods = new Periods(header, rows, column, numbers, columns.best(Columns.TimeField.HOUR) >= 0);
        Arrays.setAll(periods.marks, i -> marks[i]);
        if (columns.hasDates() || columns.best(Columns.TimeField.MINUTE) >= 0) {
            periods.readMinutes(columns);
        }
        return periods;
    }

    /** For a file without dates: hours from {@code origin}, where a count that falls back begins a new day. */
    List<Stamp> counted(LocalDateTime origin) {
        boolean daily = Arrays.stream(numbers).allMatch(n -> n <= 24);
        long[] hours = Timing.unwound(Arrays.stream(numbers).map(n -> n - first).toArray(), daily ? 24 : 0);
        return IntStream.range(0, hours.length)
                .mapToObj(i -> new Stamp(origin.plusHours(hours[i]).plusMinutes(minutes[i]), ""))
                .toList();
    }

    List<Stamp> on(List<LocalDate> written, List<String> notices) {
        List<LocalDate> dates = Arrays.stream(numbers).allMatch(n -> n <= 25) ? redated(written, notices) : written;
        Map<LocalDate, List<Integer>> days = new TreeMap<>();
        for (int i = 0; i < numbers.length; i++) {
            days.computeIfAbsent(dates.get(i), unused -> new ArrayList<>()).add(numbers[i] - first);
        }
        int perHour = periodsPerHour(days.values().stream()
                .mapToInt(day -> Collections.max(day) + 1)
                .sorted()
                .toArray()[days.size() / 2]);
        if (perHour > 1) {
            notices.add(
                    header.label(column).replaceFirst("c", "C") + " counts periods of " + 60 / perHour + " minutes.");
        }
        Map<LocalDate, IntFunction<Optional<ClockHour>>> clocks = new HashMap<>();
        days.forEach((date, periods) -> clocks.put(date, clock(date, periods, perHour, notices)));
        List<Stamp> stamps = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            LocalDate date = dates.get(i);
            int period = numbers[i] - first;
            Row row = rows.get(i);
            ClockHour hour = Objects.requireNonNull(clocks.get(date))
                    .apply(period / perHour)
                    .orElseThrow(() -> header.error(
                            row,
                            header.label(column) + " holds " + (period + first) + ", but " + date + " has only "
                                    + 24 * perHour + " such periods, counted from " + first + "."));
            stamps.add(new Stamp(
                    hour.start().plusMinutes(period % perHour * 60L / perHour + minutes[i]),
                    hour.again() ? "again" : marks[i]));
        }
        return stamps;
    }

    /** Reads an hour 0 that closes its day as hour 24, and dates back an hour 24 that has the next day's date. */
    private List<LocalDate> redated(List<LocalDate> dates, List<String> notices) {
        List<LocalDateTime> times = IntStream.range(0, numbers.length)
                .mapToObj(i -> dates.get(i).atStartOfDay().plusHours(numbers[i]))
                .collect(Collectors.toCollection(ArrayList::new));
        Midnights.redate(times, i -> numbers[i] == 24, -1, notices);
        if (Midnights.redate(times, i -> numbers[i] == 0, 1, notices)) {
            Arrays.setAll(numbers, i -> numbers[i] == 0 ? 24 : numbers[i]);
            first = 1;
        }
        return IntStream.range(0, numbers.length)
                .mapToObj(i -> times.get(i).minusHours(numbers[i]).toLocalDate())
                .toList();
    }

    /** The hour of the clock for each hour of a day as it is counted, from 0; empty for one that the day lacks. */
    private IntFunction<Optional<ClockHour>> clock(
            LocalDate date, List<Integer> periods, int perHour, List<String> notices) {
        int last = Collections.max(periods);
        boolean british = perHour == 2;
        if (last + 1 == 23 * perHour) {
            OptionalInt skipped = ClockChanges.hour(date, true, british);
            // A day that lacks that hour's number already has its gap.
            if (skipped.isPresent() && periods.contains(skipped.getAsInt() * perHour)) {
                notices.add(assumed(date, 23, skipped.getAsInt(), "skipped"));
                return hour -> at(date, hour < skipped.getAsInt() ? hour : hour + 1, false);
            }
        }
        boolean longDay = last + 1 == 25 * perHour || (perHour == 1 && last + first == 25);
        if (!longDay || !ClockHour.suitsChange(date.atTime(USUAL_REPEAT, 0))) {
            return hour -> at(date, hour, false);
        }
        OptionalInt shown = perHour == 1 ? repeatedBy(last, periods) : OptionalInt.empty();
        int repeated =
                shown.orElseGet(() -> ClockChanges.hour(date, false, british).orElse(USUAL_REPEAT));
        if (shown.isEmpty()) {
            notices.add(assumed(date, 25, repeated, "repeated"));
        }
        if (shown.isPresent() || last == 25 * perHour) {
            return hour -> at(date, hour == last ? repeated : hour, hour == last);
        }
        return hour -> at(date, hour <= repeated ? hour : hour - 1, hour == repeated + 1);
    }

    /** The early hour that an extra one repeats, where it stands between that and the next, whichever way rows run. */
    private static OptionalInt repeatedBy(int extra, List<Integer> hours) {
        List<Integer> order = hours.stream().distinct().toList();
        int at = order.indexOf(extra);
        if (at == 0 || at == order.size() - 1) {
            return OptionalInt.empty();
        }
        int earlier = Math.min(order.get(at - 1), order.get(at + 1));
        boolean between = Math.abs(order.get(at - 1) - order.get(at + 1)) == 1 && earlier <= 3;
        return between ? OptionalInt.of(earlier) : OptionalInt.empty();
    }

    private static Optional<ClockHour> at(LocalDate date, int hour, boolean again) {
        return hour < 24 ? Optional.of(new ClockHour(date.atTime(hour, 0), again)) : Optional.empty();
    }

    private static String assumed(LocalDate date, int hours, int hour, String fate) {
        return date + " has " + hours + " hours, and the file does not show which was " + fate
                + ". It was assumed to be the hour from 0" + hour + ":00.";
    }

    private int periodsPerHour(int usualLength) {
        if (hourly) {
            return 1;
        }
        int least = Header.key(header.row().cell(column)).equals("settlementperiod") ? 2 : 1;
        return IntStream.of(1, 2, 4, 6, 12)
                .filter(n -> n >= least && usualLength <= 25 * n)
                .findFirst()
                .orElse(60);
    }

    /** Minutes past the hour, from a column of minutes or one that numbers the parts of each hour. */
    private void readMinutes(Columns columns) {
        int minute = columns.best(Columns.TimeField.MINUTE);
        int source = minute >= 0 || columns.best(Columns.TimeField.HOUR) < 0
                ? minute
                : columns.best(Columns.TimeField.PERIOD);
        int[] values = rows.stream()
                .mapToInt(row -> source < 0 ? 0 : header.integer(row, source))
                .toArray();
        int parts = Math.max(1, Arrays.stream(values).max().orElse(0));
        Arrays.setAll(
                minutes,
                i -> Math.max(0, Math.min(59, minute >= 0 ? values[i] : (int) (60L * (values[i] - 1) / parts))));
    }
}
