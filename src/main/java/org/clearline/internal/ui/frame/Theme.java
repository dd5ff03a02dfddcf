package org.clearline.internal.ui.frame;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import javafx.application.Application;

/** The light and the dark look. */
public final class Theme {
    private Theme() {}

    /** Switches every window, dialog and popup. */
    public static void use(boolean dark) {
        Application.setUserAgentStylesheet(
                dark ? new PrimerDark().getUserAgentStylesheet() : new PrimerLight().getUserAgentStylesheet());
    }

    /** The workbench's own styles, which serve both looks. */
    public static String stylesheet() {
        return Objects.requireNonNull(Theme.class.getResource("/org/clearline/ui/workbench.css"))
                .toExternalForm();
    }
}
