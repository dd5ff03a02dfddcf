package org.clearline.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clearline.internal.testing.Grids.X;

import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every exact method must answer on grids small enough to clear by hand. */
@ParameterizedClass
@EnumSource(ExactMethod.class)
class ExactMethodContractTest {
    private static final double MW_OR_DOLLAR = 1e-6;
    private static final double INFINITE = Double.POSITIVE_INFINITY;
    private static final Offer CHEAP = Offer.linear(10);
    private static final Offer DEAR = Offer.linear(30);

    @Parameter
    ExactMethod method;

    @Test
    void withoutCongestionOnePriceClearsEveryBus() {
        Solution solution = solve(Grids.triangle(0));
        assertValues(solution.unitOutputMw(), 150, 0);
        assertValues(solution.lmp(), 16, 16, 16);
        assertThat(solution.bindingBranches()).isEmpty();
    }

    @Test
    void aBindingBranchCanPriceLoadAboveEveryOffer() {
        Solution solution = solve(Grids.triangle(80));
        assertValues(solution.unitOutputMw(), 90, 60);
        assertValues(solution.flowMw(), 10, 70, 80);
        assertValues(solution.lmp(), 13.6, 36, 58.4);
        assertValues(Grids.ratingShadowPrices(solution), 0, 0, 67.2);
        assertThat(solution.cost()).isCloseTo(3042, within(MW_OR_DOLLAR));
    }

    @Test
    void theShadowPriceIsNegativeAtTheToFromLimit() {
        Solution solution = solve(pairJoinedBy(Branch.line(1, 0, X, 60)));
        assertValues(solution.flowMw(), -60);
        assertValues(Grids.ratingShadowPrices(solution), -20);
        assertValues(solution.lmp(), 10, 30);
    }

    @Test
    void aPiecewiseOfferRestsAtItsKinkAndExtendsPastItsLastPoint() {
        Offer steps = new Offer.Piecewise(
                List.of(new Offer.Point(0, 0), new Offer.Point(50, 500), new Offer.Point(80, 1700)));
        assertValues(solve(Grids.pair(100, 0, steps, DEAR)).unitOutputMw(), 50, 50);
        Solution beyond = solve(Grids.pair(350, 0, steps, DEAR));
        assertValues(beyond.unitOutputMw(), 150, 200);
        assertValues(beyond.lmp(), 40, 40);
    }

    @Test
    void aLinearOfferSetsThePriceForAQuadraticOne() {
        Solution solution = solve(Grids.pair(150, 0, new Offer.Quadratic(0.1, 10, 7), DEAR));
        assertValues(solution.unitOutputMw(), 100, 50);
        assertThat(solution.cost()).isCloseTo(3507, within(MW_OR_DOLLAR));
    }

    @Test
    void equalOffersShareTheLoadSomehow() {
        Solution solution = solve(Grids.pair(250, 0, CHEAP, CHEAP));
        assertValues(solution.lmp(), 10, 10);
        assertThat(solution.cost()).isCloseTo(2500, within(MW_OR_DOLLAR));
    }

    @Test
    void aNegativeOfferGivesANegativePrice() {
        assertValues(solve(Grids.pair(100, 60, Offer.linear(-5), DEAR)).lmp(), -5, 30);
    }

    @Test
    void onlyTheBranchBoundsATradeBetweenBoundlessUnits() {
        Solution solution = solve(Grids.pair(0, 60, CHEAP, DEAR)
                .withUnits(List.of(Unit.at(0, 0, INFINITE, CHEAP), Unit.at(1, -INFINITE, 0, DEAR))));
        assertValues(solution.unitOutputMw(), 60, -60);
        assertValues(solution.lmp(), 10, 30);
    }

    @Test
    void aTradeThatNothingBoundsIsRefused() {
        Grid endless = Grids.pair(0, 0, CHEAP, DEAR)
                .withUnits(List.of(Unit.at(0, 0, INFINITE, CHEAP), Unit.at(1, -INFINITE, 0, DEAR)));
        assertThatThrownBy(() -> solve(endless))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("without end");
    }

    @Test
    void twinBranchesBindTogether() {
        Solution solution = solve(pairJoinedBy(Branch.line(0, 1, X, 30), Branch.line(0, 1, X, 30)));
        assertValues(solution.flowMw(), 30, 30);
        assertValues(solution.lmp(), 10, 30);
        assertThat(Grids.ratingShadowPrices(solution).sum()).isCloseTo(40, within(MW_OR_DOLLAR));
    }

    @Test
    void aTapDividesTheFlow() {
        Branch transformer = new Branch(0, 1, X, 2, 0, 0, 0, 0, true);
        assertValues(solve(pairJoinedBy(Branch.line(0, 1, X, 40), transformer)).flowMw(), 40, 20);
    }

    @Test
    void aPhaseShifterPushesFlowOntoItsNeighbour() {
        Branch shifter = new Branch(0, 1, X, 0, Math.toDegrees(0.03), 0, 0, 0, true);
        assertValues(solve(pairJoinedBy(Branch.line(0, 1, X, 40), shifter)).flowMw(), 40, 10);
    }

