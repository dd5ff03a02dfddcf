package org.clearline.internal.plot;

import java.awt.Color;
import java.awt.Font;

/** The colours and type of every figure. Colours with a meaning are in {@link Ink}. */
public enum PlotTheme {
    LIGHT,
    DARK;

    public static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 13);
    public static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    public Color background() {
        return pick(0xffffff, 0x0d1117);
    }

    public Color text() {
        return pick(0x1f2328, 0xe6edf3);
    }

    public Color muted() {
        return pick(0x59636e, 0x9aa4af);
    }

    public Color axis() {
        return pick(0xafb8c1, 0x484f58);
    }

    public Color grid() {
        return pick(0xeaeef2, 0x21262d);
    }

    /** For what raises a price, breaks a limit or is wrong. */
    public Color warm() {
        return Ink.ALARM.on(this);
    }

    public Color selection() {
        return pick(0x0969da, 0x58a6ff);
    }

    public Color pick(int rgbOnLight, int rgbOnDark) {
        return new Color(this == LIGHT ? rgbOnLight : rgbOnDark);
    }

    public static Color fade(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
