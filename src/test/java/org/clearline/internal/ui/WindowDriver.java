package org.clearline.internal.ui;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javax.imageio.ImageIO;
import org.clearline.internal.io.store.UserSettings;
import org.clearline.internal.plot.Target;
import org.clearline.internal.study.compare.ComparisonSettings;
import org.clearline.internal.support.AppFolders;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.ui.frame.WindowDialogs;
import org.clearline.internal.ui.keep.Loaded;
import org.clearline.internal.ui.map.MapPane;
import org.clearline.internal.ui.model.FileType;
import org.clearline.internal.ui.results.ClearedScenario;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window under a robot. Only the system's file dialogs, which no robot can reach, are scripted. */
final class WindowDriver extends FxRobot implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 180;
    private static final String HOME = "clearline.home";

    final Queue<Path> files = new ConcurrentLinkedQueue<>();
    final Stage stage;
    final MainWindow window;
    private final String earlierHome = System.getProperty(HOME, "");

    /** Fills the screen with the window, with its settings, autosaves and log under {@code home}. */
    WindowDriver(Path home, String firstCase) throws TimeoutException {
        // Training's native libraries outlive this window, so they must not be unpacked into its home.
        System.getProperties()
                .putIfAbsent(
                        "org.bytedeco.javacpp.cachedir",
                        AppFolders.current().caches().resolve("natives").toString());
        System.setProperty(HOME, home.toString());
        FxToolkit.registerPrimaryStage();
        stage = onWindow(Stage::new);
        Loaded first = Loaded.read(firstCase, ComparisonSettings.DEFAULT);
        Rectangle2D screen = onWindow(() -> Screen.getPrimary().getVisualBounds());
        UserSettings settings = new UserSettings(
                false,
                Optional.of(new UserSettings.Window(0, 0, screen.getWidth(), screen.getHeight(), false)),
                List.of(),
                List.of(),
                "");
        window = onWindow(() -> new MainWindow(stage, new Scripted(), AppFolders.current(), settings, first));
        interact(() -> window.show(Optional.empty()));
        settle();
    }

    static <T> T onWindow(Callable<T> work) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(work));
    }

    /** Waits, however long it takes, for the work that is now under way. */
    static void joinBackground() throws InterruptedException {
        for (Thread thread : backgroundThreads()) {
            thread.join();
        }
    }

    private static List<Thread> backgroundThreads() {
        Thread[] all = new Thread[Thread.activeCount() + 64];
        return Arrays.stream(all, 0, Thread.enumerate(all))
                .filter(it -> it.getName().equals(MainWindow.BACKGROUND))
                .toList();
    }

    void await(String what, Callable<Boolean> condition) {
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> onWindow(condition));
        } catch (TimeoutException e) {
            throw new AssertionError("Waited in vain for " + what, e);
        }
    }

    /** Waits until nothing is being computed or drawn. */
    void settle() {
        for (int pass = 0; pass < 3; pass++) {
            await("the background", () -> {
                stage.getScene().getRoot().applyCss();
                stage.getScene().getRoot().layout();
                return backgroundThreads().isEmpty();
            });
            WaitForAsyncUtils.waitForFxEvents();
        }
    }

    /** Clicks a node, by its id or its text, once it is there and enabled. */
    void click(String query) {
        await(query, () -> lookup(query).queryAll().stream().anyMatch(node -> node.isVisible() && !node.isDisabled()));
        clickAt(onWindow(() -> point(query).query()));
    }

    /** Types into a field in place of what it holds, and presses Enter. */
    void enter(String query, String text) {
        set(query, text);
        push(KeyCode.ENTER);
    }

    void set(String query, String text) {
        click(query);
        interact(() -> lookup(query).queryTextInputControl().setText(text));
    }

    /** Clicks a bus or a branch where the map draws it. */
    void clickOnMap(Target target) {
        settle();
        clickAt(onWindow(() -> lookup((Node node) -> node instanceof MapPane)
                .<MapPane>query()
                .onScreen(target)
                .orElseThrow()));
        settle();
    }

    /** Jumps there, since gliding repaints all that the pointer crosses. */
    void clickAt(Point2D onScreen) {
        robotContext().getMouseRobot().move(onScreen);
        clickOn(MouseButton.PRIMARY);
    }

    String text(String query) {
        return onWindow(() -> lookup(query).queryLabeled().getText());
    }

    ClearedScenario shown() {
        settle();
        return onWindow(() -> window.results().shown());
    }

    void photograph(Path png) {
        robotContext().getMouseRobot().move(Point2D.ZERO);
        settle();
        WritableImage shot = onWindow(() -> stage.getScene().snapshot(null));
        int width = (int) shot.getWidth();
        int height = (int) shot.getHeight();
        int[] pixels = new int[width * height];
        shot.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, width, height, pixels, 0, width);
        AtomicFile.write(png, out -> ImageIO.write(image, "png", out));
    }

    @Override
    public void close() throws TimeoutException {
        interact(() -> window.workspace().jobs().cancelAll());
        settle();
        FxToolkit.cleanupStages();
        System.setProperty(HOME, earlierHome);
    }

    private final class Scripted extends WindowDialogs {
        Scripted() {
            super(stage);
        }

        @Override
        public Optional<Path> chooseOpen(String title, FileType... types) {
            return Optional.of(files.remove());
        }

        @Override
        public Optional<Path> chooseSave(String title, String suggestedName, FileType... types) {
            return Optional.of(files.remove());
        }

        @Override
        public Optional<Path> chooseFolder(String title) {
            return Optional.of(files.remove());
        }
    }
}
