package org.clearline.internal.study.compare;

import java.util.Locale;

/** The three methods, in the order of tables and legends. */
public enum ComparedMethod {
    OPF,
    PAPER,
    CERTIFIED;

    /** The name in commands and files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
