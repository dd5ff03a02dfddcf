package org.clearline.internal.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/**
 * Series of what happened, each with what was forecast for it.
 *
 * @param actuals only the series that have a forecast; it is matched to a grid as any profile is
 * @param byActual by the name of such a series, its forecast in the same hours
 */
public record Forecasts(Profile actuals, Map<String, Profile.Series> byActual) {
    public Forecasts {
        byActual = Map.copyOf(byActual);
    }

    /**
     * Pairs the series of one profile whose names differ only in words such as forecast and actual.
     *
     * @throws InputException if there is no such pair
     */
    public static Forecasts within(Profile profile) {
        return paired(
                profile,
                where(profile.series(), name -> name.standing() == SeriesName.Standing.MEASURED),
                where(profile.series(), name -> name.standing() == SeriesName.Standing.FORECAST),
                profile.name() + ": no series has a forecast beside it. Name the two alike, as in 'Area 1 actual' and"
                        + " 'Area 1 forecast'.");
    }

    /**
     * Pairs the series of two profiles by name, and their hours by the clock, or by the instant where both give zones.
     *
     * @throws InputException if there is no such pair
     */
    public static Forecasts between(Profile actuals, Profile forecasts) {
        int[] rows = actuals.instants().isEmpty() || forecasts.instants().isEmpty()
                ? Timeline.positions(actuals.times(), forecasts.times())
                : Timeline.positions(actuals.instants(), forecasts.instants());
        List<Profile.Series> aligned = forecasts.series().stream()
                .map(it -> new Profile.Series(
                        it.name(),
                        Values.generate(
                                rows.length,
                                t -> rows[t] < 0 ? Double.NaN : it.values().get(rows[t])),
                        it.fault()))
                .toList();
        return paired(
                actuals,
                where(actuals.series(), name -> name.standing() == SeriesName.Standing.MEASURED),
                where(aligned, name -> name.standing() != SeriesName.Standing.NO_POWER),
                actuals.name() + " and " + forecasts.name() + " have no series of the same name. Name each forecast as"
                        + " its actual is named.");
    }

    /** The forecast of one of the {@link #actuals}. */
    public Profile.Series of(Profile.Series actual) {
        return Objects.requireNonNull(byActual.get(actual.name()), actual.name());
    }

    private static Forecasts paired(
            Profile profile, List<Profile.Series> actuals, List<Profile.Series> forecasts, String refusal) {
        Map<String, List<Profile.Series>> forecastsOf = bySubject(forecasts);
        Map<String, Profile.Series> byActual = new HashMap<>();
        List<String> notices = new ArrayList<>(profile.notices());
        bySubject(actuals).forEach((subject, rivals) -> {
            List<Profile.Series> found = forecastsOf.getOrDefault(subject, List.of());
            if (!found.isEmpty() && rivals.size() + found.size() > 2) {
                notices.add("Several series stand for the same, and the first of each kind is used: '"
                        + rivals.get(0).name() + "' and '" + found.get(0).name() + "'.");
            }
            found.stream()
                    .findFirst()
                    .ifPresent(it -> byActual.put(rivals.get(0).name(), it));
        });
        if (byActual.isEmpty()) {
            Profile.Series forecast = alone(forecasts).orElseThrow(() -> new InputException(refusal));
            byActual.put(
                    alone(actuals)
                            .orElseThrow(() -> new InputException(refusal))
                            .name(),
                    forecast);
        }
        List<String> unpaired = Stream.concat(
                        actuals.stream().filter(it -> !byActual.containsKey(it.name())),
                        forecasts.stream().filter(it -> !byActual.containsValue(it)))
                .map(Profile.Series::name)
                .toList();
        if (!unpaired.isEmpty()) {
            notices.add("Left out, as in no pair of a forecast and an actual: " + MappingWords.quoted(unpaired) + ".");
        }
        List<Profile.Series> kept =
                actuals.stream().filter(it -> byActual.containsKey(it.name())).toList();
        return new Forecasts(new Profile(profile.name(), profile.times(), profile.instants(), kept, notices), byActual);
    }

    /** The only series, or the only one for the whole load, unless that is of wind or sun or of one place. */
    private static Optional<Profile.Series> alone(List<Profile.Series> all) {
        List<Profile.Series> some = where(
                all.size() == 1 ? all : where(all, SeriesName::isWholeLoad),
                name -> !name.names(Assignment.Role.WIND)
                        && !name.names(Assignment.Role.SOLAR)
                        && name.words().chars().noneMatch(Character::isDigit));
        return some.size() == 1 ? Optional.of(some.get(0)) : Optional.empty();
    }

    private static Map<String, List<Profile.Series>> bySubject(List<Profile.Series> all) {
        return all.stream()
                .collect(Collectors.groupingBy(
                        it -> SeriesName.of(it).subject(), LinkedHashMap::new, Collectors.toList()));
    }

    private static List<Profile.Series> where(List<Profile.Series> all, Predicate<SeriesName> test) {
        return all.stream().filter(it -> test.test(SeriesName.of(it))).toList();
    }
}
