package org.clearline.internal.market;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.clearline.internal.market.Breach.Kind;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each kind of wrong answer on the {@link Grids#triangle triangle}, whose optimum is known in closed form. */
class CertificateTest {
    private static final Market MARKET = Market.of(Grids.triangle(80));
    private static final Solution OPTIMUM = answer(90, 60, 13.6, 67.2);

    @Test
    void acceptsTheOptimum() {
        assertThat(Certificate.breaches(OPTIMUM)).isEmpty();
    }

    @Test
    void rejectsOutputThatMissesTheLoad() {
        assertThat(kinds(answer(90.00001, 60, 13.6, 67.2))).containsExactly(Kind.BALANCE);
    }

    @Test
    void rejectsAnOverloadedBranch() {
        assertThat(kinds(answer(150, 0, 16, 0))).containsExactly(Kind.LIMIT);
    }

    @Test
    void rejectsAShadowPriceOnABranchWithRoom() {
        // Both units are marginal at these prices, but the line carries 70 of its 80 MW.
        assertThat(kinds(answer(60, 90, 12.4, 79.8))).containsExactly(Kind.SHADOW_PRICE);
    }

    @Test
    void rejectsAShadowPriceOfTheWrongSign() {
        assertThat(kinds(answer(90, 60, 13.6, -67.2))).contains(Kind.SHADOW_PRICE);
    }

    @Test
    void rejectsAUnitPastItsLimit() {
        // Equal marginal costs, as if unit 2 could run backwards.
        Market open = Market.of(Grids.triangle(0));
        Solution unbounded =
                Solution.of(open, open.nominal(), Values.of(250, -100), new double[] {20}, ShadowPrices.NONE);
        assertThat(kinds(unbounded)).containsExactly(Kind.RANGE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1e-5, 1e-5})
    void rejectsAPriceAtWhichAUnitWouldMove(double error) {
        assertThat(kinds(answer(90, 60, 13.6 + error, 67.2))).containsExactly(Kind.OFFER);
    }

    @Test
    void rejectsAUnitHeldAtItsMinimumThoughItsPriceIsHigher() {
        Market open = Market.of(Grids.triangle(0));
        Solution dear = Solution.of(open, open.nominal(), Values.of(0, 150), new double[] {45}, ShadowPrices.NONE);
        assertThat(kinds(dear)).containsExactly(Kind.OFFER);
    }

    @Test
    void rejectsAWrongPriceAtABusWithNoUnit() {
        assertThat(kinds(with(OPTIMUM.flowMw(), Values.of(13.6, 36, 58.40001)))).containsExactly(Kind.PRICE);
    }

    @Test
    void rejectsFlowsThatBalanceButDisobeyTheAngles() {
        assertThat(kinds(with(Values.of(11, 71, 79), OPTIMUM.lmp())))
                .contains(Kind.FLOW)
                .doesNotContain(Kind.BALANCE);
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
    void rejectsWhatIsNotANumber(double bad) {
        assertThat(List.of(answer(bad, 60, 13.6, 67.2), answer(90, 60, bad, 67.2), answer(90, 60, 13.6, bad)))
                .noneMatch(Certificate::accepts);
    }

    @ParameterizedTest
    @CsvSource({"49.99, true", "50, false", "80, false"})
    void theSameWeightsProveOnlyAMarketThatIsInfeasible(double ratingMw, boolean infeasible) {
        Market market = Market.of(Grids.triangle(ratingMw));
        // One more MW at bus 3, served from bus 2, puts a third of a MW on the rated branch.
        InfeasibilityProof proof = new InfeasibilityProof(Values.of(-1 / 3.0, 0, 1 / 3.0), onRating(market, 1));
        assertThat(Certificate.proves(market, market.nominal(), proof)).isEqualTo(infeasible);
    }

    @Test
    void rejectsAProofThatIgnoresTheNetwork() {
        InfeasibilityProof loadAlone = new InfeasibilityProof(Values.of(0, 0, 1), ShadowPrices.NONE);
        assertThat(Certificate.proves(MARKET, MARKET.nominal(), loadAlone)).isFalse();
    }

    @Test
    void rejectsAProofThatLeansOnAnUnlimitedBranch() {
        Limit unlimited = new Limit(
                Ratings.id(1),
                Limit.Subject.named(Limit.Purpose.CONGESTION, "2-3"),
                Terms.of(1, 1),
                Terms.NONE,
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
        InfeasibilityProof cut = new InfeasibilityProof(
                Values.of(0, 0, 1),
                ShadowPrices.of(List.of(unlimited, MARKET.limits().listed().get(0)), i -> 1));
        assertThat(Certificate.proves(MARKET, MARKET.nominal(), cut)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN})
    void rejectsAnEmptyProof(double weight) {
        Values weights = Values.of(weight, weight, weight);
        assertThat(Certificate.proves(
                        MARKET, MARKET.nominal(), new InfeasibilityProof(weights, onRating(MARKET, weight))))
                .isFalse();
    }

    private static Solution answer(double firstMw, double secondMw, double priceAtBus1, double shadowPrice) {
        return Solution.of(
                MARKET,
                MARKET.nominal(),
                Values.of(firstMw, secondMw),
                new double[] {priceAtBus1},
                onRating(MARKET, shadowPrice));
    }

    private static ShadowPrices onRating(Market triangle, double price) {
        return ShadowPrices.of(triangle.limits().listed(), i -> price);
    }

    private static Solution with(Values flowMw, Values lmp) {
        return new Solution(
                MARKET, MARKET.nominal(), OPTIMUM.outputMw(), OPTIMUM.angleRad(), flowMw, lmp, OPTIMUM.shadowPrices());
    }

    private static List<Kind> kinds(Solution solution) {
        return Certificate.breaches(solution).stream()
                .map(Breach::kind)
                .distinct()
                .toList();
    }
}
