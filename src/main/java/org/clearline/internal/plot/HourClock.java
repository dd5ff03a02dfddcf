package org.clearline.internal.plot;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Places hours in their days. An hour whose label is no date and time is counted from the first, 24 to a day. */
public final class HourClock {
    public static final int DAY_H = 24;

    private static final Pattern DATED = Pattern.compile("\\d{4}-\\d\\d-\\d\\d[ T]([01]\\d|2[0-3]):.*");
    private static final int DATE_LENGTH = "2020-01-01".length();
    private static final int FIRST_PEAK_HOUR = 7;
    private static final int LAST_PEAK_HOUR = 22;

    private final List<String> times;
    private final List<String> days = new ArrayList<>();
    private final List<Integer> firstHours = new ArrayList<>();
    private final int[] dayOfHour;
    private final int[] clockHours;
    private final BitSet weekend = new BitSet();

    public HourClock(List<String> times) {
        this.times = List.copyOf(times);
        dayOfHour = new int[times.size()];
        clockHours = new int[times.size()];
        for (int hour = 0; hour < times.size(); hour++) {
            String time = times.get(hour);
            Optional<LocalDate> date = dateOf(time);
            String day = date.map(LocalDate::toString).orElse("day " + (hour / DAY_H + 1));
            if (days.isEmpty() || !days.get(days.size() - 1).equals(day)) {
                days.add(day);
                firstHours.add(hour);
            }
            dayOfHour[hour] = days.size() - 1;
            clockHours[hour] =
                    date.isPresent() ? Integer.parseInt(time, DATE_LENGTH + 1, DATE_LENGTH + 3, 10) : hour % DAY_H;
            weekend.set(
                    hour,
                    date.filter(it -> it.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0)
                            .isPresent());
        }
    }

    public int hours() {
        return times.size();
    }

    public String time(int hour) {
        return times.get(hour);
    }

    /** Their names, in order. */
    public List<String> days() {
        return Collections.unmodifiableList(days);
    }

    /** Where a day begins; for any after the last, where the last ends. */
    public int firstHour(long day) {
        return day < days.size() ? firstHours.get((int) day) : hours();
    }

    /** From 07:00 to 23:00, Monday to Friday. Holidays are not known, and days without dates are all weekdays. */
    public boolean isPeak(int hour) {
        return !weekend.get(hour) && clockHours[hour] >= FIRST_PEAK_HOUR && clockHours[hour] <= LAST_PEAK_HOUR;
    }

    int day(int hour) {
        return dayOfHour[hour];
    }

    int clockHour(int hour) {
        return clockHours[hour];
    }

    /** Whether the next hour has the same time on the clock, as when summer time ends. */
    boolean repeats(int hour) {
        return hour >= 0 && hour + 1 < hours() && day(hour) == day(hour + 1) && clockHour(hour) == clockHour(hour + 1);
    }

    /** An axis on which hour h runs from h to h + 1, with ticks at midnights and then at other round times. */
    Axis axis() {
        List<Double> ticks = new ArrayList<>();
        for (int step : new int[] {56, 28, 14, 7, 1}) {
            IntStream.iterate(0, day -> day < days.size(), day -> day + step)
                    .forEach(day -> ticks.add((double) firstHours.get(day)));
        }
        // The end has no label, but keeps stray times away from it as a midnight does.
        ticks.add((double) hours());
        for (int step : new int[] {12, 6, 3}) {
            IntStream.range(0, hours())
                    .filter(hour -> clockHours[hour] % step == 0)
                    .forEach(hour -> ticks.add((double) hour));
        }
        return new Axis(
                "",
                0,
                hours(),
                1,
                at -> at < hours() ? tick((int) at) : "",
                ticks.stream().distinct().toList());
    }

    private String tick(int hour) {
        return firstHours.get(day(hour)) == hour ? days.get(day(hour)) : clockText(clockHours[hour]);
    }

    static String clockText(int clockHour) {
        return String.format(Locale.ROOT, "%02d:00", clockHour);
    }

    private static Optional<LocalDate> dateOf(String time) {
        try {
            return DATED.matcher(time).matches()
                    ? Optional.of(LocalDate.parse(time.substring(0, DATE_LENGTH)))
                    : Optional.empty();
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
