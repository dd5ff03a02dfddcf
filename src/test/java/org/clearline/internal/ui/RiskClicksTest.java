package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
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

    /** 10 MW from bus 1 to bus 10 pay 448 $/h on average, as in {@code PositionsModelTest}. */
    @Test
    void aPositionIsTypedValuedAndExportedAndLostLoadIsOffered() throws Exception {
        try (WindowDriver user = new WindowDriver(home, Desk.TRIANGLE)) {
            user.click("#view-risk");
            user.click("#risk-tab-positions");
            user.click("#position-add");
            user.enter("#position-sink", "99");
            assertThat(user.window.workspace().jobs().status().get()).contains("neither the number of a bus");
            user.enter("#position-sink", "10");
            user.enter("#position-mw", "10");
            user.click("#risk-run");
            user.settle();
            assertThat(user.lookup("#risk-lost-load").query().isVisible()).isFalse();
            user.files.add(home);
            user.push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.E);
            user.settle();
            assertThat(Files.readAllLines(home.resolve("risk-positions.csv")).get(2))
                    .matches("Position 1,1,10,10,obligation,44[78]\\..*");
            assertThat(home.resolve("risk-tail-limits.csv")).content().contains("Position 1,Branch 3 (1-10)");
            assertThat(home.resolve("risk-payoff.png")).exists();

            user.enter("#risk-scenarios", "100");
            user.enter("#load-level", "900");
            user.click("#risk-run");
            user.click("#risk-lost-load");
            user.settle();
            assertThat(user.text("#risk-summary")).contains("none infeasible", "Load is shed");
            user.click("#risk-over-schedule");
            assertThat(user.lookup("#real-time-run").query().isDisabled()).isTrue();
        }
    }

    @Test
    void theHoursFollowEachRunOverTheScheduleAndThePlaceChosen() throws Exception {
        try (WindowDriver user = new WindowDriver(home, Desk.TRIANGLE)) {
            user.click("#view-schedule");
            user.click("#schedule-tab-inputs");
            user.files.add(Files.writeString(home.resolve("load.csv"), "load_mw\n" + "150\n".repeat(24)));
            user.click("#profile-load");
            user.settle();
            user.click("#schedule-run");
            user.click("#view-risk");
            user.click("#risk-over-schedule");
            user.click("#real-time-tab-hours");
            user.click("#real-time-run");
            user.settle();
            assertThat(firstHour(user, "95%")).isCloseTo(58.4 + 1.645 * 3.3, within(0.8));

            user.enter("#sigma", "1");
            user.click("#real-time-run");
            user.settle();
            assertThat(firstHour(user, "95%")).isCloseTo(58.4 + 1.645 * 0.66, within(0.2));
            user.click("#real-time-hours-place");
            user.push(KeyCode.DOWN);
            user.push(KeyCode.ENTER);
            assertThat(firstHour(user, "Day-ahead ($/MWh)")).isEqualTo(13.6);
        }
    }

    private static double firstHour(WindowDriver user, String heading) {
        TableView<Object> table = user.lookup("#real-time-hours-table").query();
        return WindowDriver.onWindow(() -> table.getColumns().stream()
                .filter(it -> it.getText().equals(heading))
                .flatMap(column -> table.lookupAll(".table-cell").stream()
                        .filter(node -> node instanceof TableCell<?, ?> cell
                                && cell.getIndex() == 0
                                && column.equals(cell.getTableColumn())))
                .mapToDouble(cell -> Double.parseDouble(((TableCell<?, ?>) cell).getText()))
                .findFirst()
                .orElseThrow());
    }
}
