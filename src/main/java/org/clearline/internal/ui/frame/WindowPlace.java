package org.clearline.internal.ui.frame;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.clearline.internal.io.store.UserSettings;

/** Puts the window where it last was, and notes where it is whenever it is not maximised. */
public final class WindowPlace {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 800;
    private static final double MIN_WIDTH = 1024;
    private static final double MIN_HEIGHT = 640;

    private final Stage stage;
    private Rectangle2D normal;

    public WindowPlace(Stage stage, Optional<UserSettings.Window> last) {
        this.stage = stage;
        Rectangle2D primary = Screen.getPrimary().getVisualBounds();
        Rectangle2D wanted = last.map(it -> new Rectangle2D(it.x(), it.y(), it.width(), it.height()))
                .orElse(new Rectangle2D(
                        primary.getMinX() + (primary.getWidth() - WIDTH) / 2,
                        primary.getMinY() + (primary.getHeight() - HEIGHT) / 2,
                        WIDTH,
                        HEIGHT));
        Rectangle2D screen = Screen.getScreensForRectangle(wanted).stream()
                .map(Screen::getVisualBounds)
                .findFirst()
                .orElse(primary);
        normal = within(screen, wanted);
        Rectangle2D asked = normal;
        moveTo(asked);
        // GTK may lose a size that is asked for before the window has its frame.
        stage.getScene().yProperty().addListener(new ChangeListener<>() {
            @Override
            public void changed(ObservableValue<? extends Number> titleBar, Number was, Number is) {
                titleBar.removeListener(this);
                Platform.runLater(() -> moveTo(asked));
            }
        });
        stage.setMinWidth(Math.min(MIN_WIDTH, screen.getWidth()));
        stage.setMinHeight(Math.min(MIN_HEIGHT, screen.getHeight()));
        stage.setMaximized(last.filter(UserSettings.Window::maximised).isPresent());

        // Maximising moves and resizes the window before it says so: look again a moment later.
        PauseTransition settled = new PauseTransition(Duration.millis(500));
        settled.setOnFinished(event -> note());
        Stream.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                .forEach(side -> side.addListener((property, was, is) -> settled.playFromStart()));
    }

    public UserSettings.Window current() {
        note();
        return new UserSettings.Window(
                normal.getMinX(), normal.getMinY(), normal.getWidth(), normal.getHeight(), stage.isMaximized());
    }

    /** The nearest place wholly on a screen, which may be smaller than the one last used. */
    private static Rectangle2D within(Rectangle2D screen, Rectangle2D wanted) {
        double width = Math.min(screen.getWidth(), Math.max(MIN_WIDTH, wanted.getWidth()));
        double height = Math.min(screen.getHeight(), Math.max(MIN_HEIGHT, wanted.getHeight()));
        return new Rectangle2D(
                Math.max(screen.getMinX(), Math.min(screen.getMaxX() - width, wanted.getMinX())),
                Math.max(screen.getMinY(), Math.min(screen.getMaxY() - height, wanted.getMinY())),
                width,
                height);
    }

    private void moveTo(Rectangle2D place) {
        if (!stage.isMaximized()) {
            stage.setX(place.getMinX());
            stage.setY(place.getMinY());
            stage.setWidth(place.getWidth());
            stage.setHeight(place.getHeight());
        }
    }

    private void note() {
        if (!stage.isMaximized() && !stage.isIconified() && !stage.isFullScreen()) {
            normal = new Rectangle2D(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        }
    }
}
