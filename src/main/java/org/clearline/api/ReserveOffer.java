package org.clearline.api;

import org.clearline.internal.grid.Magnitude;

/** A unit's offer of reserve, at a price in $/MWh and up to a quantity that may be infinite. */
public record ReserveOffer(int unit, double price, double maxMw) {
    /** Neither the price nor the quantity may be negative. */
    public ReserveOffer {
        Configuration.require(Magnitude.PRICE, "The reserve price of unit " + unit, price);
        Configuration.require(
                price >= 0 && maxMw >= 0, "The reserve price and quantity of unit " + unit + " must be at least 0");
    }
}
