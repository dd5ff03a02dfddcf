package org.clearline.internal.profile;

import java.time.LocalDateTime;
import java.util.List;
import org.clearline.internal.support.Values;

/**
 * Hourly series, as read from one file.
 *
 * @param times a distinct label for each hour: the clock time at which it begins, such as {@code 2023-01-01 00:00}, or
 *     {@code hour 1} where the file has no dates
 * @param notices what the user should know about how the file was read
 */
public record Profile(String name, List<String> times, List<Series> series, List<String> notices) {
    public Profile {
        times = List.copyOf(times);
        series = List.copyOf(series);
        notices = List.copyOf(notices);
    }

    /** One value for each hour; NaN where the file has none. */
    public record Series(String name, Values values) {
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

    public int hours() {
        return times.size();
    }
}
