package org.clearline.internal.ui;

import java.util.Optional;
import javafx.application.Application;

/** Opens the window. This class is no {@link Application}, so JavaFX may be on the class path. */
public final class Workbench {
    private Workbench() {}

    /** Opens the bundled case, then the case or saved study named, and returns when the user closes the window. */
    public static void launch(Optional<String> file) {
        // Figures are drawn with Java 2D, which must not start a second window toolkit.
        System.setProperty("java.awt.headless", "true");
        Application.launch(WorkbenchApplication.class, file.stream().toArray(String[]::new));
    }
}
