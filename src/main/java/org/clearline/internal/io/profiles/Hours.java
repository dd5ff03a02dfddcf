package org.clearline.internal.io.profiles;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/** Gathers readings into hours: averages those within one, and keeps apart the two runs of an hour that repeats. */
final class Hours {
    private static final long MOST_VALUES = 30_000_000;

    private final Header header;
    private final Timing timing;
    private final List<Row> rows;
    private final List<RawSeries> series;
    private final List<String> notices;
    private final Map<LocalDateTime, List<String>> zonesByHour = new HashMap<>();
    private final List<Row> copies = new ArrayList<>();

    Hours(Header header, Timing timing, List<Row> rows, List<RawSeries> series, List<String> notices) {
        this.header = header;
        this.timing = timing;
        this.rows = rows;
        this.series = series;
        this.notices = notices;
        for (Stamp stamp : timing.stamps()) {
            List<String> zones = zonesByHour.computeIfAbsent(start(stamp), unused -> new ArrayList<>());
            if (zones.size() < 2 && !zones.contains(stamp.zone())) {
                zones.add(stamp.zone());
            }
        }
    }

    Profile profile(String name, ReadOptions.Gaps gaps) {
        if ((long) zonesByHour.size() * series.size() > MOST_VALUES) {
            throw header.error(header.row(), "the hours times the series are over the limit of 30 million values.");
        }
        Map<ClockHour, Row> firstRows = new TreeMap<>();
        Map<ClockHour, double[]> sums = new HashMap<>();
        Map<ClockHour, int[]> counts = new HashMap<>();
        for (int s = 0; s < series.size(); s++) {
            RawSeries readings = series.get(s);
            Map<Map.Entry<LocalDateTime, Boolean>, Integer> seen = new HashMap<>();
            for (int i = 0; i < readings.rows().size(); i++) {
                ClockHour hour = place(readings, i, seen);
                if (hour != null) {
                    if (!sums.containsKey(hour)) {
                        firstRows.put(hour, rows.get(readings.rows().get(i)));
                    }
                    sums.computeIfAbsent(hour, unused -> new double[series.size()])[s] +=
                            readings.values().get(i);
                    counts.computeIfAbsent(hour, unused -> new int[series.size()])[s]++;
                }
            }
        }
        List<ClockHour> hours = List.copyOf(firstRows.keySet());
        List<double[]> sumRows = hours.stream().map(sums::get).toList();
        List<int[]> countRows = hours.stream().map(counts::get).toList();
        tell(
                hours,
                countRows.stream()
                        .mapToInt(row -> Arrays.stream(row).max().orElse(0))
                        .toArray());
        List<Profile.Series> means = IntStream.range(0, series.size())
                .mapToObj(s -> new Profile.Series(
                        series.get(s).name(),
                        Values.generate(
                                hours.size(), h -> sumRows.get(h)[s] / countRows.get(h)[s])))
                .toList();
        return new Gaps(header, timing, hours, List.copyOf(firstRows.values())).settle(name, means, gaps, notices);
    }

    /** The hour of a reading, or null if it only repeats an earlier one. */
    private @Nullable ClockHour place(
            RawSeries readings, int index, Map<Map.Entry<LocalDateTime, Boolean>, Integer> seen) {
        Stamp stamp = timing.stamps().get(readings.rows().get(index));
        LocalDateTime start = start(stamp);
        List<String> zones = zonesByHour.getOrDefault(start, List.of());
        boolean again = zones.indexOf(stamp.zone()) != 0;
        Integer earlier = seen.putIfAbsent(Map.entry(stamp.time(), again), index);
        if (earlier == null) {
            return new ClockHour(start, again);
        }
        boolean unmarkedChange = zones.size() == 1
                && timing.changes()
                && ClockHour.suitsChange(start)
                && !seen.containsKey(Map.entry(stamp.time().minusHours(1), true))
                && !isCopy(readings, index - 1);
        if (unmarkedChange && seen.putIfAbsent(Map.entry(stamp.time(), true), index) == null) {
            return new ClockHour(start, true);
        }
        Row row = rows.get(readings.rows().get(index));
        if (readings.values().get(earlier) != readings.values().get(index)) {
            throw header.error(
                    row,
                    "'" + readings.name() + "' already has another value for this time, on line "
                            + rows.get(readings.rows().get(earlier)).line()
                            + ". Remove one of the rows, or add a column that names their series.");
        }
        copies.add(row);
        return null;
    }

    /** Whether a reading was the latest mere copy, so that a block of rows is being repeated. */
    private boolean isCopy(RawSeries readings, int index) {
        return !copies.isEmpty()
                && copies.get(copies.size() - 1).equals(rows.get(readings.rows().get(index)));
    }

    private void tell(List<ClockHour> hours, int[] readingsByHour) {
        hours.stream()
                .filter(ClockHour::again)
                .limit(5)
                .forEach(hour -> notices.add("The hour from " + Profile.label(hour.start())
                        + " comes twice, as when the clocks go back. Both are kept."));
        if (!copies.isEmpty()) {
            notices.add("Rows that repeat earlier ones were left out: "
                    + copies.stream().distinct().count() + ", first on line "
                    + copies.get(0).line() + ".");
        }
        long outside = zonesByHour.keySet().stream()
                .filter(start -> start.isBefore(hours.get(0).start())
                        || start.isAfter(hours.get(hours.size() - 1).start()))
                .count();
        if (outside > 0) {
            notices.add(
                    "Rows with no values at the start or the end were left out: " + Profile.hoursText(outside) + ".");
        }
        int usual = Arrays.stream(readingsByHour).sorted().toArray()[readingsByHour.length / 2];
        if (Arrays.stream(readingsByHour).anyMatch(count -> count > 1)) {
            notices.add("Rows within one hour were averaged; most hours have " + usual + ".");
            if (series.stream().anyMatch(it -> it.name().contains("MWh"))) {
                notices.add(
                        "The values are MWh for each row, so their average is less than the hour's MW. Scale them to a peak.");
            }
        }
        int[] sparse = IntStream.range(0, hours.size())
                .filter(h -> readingsByHour[h] < usual)
                .toArray();
        if (sparse.length > 0) {
            notices.add("Some rows are missing in " + Profile.hoursText(sparse.length) + ", first at "
                    + timing.label(hours.get(sparse[0])) + "; the rest were averaged.");
        }
    }

    private static LocalDateTime start(Stamp stamp) {
        return stamp.time().truncatedTo(ChronoUnit.HOURS);
    }
}
