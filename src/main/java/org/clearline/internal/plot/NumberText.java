package org.clearline.internal.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.DoubleStream;

/** How figures write numbers: the same in every locale, with a true minus sign and never a negative zero. */
public final class NumberText {
    private NumberText() {}

    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "none" : value > 0 ? "∞" : "−∞";
        }
        String digits = String.format(Locale.ROOT, "%,." + decimals + "f", Math.abs(value));
        return value < 0 && digits.chars().anyMatch(c -> c > '0') ? "−" + digits : digits;
    }

    /** With a plus sign where it is positive. */
    public static String signed(double value, int decimals) {
        String text = fixed(value, decimals);
        return value > 0 && !text.equals(fixed(0, decimals)) ? "+" + text : text;
    }

    /** Rounded to so many significant digits, without trailing zeros. */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return fixed(value, 0);
        }
        BigDecimal rounded = BigDecimal.valueOf(value)
                .round(new MathContext(digits, RoundingMode.HALF_UP))
                .stripTrailingZeros();
        if (rounded.scale() > 8) {
            return scientific(value);
        }
        return fixed(rounded.doubleValue(), Math.max(0, rounded.scale()));
    }

    /** To three digits and a power of ten: {@code 7.81e9}. */
    public static String scientific(double value) {
        return new DecimalFormat("0.##E0", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(value)
                .replace('E', 'e')
                .replace('-', '−');
    }

    /** A share from 0 to 1 as a percentage, which reads 0% or 100% only where it is. */
    public static String percent(double share) {
        String text = significant(100 * share, share < 0.1 ? 2 : 3);
        return share < 1 && text.equals("100") ? ">99.9%" : text + "%";
    }

    /** The least of 1, 2 or 5 times a power of ten that is at least this large. */
    public static double roundStep(double atLeast) {
        double power = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return power
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * power >= atLeast * (1 - 1e-9))
                        .findFirst()
                        .orElse(10);
    }

    static String powerOfTen(int exponent) {
        if (exponent >= -2 && exponent <= 3) {
            return significant(Math.pow(10, exponent), 1);
        }
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(c -> text.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(c - '0')));
        return text.toString();
    }
}
