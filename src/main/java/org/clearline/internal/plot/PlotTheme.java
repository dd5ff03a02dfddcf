package org.clearline.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.util.List;

/** The colours and type of every figure. Series take Okabe and Ito's colour-blind-safe palette. */
public enum PlotTheme {
    LIGHT,
    DARK;

    public static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 13);
    public static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    public static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    private static final List<Integer> SERIES_ON_LIGHT =
            List.of(0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9);
    private static final List<Integer> SERIES_ON_DARK =
            List.of(0x56b4e9, 0xf0b030, 0x2cc79a, 0xe394c0, 0xff8040, 0xf0e442);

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
        return series(4);
    }

    public Color selection() {
        return pick(0x0969da, 0x58a6ff);
    }

    /** Blue, orange, green and so on, then round again. */
    public Color series(int index) {
        List<Integer> palette = this == LIGHT ? SERIES_ON_LIGHT : SERIES_ON_DARK;
        return new Color(palette.get(index % palette.size()));
    }

    public Color pick(int rgbOnLight, int rgbOnDark) {
        return new Color(this == LIGHT ? rgbOnLight : rgbOnDark);
    }

    public static Color fade(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
