package org.clearline.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Properties of every exact method on seeded random grids. {@code -Dclearline.seeds=N} tries more of them. */
class RandomMarketsTest {
    private static final int SEEDS = Integer.getInteger("clearline.seeds", 150);
    private static final double COST_TOLERANCE = 1e-4;

    @Test
    void theMethodsAgreeOnFeasibilityAndCost() {
        int feasible = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Market market = Grids.random(seed);
            Scenario scenario =
                    seed % 3 == 0 ? new Sampler(market.configuration(), 0.2, seed).scenario(1) : market.nominal();
            Clearing reference = ExactMethod.OPF.clear(market, scenario);
            feasible += reference.priced().isPresent() ? 1 : 0;
            for (ExactMethod method : ExactMethod.values()) {
                assertSameCost(method.clear(market, scenario), reference, method + ", seed " + seed);
            }
        }
        assertThat(feasible).as("both verdicts are well tried").isBetween(SEEDS, 2 * SEEDS - SEEDS / 10);
    }

    @ParameterizedTest
    @EnumSource
    void renumberingBusesAndReversingBranchesChangeNothing(ExactMethod method) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Market market = Grids.random(seed);
            Relabelling relabelling = new Relabelling(market, seed);
            Clearing before = method.clear(market);
            Clearing after = method.clear(relabelling.market());
            assertSameCost(after, before, "seed " + seed);
            if (before.priced().isPresent()) {
                Solution restored = relabelling.restore(
                        after.priced().orElseThrow(), before.priced().get());
                assertThat(Certificate.breaches(restored)).as("seed " + seed).isEmpty();
            }
        }
    }

    /** The cost is convex in each load, so any optimal price lies between the slopes on its two sides. */
    @ParameterizedTest
    @EnumSource
    void aPriceIsTheCostOfOneMoreMw(ExactMethod method) {
        double stepMw = 1e-3;
        int pinnedDown = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Market market = Grids.random(seed);
            int bus = seed % market.grid().buses().size();
            Optional<Solution> solution = method.clear(market).priced();
            if (solution.isEmpty() || !market.isPriced(bus)) {
                continue;
            }
            double above =
                    (costWithShunt(method, market, bus, stepMw) - solution.get().cost()) / stepMw;
            double below = (solution.get().cost() - costWithShunt(method, market, bus, -stepMw)) / stepMw;
            assertThat(solution.get().lmp().get(bus)).as("seed " + seed).isBetween(below - 1e-4, above + 1e-4);
            pinnedDown += above - below < 0.01 ? 1 : 0;
        }
        assertThat(pinnedDown).isGreaterThan(SEEDS / 2);
    }

    /** More shunt is more load that does not also raise the load that can be shed. */
    private static double costWithShunt(ExactMethod method, Market market, int bus, double extraMw) {
        Grid grid = market.grid();
        List<Bus> buses = new ArrayList<>(grid.buses());
        Bus it = buses.get(bus);
        buses.set(bus, new Bus(it.number(), "", it.kind(), it.loadMw(), it.shuntMw() + extraMw, 1, it.baseKv()));
        Grid changed = new Grid(grid.name(), grid.baseMva(), buses, grid.branches(), grid.units(), grid.dcLines());
        return method.clear(Market.of(changed, market.configuration(), market.rules()))
                .priced()
                .map(Solution::cost)
                .orElse(Double.POSITIVE_INFINITY);
    }

    private static void assertSameCost(Clearing actual, Clearing expected, String name) {
        assertThat(actual.status()).as(name).isEqualTo(expected.status());
        expected.priced()
                .ifPresent(it -> assertThat(actual.priced().orElseThrow().cost())
                        .as(name)
                        .isCloseTo(it.cost(), within(COST_TOLERANCE)));
    }
}
