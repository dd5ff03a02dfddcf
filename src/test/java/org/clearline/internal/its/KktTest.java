package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Market;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class KktTest {
    /**
     * Two units, a reactance e apart, each feed the load through a line of reactance 1. The first line carries
     * {@code (load + e p) / (2 + e)} at its unit's output p, so a MW of its rating moves {@code (2 + e) / e} MW.
     */
    @Test
    void aSlightlyCurvedOfferKeepsItsDigitsWhereALimitBarelyTellsUnitsApart() {
        double e = 1e-4;
        Market market = Market.of(Grids.of(
                new double[] {1000, 0, 0},
                List.of(Branch.line(1, 0, 1, 500), Branch.line(2, 0, 1, 0), Branch.line(1, 2, e, 0)),
                List.of(
                        Unit.at(1, 0, 2000, new Offer.Quadratic(1e-6, 10, 0)),
                        Unit.at(2, 0, 2000, new Offer.Quadratic(1, 100, 0)))));
        Equations equations =
                new Equations(new Variables(market), market.limits().listed());
        byte[] side = {WorkingSet.FREE, WorkingSet.FREE, WorkingSet.LOWER, WorkingSet.UPPER};
        double[] column = Kkt.of(new WorkingSet(equations, side)).orElseThrow().column(equations.firstLimit);
        assertThat(column[0]).isCloseTo((2 + e) / e, withinPercentage(1e-4));
        assertThat(column[1]).isCloseTo(-(2 + e) / e, withinPercentage(1e-4));
    }
}
