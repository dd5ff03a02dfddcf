package org.clearline.internal.profile;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Values;

/**
 * A synthetic year of load in three regions, as multiples of nominal load; docs/commitment.md states the rule. It is
 * the same on every JDK, because {@link Random} and {@link StrictMath} are specified bit for bit.
 */
public final class SyntheticYear {
    public static final String NAME = "Synthetic year";

    private static final int HOURS = 8760;
    private static final LocalDateTime START = LocalDateTime.of(2023, 1, 1, 0, 0);
    private static final double LOWEST = 0.55;
    private static final double HIGHEST = 1.25;
    private static final double WEATHER_MEMORY = 0.985;
    private static final List<Region> REGIONS =
            List.of(new Region(0.05, 0.06, 18), new Region(0, 0.08, 17), new Region(-0.06, 0.07, 16));

    private SyntheticYear() {}

    /** How much more a region uses in winter than in summer, how much in both, and its busiest hour of the day. */
    private record Region(double winter, double extremes, int peakHour) {
        double usual(LocalDateTime time) {
            double season = (time.getDayOfYear() - 20) / 365.0;
            double day = (time.getHour() - peakHour) / 24.0;
            boolean weekend = time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
            return (1 + winter * wave(season) + extremes * wave(2 * season))
                    * (1 + 0.13 * wave(day) + 0.04 * wave(2 * day - 0.15))
                    * (weekend ? 0.92 : 1);
        }
    }

    public static Profile profile() {
        Random random = new Random(118);
        double[] weather = new double[REGIONS.size() + 1];
        double[][] load = new double[REGIONS.size()][HOURS];
        List<String> times = new ArrayList<>();
        for (int hour = 0; hour < HOURS; hour++) {
            LocalDateTime time = START.plusHours(hour);
            times.add(Profile.label(time));
            for (int i = 0; i < weather.length; i++) {
                weather[i] = WEATHER_MEMORY * weather[i]
                        + StrictMath.sqrt(1 - WEATHER_MEMORY * WEATHER_MEMORY) * random.nextGaussian();
            }
            for (int r = 0; r < load.length; r++) {
                load[r][hour] = REGIONS.get(r).usual(time) * (1 + 0.03 * weather[load.length] + 0.02 * weather[r]);
            }
        }
        double[] mean = new double[HOURS];
        Arrays.setAll(mean, hour -> (load[0][hour] + load[1][hour] + load[2][hour]) / 3);
        double least = Arrays.stream(mean).min().orElseThrow();
        double stretch = (HIGHEST - LOWEST) / (Arrays.stream(mean).max().orElseThrow() - least);
        List<Profile.Series> series = IntStream.range(0, load.length)
                .mapToObj(r -> new Profile.Series(
                        "Region " + (r + 1), Values.of(load[r]).map(value -> LOWEST + stretch * (value - least))))
                .toList();
        return new Profile(NAME, times, series, List.of());
    }

    /** Each region scales one of the grid's areas if just three have load, and otherwise a third of its buses. */
    public static List<Assignment> assignments(Grid grid) {
        Profile year = profile();
        List<Integer> areas = Place.loadedAreas(grid);
        List<Assignment> assignments = new ArrayList<>();
        for (int r = 0; r < REGIONS.size(); r++) {
            Place third = new Place.Third(r + 1);
            Place place = areas.size() == REGIONS.size() ? new Place.Area(areas.get(r)) : third;
            Assignment.Role role = place.buses(grid).isEmpty() ? Assignment.Role.IGNORED : Assignment.Role.LOAD;
            assignments.add(
                    Assignment.of(year, year.series().get(r), role, place).withScale(Scale.PER_UNIT));
        }
        return assignments;
    }

    private static double wave(double turns) {
        return StrictMath.cos(2 * Math.PI * turns);
    }
}
