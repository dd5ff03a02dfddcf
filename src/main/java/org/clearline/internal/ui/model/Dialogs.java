package org.clearline.internal.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import javafx.scene.control.Dialog;

/** Every way that a view stops to ask or tell the user something. Tests pass their own. */
public interface Dialogs {
    /** Reports bad input: what could not be done, then where, why and what to do. */
    void error(String heading, String message);

    /** Reports a fault of ours, or of the machine, and where it was logged. */
    void unexpected(Throwable fault);

    /** Asks a question; the index of the answer chosen, or empty for Cancel. The first answer is the default. */
    OptionalInt ask(String heading, String message, String... answers);

    Optional<Path> chooseOpen(String title, FileType... types);

    Optional<Path> chooseSave(String title, String suggestedName, FileType... types);

    Optional<Path> chooseFolder(String title);

    /** Shows a dialog of the caller's own over the window, in its theme, and waits. */
    <T> Optional<T> show(Dialog<T> dialog);
}
