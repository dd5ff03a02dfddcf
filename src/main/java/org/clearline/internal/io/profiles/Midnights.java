package org.clearline.internal.io.profiles;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Tells from the order of the rows which day a midnight belongs to, since files date it either way. */
final class Midnights {
    /** The share of rows that follow their neighbours in a file whose order means something. */
    private static final double IN_ORDER = 0.75;

    private Midnights() {}

    /**
     * Moves each marked time by a day, forward (1) or back (-1), if it then follows on better from the rows around it.
     * One that fits either way goes as most do. Rows in no order show nothing, and stay.
     *
     * @return whether most were moved
     */
    static boolean redate(List<LocalDateTime> times, IntPredicate marked, int days, List<String> notices) {
        int[] starts = IntStream.rangeClosed(0, times.size())
                .filter(i -> i == 0 || i == times.size() || !times.get(i).equals(times.get(i - 1)))
                .toArray();
        List<LocalDateTime> written =
                Arrays.stream(starts, 0, starts.length - 1).mapToObj(times::get).toList();
        int[] votes = IntStream.range(0, written.size())
                .map(run ->
                        marked.test(starts[run]) ? Integer.signum(fit(written, run, days) - fit(written, run, 0)) : 0)
                .toArray();
        boolean most = Arrays.stream(votes).sum() > 0;
        List<LocalDateTime> moved = IntStream.range(0, written.size())
                .mapToObj(run -> written.get(run)
                        .plusDays(votes[run] > 0 || (votes[run] == 0 && most && marked.test(starts[run])) ? days : 0))
                .toList();
        if (moved.equals(written)
                || IntStream.range(0, moved.size())
                                .map(run -> fit(moved, run, 0))
                                .sum()
                        < IN_ORDER * 2 * (moved.size() - 1)) {
            return false;
        }
        for (int run = 0; run < moved.size(); run++) {
            Collections.fill(times.subList(starts[run], starts[run + 1]), moved.get(run));
        }
        notices.add(
                days > 0
                        ? "By the order of the rows, a midnight after the evening closes the day whose date it has."
                        : "By the order of the rows, an hour 24 that has the next day's date closes the day before.");
        return most;
    }

    /** How many of its two neighbours a time would lie within an hour of, if it were so many days later. */
    private static int fit(List<LocalDateTime> times, int at, int days) {
        LocalDateTime time = times.get(at).plusDays(days);
        return (int) IntStream.of(at - 1, at + 1)
                .filter(i ->
                        i >= 0 && i < times.size() && Math.abs(ChronoUnit.SECONDS.between(times.get(i), time)) <= 3600)
                .count();
    }
}
