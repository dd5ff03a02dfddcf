package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;

import atlantafx.base.theme.Styles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.MenuBar;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.plot.Target;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With real clicks: the window neither misleads nor gets in the way. Prices are those worked by hand in {@link Desk}. */
class ClarityTest {
    @TempDir
    Path home;

    private WindowDriver user;

    @AfterEach
    void closeWindow() throws Exception {
        user.close();
    }

    @Test
    void aTypoMarksItsFieldAndHoldsBackTheRunWithNoDialog() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.enter("#load-level", "1,5");
        assertThat(user.lookup("#load-level").query().getStyleClass()).contains("refused");
        assertThat(WindowDriver.onWindow(() -> Window.getWindows().stream()
                        .filter(Tooltip.class::isInstance)
                        .map(it -> ((Tooltip) it).getText())
                        .toList()))
                .anyMatch(text -> text.contains("“1,5” is not a number"));
        assertThat(user.listWindows()).filteredOn(Stage.class::isInstance).hasSize(1);

        user.click("#run");
        user.settle();
        assertThat(user.window.results().runner().finished().get()).isEmpty();
        assertThat(focused()).isEqualTo("load-level");
        user.push(KeyCode.ESCAPE);
        assertThat(user.lookup("#load-level").queryTextInputControl().getText()).isEqualTo("100");
        assertThat(user.lookup(".refused").queryAll()).isEmpty();
    }

    @Test
    void nothingMovesUnderThePointerAndFilesCarryShedLoadAndStaleness() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.clickOnMap(new Target.OfBranch(2));
        user.click("#market-rules");
        user.settle();
        List<Bounds> before = places("#rating", "#lost-load");
        compare();
        assertThat(places("#rating", "#lost-load")).isEqualTo(before);
        assertThat(exported("fresh", "scorecard.csv"))
                .startsWith("Measure,Unit,OPF,\"Paper, unchecked\",Certified,How to read it\n");

        user.click("#switch-2");
        user.enter("#lost-load", "1000");
        assertThat(places("#rating", "#lost-load")).isEqualTo(before);
        user.click("#tab-buses");
        assertThat(headings("#buses-table")).containsSequence("Load (MW)", "Shed (MW)");
        assertThat(exported("stale", "buses.csv").lines().findFirst())
                .contains("Bus,Area,Load (MW),LMP ($/MWh),Energy ($/MWh),Congestion ($/MWh),Shed (MW)");
        assertThat(Files.readAllLines(home.resolve("stale/scorecard.csv")).stream()
                        .skip(1))
                .isNotEmpty()
                .allMatch(row -> row.endsWith(",stale"));
    }

    @Test
    void theLeftPanelAndF5BelongToTheViewOnShow() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#view-risk");
        assertThat(user.lookup("#train-size").queryAll()).isEmpty();
        user.enter("#risk-scenarios", "100");
        user.push(KeyCode.F5);
        user.settle();
        assertThat(user.text("#risk-summary")).startsWith("100 scenarios");
        assertThat(user.window.results().runner().finished().get()).isEmpty();

        user.click("#view-commitment");
        assertThat(user.lookup("#load-level").queryAll()).isEmpty();
        assertThat(user.lookup(".side-panel #commit-peak").queryAll()).hasSize(1);
        user.click("#view-experiment");
        assertThat(user.text(".side-panel #experiment-run")).isEqualTo("Run experiment");
    }

    @Test
    void aMistypedPlaceMarksItsFieldWithNoDialog() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#view-commitment");
        user.enter("#mapping-place .text-field", "bus 77");
        user.settle();
        ComboBox<String> place = user.lookup("#mapping-place").queryComboBox();
        assertThat(place.getPseudoClassStates()).contains(Styles.STATE_DANGER);
        assertThat(place.getTooltip().getText()).contains("77");
        assertThat(user.lookup(".dialog-pane").queryAll()).isEmpty();

        user.enter("#mapping-place .text-field", "bus 10");
        user.settle();
        assertThat(place.getPseudoClassStates()).doesNotContain(Styles.STATE_DANGER);
    }

    @Test
    void theKeyboardReachesEachPaneAndTheMenus() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#load-level");
        user.push(KeyCode.SHIFT, KeyCode.F3);
        List<String> stops = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            stops.add(focused());
            user.push(KeyCode.F3);
        }
        assertThat(stops)
                .containsExactly(
                        "commitment", "load-level", "sigma", "baseline", "map", "inspector-page", "dock", "commitment");

        user.press(KeyCode.ALT).press(KeyCode.V).release(KeyCode.ALT).release(KeyCode.V);
        user.await(
                "the View menu",
                () -> user.lookup(".menu-bar")
                        .<MenuBar>query()
                        .getMenus()
                        .get(3)
                        .isShowing());
        user.push(KeyCode.ESCAPE);
    }

    @Test
    void theRunButtonStaysInSightWhenTheLeftPanelScrolls() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#view-risk");
        user.click("#market-rules");
        user.interact(() -> user.stage.setHeight(700));
        user.settle();

        Bounds run = WindowDriver.onWindow(
                () -> user.bounds(user.lookup("#risk-run").queryButton()).query());
        assertThat(run.getMaxY()).isBetween(600.0, 700.0);
    }

    @Test
    void aDcLineIsFoundListedAndExported() throws Exception {
        Path file = Files.writeString(
                home.resolve("linked.m"),
                Files.readString(Path.of(Desk.TRIANGLE)) + "mpc.dcline = [1 10 1 0 0 0 0 1 1 0 10 0 0 0 0 0 0];\n");
        user = new WindowDriver(home, file.toString());
        user.enter("#map-find", "dc 1");
        user.settle();
        assertThat(user.text("#inspector-title")).isEqualTo("DC line 1 (1-10)");
        user.click("#tab-dc-lines");
        assertThat(headings("#dc-lines-table")).contains("Sent (MW)");
        assertThat(exported("all", "dc-lines.csv")).contains("1,1,10,at maximum,10,10,");
    }

    @Test
    void theRingOnACdfShowsInTheDarkTheme() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#theme");
        compare();
        user.photograph(home.resolve("dark.png"));
        Bounds chart = places("#lmp-mismatch-cdf").get(0);
        int[] pixels = ImageIO.read(home.resolve("dark.png").toFile())
                .getRGB(
                        (int) chart.getMinX(),
                        (int) chart.getMinY(),
                        (int) chart.getWidth(),
                        (int) chart.getHeight(),
                        null,
                        0,
                        (int) chart.getWidth());
        assertThat(pixels).contains(PlotTheme.DARK.text().getRGB()).doesNotContain(0xff000000);
    }

    @Test
    void aDialogBlocksAMaximisedWindowUntilItIsClosed() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.interact(() -> user.stage.setMaximized(true));
        user.interact(() -> user.window.workspace().dialogs().error("Heading", "Message"));
        user.click("#theme");
        assertThat(user.window.workspace().dark().get()).isFalse();
        user.interact(() -> user.lookup("OK").queryButton().fire());
        user.click("#theme");
        assertThat(user.window.workspace().dark().get()).isTrue();
        assertThat(user.stage.isMaximized()).isTrue();
    }

    @Test
    void aLongReasonWrapsAndALongMessageScrolls() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.enter("#load-level", "1,5");
        user.settle();
        assertThat(WindowDriver.onWindow(() -> Window.getWindows().stream()
                        .filter(Tooltip.class::isInstance)
                        .map(Window::getWidth)
                        .toList()))
                .singleElement()
                .satisfies(width -> assertThat(width).isLessThan(420));

        user.interact(() -> user.window.workspace().dialogs().error("Heading", "A line\n".repeat(100)));
        Button ok = user.lookup("OK").queryButton();
        assertThat(ok.getScene().getHeight()).isLessThan(640);
        user.interact(ok::fire);
    }

    @Test
    void aNarrowWindowKeepsTheFilterBesideLongTotals() throws Exception {
        user = new WindowDriver(home, Desk.TRIANGLE);
        user.click("#switch-2");
        user.click("#market-rules");
        user.enter("#lost-load", "1000");
        user.click("#tab-settlement");
        user.interact(() -> {
            user.stage.setWidth(1024);
            user.lookup("#settlement-totals").queryLabeled().setText("Loads pay ".repeat(80));
        });

        assertThat(places("#settlement-filter").get(0).getWidth()).isGreaterThanOrEqualTo(100);
    }

    @Test
    void commitmentUsesPlainWordsAndItsFilesTheReleasedOnes() throws Exception {
        user = new WindowDriver(home, Cases.BUNDLED);
        user.click("#view-commitment");

        assertThat(headings("#configurations-table"))
                .contains("Marginal", "Typical hour")
                .doesNotContain("Free", "Real hour");
        assertThat(user.text("#profile-reading")).isEqualTo("File options");
        assertThat(user.lookup("first third of buses").queryAll()).isNotEmpty();
        assertThat(exported("all", "configurations.csv"))
                .startsWith("Rank,Hours,On,Free,Load (MW),Real hour,Free units,");
    }

    private void compare() {
        user.enter("#train-size", "4");
        user.enter("#samples", "10");
        user.click("#run");
        user.await(
                "the comparison", () -> user.window.results().shown().compared().isPresent());
    }

    private String focused() {
        return WindowDriver.onWindow(() -> user.stage.getScene().getFocusOwner().getId());
    }

    private List<Bounds> places(String... queries) {
        user.settle();
        return WindowDriver.onWindow(() -> Stream.of(queries)
                .map(query -> user.lookup(query).<Node>query())
                .map(node -> node.localToScene(node.getLayoutBounds()))
                .toList());
    }

    private List<String> headings(String table) {
        user.settle();
        return WindowDriver.onWindow(() -> user.lookup(table).queryTableView().getVisibleLeafColumns().stream()
                .map(TableColumn::getText)
                .toList());
    }

    /** Exports everything to a new folder, and reads one of its files. */
    private String exported(String folder, String file) throws IOException {
        user.files.add(Files.createDirectory(home.resolve(folder)));
        user.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
        user.settle();
        return Files.readString(home.resolve(folder).resolve(file));
    }
}
