package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.market.Correlation;
import org.clearline.internal.market.Noise;
import org.clearline.internal.ui.controls.NumberField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Risk view with real clicks. */
class RiskClicksTest {
    @TempDir
    Path home;

    @Test
    void correlationIsSetInRiskAndThenShowsWhereverItHolds() throws Exception {
        try (WindowDriver user = new WindowDriver(home, Cases.BUNDLED)) {
            assertThat(user.lookup("#correlation")
                            .query()
                            .getParent()
                            .getParent()
                            .isVisible())
                    .isFalse();
            user.click("#view-risk");
            assertThat(user.text("#system-sigma")).isEqualTo("system σ 0.68%");
            user.enter("#system-correlation", "0.64");
            user.enter("#area-correlation", "0.5");
            assertThat(user.lookup("#area-correlation").<NumberField>query().refusal())
                    .isPresent();
            // The case has one area, so every bus moves with the rest.
            user.enter("#area-correlation", "0.36");
            assertThat(user.text("#system-sigma")).isEqualTo("system σ 5%");
            user.enter("#seed", "2");
            user.click("#view-market");
            assertThat(user.lookup("#correlation")
                            .query()
                            .getParent()
                            .getParent()
                            .isVisible())
                    .isTrue();
            assertThat(user.window.workspace().settings().get().noise())
                    .isEqualTo(new Noise(0.05, 2, new Correlation(0.64, 0.36)));
        }
    }
}
