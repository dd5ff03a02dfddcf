package org.clearline.internal.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.its.Block;
import org.clearline.internal.job.Approach;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.Portfolio.Kind;
import org.clearline.internal.market.Portfolio.Position;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Spread;
import org.clearline.internal.support.Progress;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * On the triangle with a load D above 120 MW the rating binds, and bus 3 is dearer than bus 1 by 0.48 D − 27.2 $/MWh;
 * below that all prices are equal. At σ = 4% the spread is Gaussian, with mean 44.8 and deviation 2.88.
 */
class PayoffTest {
    private static final Grid GRID = Grids.triangle(80);
    private static final double Z_05 = 1.6448536;

    /** The mean of a standard Gaussian's lowest 5%, less its sign. */
    private static final double TAIL_05 = 2.0627128;

    @ParameterizedTest
    @ValueSource(doubles = {0.001, 10, 1e6})
    void anObligationOfAnySizeHasTheGaussiansFigures(double mw) {
        int count = 100_000;
        double mean = 44.8 * mw;
        double deviation = 2.88 * mw;
        double root = Math.sqrt(count);

        Payoff payoff =
                run(0.04, 1, count, position("long", 0, 2, mw, Kind.OBLIGATION)).of(0);

        assertEstimates(payoff.mean(), mean, deviation / root);
        assertEstimates(payoff.quantile(0.5), mean, 1.2533 * deviation / root);
        assertEstimates(payoff.quantile(0.05), mean - Z_05 * deviation, 2.1132 * deviation / root);
        assertEstimates(payoff.shortfall(0.05), mean - TAIL_05 * deviation, 2.4656 * deviation / root);
        assertThat(payoff.lossShare()).isZero();
    }

    /** At σ = 10% the rating binds above −2σ: with chance 0.97725, and a density there of 0.053991. */
    @Test
    void anOptionPaysOnlyWhileItsSinkIsDearer() {
        double mean = 10 * (44.8 * 0.97725 + 7.2 * 0.053991);

        Payoffs payoffs = run(
                0.1,
                1,
                50_000,
                position("with", 0, 2, 10, Kind.OPTION),
                position("against", 2, 0, 10, Kind.OPTION),
                position("owed", 2, 0, 10, Kind.OBLIGATION),
                position("sold", 0, 2, -10, Kind.OPTION));

        double error = 4 * payoffs.of(0).mean().standardError();
        assertThat(payoffs.of(0).mean().value()).isCloseTo(mean, within(error));
        assertThat(payoffs.of(0).quantile(0.01).value()).isCloseTo(0, within(1e-9));
        assertThat(payoffs.of(1).distribution().max()).isCloseTo(0, within(1e-9));
        assertThat(payoffs.of(1).limits(0.05)).isEmpty();
        assertThat(payoffs.of(2).mean().value()).isCloseTo(-mean, within(error));
        assertThat(payoffs.of(2).lossShare()).isCloseTo(0.97725, within(0.003));
        assertThat(payoffs.of(3).mean().value()).isCloseTo(-mean, within(error));
        assertThat(payoffs.total().mean().value()).isCloseTo(-mean, within(error));
    }

    /** The lowest 5% hold all the 2.275% in which nothing binds, and loads from −2σ to −1.645σ, of mean −1.803σ. */
    @Test
    void theRatingIsBehindTheTail() {
        Payoff payoff = run(0.1, 1, 200_000, position("long", 0, 2, 10, Kind.OBLIGATION))
                .total();

        assertThat(payoff.limits(0.05)).singleElement().satisfies(it -> {
            assertThat(it.id()).isEqualTo(Ratings.id(2));
            assertThat(it.name()).contains("1").contains("3");
            assertThat(it.share()).isCloseTo(0.97725, within(0.002));
            assertThat(it.tailShare()).isCloseTo(0.545, within(0.03));
            assertThat(it.payoff()).isCloseTo(441.695, within(1.0));
            assertThat(it.tailPayoff()).isCloseTo(0.545 * 10 * (44.8 - 7.2 * 1.803), within(9.0));
        });
    }

