package org.clearline.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Rules;
import org.clearline.internal.rules.Reserves;
import org.junit.jupiter.api.Test;

class RoundingCutsTest {
    private static final int UNITS = 7;

    @Test
    void aReserveOfFiftyNeedsThreePlantsOfTwenty() {
        Window window = hour(Collections.nCopies(4, Unit.at(0, 0, 100, new Offer.Quadratic(0, 10, 5))), 10, 50, 20);
        assertThat(RoundingCuts.brokenBy(window, new double[][] {{1}, {1}, {0.5}, {0}}))
                .containsExactly(Quota.count(0, List.of(0, 1, 2, 3), 3, 1));
    }

    @Test
    void noCutExcludesACommitmentThatCanServeItsHour() {
        Random random = new Random(1);
        int checked = 0;
        for (int trial = 0; trial < 300; trial++) {
            List<Unit> units = random.ints(UNITS, 5, 40)
                    .mapToObj(mw -> Unit.at(0, mw, mw + 10 + random.nextInt(80), Offer.linear(10)))
                    .toList();
            double loadMw = 40 + random.nextInt(200);
            double reserveMw = 1 + random.nextInt(80);
            Window window = hour(units, loadMw, reserveMw, 30);
            double[][] on = random.doubles(UNITS)
                    .mapToObj(it -> new double[] {Math.max(0, Math.min(1, 2 * it - 0.5))})
                    .toArray(double[][]::new);
            List<Quota> cuts = RoundingCuts.brokenBy(window, on);
            assertThat(cuts).allMatch(it -> it.weights().dot(g -> on[g][0]) < it.least());
            for (int bits = 0; bits < 1 << UNITS; bits++) {
                int running = bits;
                if (sum(units, bits, Unit::minMw) <= loadMw
                        && sum(units, bits, Unit::maxMw) >= loadMw + reserveMw
                        && sum(units, bits, it -> Math.min(30, it.maxMw() - it.minMw())) >= reserveMw) {
                    assertThat(cuts).allMatch(it -> it.weights().dot(g -> running >> g & 1) >= it.least() - 1e-9);
                    checked += cuts.size();
                }
            }
        }
        assertThat(checked).isGreaterThan(1000);
    }

    private static double sum(List<Unit> units, int bits, ToDoubleFunction<Unit> mw) {
        return IntStream.range(0, units.size())
                .mapToDouble(u -> (bits >> u & 1) * mw.applyAsDouble(units.get(u)))
                .sum();
    }

    private static Window hour(List<Unit> units, double loadMw, double reserveMw, double eachMw) {
        List<Integer> all = IntStream.range(0, units.size()).boxed().toList();
        return SchedulerTest.window(SchedulerTest.oneBus(units, Collections.nCopies(all.size(), Operation.NONE), loadMw)
                .withRules(Rules.NONE.with(new Reserves(
                        List.of(new Reserves.Zone("all", reserveMw, all)),
                        all.stream().map(u -> new Reserves.Bid(u, 0, eachMw)).toList()))));
    }
}
