package org.clearline.internal.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import org.clearline.internal.plot.Target;
import org.clearline.internal.ui.model.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hubs, editing, named cases and the report, with real clicks. Expected prices are worked by hand as in {@link Desk}. */
class DailyWorkTest {
    @TempDir
    Path home;

    @Test
    void aStudyReopensWhereItWasLeft() throws Exception {
        Path study = home.resolve("left.clearline");
        try (WindowDriver user = new WindowDriver(home, Desk.TRIANGLE)) {
            user.click("#tab-branches");
            user.click("Flow (MW)");
            user.click("Flow (MW)");
            user.set("#branches-filter", "10");
            user.clickOnMap(new Target.OfBus(2));
            user.click("#view-cases");
            user.click("#case-keep");
            user.click("#cases-tab-prices");
            user.click("#case-differences");
            user.files.add(study);
            user.push(KeyCode.SHORTCUT, KeyCode.S);
            user.await("the study", () -> Files.exists(study));
        }
        try (WindowDriver user = new WindowDriver(home, Desk.TRIANGLE)) {
            user.files.add(study);
            user.push(KeyCode.SHORTCUT, KeyCode.O);
            user.settle();
            assertThat(user.lookup("#cases-tab-prices").query().getPseudoClassStates())
                    .contains(PseudoClass.getPseudoClass("selected"));
            assertThat(user.lookup("#case-differences").<CheckBox>query().isSelected())
                    .isTrue();
            user.click("#view-market");
            TabPane dock = user.lookup("#dock").query();
            assertThat(dock.getSelectionModel().getSelectedItem().getText()).isEqualTo("Branches");
            assertThat(user.window.workspace().selection().element().get()).contains(Element.bus(2));
            assertThat(user.stage.getTitle()).doesNotContain("*");
            TableView<Integer> branches = user.lookup("#branches-table").query();
            // 80 MW reach the load by the third branch, and 70 by the second.
            assertThat(branches.getItems()).containsExactly(2, 1);
            user.push(KeyCode.SHORTCUT, KeyCode.N);
            user.settle();
            assertThat(branches.getItems()).hasSize(186).isSorted();
        }
    }

    @Test
    void aLoadIsTypedPastedComparedAndReported() throws Exception {
        try (WindowDriver user = new WindowDriver(home, Desk.TRIANGLE)) {
            user.press(KeyCode.SHIFT);
            user.clickOnMap(new Target.OfBus(1));
            user.clickOnMap(new Target.OfBus(2));
            user.release(KeyCode.SHIFT);
            user.click("#marked-hub");
            user.await(
                    "the hub's price",
                    () -> !user.from(user.lookup("#hubs-table"))
                            .lookup("47.20")
                            .queryAll()
                            .isEmpty());

            user.click("#view-cases");
            user.click("#case-keep");
            user.enter("#named-case", "Base");
            user.click("#view-market");
            user.click("#tab-buses");
            user.clickOnMap(new Target.OfBus(2));
            user.interact(() -> user.lookup("#buses-table").query().requestFocus());
            user.push(KeyCode.ENTER);
            user.enter("#buses-table-editor", "16o");
            assertThat(user.lookup("#buses-table-editor").query().getStyleClass())
                    .contains("refused");
            user.enter("#buses-table-editor", "160");
            assertThat(user.shown().readings().lmp().get(2)).isCloseTo(62.8, within(1e-6));

            user.interact(() ->
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "Bus\tLoad\n7\t1\n")));
            user.click("#buses-table-paste");
            assertThat(user.text("#buses-table-refusal")).contains("Nothing was pasted", "is not in the table");
            user.interact(() ->
                    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, "Bus\tLoad\n10\t140\n")));
            user.click("#buses-table-paste");
            assertThat(user.shown().readings().lmp().get(2)).isCloseTo(54, within(1e-6));

            user.click("#view-cases");
            user.click("#cases-tab-prices");
            user.await(
                    "both cases",
                    () -> Stream.of("58.40", "54.00")
                            .noneMatch(price -> user.from(user.lookup("#cases-prices-table"))
                                    .lookup(price)
                                    .queryAll()
                                    .isEmpty()));

            user.files.add(home.resolve("work.html"));
            user.push(KeyCode.SHORTCUT, KeyCode.R);
            user.await("the report", () -> Files.exists(home.resolve("work.html")));
            assertThat(Files.readString(home.resolve("work.html"))).contains("Base", "Hub 1", "Bus 10 load 140.0 MW");
            assertThat(home.resolve("work.xlsx")).isNotEmptyFile();
        }
    }
}
