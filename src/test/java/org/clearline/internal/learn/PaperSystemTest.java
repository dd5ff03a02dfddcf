package org.clearline.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.LongStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.its.Uniqueness;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class PaperSystemTest {
    private static final double CLOSE = 1e-7;

    private static PaperSystem system(Market market) {
        return new PaperSystem(
                Methods.opf(market).clear(market.nominal()).priced().orElseThrow());
    }

    private static Scenario loads(double... mw) {
        return new Scenario(1, Values.of(mw), Values.EMPTY);
    }

    @Test
    void theRightLineGivesTheOptimum() {
        Solution solution = system(Market.of(Grids.triangle(80)))
                .solve(List.of(Ratings.id(2).onSide(1)), loads(0, 0, 150));

        assertThat(solution.outputMw().toArray()).containsExactly(new double[] {90, 60}, within(CLOSE));
        assertThat(solution.lmp().toArray()).containsExactly(new double[] {13.6, 36, 58.4}, within(CLOSE));
        assertThat(solution.ratingShadowPrice(2)).isCloseTo(67.2, within(CLOSE));
    }

    /** 0.04 a + 10 = 0.1 b + 30 and a + b = 150. */
    @Test
    void aMissedLineIsNotRepairedAndFreeUnitsHaveNoBounds() {
        Solution solution = system(Market.of(Grids.triangle(80))).solve(List.of(), loads(0, 0, 150));

        assertThat(solution.outputMw().toArray()).containsExactly(new double[] {250, -100}, within(CLOSE));
        assertThat(solution.lmp().toArray()).containsExactly(new double[] {20, 20, 20}, within(CLOSE));
    }

    @Test
    void aUnitAtItsNominalLimitStaysThereOnLinearOffers() {
        Market market = Market.of(Grids.pair(250, 0, Offer.linear(10), Offer.linear(30)));

        Solution solution = system(market).solve(List.of(), loads(0, 150));

        assertThat(solution.outputMw().toArray()).containsExactly(new double[] {200, -50}, within(CLOSE));
        assertThat(solution.lmp().get(1)).isCloseTo(30, within(CLOSE));
    }

    @Test
    void twinLinesShareTheirMultiplierEqually() {
        Grid grid = Grids.pair(150, 40, Offer.linear(10), Offer.linear(30));
        Market market = Market.of(
                grid.withBranches(Collections.nCopies(2, grid.branches().get(0))));

        Solution solution = system(market)
                .solve(List.of(Ratings.id(0).onSide(1), Ratings.id(1).onSide(1)), loads(0, 150));

        assertThat(Grids.ratingShadowPrices(solution).toArray()).containsExactly(new double[] {20, 20}, within(CLOSE));
        assertThat(Certificate.accepts(solution)).isTrue();
    }

    @Test
    void anInconsistentSystemGetsItsLeastSquaresSolution() {
        Market market = Market.of(Grids.pair(150, 80, Offer.linear(10), Offer.linear(30)));

        Solution solution = system(market).solve(List.of(), loads(0, 150));

        assertThat(solution.outputMw().toArray()).containsExactly(new double[] {75, 75}, within(CLOSE));
        assertThat(solution.lmp().get(0)).isCloseTo(20, within(CLOSE));
    }

    @Test
    void theNominalLinesGiveBackAUniqueNominalOptimumOfARandomMarket() {
        List<Solution> unique = LongStream.range(0, 150)
                .mapToObj(Grids::random)
                .flatMap(market -> Methods.certified(market).clear(market.nominal()).priced().stream())
                .filter(it -> Uniqueness.of(it).prices() && Uniqueness.of(it).dispatch())
                .toList();

        assertThat(unique).hasSizeGreaterThan(20).allSatisfy(nominal -> {
            Solution paper =
                    new PaperSystem(nominal).solve(nominal.shadowPrices().bindingSides(), nominal.scenario());
            assertThat(paper.unitOutputMw().toArray())
                    .containsExactly(nominal.unitOutputMw().toArray(), within(1e-4));
        });
    }
}
