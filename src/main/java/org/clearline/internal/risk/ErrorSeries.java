package org.clearline.internal.risk;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;

/** The errors of one forecast of load, as shares of the forecast, with how its load is spread over buses and areas. */
final class ErrorSeries {
    /** Shares of load that agree to this are the same. */
    private static final double SAME = 1 - 1e-9;

    final String name;

    /** The mean error, which is no noise and so is taken off. */
    final double bias;

    final double largest;
    private final double[] centred;
    private final Terms byBus;
    private final Terms byArea;

    /**
     * The errors in these hours.
     *
     * @throws InputException if the series is mapped to a place without load
     */
    ErrorSeries(Grid grid, Values loadMw, Assignment actual, Profile.Series forecast, int[] hours) {
        name = actual.series().name();
        double[] errors = Arrays.stream(hours)
                .mapToDouble(
                        t -> actual.series().values().get(t) / forecast.values().get(t) - 1)
                .toArray();
        bias = Arrays.stream(errors).average().orElseThrow();
        largest = Arrays.stream(errors).map(Math::abs).max().orElseThrow();
        centred = Arrays.stream(errors).map(error -> error - bias).toArray();
        List<Integer> buses = actual.place().buses(grid);
        double totalMw = buses.stream().mapToDouble(loadMw::get).sum();
        if (!(totalMw > 0)) {
            throw new InputException(actual.profile().name() + ": the series '" + name + "' is mapped to "
                    + actual.place().word() + ", where " + grid.name() + " has no load. Map it elsewhere.");
        }
        Map<Integer, Double> busShares = new HashMap<>();
        Map<Integer, Double> areaShares = new HashMap<>();
        for (int bus : buses) {
            busShares.put(bus, loadMw.get(bus) / totalMw);
            areaShares.merge(grid.buses().get(bus).area(), loadMw.get(bus) / totalMw, Double::sum);
        }
        byBus = Terms.of(busShares);
        byArea = Terms.of(areaShares);
    }

    VarianceFit.Moment with(ErrorSeries other) {
        double sum = 0;
        for (int t = 0; t < centred.length; t++) {
            sum += centred[t] * other.centred[t];
        }
        return new VarianceFit.Moment(
                sum / (centred.length - 1), byArea.dot(other.byArea::at), byBus.dot(other.byBus::at));
    }

    /** Whether the two lie in the same areas in the same proportions, so that an area's noise moves them alike. */
    boolean hasAreasOf(ErrorSeries other) {
        return alike(byArea, other.byArea);
    }

    boolean hasBusesOf(ErrorSeries other) {
        return alike(byBus, other.byBus);
    }

    /** Whether all its load is at one bus. */
    boolean isOneBus() {
        return byBus.dot(byBus::at) >= SAME;
    }

    private static boolean alike(Terms one, Terms other) {
        return one.dot(other::at) >= SAME * Math.sqrt(one.dot(one::at) * other.dot(other::at));
    }
}
