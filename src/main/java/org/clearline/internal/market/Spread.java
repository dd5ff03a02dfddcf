package org.clearline.internal.market;

import java.util.List;
import org.clearline.internal.grid.Grid;

/** The price at one bus or hub less that at another. A bus stands here as a hub of itself alone. */
public record Spread(Hub at, Hub less) {
    /** Between two buses, by their indices. */
    public static Spread between(Grid grid, int bus, int lessBus) {
        return new Spread(end(grid, bus), end(grid, lessBus));
    }

    /** A bus as one end of a spread. */
    public static Hub end(Grid grid, int bus) {
        return Hub.even("bus " + grid.buses().get(bus).number(), List.of(bus));
    }

    public PriceSum price(Market market) {
        return at.price(market).minus(less.price(market));
    }
}
