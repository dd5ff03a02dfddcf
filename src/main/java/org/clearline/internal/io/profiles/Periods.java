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
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;

/** Times from a column that numbers the hours, or shorter periods, of each day. */
final class Periods {
    /** Days that are numbered straight through a change of the clocks are taken to change at this hour. */
    private static final int CHANGE_HOUR = 2;

    private final Header header;
    private final Columns columns;
    private final List<Row> rows;
    private final int[] numbers;
    private final String[] marks;
    private final int first;

    Periods(Header header, Columns columns, List<Row> rows) {
        this.header = header;
        this.columns = columns;
        this.rows = rows;
        numbers = new int[rows.size()];
        marks = new String[rows.size()];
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
        boolean hundreds = columns.hasDates() && Arrays.stream(numbers).allMatch(n -> n % 100 == 0 && n <= 2400);
        Arrays.setAll(numbers, i -> hundreds ? numbers[i] / 100 : numbers[i]);
        boolean beginning = TimeText.plain(header.row().cell(column)).matches("hb|.*(begin|start).*")
                && Arrays.stream(numbers).allMatch(n -> n < 24);
        first = beginning || Arrays.stream(numbers).anyMatch(n -> n == 0) ? 0 : 1;
    }

    /** For a file without dates: hours from {@code origin}, where a count that falls back begins a new day. */
    List<Stamp> counted(LocalDateTime origin) {
        boolean daily = Arrays.stream(numbers).allMatch(n -> n <= 24);
        long[] hours = Timing.unwound(Arrays.stream(numbers).map(n -> n - first).toArray(), daily ? 24 : 0);
        return Arrays.stream(hours)
                .mapToObj(hour -> new Stamp(origin.plusHours(hour), ""))
                .toList();
    }

    List<Stamp> on(List<LocalDate> dates, List<String> notices) {
        Map<LocalDate, Integer> lengths = new HashMap<>();
        for (int i = 0; i < numbers.length; i++) {
            lengths.merge(dates.get(i), numbers[i] - first + 1, Math::max);
        }
        int perHour = periodsPerHour(lengths.values().stream().sorted().toList().get(lengths.size() / 2));
        if (perHour > 1) {
            notices.add(header.label(columns.counter()).replaceFirst("c", "C") + " counts periods of " + 60 / perHour
                    + " minutes.");
        }
        LocalDate lastDay = Collections.max(dates);
        int[] minutes = minutes();
        List<Stamp> stamps = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            LocalDate date = dates.get(i);
            int length = lengths.getOrDefault(date, 0);
            int hour = (numbers[i] - first) / perHour;
            boolean changes = ClockHour.suitsChange(date.atTime(CHANGE_HOUR, 0));
            String zone = marks[i];
            if (changes && length == 25 * perHour) {
                zone = hour == CHANGE_HOUR ? "again" : "";
                hour -= hour >= CHANGE_HOUR ? 1 : 0;
            } else if (changes && length == 23 * perHour && !date.equals(lastDay)) {
                hour += hour >= CHANGE_HOUR ? 1 : 0;
            } else if (hour >= 24) {
                throw header.error(
                        rows.get(i),
                        header.label(columns.counter()) + " holds " + numbers[i] + ", but " + date + " has only "
                                + 24 * perHour + " such periods, counted from " + first + ".");
            }
            int minute = (numbers[i] - first) % perHour * 60 / perHour + minutes[i];
            stamps.add(new Stamp(date.atTime(hour, 0).plusMinutes(minute), zone));
        }
        return stamps;
    }

    private int periodsPerHour(int usualLength) {
        if (columns.best(Columns.Part.HOUR) >= 0) {
            return 1;
        }
        int least = Header.key(header.row().cell(columns.counter())).equals("settlementperiod") ? 2 : 1;
        return IntStream.of(1, 2, 4, 6, 12)
                .filter(n -> n >= least && usualLength <= 25 * n)
                .findFirst()
                .orElse(60);
    }

    /** Minutes past the hour, from a column of minutes or one that numbers the parts of each hour. */
    private int[] minutes() {
        int minute = columns.best(Columns.Part.MINUTE);
        int column = minute >= 0 || columns.best(Columns.Part.HOUR) < 0 ? minute : columns.best(Columns.Part.PERIOD);
        int[] values = rows.stream()
                .mapToInt(row -> column < 0 ? 0 : header.integer(row, column))
                .toArray();
        int parts = Math.max(1, Arrays.stream(values).max().orElse(0));
        return Arrays.stream(values)
                .map(value -> Math.max(0, Math.min(59, minute >= 0 ? value : (int) (60L * (value - 1) / parts))))
                .toArray();
    }
}
