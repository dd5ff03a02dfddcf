package org.clearline.internal.io.profiles;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When the world's clocks have changed, by the JDK's time-zone rules. */
final class ClockChanges {
    /** The clocks to assume, in this order, where a file shows the day of a change but not its hour. */
    private static final List<String> USUAL =
            List.of("America/New_York", "Europe/Berlin", "Australia/Sydney", "Pacific/Auckland", "America/Mexico_City");

    private static final String BRITISH = "Europe/London";

    private ClockChanges() {}

    /** The hour that is skipped or repeated on a day, if the clocks of a large market change that way then. */
    static OptionalInt hour(LocalDate day, boolean forward, boolean british) {
        return Stream.concat(british ? Stream.of(BRITISH) : Stream.empty(), USUAL.stream())
                .flatMapToInt(zone -> IntStream.range(0, 4).filter(hour -> {
                    ZoneOffsetTransition change = ZoneId.of(zone).getRules().getTransition(day.atTime(hour, 0));
                    return change != null && change.isGap() == forward;
                }))
                .findFirst();
    }

    /**
     * Those of the single missing hours that are the clocks going forward: the most that one place's clock explains,
     * where that clock neither skips an hour that the file has nor fails to repeat one that the file repeats.
     */
    static Set<LocalDateTime> skipped(List<ClockHour> hours, List<LocalDateTime> missing) {
        List<LocalDateTime> early = missing.stream()
                .filter(hour -> hour.plusHours(2).getHour() <= 6)
                .toList();
        if (early.isEmpty()) {
            return Set.of();
        }
        List<LocalDateTime> repeated =
                hours.stream().filter(ClockHour::again).map(ClockHour::start).toList();
        NavigableSet<LocalDateTime> present =
                hours.stream().map(ClockHour::start).collect(Collectors.toCollection(TreeSet::new));
        return ZoneId.getAvailableZoneIds().stream()
                .sorted()
                .map(zone -> ZoneId.of(zone).getRules())
                .distinct()
                .filter(rules -> repeated.stream().allMatch(hour -> changesNear(rules, hour, false)))
                .map(rules -> Map.entry(
                        rules,
                        early.stream()
                                .filter(hour -> changesNear(rules, hour, true))
                                .collect(Collectors.toSet())))
                .filter(it -> !it.getValue().isEmpty() && skipsNoneOf(it.getKey(), present))
                .map(Map.Entry::getValue)
                .max(Comparator.comparingInt(Set::size))
                .orElseGet(() -> oppositeTo(repeated, early));
    }

    /** A file with a clock of its own making shows it by repeating an hour in the other half of the year. */
    private static Set<LocalDateTime> oppositeTo(List<LocalDateTime> repeated, List<LocalDateTime> missing) {
        List<LocalDateTime> apt = missing.stream()
                .filter(hour -> ClockHour.suitsChange(hour)
                        && !repeated.isEmpty()
                        && repeated.stream().allMatch(it -> (it.getMonthValue() > 6) != (hour.getMonthValue() > 6)))
                .toList();
        return apt.stream().map(LocalDateTime::getYear).distinct().count() == apt.size() ? Set.copyOf(apt) : Set.of();
    }

    /** Files that name hours by their ends put the change an hour to either side. */
    private static boolean changesNear(ZoneRules rules, LocalDateTime hour, boolean forward) {
        return IntStream.of(0, 1, -1)
                .mapToObj(by -> rules.getTransition(hour.plusHours(by)))
                .anyMatch(change -> change != null && change.isGap() == forward);
    }

    private static boolean skipsNoneOf(ZoneRules rules, NavigableSet<LocalDateTime> present) {
        ZoneOffsetTransition change =
                rules.nextTransition(present.first().minusDays(1).toInstant(ZoneOffset.UTC));
        while (change != null && change.getDateTimeBefore().isBefore(present.last())) {
            LocalDateTime at = change.getDateTimeBefore();
            if (change.isGap() && IntStream.of(0, 1, -1).allMatch(by -> present.contains(at.plusHours(by)))) {
                return false;
            }
            // Straight to the next hour that the file has, however far a mistyped year lies from the rest.
            LocalDateTime next = Objects.requireNonNullElse(present.higher(at), at);
            Instant from = next.minusDays(1).toInstant(ZoneOffset.UTC);
            change = rules.nextTransition(from.isAfter(change.getInstant()) ? from : change.getInstant());
        }
        return true;
    }
}
