package org.clearline.internal.io.profiles;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Knows values that are energies, and how much of an hour they stand for. */
final class Energy {
    /** A watt-hour, unless it is part of a price or a rate. */
    private static final Pattern UNIT = Pattern.compile(
            "(?<![a-z/])(?<!/ )(?<!per[ _])(?<!(?:eur|usd|gbp)_)[kmg]?wh(?![a-z/])" + "|watt[ -]?hours?");

    /** An amount that a title reports, which says nothing of the columns. A year or a scale is none. */
    private static final Pattern AMOUNT =
            Pattern.compile("(?i)(?<![\\w.,:/-])(?!(?:19|20)\\d\\d |1[.,]?000 )\\d[\\d.,]{0,20} ?[kmg]?wh\\b");

    private static final Pattern POWER = Pattern.compile("(?<![a-z])[kmg]w(?![a-z])|/ ?[kmg]?wh|wh/h|per [a-z]*watt");

    private final NavigableSet<LocalDateTime> times = new TreeSet<>();

    Energy(List<Stamp> stamps) {
        stamps.forEach(stamp -> times.add(stamp.time()));
    }

    static String withoutAmounts(String title) {
        return AMOUNT.matcher(title).replaceAll("");
    }

    /** Whether the first of these texts that names a unit names one of energy. */
    static boolean isNamedIn(Stream<String> texts) {
        return texts.map(text -> TimeText.plain(text.replaceAll("(?<=[a-z])(?=[MG]W)", " ")))
                .filter(text -> UNIT.matcher(text).find() || POWER.matcher(text).find())
                .findFirst()
                .filter(text -> !POWER.matcher(text).find())
                .isPresent();
    }

    /**
     * The share of an hour that a row covers: the time to its nearer neighbour. NaN where that is no round part of an
     * hour, for then the rows are irregular and none can be called missing.
     */
    double share(LocalDateTime time) {
        long seconds = Stream.of(times.lower(time), times.higher(time))
                .filter(Objects::nonNull)
                .mapToLong(other -> Math.abs(ChronoUnit.SECONDS.between(time, other)))
                .reduce(3600, Math::min);
        return seconds % 60 == 0 && 3600 % seconds == 0 ? seconds / 3600.0 : Double.NaN;
    }
}
