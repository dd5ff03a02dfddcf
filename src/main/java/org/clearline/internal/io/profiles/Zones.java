package org.clearline.internal.io.profiles;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The instants of a file's hours, from the offsets and zones in its cells or in the name of its column of times. */
final class Zones {
    private static final Pattern OFFSET = Pattern.compile("(?:utc|gmt)? ?([-+])(0?\\d|1[0-4])(?::?([0-5]\\d))?(?!\\d)");
    private static final Pattern NAMED_OFFSET = Pattern.compile("(?:utc|gmt) ?[-+][\\d:]+");
    private static final List<Region> REGIONS = List.of(
            new Region("America/Halifax", -4, "ast", "adt", "apt"),
            new Region("America/New_York", -5, "est", "edt", "ept|et"),
            new Region("America/Chicago", -6, "cst", "cdt", "cpt|ct"),
            new Region("America/Denver", -7, "mst", "mdt", "mpt"),
            new Region("America/Los_Angeles", -8, "pst", "pdt", "ppt|pt"),
            new Region("Europe/Lisbon", 0, "wet", "west", "wet"),
            new Region("Europe/Berlin", 1, "cet|mez", "cest|mesz", "cet|mez"),
            new Region("Europe/Helsinki", 2, "eet", "eest", "eet"),
            new Region("Australia/Sydney", 10, "aest", "aedt", "aet"),
            new Region("Pacific/Auckland", 12, "nzst", "nzdt", "nzt"),
            new Region("Europe/London", 0, "utc|gmt|z", "bst", "bst"));

    private Zones() {}

    /** A clock with the patterns of its names: in winter, in summer, and as a heading for whichever prevails. */
    private record Region(String id, int winterHours, String winter, String summer, String prevailing) {}

    /** The offset that a cell's zone stands for. */
    static Optional<ZoneOffset> offset(String zone) {
        Matcher found = OFFSET.matcher(zone);
        if (found.matches()) {
            int minutes = 60 * Integer.parseInt(found.group(2))
                    + Integer.parseInt(Objects.requireNonNullElse(found.group(3), "0"));
            return Optional.of(ZoneOffset.ofTotalSeconds((found.group(1).equals("-") ? -60 : 60) * minutes));
        }
        return REGIONS.stream()
                .filter(it -> zone.matches(it.winter() + "|" + it.summer()))
                .map(it -> ZoneOffset.ofHours(it.winterHours() + (zone.matches(it.summer()) ? 1 : 0)))
                .findFirst();
    }

    /**
     * When each hour begins; empty unless that is known for all.
     *
     * @param zones each hour's own, as its cells give it
     * @param heading the name of the column of times
     */
    static List<Instant> instants(List<ClockHour> hours, List<String> zones, String heading) {
        Map<String, Optional<ZoneOffset>> known = new HashMap<>();
        List<Optional<ZoneOffset>> own = zones.stream()
                .map(it -> known.computeIfAbsent(it, Zones::offset))
                .toList();
        List<ZoneId> clocks = own.stream().allMatch(Optional::isPresent) ? List.of(ZoneOffset.UTC) : clocks(heading);
        return clocks.stream()
                .map(clock -> on(clock, hours, own))
                .filter(instants -> !instants.isEmpty())
                .min(Comparator.comparingLong(instants -> IntStream.range(1, instants.size())
                        .filter(i -> !instants.get(i).equals(instants.get(i - 1).plusSeconds(3600)))
                        .count()))
                .orElse(List.of());
    }

    /** The clocks that a heading may mean, the likelier first: files say EST or CET whether or not they keep summer time. */
    private static List<ZoneId> clocks(String heading) {
        String name = TimeText.plain(heading);
        Matcher fixed = NAMED_OFFSET.matcher(name);
        if (fixed.find()) {
            return offset(fixed.group()).<List<ZoneId>>map(List::of).orElse(List.of());
        }
        List<String> words = List.of(name.replaceAll("utc|gmt", " $0 ").split("[^a-z]+"));
        for (Region region : REGIONS) {
            ZoneId changing = ZoneId.of(region.id());
            ZoneId winter = ZoneOffset.ofHours(region.winterHours());
            if (words.stream().anyMatch(word -> word.matches(region.prevailing() + "|" + region.summer()))) {
                return List.of(changing, winter);
            }
            if (words.stream().anyMatch(word -> word.matches(region.winter()))) {
                return words.contains("utc") ? List.of(winter) : List.of(winter, changing);
            }
        }
        return List.of();
    }

    /** Empty if the hours cannot be those of this clock. */
    private static List<Instant> on(ZoneId clock, List<ClockHour> hours, List<Optional<ZoneOffset>> own) {
        List<Instant> instants = new ArrayList<>();
        for (int i = 0; i < hours.size(); i++) {
            ClockHour hour = hours.get(i);
            ZonedDateTime time =
                    hour.start().atZone(own.get(i).map(ZoneId.class::cast).orElse(clock));
            Instant instant = (hour.again() ? time.withLaterOffsetAtOverlap() : time).toInstant();
            if (i > 0 && !instant.isAfter(instants.get(i - 1))) {
                return List.of();
            }
            instants.add(instant);
        }
        return instants;
    }
}
