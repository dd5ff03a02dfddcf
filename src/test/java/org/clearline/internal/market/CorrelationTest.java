package org.clearline.internal.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelationTest {
    private static final int DRAWS = 40_000;
    private static final double SIGMA = 0.1;

    /** Area 7 has 400 MW and area 2 has 600. The squares of the loads add up to 300,000. */
    private static final Values LOAD_MW = Values.of(0, 100, 200, 300, 400);

    private static final List<Integer> AREAS = List.of(2, 7, 2, 7, 2);
    private static final Grid GRID = new Grid(
            "two areas",
            100,
            IntStream.range(0, 5)
                    .mapToObj(i -> new Bus(i + 1, "", Bus.Kind.LOAD, LOAD_MW.get(i), 0, AREAS.get(i), 138))
                    .toList(),
            List.of(),
            List.of(),
            List.of());
    private static final Configuration WINDY =
            new Configuration("windy", LOAD_MW, List.of(), List.of(new Renewable("wind", 0, 50, 0.2, false)));

    @ParameterizedTest
    @CsvSource({"0, 0, 3000", "0.7, 0, 7900", "0, 0.5, 4100", "0.3, 0.4, 5980", "1, 0, 10000", "0.7, 0.3, 8560"})
    void theTotalAndEachBusHaveTheModelsVariance(double rho, double alpha, double totalVariance) {
        Noise noise = new Noise(SIGMA, 5, new Correlation(rho, alpha));
        List<Scenario> drawn = LongStream.rangeClosed(1, DRAWS)
                .mapToObj(noise.around(GRID, WINDY)::scenario)
                .toList();
        double fourErrors = 4 * Math.sqrt(2.0 / DRAWS);

        assertThat(mean(drawn, it -> Math.pow(it.loadMw().sum() - 1000, 2)))
                .isCloseTo(totalVariance, withinPercentage(100 * fourErrors));
        assertThat(noise.systemSigma(GRID, LOAD_MW)).isCloseTo(Math.sqrt(totalVariance) / 1000, within(1e-12));
        for (int bus = 1; bus < 5; bus++) {
            assertThat(product(drawn, bus, bus)).isCloseTo(1, within(fourErrors));
        }
        assertThat(product(drawn, 1, 2)).as("across areas").isCloseTo(rho, within(fourErrors));
        assertThat(product(drawn, 1, 3)).as("within an area").isCloseTo(rho + alpha, within(fourErrors));
        assertThat(mean(drawn, it -> standard(it, 1) * (it.renewableMw().get(0) - 50) / 10))
                .as("with the wind")
                .isCloseTo(0, within(fourErrors));
        assertThat(drawn).allMatch(it -> it.loadMw().get(0) == 0);
    }

    @Test
    void scenariosDrawnSideBySideAreThoseDrawnAlone() {
        Sampler sampler = new Noise(SIGMA, 5, new Correlation(0.3, 0.4)).around(GRID, WINDY);
        double[] inputs = new double[2 + 6 * 4];

        sampler.draw(11, inputs, 2, new long[4]);

        for (int lane = 0; lane < 4; lane++) {
            for (int input = 0; input < 6; input++) {
                assertThat(inputs[2 + 4 * input + lane])
                        .isEqualTo(sampler.scenario(11 + lane).input(input));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"0.7, 0.4", "-0.1, 0", "0, -0.1", "NaN, 0"})
    void sharesThatNoVarianceHasAreRefused(double rho, double alpha) {
        assertThatThrownBy(() -> new Correlation(rho, alpha))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 1 together");
    }

    private static double product(List<Scenario> drawn, int bus, int other) {
        return mean(drawn, it -> standard(it, bus) * standard(it, other));
    }

    private static double standard(Scenario scenario, int bus) {
        return (scenario.loadMw().get(bus) / LOAD_MW.get(bus) - 1) / SIGMA;
    }

    private static double mean(List<Scenario> drawn, ToDoubleFunction<Scenario> value) {
        return drawn.stream().mapToDouble(value).average().orElseThrow();
    }
}
