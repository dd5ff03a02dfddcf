package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Schedule view with real clicks, on the {@link Desk}'s triangle at 150 MW. */
class ScheduleClicksTest {
    @Test
    void aTypoRunsNothingAndACellOfTheHeatMapOpensInMarket(@TempDir Path home) throws Exception {
        try (WindowDriver user = new WindowDriver(home, Desk.TRIANGLE)) {
            user.click("#view-schedule");
            user.click("#schedule-tab-inputs");
            user.files.add(Files.writeString(home.resolve("load.csv"), "load_mw\n" + "150\n".repeat(24)));
            user.click("#profile-load");
            user.settle();
            user.enter("#schedule-days", "1.5");
            user.click("#schedule-run");
            user.settle();
            assertThat(user.text("#schedule-headline")).startsWith("Press Schedule");

            user.enter("#schedule-days", "1");
            user.click("#schedule-run");
            user.settle();
            assertThat(user.text("#schedule-headline")).contains("$73,008");
            assertThat(user.lookup("#schedule-generation").queryAll()).hasSize(1);
            assertThat(user.lookup("#schedule-state-of-charge").queryAll()).isEmpty();
            user.click("#schedule-tab-prices");
            user.settle();
            assertThat(user.text("#schedule-means")).startsWith("Mean 58.40");
            user.click("#schedule-place");
            user.type(KeyCode.DIGIT2).push(KeyCode.ENTER);
            user.settle();
            assertThat(user.text("#schedule-means")).startsWith("Mean 36.00");
            user.click("#schedule-heat-map");

            assertThat(user.shown().title()).startsWith("Scheduled");
            assertThat(user.text("#verdict")).startsWith("Scheduled").contains("proved gap", "13.60 to 58.40");
            user.click("#view-commitment");
            assertThat(WindowDriver.onWindow(() -> user.lookup("load.csv").queryAll()))
                    .isNotEmpty();
        }
    }

    @Test
    void namesInATableOfUnitsReachMarketsTable(@TempDir Path home) throws Exception {
        try (WindowDriver user = new WindowDriver(home, Desk.TRIANGLE)) {
            user.click("#tab-units");
            TableView<Object> units = user.lookup("#units-table").query();
            assertThat(headings(units)).doesNotContain("Name", "Fuel");
            user.click("#view-schedule");
            user.click("#schedule-tab-inputs");
            user.files.add(Files.writeString(home.resolve("units.csv"), "unit,name,fuel\n2,Harbour,Oil\n"));
            user.click("#schedule-load-units");
            user.click("#view-market");
            user.settle();
            assertThat(headings(units)).startsWith("Unit", "Name", "Fuel");
        }
    }

    private static List<String> headings(TableView<Object> table) {
        return WindowDriver.onWindow(() ->
                table.getVisibleLeafColumns().stream().map(it -> it.getText()).toList());
    }
}
