package org.clearline.internal.ui.risk;

import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.PriceSum;

/** The price at one bus less that at another, by their indices. */
record Spread(int bus, int minusBus) {
    PriceSum price(Grid grid) {
        return PriceSum.ofBus(grid, bus).minus(PriceSum.ofBus(grid, minusBus));
    }
}
