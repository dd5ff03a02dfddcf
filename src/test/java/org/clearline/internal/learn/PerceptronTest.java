package org.clearline.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.junit.jupiter.api.Test;

class PerceptronTest {
    /** Format 1: x = (feature 1 - 10) * 0.5; h = relu(x); columns h - 1 and -1; outputs in columns 1, 0 and 1. */
    private static final byte[] SAVED = HexFormat.of()
            .parseHex("00000001" + "00000001" + "00000001" + "4024000000000000" + "3fe0000000000000"
                    + "00000002" + "00000001" + "00000000" + "3f800000"
                    + "00000002" + "bf800000" + "bf800000" + "3f800000" + "00000000"
                    + "00000003" + "00000001" + "00000000" + "00000001");

    @Test
    void readsAndWritesTheFirstFormat() {
        Perceptron network = Perceptron.fromBytes(SAVED);

        assertThat(network.predict(Values.of(0, 12.1)::get).stream()).containsExactly(1);
        assertThat(network.predict(Values.of(0, 11.9)::get).stream()).isEmpty();
        assertThat(network.toBytes()).isEqualTo(SAVED);
    }

    @Test
    void refusesEveryTruncation() {
        for (int length = 0; length < SAVED.length; length++) {
            byte[] cut = Arrays.copyOf(SAVED, length);
            assertThatThrownBy(() -> Perceptron.fromBytes(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("damaged");
        }
    }

    @Test
    void refusesANewerFormat() {
        byte[] newer = SAVED.clone();
        newer[3] = 2;

        assertThatThrownBy(() -> Perceptron.fromBytes(newer)).hasMessageContaining("format 2");
    }
}
