package org.clearline.internal.profile;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;

/** Matches a profile's series to a grid by their names, where that is clear; the rest are left ignored. */
public final class NameMatcher {
    private static final Pattern AREA = Pattern.compile("(?<![a-z])(?:area|zone|region)[ _:#-]*(\\d{1,9})(?!\\d)");
    private static final Pattern BUS = Pattern.compile("(?<![a-z])(?:bus|node)[ _:#-]*(\\d{1,9})(?!\\d)");
    private static final Pattern LEADING = Pattern.compile("^(\\d{1,9})(?:$|[ _-]+[a-z])");
    private static final Pattern WIND = Pattern.compile("(?<![a-z])wind(?:farm|power|gen)?(?![a-z])");
    private static final Pattern SOLAR = Pattern.compile("(?<![a-z])(?:solar|pv|rtpv|photovoltaics?)(?![a-z])");
    private static final Pattern TOTAL = Pattern.compile(
            "(?<![a-z])(?:total|system)(?![a-z])|^(?:total|actual)?[ _]?(?:load|demand)[ _(\\[]*(?:mw)?[)\\]]?$");

    private final Grid grid;
    private final Profile profile;
    private final Assignment.Role usualRole;

    private NameMatcher(Grid grid, Profile profile, Assignment.Role usualRole) {
        this.grid = grid;
        this.profile = profile;
        this.usualRole = usualRole;
    }

    /**
     * An assignment for each series, in order.
     *
     * @param usualRole what the file holds. In a file of load, series named as wind or solar are taken as such
     */
    public static List<Assignment> match(Grid grid, Profile profile, Assignment.Role usualRole) {
        NameMatcher matcher = new NameMatcher(grid, profile, usualRole);
        Map<Assignment.Role, List<Profile.Series>> byRole =
                profile.series().stream().collect(Collectors.groupingBy(series -> roleOf(profile, series, usualRole)));
        Map<String, Place> places = new HashMap<>();
        byRole.forEach((role, series) -> places.putAll(matcher.places(role, series)));
        return profile.series().stream()
                .map(series -> Assignment.of(
                        profile,
                        series,
                        places.containsKey(series.name())
                                ? roleOf(profile, series, usualRole)
                                : Assignment.Role.IGNORED,
                        places.getOrDefault(series.name(), Place.SYSTEM)))
                .toList();
    }

    /** What a series measures, by its name and its file. */
    public static Assignment.Role roleOf(Profile profile, Profile.Series series, Assignment.Role usualRole) {
        if (usualRole == Assignment.Role.LOAD && profile.series().size() == 1) {
            return usualRole;
        }
        if (WIND.matcher(lower(series)).find()) {
            return Assignment.Role.WIND;
        }
        return SOLAR.matcher(lower(series)).find() ? Assignment.Role.SOLAR : usualRole;
    }

    private Map<String, Place> places(Assignment.Role role, List<Profile.Series> all) {
        if (usualRole == Assignment.Role.LOAD && profile.series().size() == 1) {
            return Map.of(all.get(0).name(), Place.SYSTEM);
        }
        List<Integer> numbers =
                all.stream().flatMap(series -> number(LEADING, series).stream()).toList();
        List<Integer> areas = Place.loadedAreas(grid);
        boolean numbersAreAreas = numbers.size() > 1
                && areas.containsAll(numbers)
                && (numbers.containsAll(areas) || numbers.stream().anyMatch(n -> !exists(new Place.OneBus(n))));
        Map<String, Place> places = new HashMap<>();
        all.forEach(series -> place(series, numbersAreAreas).ifPresent(place -> places.put(series.name(), place)));
        if (places.isEmpty() || role == Assignment.Role.LOAD) {
            total(all).ifPresent(series -> places.putIfAbsent(series.name(), Place.SYSTEM));
        }
        return places;
    }

    private Optional<Place> place(Profile.Series series, boolean numbersAreAreas) {
        return number(BUS, series)
                .<Place>map(Place.OneBus::new)
                .or(() -> number(AREA, series).map(Place.Area::new))
                .or(() -> byElementName(series.name()))
                .or(() -> number(LEADING, series).map(n -> numbersAreAreas ? new Place.Area(n) : new Place.OneBus(n)))
                .filter(this::exists);
    }

    private Optional<Place> byElementName(String name) {
        List<Bus> named = Stream.concat(
                        grid.buses().stream().filter(bus -> bus.name().strip().equalsIgnoreCase(name)),
                        grid.units().stream()
                                .filter(unit -> unit.name().strip().equalsIgnoreCase(name))
                                .map(unit -> grid.buses().get(unit.bus())))
                .distinct()
                .toList();
        return named.size() == 1 ? Optional.of(new Place.OneBus(named.get(0).number())) : Optional.empty();
    }

    /** The only series, the only one named as a total, or the one that is the sum of the others. */
    private Optional<Profile.Series> total(List<Profile.Series> all) {
        if (all.size() == 1) {
            Profile.Series only = all.get(0);
            boolean namesAPlace = Stream.of(BUS, AREA, LEADING)
                    .anyMatch(form -> number(form, only).isPresent());
            return namesAPlace ? Optional.empty() : Optional.of(only);
        }
        List<Profile.Series> named = all.stream()
                .filter(series -> TOTAL.matcher(lower(series)).find())
                .toList();
        if (named.size() == 1) {
            return Optional.of(named.get(0));
        }
        Profile.Series largest = Collections.max(all, Comparator.comparingDouble(Profile.Series::peak));
        long agreeing = IntStream.range(0, profile.hours())
                .filter(hour -> Math.abs(all.stream()
                                        .mapToDouble(series -> series.values().get(hour))
                                        .sum()
                                - 2 * largest.values().get(hour))
                        <= 0.002 * largest.peak())
                .count();
        return all.size() > 2 && agreeing >= 0.98 * profile.hours() ? Optional.of(largest) : Optional.empty();
    }

    private boolean exists(Place place) {
        return !place.buses(grid).isEmpty();
    }

    private static Optional<Integer> number(Pattern form, Profile.Series series) {
        Matcher found = form.matcher(lower(series));
        return found.find() ? Optional.of(Integer.parseInt(found.group(1))) : Optional.empty();
    }

    private static String lower(Profile.Series series) {
        return series.name().toLowerCase(Locale.ROOT);
    }
}
