package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javax.imageio.ImageIO;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.map.MapPane;
import org.clearline.internal.ui.model.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The map, the Risk view and the export dialog under a robot's hand. */
class FiguresTest {
    private static final Target BUS_49 = new Target.OfBus(48);

    @Test
    void dragFindExportAndRunRisk(@TempDir Path home) throws Exception {
        try (WindowDriver user = new WindowDriver(home, Cases.BUNDLED)) {
            MapPane map = user.lookup((Node node) -> node instanceof MapPane).query();
            Point2D start = WindowDriver.onWindow(() -> map.onScreen(BUS_49).orElseThrow());
            user.drag(start).dropBy(30, -20);
            Point2D end = WindowDriver.onWindow(() -> map.onScreen(BUS_49).orElseThrow());
            assertThat(end.distance(start.add(30, -20))).isLessThan(2);
            assertThat(map.positions().get()).hasSize(118);

            user.enter("#map-find", "8-30");
            assertThat(user.window.workspace().selection().element().get()).contains(Element.branch(36));

            user.click("#map-export");
            user.interact(
                    () -> user.lookup("#export-width").queryTextInputControl().setText("none"));
            assertThat(user.text("#export-status")).isEqualTo("The width must be a positive number.");
            user.interact(
                    () -> user.lookup("#export-width").queryTextInputControl().setText("1000"));
            Path file = home.resolve("map.png");
            user.interact(
                    () -> user.lookup("#export-file").queryTextInputControl().setText(file.toString()));
            user.click("#export-confirm");
            user.await(
                    "the dialog to close",
                    () -> user.lookup("#export-confirm").queryAll().isEmpty());
            assertThat(ImageIO.read(file.toFile()).getWidth()).isEqualTo(1000);

            user.click("#view-risk");
            user.enter("#risk-scenarios", "2000");
            user.click("#risk-run");
            user.settle();
            assertThat(user.text("#risk-summary")).startsWith("2,000 scenarios at σ = 5%");
            user.click("#risk-binding-frequency");
            assertThat(user.window.workspace().selection().element().get().orElseThrow())
                    .matches(it -> it.kind() == Element.Kind.BRANCH && it.index() != 36);
        }
    }
}
