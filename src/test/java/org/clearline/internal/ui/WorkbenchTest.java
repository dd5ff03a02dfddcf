package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.store.StudyFile;
import org.clearline.internal.io.store.UserSettings;
import org.clearline.internal.plot.Target;
import org.clearline.internal.support.AppFolders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The main paths, with real clicks in the real window. Expected prices are those worked by hand in {@link Desk}. */
class WorkbenchTest {
    @TempDir
    Path home;

    private WindowDriver user;

    @AfterEach
    void closeWindow() throws Exception {
        user.close();
    }

    @Test
    void changesAreTriedUndoneSavedAndReopened() throws Exception {
        user = new WindowDriver(home, Desk.own("series"));
        assertThat(user.lookup("#not-unique").query().isVisible()).isTrue();
        open(Path.of(Desk.TRIANGLE));
        assertThat(user.text("#case-name")).isEqualTo("triangle");

        user.clickOnMap(new Target.OfBus(2));
        assertThat(user.text("#inspector-title")).isEqualTo("Bus 10");
        assertThat(user.from(user.lookup("#inspector")).lookup("58.40").queryAll())
                .isNotEmpty();
        user.click("#tab-buses");
        user.await(
                "the shared selection",
                () -> Integer.valueOf(2)
                        .equals(user.lookup("#buses-table")
                                .queryTableView()
                                .getSelectionModel()
                                .getSelectedItem()));

        user.click("#switch-2");
        assertThat(user.shown().diagnosis()).isPresent();
        user.push(KeyCode.SHORTCUT, KeyCode.Z);
        assertPriceAtTheLoad(58.4);

        user.click("#pin-2");
        assertThat(user.shown().standing(1)).isEqualTo("pinned");
        user.clickAt(
                WindowDriver.onWindow(() -> user.lookup("#switch-2").query().localToScreen(60, 8)));
        user.push(KeyCode.P);
        assertThat(user.shown().standing(1)).isEqualTo("marginal");
        assertThat(user.text("#inspector-title")).isEqualTo("Unit 2");

        user.clickOnMap(new Target.OfBranch(2));
        user.click("#outage");
        assertPriceAtTheLoad(16);
        user.click("#undo");
        assertPriceAtTheLoad(58.4);
        user.enter("#rating", "ninety");
        user.enter("#rating", "90");
        assertPriceAtTheLoad(51.2);

        open(Files.writeString(home.resolve("broken.m"), "mpc.bus = [\n1 2"));
        user.click("OK");
        assertPriceAtTheLoad(51.2);

        Path study = home.resolve("work.clearline");
        user.files.add(study);
        user.click("#save");
        user.await("the save", () -> user.stage.getTitle().startsWith("work.clearline –"));
        user.enter("#load-level", "50");
        assertPriceAtTheLoad(13);
        open(study);
        user.click("Don't save");
        assertPriceAtTheLoad(51.2);
    }

    @Test
    void aComparisonIsCancelledRunAndExported() throws Exception {
        user = new WindowDriver(home, Cases.BUNDLED);
        assertThat(user.shown().solution().orElseThrow().cost()).isCloseTo(83_358, within(1.0));
        user.enter("#samples", "20000");
        user.click("#run");
        user.click("#cancel");
        user.settle();
        assertThat(WindowDriver.onWindow(
                        () -> user.window.results().runner().finished().get()))
                .isEmpty();

        user.enter("#train-size", "4");
        user.enter("#samples", "10");
        user.click("#run");
        user.click("#worst");
        assertThat(user.shown().compared()).isPresent();
        assertThat(user.text("#verdict")).contains("unchecked");
        assertThat(user.lookup("#scenario").queryTextInputControl().getText())
                .isEqualTo(Long.toString(user.shown().scenario().number()));

        user.click("#tab-scenarios");
        user.settle();
        user.clickAt(WindowDriver.onWindow(
                () -> user.lookup("#scenarios-table").query().localToScreen(200, 40)));
        assertThat(user.shown().scenario().number())
                .isEqualTo(user.lookup("#scenarios-table")
                                .queryTableView()
                                .getSelectionModel()
                                .getSelectedIndex()
                        + 5);

        Path png = home.resolve("map.png");
        user.click("#map-export");
        user.set("#export-width", "900");
        user.set("#export-height", "600");
        user.set("#export-file", png.toString());
        user.click("#export-confirm");
        user.await("the export", () -> user.lookup("#export-confirm").queryAll().isEmpty());
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(900, 600);
        assertThat(Arrays.stream(image.getRGB(0, 0, 900, 600, null, 0, 900))
                        .distinct()
                        .count())
                .isGreaterThan(100);

        user.click("#switch-1");
        user.await("the stale mark", () -> user.lookup("#stale").query().isVisible());
    }

    @Test
    void afterAFaultTheWorkIsSavedOnClosing() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#switch-1");
        user.window.workspace().dialogs().unexpected(new OutOfMemoryError());
        user.await(
                "the log's place",
                () -> user.lookup((Node node) -> node instanceof Label label
                                && String.valueOf(label.getText()).contains("clearline.log"))
                        .tryQuery()
                        .isPresent());
        user.click("OK");

        Path study = home.resolve("rescued.clearline");
        user.files.add(study);
        user.push(KeyCode.SHORTCUT, KeyCode.Q);
        user.click("Save");
        user.await("the window to close", () -> !user.stage.isShowing());
        assertThat(StudyFile.open(study).current().configuration().isRunning(0)).isFalse();
        assertThat(UserSettings.load(AppFolders.current()).recentFiles()).containsExactly(study.toString());
    }

    private void open(Path file) {
        user.files.add(file);
        user.click("#open");
        user.settle();
    }

    private void assertPriceAtTheLoad(double expected) {
        assertThat(user.shown().readings().lmp().get(2)).isCloseTo(expected, within(1e-6));
    }
}
