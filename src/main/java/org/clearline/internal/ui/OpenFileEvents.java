package org.clearline.internal.ui;

import com.sun.glass.ui.Application;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.application.Platform;
import org.clearline.internal.io.store.StudyFile;

/**
 * macOS passes a double-clicked study as an event, not an argument. JavaFX has no public way to hear it, and AWT's
 * would start a second toolkit, so this stands in front of the handler in JavaFX's window layer. That layer sends the
 * files that started the program again to a new handler.
 */
final class OpenFileEvents extends Application.EventHandler {
    private final Application.EventHandler toolkit;
    private final Consumer<String> open;

    private OpenFileEvents(Application.EventHandler toolkit, Consumer<String> open) {
        this.toolkit = toolkit;
        this.open = open;
    }

    /** Call on the window's thread. */
    static void sendTo(Consumer<String> open) {
        Application application = Application.GetApplication();
        application.setEventHandler(new OpenFileEvents(application.getEventHandler(), open));
    }

    /** Only studies count, because the words of a command line can arrive this way too. */
    @Override
    public void handleOpenFilesAction(Application application, long time, String[] files) {
        Stream.of(files)
                .filter(file -> StudyFile.isStudy(Path.of(file)))
                .findFirst()
                .ifPresent(file -> Platform.runLater(() -> open.accept(file)));
    }

    @Override
    public void handleQuitAction(Application application, long time) {
        toolkit.handleQuitAction(application, time);
    }

    @Override
    public boolean handleThemeChanged(String theme) {
        return toolkit.handleThemeChanged(theme);
    }
}
