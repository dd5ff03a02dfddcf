package org.clearline.internal.plot;

import org.clearline.internal.study.compare.ComparedMethod;

/** Whose answer a line or a set of points shows, in the order of drawing. Each has one name and one colour. */
public enum Trace {
    BASELINE("Baseline"),
    OPF("OPF"),
    ITS("ITS"),
    CERTIFIED("Certified");

    private final String title;

    Trace(String title) {
        this.title = title;
    }

    public static Trace of(ComparedMethod method) {
        return switch (method) {
            case OPF -> OPF;
            case PAPER -> ITS;
            case CERTIFIED -> CERTIFIED;
        };
    }

    public String title() {
        return title;
    }

    /** The title, with the warning that goes wherever ITS's figures do. */
    public String label() {
        return this == ITS ? title + ", unchecked" : title;
    }

    Ink ink() {
        return switch (this) {
            case BASELINE -> Ink.BASELINE;
            case OPF -> Ink.OPF;
            case ITS -> Ink.ITS;
            case CERTIFIED -> Ink.CERTIFIED;
        };
    }
}
