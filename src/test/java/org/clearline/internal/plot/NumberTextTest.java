package org.clearline.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NumberTextTest {
    @Test
    void neverWritesANegativeZero() {
        assertThat(NumberText.fixed(-0.004, 2)).isEqualTo("0.00");
        assertThat(NumberText.signed(0.004, 2)).isEqualTo("0.00");
        assertThat(NumberText.signed(-1234.5, 1)).isEqualTo("−1,234.5");
    }

    @Test
    void onlyAllAndNoneReadAsSuch() {
        assertThat(Stream.of(0.0, 1e-6, 0.125, 0.999999, 1.0).map(NumberText::percent))
                .containsExactly("0%", "0.0001%", "12.5%", ">99.9%", "100%");
    }

    @Test
    void stepsAreRound() {
        assertThat(DoubleStream.of(0.11, 2, 3, 51).map(NumberText::roundStep).toArray())
                .containsExactly(new double[] {0.2, 2, 5, 100}, within(1e-12));
    }
}
