package org.clearline.internal.io.profiles;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;

/**
 * When each row holds.
 *
 * @param dated whether the file has dates; otherwise its hours are counted from {@link #ORIGIN}
 * @param changes whether its clock may change for summer time
 * @param heading the name of its column of times, which may name a zone
 */
record Timing(List<Stamp> stamps, boolean dated, boolean changes, String heading) {
    static final LocalDateTime ORIGIN = LocalDateTime.of(2001, 1, 1, 0, 0);

    private static final Pattern MINUTES = Pattern.compile("(?<=\\d):\\d\\d");

    static Timing of(
            Header header, Columns columns, List<Row> rows, ReadOptions.DateOrder order, List<String> notices) {
        int clock =
                columns.best(Columns.TimeField.DATE_TIME) >= 0 ? columns.date() : columns.best(Columns.TimeField.CLOCK);
        if (!columns.hasDates()) {
            notices.add("There are no dates, so the hours are numbered.");
            return new Timing(undated(header, columns, rows, clock, notices), false, false, "");
        }
        List<LocalDate> dates = Dates.of(header, columns, rows, order, notices);
        if (clock < 0 && columns.counter() < 0) {
            boolean midnight = dates.stream().distinct().count() == 1
                    && columns.date() >= 0
                    && columns.time(rows.get(0).cell(columns.date()))
                                    .orElseThrow()
                                    .second()
                            == 0;
            if (!midnight) {
                throw header.error(
                        header.row(), "there are dates but no times of day. Add a column of times, or one named Hour.");
            }
            clock = columns.date();
        }
        List<Stamp> stamps = clock < 0
                ? Periods.numbered(header, columns, rows).on(dates, notices)
                : clocked(header, columns, rows, clock, dates, notices);
        int zone = columns.best(Columns.TimeField.ZONE);
        List<Stamp> zoned = IntStream.range(0, rows.size())
                .mapToObj(i -> new Stamp(
                        stamps.get(i).time(),
                        stamps.get(i).zone() + TimeText.word(rows.get(i).cell(zone))))
                .toList();
        boolean universal = columns.isUniversal(clock >= 0 ? clock : columns.counter())
                || zoned.stream().allMatch(it -> it.zone().matches("z|utc|gmt|\\+00:?0*"));
        return new Timing(zoned, true, !universal, header.row().cell(clock >= 0 ? clock : columns.counter()));
    }

    String label(ClockHour hour) {
        return dated ? hour.label() : "hour " + (ChronoUnit.HOURS.between(ORIGIN, hour.start()) + 1);
    }

    /** Adds a further {@code cycle} to the values each time that they fall back by more than half of one. */
    static long[] unwound(int[] values, int cycle) {
        long[] result = new long[values.length];
        long offset = 0;
        for (int i = 0; i < values.length; i++) {
            offset += i > 0 && values[i - 1] - values[i] > cycle / 2 ? cycle : 0;
            result[i] = values[i] + offset;
        }
        return result;
    }

