package org.clearline.internal.ui.controls;

import java.math.BigDecimal;
import java.math.MathContext;
import org.clearline.internal.support.InputException;

/** Numbers as a user types them. */
public final class Typed {
    private static final MathContext SHOWN = new MathContext(8);
    private static final long MOST_SCENARIOS = 1_000_000;

    private Typed() {}

    /** A number of scenarios, or an {@link InputException}. */
    public static long scenarios(double count) {
        if (count < 1 || count > MOST_SCENARIOS || count != Math.rint(count)) {
            throw new InputException(
                    "Give a whole number of scenarios from 1 to 1,000,000. The clear command takes more.");
        }
        return (long) count;
    }

    /** With no separators, no trailing zeros and none of the noise of binary fractions. */
    public static String text(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal exact = BigDecimal.valueOf(value);
        return (value == Math.rint(value) ? exact : exact.round(SHOWN))
                .stripTrailingZeros()
                .toPlainString();
    }

    /**
     * Reads a number.
     *
     * @throws InputException for anything else, and for a comma, which could be a decimal mark or a separator
     */
    public static double number(String typed) {
        if (!typed.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new InputException(
                    "“" + typed + "” is not a number. Use digits and a decimal point, with no commas or units.");
        }
        return Double.parseDouble(typed);
    }
}
