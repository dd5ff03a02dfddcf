package org.clearline.internal.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.job.Methods;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

/**
 * Two islands and a DC line that sends 50 MW, loses 1 MW and a tenth, and so delivers 44. Bus 2 has 100 MW of load and
 * 20 of sun, so its unit makes 36 MW at 30 $/MWh. Bus 1 has 80 MW of wind, of which 30 are curtailed at a price of 0.
 */
class AccountsTest {
    private final Grid grid = Grids.of(
            new double[] {0, 100},
            List.of(),
            List.of(Unit.at(0, 0, 200, Offer.linear(10)), Unit.at(1, 0, 200, Offer.linear(30))),
            new DcLine(0, 1, 0, 50, 1, 0.1, true, Offer.linear(0)));

    @Test
    void windSolarAndDcLinesArePaidAndTheBooksBalance() {
        Solution solution = solve(grid, 20, 80);
        Accounts accounts = Accounts.of(solution);
        assertThat(accounts.heldBy(Accounts.Party.RENEWABLE).stream()
                        .mapToDouble(Accounts.Account::mw)
                        .toArray())
                .containsExactly(new double[] {20, 50}, within(1e-6));
        assertThat(accounts.receivedBy(Accounts.Party.RENEWABLE)).isCloseTo(20 * 30, within(1e-6));
        assertThat(accounts.receivedBy(Accounts.Party.DC_LINE)).isCloseTo(44 * 30, within(1e-6));
        assertThat(accounts.receivedBy(Accounts.Party.UNIT)).isCloseTo(36 * 30, within(1e-6));
        assertThat(accounts.receivedBy(Accounts.Party.LOAD)).isCloseTo(-100 * 30, within(1e-6));
        assertThat(accounts.remainder()).isCloseTo(0, within(1e-6));
        assertThat(Relief.of(solution).curtailedMw().toArray()).containsExactly(new double[] {30, 0}, within(1e-6));
    }

    /** Unit 1 then sets 10 $/MWh at bus 1. */
    @Test
    void windThatMayBeCurtailedEarnsItsBusesPrice() {
        assertThat(Accounts.of(solve(grid, 0, 40)).receivedBy(Accounts.Party.RENEWABLE))
                .isCloseTo(400, within(1e-6));
    }

    /** Two thirds of unit 1's 150 MW take the line rated 80. */
    @Test
    void aDispatchThatIgnoresALimitShowsItsOverload() {
        Market market = Market.of(Grids.triangle(80));
        Solution blind = Solution.of(market, market.nominal(), Values.of(150, 0), new double[] {16}, ShadowPrices.NONE);
        assertThat(Relief.of(blind).overloadMw().toArray()).containsExactly(new double[] {0, 0, 20}, within(1e-6));
    }

    private static Solution solve(Grid grid, double sunMw, double windMw) {
        Configuration own = Configuration.of(grid);
        List<Renewable> plants =
                List.of(new Renewable("sun", 1, sunMw, 0, false), new Renewable("wind", 0, windMw, 0, true));
        Market market = Market.of(grid, new Configuration("", own.loadMw(), own.units(), plants), Rules.NONE);
        return Methods.certified(market).clear(market.nominal()).priced().orElseThrow();
    }
}
