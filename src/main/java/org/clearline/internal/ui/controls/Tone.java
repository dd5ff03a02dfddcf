package org.clearline.internal.ui.controls;

import atlantafx.base.theme.Styles;

/** How much attention a piece of text asks for. */
public enum Tone {
    PLAIN("plain"),
    ACCENT(Styles.ACCENT),
    GOOD(Styles.SUCCESS),
    WARNING(Styles.WARNING),
    DANGER(Styles.DANGER);

    private final String styleClass;

    Tone(String styleClass) {
        this.styleClass = styleClass;
    }

    public String styleClass() {
        return styleClass;
    }
}
