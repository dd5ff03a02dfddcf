package org.clearline.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.opf.ReferenceClearer;
import org.clearline.internal.support.Progress;
import org.clearline.internal.testing.RandomRules;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Islands, ties, DC lines, loads that bid, infinite limits and every rule, against the reference solver. */
class RandomGridsTest {
    private static final int MOST_UNITS = 4;
    private static final int[] BOUNDLESS_AND_CURVED = {77, 256};
    private static final double[] LEVELS = {1, 0.6};

    static IntStream seeds() {
        return IntStream.concat(
                IntStream.of(BOUNDLESS_AND_CURVED),
                IntStream.iterate(0, seed -> seed + 1)
                        .filter(seed -> RandomRules.market(seed).grid().units().size() <= MOST_UNITS)
                        .limit(Integer.getInteger("clearline.seeds", 25)));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void independentHoursCostWhatEnumerationFinds(int seed) {
        Market drawn = RandomRules.market(seed);
        Grid grid = drawn.grid();
        Configuration all =
                drawn.configuration().withUnits(Configuration.of(grid).units());
        ScheduleInput input = new ScheduleInput(
                grid,
                drawn.rules(),
                Collections.nCopies(grid.units().size(), Operation.NONE),
                List.of(),
                Outlook.of(LEVELS.length, t -> all.withLoadMw(all.loadMw().map(mw -> LEVELS[t] * mw))));
        double least = IntStream.range(0, LEVELS.length)
                .mapToDouble(t -> leastCost(new HourMarkets(input).at(t)))
                .sum();
        if (Double.isInfinite(least)) {
            assertThatThrownBy(() -> run(input, 0)).isInstanceOf(InfeasibleWindowException.class);
            return;
        }
        for (double gap : new double[] {0, 0.05}) {
            SolvedWindow window = run(input, gap);
            assertThat(least).as("seed %d", seed).isBetween(window.bound() - 1e-2, window.cost() + 1e-2);
            assertThat(window.gap()).as("seed %d", seed).isLessThanOrEqualTo(gap + 1e-6);
        }
    }

    private static SolvedWindow run(ScheduleInput input, double gap) {
        return Scheduler.run(input, ScheduleSettings.of(24, 0, gap, 0), Progress.NONE)
                .windows()
                .get(0);
    }

    private static double leastCost(Market market) {
        int units = market.grid().units().size();
        double least = Double.POSITIVE_INFINITY;
        for (int off = 0; off < 1 << units; off++) {
            Configuration some = market.configuration();
            for (int u = 0; u < units; u++) {
                if ((off >> u & 1) == 1
                        && Operation.appliesTo(market.grid().units().get(u))) {
                    some = some.withUnit(u, UnitState.OFF);
                }
            }
            Market fixed = market.with(some);
            least = Math.min(
                    least,
                    new ReferenceClearer(fixed)
                            .clear(fixed.nominal())
                            .priced()
                            .map(Solution::cost)
                            .orElse(least));
        }
        return least;
    }
}
