package org.clearline.internal.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.its.Uniqueness;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Limits;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.PriceParts;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.study.ExactMethod;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.RandomRules;
import org.junit.jupiter.api.Test;

/** Properties of markets under every mix of rules, on seeded random grids. {@code -Dclearline.seeds=N} tries more. */
class RandomRulesTest {
    private static final int SEEDS = Integer.getInteger("clearline.seeds", 150);

    @Test
    void theFlowsAfterAnOutageAreThoseOfTheGridWithoutItsBranches() {
        int tried = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Market market = Grids.random(seed);
            Solution solution = ExactMethod.CERTIFIED.clear(market).priced().orElse(null);
            if (solution == null || market.resources().stream().anyMatch(it -> it.kind() == Resource.Kind.LOOP_TIE)) {
                continue;
            }
            Contingencies rule = new Contingencies(RandomRules.outages(market.grid(), new SplittableRandom(seed)), 1);
            Outages outages = rule.on(market);
            Limits limits = market.with(market.rules().with(rule)).limits();
            for (int o = 0; o < outages.all().size(); o++) {
                Network left =
                        new Network(without(market.grid(), outages.all().get(o).branches()));
                boolean splits = left.topology().islandCount()
                        > market.network().topology().islandCount();
                assertThat(outages.status(o) == Outages.Status.SPLITTING)
                        .as("seed " + seed)
                        .isEqualTo(splits);
                if (outages.status(o) == Outages.Status.ENFORCED) {
                    Values flowMw = left.flows(market.injectionMw(market.nominal(), solution.outputMw()))
                            .flowMw();
                    assertThat(outages.flowsAfter(o, solution.flowMw()).toArray())
                            .as("seed " + seed)
                            .containsExactly(flowMw.toArray(), within(1e-7));
                    for (int k = 0; k < flowMw.size(); k++) {
                        double expectedMw = flowMw.get(k);
                        limits.find(new Limit.Id(Contingencies.KIND, k, o, 1))
                                .ifPresent(limit -> assertThat(limit.flowMw(solution.point()))
                                        .isCloseTo(expectedMw, within(1e-7)));
                    }
                    tried++;
                }
            }
        }
        assertThat(tried).isGreaterThan(SEEDS);
    }

    @Test
    void theMethodsAgreeAndNoOutageOverloadsTheirAnswer() {
        int feasible = 0;
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Market market = RandomRules.market(seed);
            Scenario scenario =
                    seed % 3 == 0 ? new Sampler(market.configuration(), 0.2, seed).scenario(1) : market.nominal();
            Clearing reference = ExactMethod.OPF.clear(market, scenario);
            feasible += reference.priced().isPresent() ? 1 : 0;
            for (ExactMethod method : ExactMethod.values()) {
                String where = method + ", seed " + seed;
                Clearing clearing = method.clear(market, scenario);
                assertThat(clearing.status()).as(where).isEqualTo(reference.status());
                clearing.priced().ifPresent(solution -> {
                    assertThat(solution.cost())
                            .as(where)
                            .isCloseTo(reference.priced().orElseThrow().cost(), within(2e-3));
                    assertSecure(solution, where);
                });
            }
        }
        assertThat(feasible).as("both verdicts are well tried").isBetween(SEEDS, 2 * SEEDS - SEEDS / 10);
    }

    @Test
    void aUniquePriceIsTheCostOfOneMoreMw() {
        double stepMw = 1e-3;
        int unique = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Market market = RandomRules.market(seed);
            int bus = seed % market.grid().buses().size();
            Solution solution = ExactMethod.CERTIFIED.clear(market).priced().orElse(null);
            // More load would also be more load that can be shed.
            if (solution == null
                    || !market.isPriced(bus)
                    || market.rules().shedsLoad()
                    || !Uniqueness.of(solution).prices()) {
                continue;
            }
            Values loadMw = market.nominal().loadMw();
            Scenario more = new Scenario(
                    1,
                    Values.generate(loadMw.size(), at -> loadMw.get(at) + (at == bus ? stepMw : 0)),
                    market.nominal().renewableMw());
            double cost = ExactMethod.CERTIFIED
                    .clear(market, more)
                    .priced()
                    .orElseThrow()
                    .cost();
            assertThat((cost - solution.cost()) / stepMw)
                    .as("seed " + seed)
                    .isCloseTo(solution.lmp().get(bus), within(0.02));
            unique++;
        }
        assertThat(unique).isGreaterThan(SEEDS / 3);
    }

    @Test
    void thePartsOfEachPriceAndTheRentsAddUpAndNoGapIsLeft() {
        int settled = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Market market = RandomRules.market(seed);
            Solution solution = ExactMethod.CERTIFIED.clear(market).priced().orElse(null);
            if (solution == null) {
                assertThat(Infeasibility.diagnose(market, market.nominal()).explanation())
                        .as("seed " + seed)
                        .doesNotContain("could not be found")
                        .isNotEmpty();
                continue;
            }
            Settlement settlement = new Settlement(solution);
            assertThat(settlement.dualityGap()).as("seed " + seed).isCloseTo(0, within(1e-4));
            PriceParts parts = new PriceParts(solution);
            Values congestion = parts.from(solution.bindingFlowLimits());
            IntStream.range(0, congestion.size())
                    .filter(market::isPriced)
                    .forEach(bus -> assertThat(parts.energy().get(bus)
                                    + congestion.get(bus)
                                    + parts.loss().get(bus))
                            .isCloseTo(solution.lmp().get(bus), within(1e-5)));
            if (market.grid().dcLines().isEmpty()
                    && market.grid().branches().stream().allMatch(it -> it.shiftDeg() == 0)) {
                double rents = solution.bindingFlowLimits().stream()
                        .mapToDouble(settlement::rent)
                        .sum();
                assertThat(rents + settlement.lossSurplus())
                        .as("seed " + seed)
                        .isCloseTo(settlement.surplus(), within(1e-3));
                settled++;
            }
        }
        assertThat(settled).isGreaterThan(SEEDS / 10);
    }

    /** Tries every pair of branch and outage, with no screen. */
    private static void assertSecure(Solution solution, String where) {
        Market market = solution.market();
        market.rules().find(Contingencies.class).ifPresent(rule -> {
            Outages outages = rule.on(market);
            Values overloadMw = solution.overloadMw();
            for (int o = 0; o < outages.all().size(); o++) {
                Values after = outages.flowsAfter(o, solution.flowMw());
                for (int k = 0; k < after.size() && outages.status(o) == Outages.Status.ENFORCED; k++) {
                    assertThat(Math.abs(after.get(k)) - overloadMw.get(k))
                            .as(where)
                            .isLessThan(rule.limitMw(market.grid().branches().get(k)) + 1e-5);
                }
            }
        });
    }

    private static Grid without(Grid grid, List<Integer> out) {
        return grid.withBranches(IntStream.range(0, grid.branches().size())
                .mapToObj(k -> out.contains(k)
                        ? grid.branches().get(k).withInService(false)
                        : grid.branches().get(k))
                .toList());
    }
}
