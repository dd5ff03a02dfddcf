package org.clearline.internal.ui.results;

import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.Names;
import org.clearline.internal.ui.model.Element;

/**
 * One limit on flow, as tables and inspectors show it. Figures are NaN where there is no solution.
 *
 * @param flowMw after its outage, if it has one
 * @param limitMw the bound on the side of that flow
 * @param signedShadowPrice negative at the lower bound, as in files
 */
public record LimitReading(
        Limit limit,
        Element element,
        String name,
        double flowMw,
        double limitMw,
        double overloadMw,
        double signedShadowPrice,
        double rent) {
    static LimitReading of(Limit limit, Solution solution, OperatingPoint point, Settlement settlement) {
        Grid grid = solution.market().grid();
        return new LimitReading(
                limit,
                Element.of(limit, grid),
                Names.limit(grid, limit),
                limit.flowMw(point),
                limit.nearerBoundMw(point),
                Relief.beyondMw(limit, point),
                solution.shadowPrices().of(limit),
                settlement.rent(limit));
    }

    /** A limit that stands in the way of an infeasible scenario. */
    static LimitReading blocking(Limit limit, Grid grid) {
        double limitMw = Double.isFinite(limit.maxMw()) ? limit.maxMw() : limit.minMw();
        return new LimitReading(
                limit,
                Element.of(limit, grid),
                Names.limit(grid, limit),
                Double.NaN,
                limitMw,
                Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    /** Its size, as everywhere on screen. */
    public double shadowPrice() {
        return Math.abs(signedShadowPrice);
    }

    public String state() {
        return Double.isNaN(flowMw) ? "in the way" : overloadMw > 0 ? "overloaded" : "binding";
    }
}
