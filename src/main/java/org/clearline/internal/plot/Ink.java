package org.clearline.internal.plot;

import java.awt.Color;

/** A colour with one meaning in every figure. The hues are Okabe and Ito's colour-blind-safe ones, and a red. */
public record Ink(int onLight, int onDark) {
    public static final Ink OPF = new Ink(0x1f2328, 0xe6edf3);

    /** Orange: whatever comes from ITS. */
    public static final Ink ITS = new Ink(0xd98a00, 0xf0b030);

    /** Green: the certified method. */
    public static final Ink CERTIFIED = new Ink(0x009e73, 0x2cc79a);

    public static final Ink BASELINE = new Ink(0xcc79a7, 0xe394c0);

    /** Red: what raises a price, breaks a limit or goes unserved. */
    public static final Ink ALARM = new Ink(0xcf222e, 0xff6b6b);

    /** Blue: prices in general, and what lowers or is left out of one. */
    public static final Ink PRICE = new Ink(0x0072b2, 0x56b4e9);

    /** How often a line binds. */
    public static final Ink FREQUENCY = new Ink(0x6f42c1, 0xb392f0);

    public static final Ink NEUTRAL = new Ink(0x87919c, 0x8a94a0);

    private static final Ink PALE_ITS = new Ink(0xf5bd4f, 0xffe9b0);
    private static final Ink DEEP_ITS = new Ink(0x6b3a00, 0xb56a00);

    /** One of several shades of ITS's orange, from pale to deep. */
    static Ink itsShade(int step, int steps) {
        double depth = steps < 2 ? 0.5 : (double) step / (steps - 1);
        return depth < 0.5 ? PALE_ITS.towards(ITS, 2 * depth) : ITS.towards(DEEP_ITS, 2 * depth - 1);
    }

    public Color on(PlotTheme theme) {
        return theme.pick(onLight, onDark);
    }

    private Ink towards(Ink other, double share) {
        return new Ink(mix(onLight, other.onLight, share), mix(onDark, other.onDark, share));
    }

    private static int mix(int from, int to, double share) {
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            rgb |= (int) Math.round((1 - share) * ((from >> shift) & 255) + share * ((to >> shift) & 255)) << shift;
        }
        return rgb;
    }
}
