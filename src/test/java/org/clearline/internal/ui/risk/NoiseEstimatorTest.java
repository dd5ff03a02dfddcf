package org.clearline.internal.ui.risk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.ui.Desk;
import org.clearline.internal.ui.model.NoiseWords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The triangle's one load is forecast at 100 MW, and is 3 MW above and below that in turn. */
class NoiseEstimatorTest {
    @TempDir
    Path home;

    @Test
    void oneFileOrTwoSetTheSystemsSigmaOnceTheUserAgrees() throws IOException {
        Desk desk = new Desk(home);
        NoiseEstimator estimator = new NoiseEstimator(desk.workspace);
        Path both = Files.writeString(
                home.resolve("both.csv"), "load_forecast,load_actual\n" + "100,103\n100,97\n".repeat(500));
        desk.dialogs.files.add(both);
        estimator.ask();
        desk.settle();
        assertThat(desk.dialogs.questions).hasSize(1);
        assertThat(desk.workspace.settings().get()).isEqualTo(ComparisonSettings.DEFAULT);

        desk.dialogs.files.add(both);
        desk.dialogs.answers.add(NoiseEstimator.USE);
        estimator.ask();
        assertThat(systemSigma(desk)).isEqualTo("system σ 3%");

        desk.dialogs.files.add(Files.writeString(home.resolve("actual.csv"), "load\n" + "102\n98\n".repeat(500)));
        desk.dialogs.files.add(Files.writeString(home.resolve("forecast.csv"), "load\n" + "100\n".repeat(1000)));
        desk.dialogs.answers.addAll(List.of(NoiseEstimator.SECOND_FILE, NoiseEstimator.USE));
        estimator.ask();
        assertThat(systemSigma(desk)).isEqualTo("system σ 2%");
    }

    private static String systemSigma(Desk desk) {
        desk.settle();
        assertThat(desk.dialogs.errors).isEmpty();
        return NoiseWords.systemSigma(
                desk.workspace.settings().get().noise(), desk.document.inputs().get());
    }
}
