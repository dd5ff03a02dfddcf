package org.clearline.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.study.ExactMethod;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What every exact method must answer under each rule, on grids small enough to clear by hand. */
@ParameterizedClass
@EnumSource(ExactMethod.class)
class RulesContractTest {
    /** A unit at 10 $/MWh, then twin lines of 60 MW, then 100 MW of load beside a unit at 30. */
    private static final Grid TWINS = Grids.pair(100, 0, Offer.linear(10), Offer.linear(30))
            .withBranches(List.of(Branch.line(0, 1, Grids.X, 60), Branch.line(0, 1, Grids.X, 60)));

    private static final Rules SECURE = Rules.NONE.with(Contingencies.N_MINUS_ONE);

    @Parameter
    ExactMethod method;

    @Test
    void anInterfaceCountsABranchEitherWay() {
        Solution solution = solve(
                TWINS,
                Rules.NONE.with(new Interfaces(List.of(new Interfaces.Interface("west", List.of(-1, -2), -70, 0)))));
        assertValues(solution.unitOutputMw(), 70, 30);
        assertValues(solution.lmp(), 10, 30);
        assertThat(solution.shadowPrices().of(Limit.Id.of(Interfaces.KIND, 0))).isCloseTo(-20, within(1e-6));
    }

    @Test
    void eachTwinMustBeAbleToCarryTheOthersFlow() {
        Solution solution = solve(TWINS, SECURE);
        assertValues(solution.flowMw(), 30, 30);
        assertValues(solution.lmp(), 10, 30);
        assertThat(solution.bindingFlowLimits())
                .isNotEmpty()
                .allMatch(limit ->
                        limit.name(TWINS).matches("1-2 #1 for the loss of 1-2 #2|1-2 #2 for the loss of 1-2 #1"));
    }

    @Test
    void theEmergencyRatingTimesTheFactorHoldsAfterAnOutage() {
        Grid grid = TWINS.withBranches(TWINS.branches().stream()
                .map(it -> it.withEmergencyRatingMw(70))
                .toList());
        assertValues(
                solve(grid, Rules.NONE.with(Contingencies.N_MINUS_ONE.withEmergencyFactor(1.2)))
                        .flowMw(),
                42,
                42);
    }

    @Test
    void eachBranchPaysForItsOverloadOnce() {
        // Sending one more MW overloads each twin by one, which costs 2 * 8 and saves 20.
        Solution solution = solve(TWINS, SECURE.withOverloadsAt(8));
        assertValues(solution.overloadMw(), 40, 40);
        assertValues(solution.lmp(), 10, 26);
        assertThat(solution.cost()).isCloseTo(1000 + 80 * 8, within(1e-6));
    }

    @Test
    void anOverloadAlsoWidensTheRatingBeforeAnyOutage() {
        Solution solution =
                solve(Grids.pair(100, 60, Offer.linear(10), Offer.linear(30)), Rules.NONE.withOverloadsAt(5));
        assertValues(solution.overloadMw(), 40);
        assertValues(solution.lmp(), 10, 15);
        assertThat(solution.ratingShadowPrice(0)).isCloseTo(5, within(1e-6));
    }

    @Test
    void theLossOfATieSendsItsFlowThroughTheLineBesideIt() {
        Grid grid = TWINS.withBranches(List.of(Branch.line(0, 1, 0, 0), Branch.line(0, 1, Grids.X, 45)));
        assertValues(solve(grid, SECURE).flowMw(), 45, 0);
    }

    @Test
    void twinTiesMustStandEachOthersLoss() {
        Grid grid = TWINS.withBranches(List.of(Branch.line(0, 1, 0, 50), Branch.line(0, 1, 0, 70)));
        assertValues(solve(grid, SECURE).unitOutputMw(), 50, 50);
    }

    @Test
    void anInsecureMarketNamesTheOutageAndTheOverload() {
        Grid alone = TWINS.withUnits(TWINS.units().subList(0, 1));
        Market market = Market.of(alone, Configuration.of(alone), SECURE);
        assertThat(method.clear(market).status()).isEqualTo("infeasible");
        Diagnosis why = Infeasibility.diagnose(market, market.nominal());
        assertThat(why.explanation())
                .contains("80 MW", "40 MW on branch 1 (1-2) for the loss of branch 2 (1-2)", "2000 $/MWh");
        assertThat(why.overloadPrice()).hasValue(2000);
    }

    @Test
    void reserveIsPricedAtTheEnergyThatItDisplaces() {
        // Only the cheap unit offers reserve, so holding 50 of its 200 MW brings the dear one in.
        Grid grid = Grids.pair(180, 0, Offer.linear(10), Offer.linear(30));
        Solution solution = solve(
                grid,
                Rules.NONE.with(new Reserves(
                        List.of(new Reserves.Zone("all", 50, List.of(0, 1))), List.of(new Reserves.Bid(0, 2, 80)))));
        assertValues(solution.unitOutputMw(), 150, 30);
        assertValues(solution.reserveMw(), 50, 0);
        assertValues(new Settlement(solution).reservePrice(), 22, 0);
        assertThat(solution.cost()).isCloseTo(1500 + 900 + 100, within(1e-6));
    }

    @Test
    void aFarLoadPaysForMarginalLosses() {
        // Half the loss is at the load, so f = 100 + r f^2 / 200. One more MW there takes 1 / (1 - 2 r f / 100).
        double r = 0.02;
        double flowMw = (1 - Math.sqrt(1 - 2 * r)) * 100 / r;
        Grid grid = TWINS.withBranches(List.of(Branch.line(0, 1, Grids.X, 0).withResistancePu(r)));
        Solution solution = solve(grid, Rules.NONE.with(new Losses(Values.of(flowMw))));
        assertValues(solution.flowMw(), flowMw);
        assertValues(solution.lmp(), 10, 10 / (1 - 2 * r * flowMw / 100));
        assertThat(Losses.modelledMw(solution)).isCloseTo(r * flowMw * flowMw / 100, within(1e-6));
        assertThat(solve(grid, Rules.NONE.with(Losses.NOMINAL)).flowMw().get(0)).isCloseTo(flowMw, within(0.05));
    }

    private Solution solve(Grid grid, Rules rules) {
        return method.clear(Market.of(grid, Configuration.of(grid), rules))
                .priced()
                .orElseThrow();
    }

    private static void assertValues(Values actual, double... expected) {
        assertThat(actual.toArray()).containsExactly(expected, within(1e-6));
    }
}
