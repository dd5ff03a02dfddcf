package org.clearline.internal.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.profile.Forecasts;
import org.clearline.internal.profile.Profile;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Twelve buses of 100 MW, four to an area, whose errors are drawn here with the JDK's generator. */
class NoiseEstimateTest {
    private static final int BUSES = 12;
    private static final int HOURS = 20_000;
    private static final Values LOAD_MW = Values.generate(BUSES, bus -> 100);
    private static final Grid GRID = new Grid(
            "three areas",
            100,
            IntStream.range(0, BUSES)
                    .mapToObj(i -> new Bus(i + 1, "", Bus.Kind.LOAD, 100, 0, i / 4 + 1, 138))
                    .toList(),
            List.of(),
            List.of(),
            List.of());

    @ParameterizedTest
    @CsvSource({"0.5, 0.3", "0, 0", "0.9, 0", "0, 0.6"})
    void busesShowAllThreeSettings(double rho, double alpha) {
        NoiseEstimate found = estimate(drawn("Bus", 1, 0.04, rho, alpha), 0.2);

        assertThat(found.sigma()).isCloseTo(0.04, within(0.001));
        assertThat(found.correlation().system()).isCloseTo(rho, within(0.02));
        assertThat(found.correlation().area()).isCloseTo(alpha, within(0.02));
    }

    @Test
    void areasShowBothCorrelationsForTheGivenSigma() {
        NoiseEstimate found = estimate(drawn("Area", 4, 0.04, 0.5, 0.3), 0.04);

        assertThat(found.sigma()).isCloseTo(0.04, within(1e-12));
        assertThat(found.correlation().system()).isCloseTo(0.5, within(0.03));
        assertThat(found.correlation().area()).isCloseTo(0.3, within(0.03));
        assertThat(found.notices()).anyMatch(it -> it.contains("σ stays at 4.00%"));
    }

    /** The total varies by 4% × √(0.5 + 0.5 / 12) = 2.944%, which σ from there to √12 times as much can give. */
    @ParameterizedTest
    @CsvSource({"0.04, 0.04, 0.5", "0.01, 0.02944, 1", "0.5, 0.10198, 0"})
    void theSystemAloneKeepsSigmaAsFarAsItCan(double present, double sigma, double rho) {
        NoiseEstimate found = estimate(drawn("System", BUSES, 0.04, 0.5, 0), present);

        assertThat(found.systemSigma()).isCloseTo(0.02944, within(0.0006));
        assertThat(found.sigma()).isCloseTo(sigma, within(0.02 * sigma));
        assertThat(found.correlation().system()).isCloseTo(rho, within(0.03));
        assertThat(found.correlation().area()).isZero();
    }

    /** Four equal buses at σ = 4% have the variance σ²(ρ + (1 − ρ) / 4), so errors of 3% each way give ρ = 5/12. */
    @Test
    void aLonePairStandsForTheAreaThatItNames() {
        double error = 3 * Math.sqrt(0.99);
        Values level = Values.generate(100, t -> 100);

        NoiseEstimate found = estimate(
                profile(List.of(
                        new Profile.Series("Area 1 forecast", level),
                        new Profile.Series(
                                "Area 1 actual", Values.generate(100, t -> t % 2 == 0 ? 100 + error : 100 - error)),
                        new Profile.Series("Area 2 forecast", level),
                        new Profile.Series("Aera 3 actual", level))),
                0.04);

        assertThat(found.correlation().system()).isCloseTo(5.0 / 12, within(1e-9));
        assertThat(found.notices()).anyMatch(it -> it.endsWith("an actual: 'Aera 3 actual', 'Area 2 forecast'."));
    }

    @Test
    void aBiasIsNoNoiseAndHoursWithoutAValueAreLeftOut() {
        Values actual = Values.generate(102, t -> t == 100 ? 0 : t == 101 ? Double.NaN : t % 2 == 0 ? 1120 : 1080);

        NoiseEstimate found = estimate(
                profile(List.of(
                        new Profile.Series("Day-ahead Total Load Forecast [MW]", Values.generate(102, t -> 1000)),
                        new Profile.Series("Actual Total Load [MW]", actual))),
                0.05);

        assertThat(found.hours()).isEqualTo(100);
        assertThat(found.systemSigma()).isCloseTo(0.02 * Math.sqrt(100 / 99.0), within(1e-12));
        assertThat(found.notices())
                .anyMatch(it -> it.contains("2 hours"))
                .anyMatch(it -> it.contains("10.00% on average"));
    }

    @ParameterizedTest
    @CsvSource({
        "Area 1 actual, Area 2 forecast, 100, 110, no series has a forecast",
        "Load, Wind forecast, 100, 110, no series has a forecast",
        "Wind actual, Wind forecast, 100, 110, match no load",
        "Load, Load forecast, 23, 110, at least 24",
        "Load, Load forecast, 100, 100000, unit of its actual"
    })
    void whatCannotGiveAnEstimateIsRefused(String actual, String forecast, int hours, double highMw, String cause) {
        Profile profile = profile(List.of(
                new Profile.Series(actual, Values.generate(hours, t -> t % 2 == 0 ? highMw : 90)),
                new Profile.Series(forecast, Values.generate(hours, t -> 100))));

        assertThatThrownBy(() -> estimate(profile, 0.05))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("errors.csv", cause);
    }

    private static NoiseEstimate estimate(Profile profile, double presentSigma) {
        return NoiseEstimate.of(GRID, LOAD_MW, Forecasts.within(profile), presentSigma);
    }

    private static Profile drawn(String place, int busesEach, double sigma, double rho, double alpha) {
        Random random = new Random(4);
        Values level = Values.generate(HOURS, t -> 100 + 30 * Math.sin(t));
        double[][] actualMw = new double[BUSES / busesEach][HOURS];
        for (int t = 0; t < HOURS; t++) {
            double system = random.nextGaussian();
            double[] area = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
            for (int bus = 0; bus < BUSES; bus++) {
                double z = Math.sqrt(rho) * system
                        + Math.sqrt(alpha) * area[bus / 4]
                        + Math.sqrt(1 - rho - alpha) * random.nextGaussian();
                actualMw[bus / busesEach][t] += level.get(t) * (1 + sigma * z);
            }
        }
        List<Profile.Series> series = new ArrayList<>();
        for (int k = 0; k < actualMw.length; k++) {
            series.add(new Profile.Series(place + " " + (k + 1) + " forecast", level.map(mw -> mw * busesEach)));
            series.add(new Profile.Series(place + " " + (k + 1) + " actual", Values.of(actualMw[k])));
        }
        return profile(series);
    }

    private static Profile profile(List<Profile.Series> series) {
        List<String> times = IntStream.rangeClosed(1, series.get(0).values().size())
                .mapToObj(t -> "hour " + t)
                .toList();
        return new Profile("errors.csv", times, series, List.of());
    }
}
