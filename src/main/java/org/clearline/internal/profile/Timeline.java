package org.clearline.internal.profile;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.clearline.internal.support.InputException;

/** The hours that all the series in use share, and each series' values in those hours. */
final class Timeline {
    private final List<String> times;
    private final IdentityHashMap<List<String>, int[]> rowsByTimes = new IdentityHashMap<>();
    private final int[] kept;

    /** The first series sets the hours. Other files are joined by the instant or the clock if they share any hour, or else row by row. */
    Timeline(List<Assignment> used, List<String> notices) {
        Profile lead = used.get(0).profile();
        times = lead.times();
        for (Assignment assignment : used) {
            rowsByTimes.computeIfAbsent(
                    assignment.profile().times(), unused -> rows(lead, assignment.profile(), notices));
        }
        boolean[] lacking = new boolean[times.size()];
        for (Assignment assignment : used) {
            int[] absent = IntStream.range(0, lacking.length)
                    .filter(hour -> !lacking[hour] && Double.isNaN(value(assignment, hour)))
                    .toArray();
            Arrays.stream(absent).forEach(hour -> lacking[hour] = true);
            if (absent.length > 0) {
                notices.add(assignment.profile().name() + ": '"
                        + assignment.series().name() + "' has no value in " + Profile.hoursText(absent.length)
                        + " from " + times.get(absent[0]) + ". No units are committed for those.");
            }
        }
        kept = IntStream.range(0, lacking.length).filter(hour -> !lacking[hour]).toArray();
        if (kept.length == 0) {
            throw new InputException(lead.name() + ": no hour has a value in every series used. Leave out the series"
                    + " that have gaps, or fill the gaps.");
        }
    }

    int hours() {
        return kept.length;
    }

    /** The hour's number in the first profile, from 1. */
    int number(int hour) {
        return kept[hour] + 1;
    }

    String time(int hour) {
        return times.get(kept[hour]);
    }

    double[] values(Assignment assignment) {
        return Arrays.stream(kept).mapToDouble(hour -> value(assignment, hour)).toArray();
    }

    private double value(Assignment assignment, int hour) {
        int row = Objects.requireNonNull(rowsByTimes.get(assignment.profile().times()))[hour];
        return row < 0 ? Double.NaN : assignment.series().values().get(row);
    }

    private static int[] rows(Profile lead, Profile other, List<String> notices) {
        boolean byInstant = !lead.instants().isEmpty() && !other.instants().isEmpty();
        int[] byClock = positions(lead.times(), other.times());
        int[] rows = byInstant ? positions(wholeHours(lead), wholeHours(other)) : byClock;
        boolean synthetic =
                lead.name().equals(SyntheticYear.NAME) && !other.name().equals(SyntheticYear.NAME);
        long shared = Arrays.stream(rows).filter(row -> row >= 0).count();
        if (shared > (synthetic ? Math.min(lead.hours(), other.hours()) / 2 : 0)) {
            if (!Arrays.equals(rows, byClock)) {
                int first = IntStream.range(0, rows.length)
                        .filter(row -> rows[row] >= 0)
                        .findFirst()
                        .orElseThrow();
                notices.add(other.name() + " and " + lead.name()
                        + " keep different clocks, and were joined by the instant: "
                        + other.times().get(rows[first]) + " is " + lead.times().get(first) + ".");
            } else if (!synthetic
                    && lead.instants().isEmpty() != other.instants().isEmpty()) {
                notices.add("Only one of " + other.name() + " and " + lead.name()
                        + " gives its time zone, so they were taken to keep the same clock.");
            }
            return rows;
        }
        notices.add(
                other.name() + " and " + lead.name() + " cover different dates, so their hours are paired in order: "
                        + other.times().get(0) + " with " + lead.times().get(0) + ".");
        return IntStream.range(0, lead.hours())
                .map(row -> row < other.hours() ? row : -1)
                .toArray();
    }

    /** A zone that is half an hour off joins the hour in which its own begins. */
    private static List<Instant> wholeHours(Profile profile) {
        return profile.instants().stream()
                .map(it -> it.truncatedTo(ChronoUnit.HOURS))
                .toList();
    }

    /** Where each of the wanted stands among the others; -1 where it does not. */
    static <T> int[] positions(List<T> wanted, List<T> among) {
        Map<T, Integer> rowOf = new HashMap<>();
        for (int row = 0; row < among.size(); row++) {
            rowOf.put(among.get(row), row);
        }
        return wanted.stream().mapToInt(it -> rowOf.getOrDefault(it, -1)).toArray();
    }
}