    /**
     * An option of 1,250 MW that pays 100,000 $/h at the nominal prices is out of the money in a fifth of the scenarios.
     * There one limit costs the portfolio from 0 to 400 $/h evenly, so the worst 5% lie from 300 to 400.
     */
    @Test
    void aTailNearZeroIsSharpHoweverMuchTheNominalPricesPay() {
        Payoff payoff = new Payoff("portfolio", 1250, 100_000);
        double[] blank = new double[Block.LANES];
        for (int i = 0; i < 2000; i++) {
            double[] parts = new double[Block.LANES];
            Arrays.fill(parts, i < 400 ? -(i + 0.5) : 100_000 + i);
            Payoff one = new Payoff("portfolio", 1250, 100_000);
            one.add(parts.clone(), blank, Block.LANES, new long[Block.LANES]);
            one.tail.add(Ratings.id(i < 400 ? 1 : 2), "limit", parts, one.values.unit());
            payoff.add(one);
        }

        assertThat(payoff.quantile(0.05).value()).isCloseTo(-300, within(2.0));
        assertThat(payoff.shortfall(0.05).value()).isCloseTo(-350, within(1.0));
        assertThat(payoff.quantile(0.6).value()).isCloseTo(101_200, within(6.0));
        assertThat(payoff.limits(0.05).get(1).tailPayoff()).isCloseTo(-350, within(2.0));
    }

    @Test
    void standardErrorsAreHowMuchFiguresVaryFromSeedToSeed() {
        List<Payoff> runs = LongStream.rangeClosed(1, 150)
                .mapToObj(seed -> run(0.1, seed, 2000, position("short", 2, 0, 10, Kind.OBLIGATION))
                        .total())
                .toList();

        for (Function<Payoff, Estimate> figure :
                List.<Function<Payoff, Estimate>>of(Payoff::mean, it -> it.quantile(0.05), it -> it.shortfall(0.05))) {
            List<Estimate> all = runs.stream().map(figure).toList();
            double mean = all.stream().mapToDouble(Estimate::value).average().orElseThrow();
            double variance = all.stream()
                    .mapToDouble(it -> Math.pow(it.value() - mean, 2))
                    .average()
                    .orElseThrow();
            assertThat(all.stream()
                            .mapToDouble(Estimate::standardError)
                            .average()
                            .orElseThrow())
                    .isCloseTo(Math.sqrt(variance), withinPercentage(20));
        }
    }

    @Test
    void aTailOfAFewScenariosGetsNoStandardError() {
        Payoff payoff =
                run(0.04, 1, 60, position("long", 0, 2, 10, Kind.OBLIGATION)).total();

        assertThat(payoff.shortfall(0.05).value()).isBetween(300.0, 448.0);
        assertThat(payoff.shortfall(0.05).standardError()).isNaN();
        assertThat(payoff.quantile(0.05).standardError()).isNaN();
    }

    private static void assertEstimates(Estimate found, double value, double standardError) {
        assertThat(found.value()).isCloseTo(value, within(4 * standardError));
        assertThat(found.standardError()).isCloseTo(standardError, withinPercentage(12));
    }

    private static Position position(String name, int source, int sink, double mw, Kind kind) {
        return new Position(name, Spread.end(GRID, source), Spread.end(GRID, sink), mw, kind);
    }

    private static Payoffs run(double sigma, long seed, int count, Position... positions) {
        Engine engine = Engine.on(Market.of(GRID), new Noise(sigma, seed), Approach.CERTIFIED);
        return engine.batch(Progress.NONE)
                .holding(new Portfolio(List.of(positions)))
                .run(Source.drawn(engine.sampler(), 1, count), Sink.NONE, 2, Progress.NONE)
                .payoffs();
    }
}
