package org.clearline.internal.ui.results;

import java.util.List;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.PriceParts;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/** A solution's figures, by element, as tables and inspectors show them. All are NaN where there is no solution. */
public record Readings(
        Values lmp,
        Values energy,
        Values congestion,
        Values loadPayment,
        Values outputMw,
        Values revenue,
        Values cost,
        Values uplift,
        Values flowMw,
        Values shadowPrice,
        Values rent) {

    static Readings of(Solution solution) {
        PriceParts parts = new PriceParts(solution);
        Settlement settlement = new Settlement(solution);
        return new Readings(
                solution.lmp(),
                parts.energy(),
                parts.congestion(),
                settlement.loadPayment(),
                solution.unitOutputMw(),
                settlement.unitRevenue(),
                settlement.unitCost(),
                settlement.unitUplift(),
                solution.flowMw(),
                solution.shadowPrice(),
                settlement.congestionRent());
    }

    static Readings none(Grid grid) {
        Values buses = blank(grid.buses());
        Values units = blank(grid.units());
        Values branches = blank(grid.branches());
        return new Readings(buses, buses, buses, buses, units, units, units, units, branches, branches, branches);
    }

    private static Values blank(List<?> elements) {
        return Values.generate(elements.size(), i -> Double.NaN);
    }
}
