package org.clearline.internal.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.RandomRules;
import org.clearline.internal.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
    /**
     * The lines bring 100 MW and two like units share the rest, until one stops at 101 MW. Past a load of 302 MW the
     * paper's method goes on sharing, so it is off by half the excess, at a slope of 0.01 $/MWh for each MW.
     */
    @Test
    void anOpenPriceIsNoError() {
        Market market =
                Market.of(Cases.open(Samples.path("cases/open-price-scored.m")).grid());
        Sampler sampler = new Sampler(market.configuration(), 0.05, 1);

        ComparisonResult result =
                Comparison.run(market, ComparisonSettings.DEFAULT, Progress.NONE, (epoch, loss) -> {});

        assertThat(result.scenarios()).allSatisfy(it -> {
            double excessMw = Math.max(0, sampler.scenario(it.number()).loadMw().get(2) - 302);
            assertThat(it.paperMismatch().lmpError()).isCloseTo(0.005 * excessMw, within(1e-5));
            assertThat(it.paperMismatch().dispatchErrorMw()).isCloseTo(excessMw / 2, within(1e-5));
        });
        assertThat(result.score(ComparedMethod.PAPER).worstLmpError()).isCloseTo(0.162, within(5e-4));
    }

    /** Two full lines in series lead from an offer of 10 to one of 30, so the price between them is any of 10 to 30. */
    @ParameterizedTest
    @CsvSource({"10, 10, 30, 0", "10, 17, 30, 0", "10, 30, 30, 0", "10, 34, 30, 4", "10, 7, 30, 3", "10, 20, 31, 1"})
    void aPriceIsMeasuredToItsRange(double first, double between, double last, double error) {
        Solution optimum = solved(Market.of(Grids.of(
                new double[] {0, 0, 150},
                List.of(Branch.line(0, 1, Grids.X, 100), Branch.line(1, 2, Grids.X, 100)),
                List.of(Unit.at(0, 0, 200, Offer.linear(10)), Unit.at(2, 0, 200, Offer.linear(30))))));

        Solution answer = optimum.withPrices(Values.of(first, between, last), optimum.shadowPrices());

        assertThat(new Judge(optimum).errors(answer).lmpError()).isCloseTo(error, within(1e-5));
    }

    /** Equal offers share 150 MW in any way that keeps the first within its line's 120 MW. */
    @ParameterizedTest
    @CsvSource({"0, 150, 0", "70, 80, 0", "120, 30, 0", "135, 15, 15", "-4, 154, 4", "70, 90, 5"})
    void aDispatchIsMeasuredToTheNearestSplit(double first, double second, double errorMw) {
        Solution optimum = solved(Market.of(Grids.pair(150, 120, Offer.linear(10), Offer.linear(10))));

        assertThat(new Judge(optimum)
                        .errors(withOutputs(optimum, Values.of(first, second)))
                        .dispatchErrorMw())
                .isCloseTo(errorMw, within(1e-5));
    }

    /** The two exact methods share no code, so where optima are many they often pick different ones. */
    @Test
    void anAnswerNearAnotherOptimumIsNoFurtherOffThanFromThat() {
        int otherPrices = 0;
        int otherDispatches = 0;
        for (int seed = 0; seed < Integer.getInteger("clearline.seeds", 400); seed++) {
            Market market = seed % 2 == 0 ? Grids.random(seed) : RandomRules.market(seed);
            Optional<Solution> reference =
                    Methods.opf(market).clear(market.nominal()).priced();
            if (reference.isEmpty()) {
                continue;
            }
            Solution other =
                    Methods.certified(market).clear(market.nominal()).priced().orElseThrow();
            otherPrices += Judge.between(other, reference.get()).lmpError() > 1 ? 1 : 0;
            otherDispatches += Judge.between(other, reference.get()).dispatchErrorMw() > 1 ? 1 : 0;
            SplittableRandom random = new SplittableRandom(seed);
            Solution near = withOutputs(other, other.outputMw().map(mw -> mw + random.nextDouble(-0.1, 0.1)))
                    .withPrices(other.lmp().map(price -> price + random.nextDouble(-0.1, 0.1)), other.shadowPrices());
            Judge judge = new Judge(reference.get());

            assertThat(judge.errors(other).total()).as("seed " + seed).isLessThan(1e-3);
            assertThat(Certificate.breaches(judge.nearest(near)))
                    .as("seed " + seed)
                    .isEmpty();
            assertThat(judge.errors(near).lmpError()).as("seed " + seed).isLessThan(0.101);
            assertThat(judge.errors(near).dispatchErrorMw()).as("seed " + seed).isLessThan(0.101);
        }
        assertThat(otherPrices).isGreaterThan(3);
        assertThat(otherDispatches).isGreaterThan(3);
    }

    private static Solution solved(Market market) {
        return Methods.opf(market).clear(market.nominal()).priced().orElseThrow();
    }

    private static Solution withOutputs(Solution like, Values outputMw) {
        return new Solution(
                like.market(),
                like.scenario(),
                outputMw,
                like.angleRad(),
                like.flowMw(),
                like.lmp(),
                like.shadowPrices());
    }
}
