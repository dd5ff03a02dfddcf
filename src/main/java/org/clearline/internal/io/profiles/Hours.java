package org.clearline.internal.io.profiles;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/** Gathers readings into hours: averages power and sums energy within one, and keeps apart the two runs of an hour that repeats. */
final class Hours {
    static final long MOST_VALUES = 30_000_000;

    private final Header header;
    private final Timing timing;
    private final List<Row> rows;
    private final List<RawSeries> series;
    private final List<String> notices;
    private final Runs runs;
    private final Map<String, String> faults = new HashMap<>();
    private final List<Row> copies = new ArrayList<>();

    Hours(Header header, Timing timing, List<Row> rows, List<RawSeries> series, List<String> notices) {
        this.header = header;
        this.timing = timing;
        this.rows = rows;
        this.series = series;
        this.notices = notices;
        runs = new Runs(timing.stamps());
        series.forEach(it -> it.fault().ifPresent(fault -> faults.put(it.name(), fault)));
    }

    Profile profile(String name, ReadOptions.Gaps gaps) {
        if ((long) runs.hours().size() * series.size() > MOST_VALUES) {
            throw header.error(header.row(), "the hours times the series are over the limit of 30 million values.");
        }
        Map<ClockHour, HourSum> tallies = new HashMap<>();
        Energy energy = new Energy(series.stream().anyMatch(RawSeries::energy) ? timing.stamps() : List.of());
        for (int s = 0; s < series.size(); s++) {
            RawSeries readings = series.get(s);
            Map<Map.Entry<LocalDateTime, Boolean>, Integer> seen = new HashMap<>();
            for (int i = 0; i < readings.rows().size(); i++) {
                ClockHour hour = place(readings, i, seen);
                if (hour != null) {
                    int row = readings.rows().get(i);
                    HourSum tally = tallies.computeIfAbsent(hour, unused -> new HourSum(row, series.size()));
                    tally.sums[s] += readings.values().get(i);
                    tally.weights[s] += readings.energy()
                            ? energy.share(timing.stamps().get(row).time())
                            : 1;
                    tally.counts[s]++;
                }
            }
        }
        List<ClockHour> hours = tallies.keySet().stream().sorted().toList();
        List<HourSum> byHour = hours.stream().map(tallies::get).toList();
        tell(
                hours,
                byHour.stream()
                        .mapToInt(it -> Arrays.stream(it.counts).max().orElse(0))
                        .toArray());
        List<Profile.Series> means = IntStream.range(0, series.size())
                .mapToObj(s -> new Profile.Series(
                        series.get(s).name(),
                        Values.generate(
                                hours.size(),
                                h -> byHour.get(h).mean(s, series.get(s).energy())),
                        Optional.ofNullable(faults.get(series.get(s).name()))))
                .toList();
        List<Instant> instants = Zones.instants(
                hours,
                byHour.stream()
                        .map(it -> timing.stamps().get(it.firstRow).zone())
                        .toList(),
                timing.heading());
        List<Row> firstRows = byHour.stream().map(it -> rows.get(it.firstRow)).toList();
        return new Gaps(header, timing, hours, instants, firstRows).settle(name, means, gaps, notices);
    }

    /** What each series has in one hour. The weight of a power is 1, and of an energy its share of the hour. */
    private static final class HourSum {
        private final int firstRow;
        private final double[] sums;
        private final double[] weights;
        private final int[] counts;

        HourSum(int firstRow, int series) {
            this.firstRow = firstRow;
            sums = new double[series];
            weights = new double[series];
            counts = new int[series];
        }

        double mean(int series, boolean energy) {
            boolean wholeHour = energy && !(weights[series] < 0.999);
            return wholeHour ? sums[series] : sums[series] / weights[series];
        }
    }

    /** The hour of a reading, or null if it only repeats an earlier one. */
    private @Nullable ClockHour place(
            RawSeries readings, int index, Map<Map.Entry<LocalDateTime, Boolean>, Integer> seen) {
        Stamp stamp = timing.stamps().get(readings.rows().get(index));
        LocalDateTime start = stamp.hour();
        boolean again = runs.isSecond(stamp);
        Integer earlier = seen.putIfAbsent(Map.entry(stamp.time(), again), index);
        if (earlier == null) {
            return new ClockHour(start, again);
        }
        boolean unmarkedChange = !runs.isMarked(start)
                && timing.changes()
                && ClockHour.suitsChange(start)
                && !seen.containsKey(Map.entry(stamp.time().minusHours(1), true))
                && !isCopy(readings, index - 1);
        if (unmarkedChange && seen.putIfAbsent(Map.entry(stamp.time(), true), index) == null) {
            return new ClockHour(start, true);
        }
        Row row = rows.get(readings.rows().get(index));
        if (readings.values().get(earlier) != readings.values().get(index)) {
            faults.computeIfAbsent(
                    readings.name(),
                    name -> header.error(
                                    row,
                                    "'" + name + "' already has another value for this time, on line "
                                            + rows.get(readings.rows().get(earlier))
                                                    .line()
                                            + ". Remove one of the rows, or add a column that names their series.")
                            .getMessage());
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
        long outside = runs.hours().stream()
                .filter(start -> start.isBefore(hours.get(0).start())
                        || start.isAfter(hours.get(hours.size() - 1).start()))
                .count();
        if (outside > 0) {
            notices.add(
                    "Rows with no values at the start or the end were left out: " + Profile.hoursText(outside) + ".");
        }
        int usual = Arrays.stream(readingsByHour).sorted().toArray()[readingsByHour.length / 2];
        if (Arrays.stream(readingsByHour).anyMatch(count -> count > 1)) {
            long energies = series.stream().filter(RawSeries::energy).count();
            String fate = energies == 0
                    ? "averaged"
                    : energies == series.size()
                            ? "summed, as they are energies"
                            : "summed for energy and averaged for power";
            notices.add("Rows within one hour were " + fate + "; most hours have " + usual + ".");
        }
        int[] sparse = IntStream.range(0, hours.size())
                .filter(h -> readingsByHour[h] < usual)
                .toArray();
        if (sparse.length > 0) {
            notices.add("Some rows are missing in " + Profile.hoursText(sparse.length) + ", first at "
                    + timing.label(hours.get(sparse[0])) + "; the rest stand for the whole hour.");
        }
    }
}