    private static List<Stamp> undated(
            Header header, Columns columns, List<Row> rows, int clock, List<String> notices) {
        if (clock >= 0) {
            int[] seconds = rows.stream()
                    .mapToInt(row -> time(header, columns, row, clock).second())
                    .toArray();
            long[] unwound = unwound(
                    seconds,
                    Arrays.stream(seconds).anyMatch(it -> it > TimeText.DAY_SECONDS) ? 0 : TimeText.DAY_SECONDS);
            List<LocalDate> days = IntStream.range(0, rows.size())
                    .mapToObj(i -> ORIGIN.plusSeconds(unwound[i] - seconds[i]).toLocalDate())
                    .toList();
            return clocked(header, columns, rows, clock, days, notices);
        }
        if (columns.counter() >= 0) {
            return Periods.numbered(header, columns, rows).counted(ORIGIN);
        }
        for (int column : columns.all(Columns.TimeField.LABEL)) {
            if (rows.get(0).cell(column).matches("\\d+[-/.: ].*\\d.*") || movesWithinHours(rows, column)) {
                throw header.error(
                        rows.get(0),
                        header.label(column) + " holds "
                                + InputFile.quote(rows.get(0).cell(column))
                                + ", which is not a known form of date or time. Write it as 2023-01-31 14:00.");
            }
        }
        IntStream.range(1, rows.size())
                .filter(i -> rows.get(i).line() > rows.get(i - 1).line() + 1)
                .findFirst()
                .ifPresent(i -> notices.add(
                        "Blank rows, such as line " + (rows.get(i).line() - 1) + ", do not count as hours."));
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Stamp(ORIGIN.plusHours(i), ""))
                .toList();
    }

    /** Whether a column of text has times with different minutes, so that its rows cannot each be an hour. */
    private static boolean movesWithinHours(List<Row> rows, int column) {
        List<String> minutes = rows.stream()
                .limit(3)
                .flatMap(row -> MINUTES.matcher(row.cell(column)).results().limit(1))
                .map(MatchResult::group)
                .toList();
        return minutes.size() == 3 && Set.copyOf(minutes).size() > 1;
    }

    /** A spreadsheet that adds an hour again and again drifts to 01:59:59. Times that all end so mark ends, and stay. */
    private static void undoDrift(List<LocalDateTime> times) {
        UnaryOperator<LocalDateTime> rounded = time -> time.plusSeconds(time.getSecond() == 59 ? 1 : 0);
        Map<Integer, Long> bySecond = times.stream()
                .distinct()
                .collect(Collectors.groupingBy(LocalDateTime::getSecond, Collectors.counting()));
        if (bySecond.keySet().equals(Set.of(0, 59))
                && bySecond.getOrDefault(59, 0L) > 1
                && times.stream().map(rounded).distinct().count()
                        == times.stream().distinct().count()) {
            times.replaceAll(rounded);
        }
    }

    private static List<Stamp> clocked(
            Header header, Columns columns, List<Row> rows, int clock, List<LocalDate> dates, List<String> notices) {
        List<TimeText> texts =
                rows.stream().map(row -> time(header, columns, row, clock)).toList();
        int[] seconds = texts.stream().mapToInt(it -> Math.max(0, it.second())).toArray();
        int latest = Arrays.stream(seconds).max().orElseThrow();
        if (columns.hasDates()
                && latest == TimeText.HOUR_25
                && Arrays.stream(seconds).allMatch(it -> it % 3600 == 0)) {
            return Periods.ofHours(
                            header,
                            rows,
                            clock,
                            Arrays.stream(seconds).map(it -> it / 3600).toArray())
                    .on(dates, notices);
        }
        List<LocalDateTime> times = IntStream.range(0, rows.size())
                .mapToObj(i -> dates.get(i).atStartOfDay().plusSeconds(seconds[i]))
                .collect(Collectors.toCollection(ArrayList::new));
        boolean closing = false;
        if (latest > TimeText.DAY_SECONDS) {
            countOnce(header, rows, clock, dates, times);
        } else if (columns.hasDates()) {
            closing = Midnights.redate(times, i -> seconds[i] == 0, 1, notices);
            Midnights.redate(times, i -> seconds[i] == TimeText.DAY_SECONDS, -1, notices);
        }
        undoDrift(times);
        boolean ends = !texts.get(0).interval()
                && (columns.marksEnds(clock) || closing || latest == TimeText.DAY_SECONDS || endsAtMidnight(times));
        if (ends) {
            notices.add("Each time was read as the end of its interval.");
        }
        return IntStream.range(0, rows.size())
                .mapToObj(i -> new Stamp(
                        times.get(i).minusSeconds(ends ? 1 : 0), texts.get(i).zone()))
                .toList();
    }

    /** Times that run past 24:00 count from the first date. Dates that move on beside them must agree. */
    private static void countOnce(
            Header header, List<Row> rows, int clock, List<LocalDate> dates, List<LocalDateTime> times) {
        if (dates.stream().allMatch(dates.get(0)::equals)) {
            return;
        }
        for (int i = 0; i < times.size(); i++) {
            LocalDateTime time = times.get(i).minusDays(ChronoUnit.DAYS.between(dates.get(0), dates.get(i)));
            if (!time.toLocalDate().equals(dates.get(i))
                    && !time.equals(dates.get(i).plusDays(1).atStartOfDay())) {
                int late = IntStream.range(0, rows.size())
                        .filter(row -> times.get(row)
                                .isAfter(dates.get(row).plusDays(1).atStartOfDay()))
                        .findFirst()
                        .orElse(i);
                throw header.error(
                        rows.get(late),
                        header.label(clock) + " holds "
                                + InputFile.quote(rows.get(late).cell(clock)) + ", which is not a time of day.");
            }
            times.set(i, time);
        }
    }

    /** Whether the times run from one step past midnight to a later midnight. */
    private static boolean endsAtMidnight(List<LocalDateTime> times) {
        List<LocalDateTime> sorted = times.stream().distinct().sorted().toList();
        int start = sorted.get(0).toLocalTime().toSecondOfDay();
        return sorted.size() > 2
                && start > 0
                && start <= 3600
                && sorted.get(1).equals(sorted.get(0).plusSeconds(start))
                && sorted.get(sorted.size() - 1).toLocalTime().toSecondOfDay() == 0;
    }

    /** A date alone stands for midnight, as spreadsheets write it. */
    private static TimeText time(Header header, Columns columns, Row row, int column) {
        return columns.time(row.cell(column))
                .orElseThrow(() -> header.error(
                        row,
                        header.label(column) + " holds " + InputFile.quote(row.cell(column))
                                + ", which is not a time of day."));
    }
}
