package org.clearline.internal.ui.controls;

import java.io.File;
import java.util.Optional;
import java.util.function.Function;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogPane;
import javafx.scene.input.InputEvent;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;

/**
 * Puts dialogs over a window and leaves its size alone. On Linux, JavaFX blocks a window by fixing its size, upon which
 * window managers restore a maximised one. So there a maximised window is blocked by dropping its input instead.
 */
public final class Modal {
    private Modal() {}

    /** Call this before the dialog is shown. */
    public static <T> Dialog<T> over(Window owner, Dialog<T> dialog) {
        dialog.initOwner(owner);
        if (dialog.isResizable()) {
            // GTK may lose the size that a resizable window asks for before it has its frame, but it keeps a least
            // size.
            dialog.setOnShowing(event -> holdSize(dialog.getDialogPane()));
        }
        if (wouldBeRestored(owner)) {
            dialog.initModality(Modality.NONE);
            Blocker blocker = new Blocker(owner);
            dialog.showingProperty().addListener((property, was, is) -> blocker.set(is));
        }
        return dialog;
    }

    /** Runs one of the system's dialogs, which is given the window to own it, or null. */
    public static Optional<File> choose(Window owner, Function<@Nullable Window, @Nullable File> chooser) {
        boolean byHand = wouldBeRestored(owner);
        Blocker blocker = new Blocker(owner);
        blocker.set(byHand);
        try {
            return Optional.ofNullable(chooser.apply(byHand ? null : owner));
        } finally {
            blocker.set(false);
        }
    }

    private static void holdSize(DialogPane pane) {
        pane.applyCss();
        if (pane.getScene().getWindow() instanceof Stage stage) {
            double width = pane.prefWidth(-1);
            stage.setMinWidth(width);
            stage.setMinHeight(pane.prefHeight(width));
        }
    }

    private static boolean wouldBeRestored(Window owner) {
        return owner instanceof Stage stage
                && stage.isMaximized()
                && System.getProperty("os.name", "").startsWith("Linux");
    }

    private static final class Blocker implements EventHandler<Event> {
        private final Window window;

        Blocker(Window window) {
            this.window = window;
        }

        @Override
        public void handle(Event event) {
            if (event instanceof InputEvent || event.getEventType().equals(WindowEvent.WINDOW_CLOSE_REQUEST)) {
                event.consume();
            }
        }

        void set(boolean blocking) {
            if (blocking) {
                window.addEventFilter(Event.ANY, this);
            } else {
                window.removeEventFilter(Event.ANY, this);
            }
        }
    }
}
