package org.clearline.internal.market;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.LongStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.job.Methods;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class SettlementTest {
    private static final double DOLLAR = 1e-5;

    private static Solution optimum(Market market) {
        return Methods.opf(market).clear(market.nominal()).priced().orElseThrow();
    }

    @Test
    void theTrianglesSurplusIsItsCongestionRent() {
        Settlement settlement = new Settlement(optimum(Market.of(Grids.triangle(80))));

        assertThat(settlement.loadPayment().toArray()).containsExactly(new double[] {0, 0, 150 * 58.4}, within(DOLLAR));
        assertThat(settlement.unitRevenue().toArray())
                .containsExactly(new double[] {90 * 13.6, 60 * 36}, within(DOLLAR));
        assertThat(settlement.unitCost().toArray()).containsExactly(new double[] {1062, 1980}, within(DOLLAR));
        assertThat(settlement.congestionRent().toArray())
                .containsExactly(new double[] {0, 0, 80 * 67.2}, within(DOLLAR));
        assertThat(settlement.surplus()).isCloseTo(80 * 67.2, within(DOLLAR));
        assertThat(settlement.isRevenueAdequate()).isTrue();
        assertThat(settlement.recoversCosts()).isTrue();
    }

    @Test
    void aUnitHeldAtItsMinimumIsOwedUplift() {
        Grid grid = Grids.pair(100, 0, Offer.linear(10), new Offer.Quadratic(0, 30, 50));
        grid = grid.withUnits(List.of(grid.units().get(0), grid.units().get(1).withLimits(20, 200)));

        Settlement settlement = new Settlement(optimum(Market.of(grid)));

        assertThat(settlement.recoversCosts()).isFalse();
        assertThat(settlement.unitShortfall().toArray()).containsExactly(new double[] {0, 400}, within(DOLLAR));
        assertThat(settlement.unitUplift().toArray()).containsExactly(new double[] {0, 450}, within(DOLLAR));
    }

    @Test
    void aConstantCostIsOwedButDoesNotFailThePapersCostRecovery() {
        Settlement settlement = new Settlement(
                optimum(Market.of(Grids.pair(100, 0, new Offer.Quadratic(0, 10, 70), Offer.linear(30)))));

        assertThat(settlement.recoversCosts()).isTrue();
        assertThat(settlement.unitUplift().sum()).isCloseTo(70, within(DOLLAR));
    }

    /** Equal offers share 100 MW for 500 $/h. Forcing 80 MW down the line costs 680, at prices of 16 and 4. */
    @Test
    void anInventedLineSatisfiesThePapersEquationButLeavesATrueGap() {
        Offer offer = new Offer.Quadratic(0.1, 0, 0);
        Market market = Market.of(Grids.pair(100, 80, offer, offer));

        Settlement settlement = new Settlement(Solution.of(
                market,
                market.nominal(),
                Values.of(80, 20),
                new double[] {16},
                ShadowPrices.of(market.limits().listed(), i -> -12)));

        assertThat(settlement.hasStrongDuality()).isTrue();
        assertThat(settlement.dualityGap()).isCloseTo(12 * 160, within(DOLLAR));
        assertThat(settlement.isRevenueAdequate()).isFalse();
    }

    @Test
    void aShadowPriceOnASlackLineBreaksThePapersEquation() {
        Offer offer = new Offer.Quadratic(0.1, 0, 0);
        Market market = Market.of(Grids.pair(100, 80, offer, offer));

        Settlement settlement = new Settlement(Solution.of(
                market,
                market.nominal(),
                Values.of(50, 50),
                new double[] {10},
                ShadowPrices.of(market.limits().listed(), i -> 2)));

        assertThat(settlement.strongDualityResidual()).isCloseTo(2 * (50 - 80), within(DOLLAR));
    }

    @Test
    void roundingInThePriceOfAnEndlessOfferLeavesNoGap() {
        Grid pair = Grids.pair(100, 0, Offer.linear(10), Offer.linear(20));
        Market market = Market.of(pair.withUnits(List.of(Unit.at(0, 0, Double.POSITIVE_INFINITY, Offer.linear(10)))));
        DoubleFunction<Solution> at =
                price -> Solution.of(market, market.nominal(), Values.of(100), new double[] {price}, ShadowPrices.NONE);

        assertThat(Certificate.accepts(at.apply(10 + 1e-7))).isTrue();
        assertThat(new Settlement(at.apply(10 + 1e-7)).dualityGap()).isCloseTo(0, within(1e-4));
        assertThat(new Settlement(at.apply(10.001)).dualityGap()).isInfinite();
    }

    @Test
    void everyOptimumOfARandomMarketHasNoGap() {
        List<Settlement> settled = LongStream.range(0, 40)
                .mapToObj(Grids::random)
                .flatMap(market -> Methods.certified(market).clear(market.nominal()).priced().stream())
                .map(Settlement::new)
                .toList();

        assertThat(settled).isNotEmpty().allSatisfy(settlement -> {
            assertThat(settlement.hasStrongDuality()).isTrue();
            assertThat(settlement.dualityGap()).isCloseTo(0, within(0.01));
        });
    }
}
