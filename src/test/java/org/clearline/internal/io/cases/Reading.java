package org.clearline.internal.io.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.assertj.core.api.AbstractThrowableAssert;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.support.InputException;

/** Reads cases from memory. */
final class Reading {
    private Reading() {}

    static OpenedCase read(String extension, byte[] bytes) {
        return Cases.read("grid." + extension, "grid", extension, bytes);
    }

    static OpenedCase read(String extension, String text) {
        return read(extension, text.getBytes(StandardCharsets.UTF_8));
    }

    static AbstractThrowableAssert<?, ? extends Throwable> refusal(String extension, String text) {
        return assertThatThrownBy(() -> read(extension, text)).isInstanceOf(InputException.class);
    }

    static Clearing clear(Grid grid, Configuration configuration) {
        Market market = Market.of(grid, configuration, Rules.NONE);
        return Methods.certified(market).clear(market.nominal());
    }

    /** The text with its one occurrence of {@code old} replaced. */
    static String edited(String text, String old, String replacement) {
        assertThat(text).containsOnlyOnce(old);
        return text.replace(old, replacement);
    }
}