    @Test
    void aNegativeReactanceCarriesFlowBackwards() {
        assertValues(
                solve(pairJoinedBy(Branch.line(0, 1, X, 80), Branch.line(0, 1, -4 * X, 0)))
                        .flowMw(),
                80,
                -20);
    }

    @Test
    void anAngleLimitNarrowsTheFlow() {
        double degrees = Math.toDegrees(0.05);
        assertValues(
                solve(pairJoinedBy(new Branch(0, 1, X, 0, 0, 90, -degrees, degrees, true)))
                        .flowMw(),
                50);
    }

    @Test
    void tiesTakeAllTheFlowUpToTheirRatings() {
        Solution solution =
                solve(pairJoinedBy(Branch.line(0, 1, 0, 25), Branch.line(0, 1, 0, 45), Branch.line(0, 1, X, 0)));
        assertValues(solution.flowMw(), 25, 45, 0);
        assertValues(solution.lmp(), 10, 30);
    }

    @Test
    void eachIslandHasItsOwnPriceAndAnEmptyOneHasNone() {
        Solution solution = solve(Grids.of(
                new double[] {20, 100, 0},
                List.of(Branch.line(0, 1, X, 0).withInService(false)),
                List.of(Unit.at(0, 0, 200, CHEAP), Unit.at(1, 0, 200, DEAR))));
        assertValues(solution.unitOutputMw(), 20, 100);
        assertValues(solution.lmp(), 10, 30, Double.NaN);
    }

    @Test
    void aDcLinePricesItsLosses() {
        Solution solution = solve(Grids.of(
                new double[] {0, 79},
                List.of(),
                List.of(Unit.at(0, 0, 200, CHEAP)),
                new DcLine(0, 1, 0, 150, 1, 0.2, true, Offer.FREE)));
        assertValues(solution.sentMw(), 100);
        assertValues(solution.lmp(), 10, 12.5);
    }

    @Test
    void aPinnedUnitSetsNoPrice() {
        Market market = Market.of(Grids.pair(100, 0, CHEAP, DEAR));
        Solution solution = solve(market.with(market.configuration().withUnit(0, new UnitState.Pinned(35))));
        assertValues(solution.unitOutputMw(), 35, 65);
        assertValues(solution.lmp(), 30, 30);
    }

    @Test
    void loadIsShedAtItsValue() {
        Grid grid = Grids.pair(300, 60, CHEAP, DEAR);
        Solution solution = solve(Market.of(grid, Configuration.of(grid), Rules.NONE.withLostLoadAt(1000)));
        assertValues(solution.shedMw(), 0, 40);
        assertValues(solution.lmp(), 10, 1000);
    }

    @Test
    void curtailedWindIsFree() {
        Market market = Market.of(Grids.pair(100, 60, CHEAP, DEAR));
        Configuration calm = market.configuration();
        Solution solution = solve(market.with(new Configuration(
                "windy", calm.loadMw(), calm.units(), List.of(new Renewable("wind", 0, 90, 0.1, true)))));
        assertValues(solution.unitOutputMw(), 0, 40);
        assertValues(solution.lmp(), 0, 30);
    }

    @Test
    void aMarketExactlyAtItsLimitsIsFeasible() {
        assertValues(solve(Grids.triangle(50)).unitOutputMw(), 0, 150);
        assertValues(solve(Grids.pair(400, 0, CHEAP, DEAR)).unitOutputMw(), 200, 200);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-8, 5e-8, 1e-7, 2e-7, 4e-7, 1e-6, 1e-5})
    void aMarketThatBarelyMissesItsLimitsStillGetsACertifiedVerdict(double missMw) {
        for (Grid grid : List.of(Grids.triangle(50 - missMw), Grids.pair(400 + missMw, 0, CHEAP, DEAR))) {
            assertThat(method.clear(Market.of(grid)).status())
                    .isIn(missMw > Certificate.TOLERANCE ? List.of("infeasible") : List.of("infeasible", "optimal"));
        }
    }

    @Test
    void everyKindOfInfeasibilityIsProved() {
        Grid tooLittleCapacity = Grids.pair(401, 0, CHEAP, DEAR);
        Grid tooMuchMinimum = tooLittleCapacity.withUnits(List.of(Unit.at(0, 402, 500, CHEAP)));
        Grid noUnits = tooLittleCapacity.withUnits(List.of());
        Grid anglesBeyondTheRating = pairJoinedBy(new Branch(0, 1, X, 0, 0, 50, 10, 20, true));
        assertThat(List.of(tooLittleCapacity, tooMuchMinimum, noUnits, anglesBeyondTheRating, Grids.triangle(49)))
                .allMatch(grid -> method.clear(Market.of(grid)) instanceof Clearing.Infeasible);
    }

    /** A unit at 10 $/MWh, then the branches, then 100 MW of load beside a unit at 30. */
    private static Grid pairJoinedBy(Branch... branches) {
        return Grids.pair(100, 0, CHEAP, DEAR).withBranches(List.of(branches));
    }

    private Solution solve(Grid grid) {
        return solve(Market.of(grid));
    }

    private Solution solve(Market market) {
        return method.clear(market).priced().orElseThrow();
    }

    private static void assertValues(Values actual, double... expected) {
        assertThat(actual.toArray()).containsExactly(expected, within(MW_OR_DOLLAR));
    }
}
