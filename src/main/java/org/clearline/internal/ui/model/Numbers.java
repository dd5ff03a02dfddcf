package org.clearline.internal.ui.model;

import java.util.Locale;

/** How the window writes numbers. Files always get full precision instead. */
public final class Numbers {
    private Numbers() {}

    /** With thousands separators and no negative zero; empty for NaN. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
        }
        boolean zero = Math.abs(value) < 0.5 * Math.pow(10, -decimals);
        return String.format(Locale.ROOT, "%,." + decimals + "f", zero ? 0.0 : value);
    }

    /** As {@link #fixed}, with a plus sign on a rise. */
    public static String signed(double value, int decimals) {
        return (value >= 0.5 * Math.pow(10, -decimals) ? "+" : "") + fixed(value, decimals);
    }

    /** A share as a percentage. Only all of it is 100%, and only none of it is 0%. */
    public static String percent(double share) {
        if (share > 0 && share < 0.0005) {
            return "<0.1%";
        }
        if (share < 1 && share >= 0.9995) {
            return ">99.9%";
        }
        return Double.isNaN(share) ? "" : fixed(100 * share, 1) + "%";
    }

    /** An error of any size, to three digits. */
    public static String error(double value) {
        if (value == 0) {
            return "0";
        }
        return Math.abs(value) < 0.001 ? String.format(Locale.ROOT, "%.1e", value) : fixed(value, value < 1 ? 3 : 2);
    }
}
