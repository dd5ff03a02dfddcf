package org.clearline.internal.grid;

import org.clearline.internal.support.InputException;

/** How large each kind of number may be, wherever it is entered. Larger ones swamp the solvers' tolerances. */
public enum Magnitude {
    /** A load, an output or anything else that must be served. */
    POWER(9, "MW"),
    /** A limit in a file, which may write up to the largest {@code float} for none; see {@link #asLimit}. */
    LIMIT(40, "MW"),
    PRICE(8, "$/MWh"),
    /** The quadratic coefficient of an offer. */
    CURVATURE(8, "$/MW^2h"),
    COST(15, "$/h");

    private final double most;
    private final String words;

    Magnitude(int exponent, String unit) {
        most = Double.parseDouble("1e" + exponent);
        words = "1e" + exponent + " " + unit;
    }

    /** A limit as the market holds it: one beyond 1e15 stands for none, and is infinite. */
    public static double asLimit(double mw) {
        return Math.abs(mw) > 1e15 ? Math.copySign(Double.POSITIVE_INFINITY, mw) : mw;
    }

    /** False for NaN and the infinities. */
    public boolean allows(double value) {
        return Math.abs(value) <= most;
    }

    /** The largest size with its unit, as in {@code 1e8 $/MWh}. */
    public String most() {
        return words;
    }

    /** Why a value is refused, as in {@code refusal("the rating of branch 3", 1e99)}. */
    public String refusal(String field, double value) {
        return field + " is " + value + ", but must be a number no larger in size than " + words + ".";
    }

    /** Returns the value, or throws an {@link InputException} with the {@link #refusal}. */
    public double checked(String field, double value) {
        if (!allows(value)) {
            throw new InputException(refusal(field, value));
        }
        return value;
    }
}
