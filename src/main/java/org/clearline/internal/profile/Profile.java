package org.clearline.internal.profile;

import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/**
 * Hourly series, as read from one file.
 *
 * @param times a distinct label for each hour: the clock time at which it begins, such as {@code 2023-01-01 00:00}, or
 *     {@code hour 1} where the file has no dates
 * @param instants when each hour begins, where the file has offsets or zones; otherwise empty
 * @param notices what the user should know about how the file was read
 */
public record Profile(
        String name, List<String> times, List<Instant> instants, List<Series> series, List<String> notices) {
    public Profile {
        times = List.copyOf(times);
        instants = List.copyOf(instants);
        series = List.copyOf(series);
        notices = List.copyOf(notices);
    }

    /** For hours whose zone is not known. */
    public Profile(String name, List<String> times, List<Series> series, List<String> notices) {
        this(name, times, List.of(), series, notices);
    }

    /**
     * One value for each hour; NaN where the file has none.
     *
     * @param fault why the series cannot be used, as a message. It refuses nothing while the series is ignored
     */
    public record Series(String name, Values values, Optional<String> fault) {
        public Series(String name, Values values) {
            this(name, values, Optional.empty());
        }

        /** Throws its fault, if it has one, as an {@link InputException}. */
        public void requireSound() {
            if (fault.isPresent()) {
                throw new InputException(fault.get());
            }
        }

        boolean liesWithinTwo() {
            return peak() > 0 && values.stream().noneMatch(value -> value < 0 || value > 2);
        }

        public double peak() {
            return values.stream().filter(Double::isFinite).max().orElse(0);
        }
    }

    /** The label of the hour that begins at a clock time. */
    public static String label(LocalDateTime start) {
        return start.toString().replace('T', ' ');
    }

    /** {@code 1 hour} or {@code 3 hours}, for messages. */
    public static String hoursText(long count) {
        return count + (count == 1 ? " hour" : " hours");
    }

    /** Whether the hours have dates, not just numbers. */
    public boolean isDated() {
        return !times.get(0).startsWith("hour ");
    }

    public int hours() {
        return times.size();
    }
}
