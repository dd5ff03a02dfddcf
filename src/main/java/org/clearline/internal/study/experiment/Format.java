package org.clearline.internal.study.experiment;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.DoubleFunction;

/** How a table shows a number to a reader; NaN is nothing. CSV files have full precision instead. */
public enum Format implements DoubleFunction<String> {
    WHOLE,
    /** A volatility, as a percentage. */
    SIGMA,
    /** A share or ratio, to three decimals. */
    RATIO,
    /** Prices, MW and money, to two decimals. */
    AMOUNT;

    @Override
    public String apply(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
        }
        return switch (this) {
            case WHOLE -> Long.toString((long) value);
            case SIGMA ->
                BigDecimal.valueOf(value).movePointRight(2).stripTrailingZeros().toPlainString() + "%";
            case RATIO -> String.format(Locale.ROOT, "%.3f", value);
            case AMOUNT -> String.format(Locale.ROOT, "%,.2f", Math.abs(value) < 0.005 ? 0 : value);
        };
    }
}
