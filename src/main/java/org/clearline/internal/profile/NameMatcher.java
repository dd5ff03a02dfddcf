package org.clearline.internal.profile;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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
        if (usualRole == Assignment.Role.LOAD) {
            matcher.dropNeedlessRenewables(places);
        }
        List<Assignment> matched = profile.series().stream()
                .map(series -> Assignment.of(
                        profile,
                        series,
                        places.containsKey(series.name())
                                ? roleOf(profile, series, usualRole)
                                : Assignment.Role.IGNORED,
                        places.getOrDefault(series.name(), Place.SYSTEM)))
                .toList();
        return usualRole == Assignment.Role.LOAD ? matcher.withMultiples(matched) : matched;
    }

    /**
     * As {@link #match} for load, where the series need not cover the system. A lone one then stands for the whole only
     * if it names neither a place in the grid, nor wind or sun.
     */
    public static List<Assignment> matchSample(Grid grid, Profile profile) {
        List<Assignment> matched = match(grid, profile, Assignment.Role.LOAD);
        if (matched.size() != 1) {
            return matched;
        }
        Assignment lone = matched.get(0);
        SeriesName name = SeriesName.of(lone.series());
        if (name.names(Assignment.Role.WIND) || name.names(Assignment.Role.SOLAR)) {
            return List.of(lone.withRole(Assignment.Role.IGNORED));
        }
        return List.of(new NameMatcher(grid, profile, Assignment.Role.LOAD)
                .place(lone.series(), false)
                .map(lone::withPlace)
                .orElse(lone));
    }

    /** What to tell a user whose series match nothing: how to map one, and that all may be added if they are alike. */
    public static String advice(List<Assignment> unmatched) {
        List<Profile.Series> all = unmatched.stream().map(Assignment::series).toList();
        List<Profile.Series> best = bestStanding(all);
        return "Say what they stand for, as in --map '" + best.get(0).name() + "=system' (or area:N or bus:N)"
                + (best.size() == all.size() && all.size() > 1
                        ? ", or if they are parts of one whole, add them up with --map '*=system'."
                        : ".");
    }

    /** Beside load, a wind speed is no output, and output that the load is already net of must not be taken off again. */
    private void dropNeedlessRenewables(Map<String, Place> places) {
        Map<Boolean, List<Profile.Series>> used = profile.series().stream()
                .filter(series -> places.containsKey(series.name()))
                .collect(Collectors.partitioningBy(
                        series -> roleOf(profile, series, usualRole).isRenewable()));
        List<Profile.Series> loads = used.getOrDefault(false, List.of());
        boolean net = !loads.isEmpty() && where(loads, SeriesName::isNetLoad).equals(loads);
        where(used.getOrDefault(true, List.of()), name -> net || name.standing() == SeriesName.Standing.NO_POWER)
                .forEach(series -> places.remove(series.name()));
    }

    /** Load between 0 and 2 is in multiples of nominal load, unless it names a unit or the case's own is as small. */
    private List<Assignment> withMultiples(List<Assignment> matched) {
        List<Assignment> used =
                matched.stream().filter(it -> it.role() == Assignment.Role.LOAD).toList();
        Predicate<Assignment> isLoad = it -> roleOf(profile, it.series(), usualRole) == Assignment.Role.LOAD;
        List<Assignment> judged =
                used.isEmpty() ? matched.stream().filter(isLoad).toList() : used;
        boolean multiples = judged.stream()
                        .allMatch(
                                it -> it.series().liesWithinTwo() || it.series().peak() == 0)
                && judged.stream().noneMatch(it -> SeriesName.of(it.series()).hasUnit())
                && judged.stream()
                                .map(Assignment::place)
                                .distinct()
                                .mapToDouble(it -> Place.nominalMw(grid, it))
                                .sum()
                        > 2
                                * judged.stream()
                                        .mapToDouble(it -> it.series().peak())
                                        .sum();
        return matched.stream()
                .map(it ->
                        multiples && isLoad.test(it) && it.series().liesWithinTwo() ? it.withScale(Scale.PER_UNIT) : it)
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
        Map<Place, List<Profile.Series>> byPlace = new HashMap<>();
        all.forEach(series -> place(series, numbersAreAreas)
                .ifPresent(place -> byPlace.computeIfAbsent(place, unused -> new ArrayList<>())
                        .add(series)));
        byPlace.forEach((place, rivals) -> bestStanding(rivals).forEach(series -> places.put(series.name(), place)));
        if (places.isEmpty() || role == Assignment.Role.LOAD) {
            List<Profile.Series> placed =
                    byPlace.values().stream().flatMap(List::stream).toList();
            total(role, all, places.isEmpty())
                    .filter(series -> !placed.contains(series))
                    .ifPresent(series -> places.put(series.name(), Place.SYSTEM));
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

    /** The series for the whole system: a measured one if there is any, and otherwise a forecast. */
    private Optional<Profile.Series> total(Assignment.Role role, List<Profile.Series> given, boolean alone) {
        List<Profile.Series> own = role.isRenewable() ? where(given, name -> name.names(role)) : List.of();
        boolean oneAmongOthers = !own.isEmpty() && bestStanding(own).size() == 1;
        List<Profile.Series> all =
                where(oneAmongOthers ? own : given, name -> usualRole.isRenewable() || !name.isEmbedded());
        if (all.isEmpty()) {
            return Optional.empty();
        }
        // Series that all name wind, or all the sun, can differ only in their standing.
        List<Profile.Series> best = own.containsAll(all) ? bestStanding(all) : all;
        if (best.size() == 1) {
            return Optional.of(best.get(0)).filter(it -> !namesAPlace(it));
        }
        return Stream.of(SeriesName.Standing.MEASURED, SeriesName.Standing.FORECAST)
                .flatMap(standing -> {
                    List<Profile.Series> peers = where(all, name -> name.standing() == standing);
                    boolean outranked = standing == SeriesName.Standing.FORECAST
                            && !where(all, name -> name.standing() != standing && name.isActual())
                                    .isEmpty();
                    return outranked ? Stream.empty() : totalOf(role, peers, alone).stream();
                })
                .findFirst();
    }

    /** The one that is named as the whole, or is the sum of the others, or is alone in being named as load at all. */
    private Optional<Profile.Series> totalOf(Assignment.Role role, List<Profile.Series> given, boolean alone) {
        boolean anyLoad =
                !where(given, name -> name.isLoad() || name.isWholeLoad()).isEmpty();
        List<Profile.Series> peers = where(
                given,
                name -> role.isRenewable()
                        ? !(name.isLoad() || name.isWholeLoad())
                        : !(anyLoad && name.isOtherPower()));
        List<Profile.Series> loads = where(peers, SeriesName::isLoad);
        List<Profile.Series> whole = where(peers, SeriesName::isWholeLoad);
        return only(whole)
                .or(() -> only(where(whole, SeriesName::isActual)))
                .or(() -> plainest(whole))
                .or(() -> only(where(peers, SeriesName::isTotal)))
                .or(() -> only(where(loads, SeriesName::isTotal)))
                .or(() -> sumOfTheOthers(peers))
                .or(() -> sumOfTheOthers(loads))
                .or(() -> only(loads)
                        .or(() -> only(where(peers, SeriesName::isActual)))
                        .filter(it -> alone && !namesAPlace(it)));
    }

    /** The one whose name the others only qualify, as {@code Demand (MW) (Imputed)} does {@code Demand (MW)}. */
    private static Optional<Profile.Series> plainest(List<Profile.Series> some) {
        return some.stream()
                .min(Comparator.comparingInt(it -> it.name().length()))
                .filter(plain -> some.stream()
                                .filter(it -> it.name().startsWith(plain.name() + " (")
                                        && !it.name().contains("(column "))
                                .count()
                        == some.size() - 1);
    }

    private Optional<Profile.Series> sumOfTheOthers(List<Profile.Series> all) {
        if (all.size() <= 2) {
            return Optional.empty();
        }
        Profile.Series largest = Collections.max(all, Comparator.comparingDouble(Profile.Series::peak));
        double slack = 0.002 * largest.peak();
        int[] given = IntStream.range(0, profile.hours())
                .filter(hour -> !Double.isNaN(largest.values().get(hour)))
                .toArray();
        long agreeing = Arrays.stream(given)
                .filter(hour -> Math.abs(all.stream()
                                        .mapToDouble(series -> series.values().get(hour))
                                        .sum()
                                - 2 * largest.values().get(hour))
                        <= slack)
                .count();
        return agreeing >= 0.98 * given.length ? Optional.of(largest) : Optional.empty();
    }

    /** A forecast never adds to what was measured, nor a price to either. */
    private static List<Profile.Series> bestStanding(List<Profile.Series> rivals) {
        SeriesName.Standing best = Collections.min(
                rivals.stream().map(it -> SeriesName.of(it).standing()).toList());
        return where(rivals, name -> name.standing() == best);
    }

    private static List<Profile.Series> where(List<Profile.Series> all, Predicate<SeriesName> test) {
        return all.stream().filter(series -> test.test(SeriesName.of(series))).toList();
    }

    private static Optional<Profile.Series> only(List<Profile.Series> some) {
        return some.size() == 1 ? Optional.of(some.get(0)) : Optional.empty();
    }

    private static boolean namesAPlace(Profile.Series series) {
        return Stream.of(BUS, AREA, LEADING)
                .anyMatch(form -> number(form, series).isPresent());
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
