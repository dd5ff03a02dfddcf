package org.clearline.internal.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplerTest {
    private static final int BUSES = 100;
    private static final Configuration FLAT =
            new Configuration("flat", Values.generate(BUSES, bus -> 100), List.of(), List.of());

    @Test
    void noiseIsStandardNormalOutIntoTheTails() {
        Sampler sampler = new Sampler(FLAT, 0.01, 7);
        double[] z = LongStream.rangeClosed(1, 20_000)
                .boxed()
                .flatMapToDouble(i -> sampler.scenario(i).loadMw().stream())
                .map(mw -> mw - 100)
                .toArray();
        Map<Double, Double> shareAbove =
                Map.of(0.0, 0.5, 0.5, 0.3085375, 1.0, 0.1586553, 2.0, 0.0227501, 3.0, 0.0013499, 4.1, 0.0000207);
        shareAbove.forEach((x, share) -> {
            double fourDeviations = 4 * Math.sqrt(share * z.length);
            assertThat((double) Arrays.stream(z).filter(v -> v > x).count())
                    .isCloseTo(share * z.length, within(fourDeviations));
            assertThat((double) Arrays.stream(z).filter(v -> v < -x).count())
                    .isCloseTo(share * z.length, within(fourDeviations));
        });
        for (int lag : new int[] {1, BUSES}) {
            double correlation = IntStream.range(lag, z.length)
                    .mapToDouble(i -> z[i] * z[i - lag])
                    .average()
                    .orElseThrow();
            assertThat(correlation)
                    .as("between neighbouring buses, then scenarios")
                    .isCloseTo(0, within(4 / Math.sqrt(z.length)));
        }
    }

    @Test
    void aScenarioDependsOnlyOnTheSeedAndItsNumber() {
        Sampler used = new Sampler(FLAT, 0.05, 3);
        used.scenario(4);
        assertThat(used.scenario(9)).isEqualTo(new Sampler(FLAT, 0.05, 3).scenario(9));
        assertThat(used.scenario(9).loadMw())
                .isNotEqualTo(new Sampler(FLAT, 0.05, 4).scenario(9).loadMw());
    }

    /** Release 1.0 drew these. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 88.75716807365737, 249.68336030358512, 59.92335251438656",
        "1, 2, 101.183749012398, 269.75009973747217, 68.13609270337322",
        "-7, 1999999999, 99.21150224189407, 259.15623987444985, 37.72570850160356",
        "9223372036854775807, 33, 93.94667756973313, 249.72292150509466, 53.62933521290551",
        "1, -1, 94.64040306976008, 253.63326891861726, 46.16438213356378"
    })
    void drawsAreTheSameOnAnyMachineAndInAnyRelease(long seed, long number, double first, double last, double wind) {
        Configuration windy = new Configuration(
                "windy", Values.of(100, 0, 250), List.of(), List.of(new Renewable("wind", 0, 50, 0.2, false)));
        Scenario drawn = new Sampler(windy, 0.05, seed).scenario(number);
        assertThat(drawn.loadMw()).isEqualTo(Values.of(first, 0, last));
        assertThat(drawn.renewableMw()).isEqualTo(Values.of(wind));
    }

    @Test
    void renewablesHaveTheirOwnVolatilityAndNeverGoNegative() {
        Sampler sampler = new Sampler(
                new Configuration("windy", Values.of(100), List.of(), List.of(new Renewable("wind", 0, 50, 1, false))),
                0,
                1);
        List<Scenario> drawn =
                LongStream.rangeClosed(1, 2000).mapToObj(sampler::scenario).toList();
        assertThat(drawn)
                .allMatch(scenario -> scenario.loadMw().get(0) == 100
                        && scenario.renewableMw().get(0) >= 0);
        assertThat(drawn.stream()
                                .filter(scenario -> scenario.renewableMw().get(0) == 0)
                                .count()
                        / 2000.0)
                .isCloseTo(0.1587, within(0.03));
    }
}
