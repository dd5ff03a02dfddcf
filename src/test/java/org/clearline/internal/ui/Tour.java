package org.clearline.internal.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.plot.Target;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clicks through the window and photographs it for docs/tour.md. It runs only when named: {@code -Dtest=Tour}. */
class Tour {
    private final Path folder = Path.of(System.getProperty("tour.out", "docs/images"));
    private WindowDriver user;
    private Path positions;

    @Test
    void photograph(@TempDir Path home) throws Exception {
        try (WindowDriver driver = new WindowDriver(home, Cases.BUNDLED)) {
            user = driver;
            positions = Files.writeString(home.resolve("positions.csv"), """
    name,source,sink,mw,kind
    North,66,49,50,obligation
    West,25,27,30,obligation
    Hedge,69,75,40,option
    Sold,89,92,-25,obligation
    """);
            compare();
            explain();
            tryChanges();
            secure();
            hubsAndCases();
            otherViews();
            schedule();
            risk();
        }
    }

    private void hubsAndCases() {
        user.press(KeyCode.SHIFT);
        IntStream.of(73, 74, 117).forEach(bus -> user.clickOnMap(new Target.OfBus(bus)));
        user.release(KeyCode.SHIFT);
        user.click("#marked-hub");
        user.click("Hub 1");
        shoot("hubs");
        user.push(KeyCode.ESCAPE);
        user.click("#view-cases");
        for (String level : List.of("100", "95", "103")) {
            user.enter("#load-level", level);
            user.click("#case-keep");
            user.enter("#named-case", "Load at " + level + "%");
        }
        shoot("cases");
        user.enter("#load-level", "100");
    }

    private void compare() {
        user.click("#run");
        user.click("#worst");
        shoot("workbench");
        user.click("#theme");
        user.click("#map-side-by-side");
        user.click("#tab-scenarios");
        shoot("side-by-side");
        user.click("#map-side-by-side");
        user.click("#theme");
    }

    private void explain() {
        user.click("#nominal");
        user.click("#tab-buses");
        user.clickOnMap(new Target.OfBus(74));
        shoot("bus");
    }

    private void tryChanges() {
        user.click("#baseline");
        user.enter("#map-find", "25-27");
        user.click("#map-fit");
        user.enter("#rating", "160");
        shoot("what-if");
        user.click("#undo");
        user.click("#baseline");
        user.click("#clear-selection");
        user.click("#tab-branches");
        user.enter("#load-level", "112");
        shoot("infeasible");
        user.click("#undo");
    }

    private void secure() {
        user.click("#market-rules");
        user.click("#rule-contingencies");
        user.click("#tab-limits");
        user.click(user.shown().rules().limits().get(0).name());
        shoot("secure");
        user.click("#clear-selection");
        user.click("#rule-contingencies");
        user.click("#market-rules");
    }

    private void otherViews() throws InterruptedException {

        user.click("#view-commitment");
        shoot("commitment");
        user.click("#view-experiment");
        user.settle();
        user.click("#experiment-run");
        WindowDriver.joinBackground();
        shoot("study");
    }

    private void schedule() throws InterruptedException {
        user.click("#view-schedule");
        user.enter("#schedule-gap", "2");
        user.click("#schedule-run");
        WindowDriver.joinBackground();
        shoot("schedule");
        user.click("#schedule-tab-prices");
        shoot("schedule-prices");
    }

    private void risk() throws InterruptedException {
        user.click("#view-risk");
        user.enter("#system-correlation", "0.7");
        user.click("#risk-tab-positions");
        user.files.add(positions);
        user.click("#position-load");
        user.settle();
        user.click("#risk-run");
        shoot("positions");
        user.click("#risk-tab-charts");
        shoot("risk");
        user.click("#risk-over-schedule");
        user.click("#real-time-run");
        WindowDriver.joinBackground();
        shoot("real-time");
    }

    private void shoot(String name) {
        user.photograph(folder.resolve(name + ".png"));
    }
}
