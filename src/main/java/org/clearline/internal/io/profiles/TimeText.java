package org.clearline.internal.io.profiles;

import java.text.Normalizer;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date, a clock time or both, as one cell spells them. Of an interval, only the start is kept.
 *
 * @param second of the day, or since the start where times run past 24:00; -1 if the cell has no time
 * @param zone an offset, an abbreviation or a mark such as {@code DST}, in lower case; or empty
 */
record TimeText(@Nullable DateText date, int second, String zone, boolean interval) {
    static final int DAY_SECONDS = 86_400;
    static final int HOUR_25 = 90_000;

    private static final int LONGEST = 100;
    private static final Pattern WEEKDAY = Pattern.compile("^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("(\\d{4})[-/.年] ?(\\d{1,2}|[a-z]{3,10})[-/.月] ?(\\d{1,2})(?!\\d)日?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)"
            + "(?:[t _:]?([0-2]\\d)(?:([0-5]\\d)([0-5]\\d)?)? ?([a-z]{1,4}|[-+]\\d\\d:?\\d\\d|))?");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d{1,2})(?:st|nd|rd|th|\\.)?[-/ ]?([a-z]{3,10})\\.?,?[-/ ]?(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern NAME_DAY =
            Pattern.compile("([a-z]{3,10})\\.?[-/ ](\\d{1,2})(?:st|nd|rd|th)?,?[-/ ](\\d{4}|\\d\\d)(?![\\d:])");
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,5}(?=:)|\\d{1,2})(?:[:h](\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?)?(?: ?([ap])\\.? ?m\\.?(?![a-z]))?");
    private static final Pattern DOTTED_CLOCK = Pattern.compile("^(\\d{1,2})\\.(\\d\\d)(?:\\.(\\d\\d))?(?!\\d)");
    private static final Pattern INTERVAL = Pattern.compile("(.*?)(?: ?[-–—/~] ?| to | bis )(\\d.*|[a-z]{3}.* \\d.*)");
    private static final Pattern ZONE =
            Pattern.compile("\\(?((?:utc|gmt)? ?[-+]\\d\\d?(?::?\\d\\d)?|[a-z]{1,5}|\\*|)\\)?(?:\\[[a-z_/]+])?");
    private static final Pattern WEST_OFFSET = Pattern.compile(" ?-(?:0\\d|1[0-2])(?::?[03]0)?(?:\\[[a-z_/]+])?");
    private static final Pattern BETWEEN = Pattern.compile("^(?:t|[ ,:_]+(?:at |- |he ?)?)");
    private static final Map<String, Integer> MONTHS = monthNames();

    /** Reads a cell; empty if it is no date or time. A bare number is no time. */
    static Optional<TimeText> parse(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = WEEKDAY.matcher(plain(cell)).replaceFirst("");
        Matcher found = COMPACT.matcher(text);
        if (found.matches()) {
            int second =
                    found.group(4) == null ? -1 : 3600 * number(found, 4) + 60 * number(found, 5) + number(found, 6);
            String zone = Objects.requireNonNullElse(found.group(7), "");
            return Optional.of(new TimeText(date(found, 1, 2, 3, false), second, zone, false));
        }
        DateText date;
        if (found.usePattern(YEAR_FIRST).lookingAt()) {
            date = date(found, 1, 2, 3, false);
        } else if (found.usePattern(YEAR_LAST).lookingAt()) {
            date = date(found, 3, 1, 2, true);
        } else if (found.usePattern(DAY_NAME).lookingAt()) {
            date = date(found, 3, 2, 1, false);
        } else if (found.usePattern(NAME_DAY).lookingAt()) {
            date = date(found, 3, 1, 2, false);
        } else {
            return clock(null, text);
        }
        String rest = BETWEEN.matcher(text.substring(found.end())).replaceFirst("");
        if (date.first() < 0) {
            return Optional.empty();
        }
        return rest.isEmpty() ? Optional.of(new TimeText(date, -1, "", false)) : clock(date, rest);
    }

    /** Whether it is a date with no time, or with the midnight that spreadsheets add to one. */
    boolean isDay() {
        return date != null && second <= 0;
    }

    /** A month's number from its digits or its name in a western European language; -1 for anything else. */
    static int month(String text) {
        return text.length() <= 2 && !text.isEmpty() && text.chars().allMatch(c -> c >= '0' && c <= '9')
                ? Integer.parseInt(text)
                : MONTHS.getOrDefault(plain(text), -1);
    }

    /** In lower case, without accents, and with single plain spaces. */
    static String plain(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c < 128) && !text.contains("  ")) {
            return text.strip().toLowerCase(Locale.ROOT);
        }
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("[\\s\\h]+", " ")
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    /** As {@link #plain}, without a full stop at the end. */
    static String word(String text) {
        return plain(text.endsWith(".") ? text.substring(0, text.length() - 1) : text);
    }

    private static Optional<TimeText> clock(@Nullable DateText date, String spelt) {
        Matcher dotted = DOTTED_CLOCK.matcher(spelt);
        String text = date != null && dotted.find()
                ? dotted.group().replace('.', ':') + spelt.substring(dotted.end())
                : spelt;
        Matcher found = CLOCK.matcher(text);
        if (!found.lookingAt() || (date == null && found.group(2) == null && found.group(4) == null)) {
            return Optional.empty();
        }
        int hour = number(found, 1);
        if (found.group(4) != null) {
            hour = hour > 12 ? 99 : hour % 12 + (found.group(4).equals("p") ? 12 : 0);
        }
        int second = 3600 * hour + 60 * number(found, 2) + number(found, 3);
        if ((second > HOUR_25 && (date != null || found.group(4) != null))
                || number(found, 2) > 59
                || number(found, 3) > 59) {
            return Optional.empty();
        }
        String rest = text.substring(found.end());
        // "06:00-05:00" has an offset, and "04:00-05:00" is an interval unless it has seconds, as ISO times do.
        boolean offset = date != null
                && WEST_OFFSET.matcher(rest).matches()
                && (found.group(3) != null || !rest.strip().startsWith(String.format(Locale.ROOT, "-%02d", hour + 1)));
        Matcher interval = INTERVAL.matcher(rest);
        boolean isInterval = !offset && !rest.matches(" ?\\(?(utc|gmt)-[\\d:]+\\)?") && interval.matches();
        Matcher zone = ZONE.matcher((isInterval ? interval.group(1) : rest).strip());
        return zone.matches() ? Optional.of(new TimeText(date, second, zone.group(1), isInterval)) : Optional.empty();
    }

    private static DateText date(Matcher found, int yearGroup, int monthGroup, int dayGroup, boolean open) {
        int year = number(found, yearGroup);
        int century = year >= 100 ? 0 : year < 70 ? 2000 : 1900;
        return new DateText(century + year, month(found.group(monthGroup)), number(found, dayGroup), open);
    }

    private static int number(Matcher found, int group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }

    private static Map<String, Integer> monthNames() {
        Map<String, Integer> names = new HashMap<>(Map.of("sept", 9, "mrz", 3));
        for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
            for (Month month : Month.values()) {
                for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                    names.putIfAbsent(
                            plain(month.getDisplayName(style, Locale.forLanguageTag(language)))
                                    .replace(".", ""),
                            month.getValue());
                }
            }
        }
        return Map.copyOf(names);
    }
}
