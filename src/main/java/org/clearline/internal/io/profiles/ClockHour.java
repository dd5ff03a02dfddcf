package org.clearline.internal.io.profiles;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearline.internal.profile.Profile;

/**
 * An hour of the clock.
 *
 * @param again whether it is the second run of an hour that repeats when the clocks go back
 */
record ClockHour(LocalDateTime start, boolean again) implements Comparable<ClockHour> {
    private static final Comparator<ClockHour> ORDER =
            Comparator.comparing(ClockHour::start).thenComparing(ClockHour::again);
    private static final Pattern LABEL = Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d");
    private static final Set<Integer> CHANGE_MONTHS = Set.of(2, 3, 4, 9, 10, 11);

    /** Whether clocks anywhere are apt to change at this hour: early on a Sunday in spring or autumn. */
    static boolean suitsChange(LocalDateTime start) {
        LocalDateTime next = start.plusHours(1);
        return next.getDayOfWeek() == DayOfWeek.SUNDAY
                && next.getHour() <= 4
                && CHANGE_MONTHS.contains(next.getMonthValue());
    }

    /** The clock time in a {@link #label}; none for an hour that has only a number. */
    static Optional<LocalDateTime> startOf(String label) {
        Matcher time = LABEL.matcher(label);
        return time.lookingAt() ? Optional.of(LocalDateTime.parse(time.group().replace(' ', 'T'))) : Optional.empty();
    }

    String label() {
        return Profile.label(start) + (again ? " again" : "");
    }

    @Override
    public int compareTo(ClockHour other) {
        return ORDER.compare(this, other);
    }
}
