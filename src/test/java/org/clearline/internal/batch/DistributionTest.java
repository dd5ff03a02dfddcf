package org.clearline.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.clearline.internal.simd.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
    private static final double CENTRE = 30;
    private static final int PRECISION = 5;

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 300, 1e6})
    void matchesSortingAndSummingWithinTheStatedBounds(double scale) {
        Random random = new Random(1);
        double[] values = DoubleStream.generate(() -> CENTRE + scale * (0.3 + random.nextGaussian()))
                .limit(5001)
                .toArray();
        Distribution distribution = of(values, 29);
        Arrays.sort(values);
        double mean = Arrays.stream(values).average().orElseThrow();
        double deviation = Math.sqrt(Arrays.stream(values)
                .map(v -> (v - mean) * (v - mean))
                .average()
                .orElseThrow());
        assertThat(distribution.count()).isEqualTo(5001);
        assertThat(distribution.min()).isEqualTo(values[0]);
        assertThat(distribution.max()).isEqualTo(values[5000]);
        assertThat(distribution.mean()).isCloseTo(mean, within(1e-8));
        assertThat(distribution.deviation()).isCloseTo(deviation, within(1e-8));
        for (int rank = 250; rank < 5000; rank += 250) {
            double bound = Math.abs(values[rank] - CENTRE) / (2 << PRECISION) + 0.002;
            assertThat(distribution.quantile(rank / 5000.0)).isCloseTo(values[rank], within(bound));
        }
    }

    @Test
    void givesTheSameBitsHoweverTheValuesAreGrouped() {
        double[] values = new Random(2)
                .doubles(9000)
                .map(u -> CENTRE + Math.tan(Math.PI * u) * 100)
                .toArray();
        Distribution whole = of(values, 32);
        Distribution merged = of(Arrays.copyOfRange(values, 1234, 9000), 17);
        merged.add(of(new double[0], 1));
        merged.add(of(Arrays.copyOf(values, 1234), 5));
        assertThat(figures(merged)).containsExactly(figures(whole));
    }

    @Test
    void aConstantHasNoDeviationAndNothingHasNoFigures() {
        assertThat(figures(of(new double[] {41.7, 41.7, 41.7}, 2))).containsExactly(41.7, 0, 41.7, 41.7, 41.7, 1);
        assertThat(Arrays.stream(figures(of(new double[0], 1)))).allMatch(figure -> figure.isNaN());
    }

    @Test
    void countsTheShareAboveAThreshold() {
        assertThat(of(new double[] {10, 20, 30, 50, 900}, 3).shareAbove(40)).isEqualTo(0.4);
    }

    private static double[] figures(Distribution it) {
        return new double[] {it.mean(), it.deviation(), it.min(), it.max(), it.quantile(0.37), it.shareAbove(35)};
    }

    private static Distribution of(double[] values, int perRow) {
        Distribution distribution = new Distribution(CENTRE, PRECISION);
        for (int at = 0; at < values.length; at += perRow) {
            int size = Math.min(perRow, values.length - at);
            double[] blank = new double[Kernels.LANES];
            Arrays.fill(blank, size, blank.length, Double.NaN);
            distribution.add(Arrays.copyOfRange(values, at, at + Kernels.LANES), blank, size, new long[Kernels.LANES]);
        }
        return distribution;
    }
}
