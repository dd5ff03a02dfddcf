package org.clearline.internal.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Noise;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Forecasts;
import org.clearline.internal.profile.MappingWords;
import org.clearline.internal.profile.NameMatcher;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/**
 * The noise that best gives the variances and covariances of past errors in forecasts of load. Series of whole areas,
 * or of the whole system, do not show how much one bus varies: σ then stays as it was, as far as the errors allow.
 *
 * @param systemSigma what the estimate gives the total load
 * @param hours those in which every series has a forecast and an actual above 0
 * @param notices whole sentences on what was used, and what could not be told from it
 */
public record NoiseEstimate(
        double sigma, Correlation correlation, double systemSigma, int hours, List<String> notices) {
    private static final int FEWEST_HOURS = 24;
    private static final int MOST_SERIES = 500;
    private static final int SERIES_NAMED = 12;

    /** An error beyond this share of the forecast is more likely a fault in the data. */
    private static final double WILD = 0.5;

    public NoiseEstimate {
        notices = List.copyOf(notices);
    }

    /** As the other {@code of}, with the series matched to the grid by their names. */
    public static NoiseEstimate of(Grid grid, Values loadMw, Forecasts forecasts, double presentSigma) {
        return of(grid, loadMw, forecasts, NameMatcher.matchSample(grid, forecasts.actuals()), presentSigma);
    }

    /**
     * Estimates from the series that stand for load.
     *
     * @param loadMw by bus, which weights the buses within a series
     * @param mapped what each of the {@link Forecasts#actuals} stands for
     * @param presentSigma kept where the series do not show a bus's own noise
     * @throws InputException if no series stands for load, the hours are too few, or the errors are beyond any σ
     */
    public static NoiseEstimate of(
            Grid grid, Values loadMw, Forecasts forecasts, List<Assignment> mapped, double presentSigma) {
        String file = forecasts.actuals().name();
        List<Assignment> used = loads(grid, file, mapped);
        int[] hours = wholeHours(forecasts, used);
        List<ErrorSeries> series = used.stream()
                .map(it -> new ErrorSeries(grid, loadMw, it, forecasts.of(it.series()), hours))
                .toList();
        List<VarianceFit.Moment> moments = new ArrayList<>();
        for (int k = 0; k < series.size(); k++) {
            series.subList(0, k + 1).stream().map(series.get(k)::with).forEach(moments::add);
        }
        boolean showsAreas = anyPair(series, (one, other) -> !one.hasAreasOf(other));
        boolean showsBuses = series.stream().anyMatch(ErrorSeries::isOneBus)
                || anyPair(series, (one, other) -> one.hasAreasOf(other) && !one.hasBusesOf(other));
        VarianceFit fit = showsBuses
                ? VarianceFit.of(moments, showsAreas)
                : VarianceFit.keeping(presentSigma * presentSigma, moments, showsAreas);
        double variance = fit.variance();
        if (!(variance <= 1)) {
            throw new InputException(file + ": the errors are those of a σ above 100% at each bus. Check that each"
                    + " forecast is in the unit of its actual, and where the series are mapped.");
        }
        Noise noise = new Noise(
                Math.sqrt(variance),
                0,
                variance == 0 ? Correlation.NONE : new Correlation(fit.system() / variance, fit.area() / variance));
        List<String> notices = onData(forecasts, mapped, series, hours.length);
        if (!showsBuses) {
            notices.add(
                    Math.abs(noise.sigma() - presentSigma) < 1e-9
                            ? "These series do not show how much one bus varies, so σ stays at " + percent(presentSigma)
                                    + "."
                            : "These series do not show how much one bus varies, but their errors rule out a σ of "
                                    + percent(presentSigma) + ". The nearest that they allow is taken.");
        }
        if (!showsAreas) {
            notices.add("These series do not tell areas apart, so the area correlation is 0.");
        }
        return new NoiseEstimate(
                noise.sigma(), noise.correlation(), noise.systemSigma(grid, loadMw), hours.length, notices);
    }

    /** One sentence for the user. */
    public String headline() {
        return String.format(
                Locale.ROOT,
                "The errors of %s give σ = %s at each bus, a correlation of %.3f and an area correlation of %.3f, and so %s for the system.",
                Profile.hoursText(hours),
                percent(sigma),
                correlation.system(),
                correlation.area(),
                percent(systemSigma));
    }

    private static List<Assignment> loads(Grid grid, String file, List<Assignment> mapped) {
        List<Assignment> used =
                mapped.stream().filter(it -> it.role() == Assignment.Role.LOAD).toList();
        if (used.isEmpty()) {
            throw new InputException(file + ": the series " + MappingWords.names(mapped) + " match no load of "
                    + grid.name() + ". Name each for its place, as in 'Area 1 actual' or 'Bus 12 actual', or map it.");
        }
        if (used.size() > MOST_SERIES) {
            throw new InputException(file + " has " + used.size() + " series of load with forecasts, and an estimate"
                    + " takes at most " + MOST_SERIES + ". Leave some out.");
        }
        return used;
    }

    private static int[] wholeHours(Forecasts forecasts, List<Assignment> used) {
        List<Profile.Series> all = new ArrayList<>();
        used.forEach(it -> all.addAll(Arrays.asList(it.series(), forecasts.of(it.series()))));
        all.forEach(Profile.Series::requireSound);
        int[] hours = IntStream.range(0, forecasts.actuals().hours())
                .filter(t -> all.stream().allMatch(it -> it.values().get(t) > 0))
                .toArray();
        if (hours.length < FEWEST_HOURS) {
            throw new InputException(forecasts.actuals().name()
                    + ": every series has a forecast and an actual above 0 in " + Profile.hoursText(hours.length)
                    + ", and an estimate needs at least " + FEWEST_HOURS + ".");
        }
        return hours;
    }

    private static List<String> onData(
            Forecasts forecasts, List<Assignment> mapped, List<ErrorSeries> series, int hours) {
        List<String> notices = new ArrayList<>(forecasts.actuals().notices());
        mapped.stream()
                .filter(it -> it.role() == Assignment.Role.LOAD)
                .limit(SERIES_NAMED)
                .forEach(it -> notices.add("'" + it.series().name() + "' against '"
                        + forecasts.of(it.series()).name() + "' stands for " + MappingWords.label(it.place()) + "."));
        List<Assignment> unused =
                mapped.stream().filter(it -> it.role() != Assignment.Role.LOAD).toList();
        if (!unused.isEmpty()) {
            notices.add("Left out, as no load of this grid: " + MappingWords.names(unused) + ".");
        }
        if (hours < forecasts.actuals().hours()) {
            notices.add("Left out, as lacking a value above 0 in some series: "
                    + Profile.hoursText(forecasts.actuals().hours() - hours) + ".");
        }
        series.stream()
                .filter(it ->
                        it.largest > WILD || it.bias * it.bias > it.with(it).covariance())
                .limit(SERIES_NAMED)
                .forEach(it -> notices.add("'" + it.name + "' is off its forecast by " + percent(it.bias)
                        + " on average, which counts as no noise, and by " + percent(it.largest)
                        + " at most. Check the data."));
        return notices;
    }

    private static boolean anyPair(List<ErrorSeries> series, BiPredicate<ErrorSeries, ErrorSeries> test) {
        return series.stream().anyMatch(one -> series.stream().anyMatch(other -> test.test(one, other)));
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * share);
    }
}
