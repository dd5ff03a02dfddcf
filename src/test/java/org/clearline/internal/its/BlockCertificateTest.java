package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Solution;
import org.clearline.internal.study.Methods;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.RandomIdentifier;
import org.junit.jupiter.api.Test;

/** Holds the batch path's check to the plain certificate. */
class BlockCertificateTest {
    private static final int GRIDS = Integer.getInteger("clearline.grids", 150);

    @Test
    void everyVerdictOfTheBatchPathPassesThePlainCertificate() {
        for (int seed = 0; seed < GRIDS; seed++) {
            Market market = Grids.random(seed);
            CertifiedClearer single = Methods.certified(market);
            Block block = cleared(single.withIdentifier(seed % 3 == 0 ? new RandomIdentifier(market) : null), seed);
            for (int lane = 0; lane < block.size(); lane++) {
                String where = "grid " + seed + ", lane " + lane;
                assertThat(block.usedFallback(lane)).as(where).isFalse();
                if (block.status(lane) == Block.Status.OPTIMAL) {
                    Solution solution = solution(market, block, lane);
                    assertThat(Certificate.breaches(solution)).as(where).isEmpty();
                    for (int bus = 0; bus < solution.lmp().size(); bus++) {
                        assertThat(market.isPriced(bus) ? block.lmp(bus, lane) : 0)
                                .as(where)
                                .isCloseTo(solution.priceOrZero(bus), within(1e-7));
                    }
                } else {
                    assertThat(single.clear(block.scenario(lane))).as(where).isInstanceOf(Clearing.Infeasible.class);
                }
            }
        }
    }

    @Test
    void refusesSpoiledAnswersThatThePlainCertificateRefuses() {
        int refused = 0;
        int accepted = 0;
        for (int seed = 0; seed < GRIDS; seed++) {
            Market market = Grids.random(seed);
            CertifiedClearer single = Methods.certified(market);
            Block block = cleared(single, seed);
            BlockPlan plan = new BlockPlan(single.regions().nominal.set);
            SplittableRandom random = new SplittableRandom(seed);
            for (int lane = 0; lane < Block.LANES; lane++) {
                spoil(block, plan, lane, random);
            }
            plan.begin(block);
            plan.complete(block);
            BlockCertificate certificate = new BlockCertificate(plan);
            double[] priceError = new double[Block.LANES];
            double[] error = new double[Block.LANES];
            certificate.measure(block, priceError, error);
            for (int lane = 0; lane < Block.LANES; lane++) {
                boolean plain = Certificate.accepts(solution(market, block, lane));
                assertThat(certificate.accepts(error[lane]) && !plain)
                        .as("grid " + seed + ", lane " + lane)
                        .isFalse();
                refused += plain ? 0 : 1;
                accepted += certificate.accepts(error[lane]) ? 1 : 0;
            }
        }
        assertThat(refused).isGreaterThan(10 * GRIDS);
        assertThat(accepted).isGreaterThan(2 * GRIDS);
    }

    /** Moves one variable, shadow price or reference price, by anything from 1e-9 to 1. */
    private static void spoil(Block block, BlockPlan plan, int lane, SplittableRandom random) {
        Network network = plan.program.network;
        int branches = plan.program.minFlowMw.length;
        IntStream.range(0, branches)
                .filter(network.topology()::isLoopTie)
                .forEach(k -> block.setShadowPrice(k, lane, 0));
        int[] rows = Stream.of(
                        IntStream.range(0, plan.program.variables).map(v -> plan.quantity + v),
                        IntStream.range(0, branches).filter(network::canBind).map(k -> plan.rows.shadows + k),
                        IntStream.range(0, plan.program.islands)
                                .map(i -> plan.rows.prices + network.topology().reference(i)))
                .flatMapToInt(stream -> stream)
                .toArray();
        int row = rows[random.nextInt(rows.length)];
        block.set(
                row,
                lane,
                block.get(row, lane) + Math.pow(10, random.nextDouble(-9, 0)) * (random.nextBoolean() ? 1 : -1));
    }

    /** With so short a pilot, some scenarios overload branches that are not watched. */
    private static Block cleared(CertifiedClearer clearer, long seed) {
        Sampler sampler = new Sampler(clearer.market().configuration(), 0.2, seed);
        BlockClearer blocks = new CertifiedBatches(
                        clearer,
                        List.of(sampler.scenario(-1), sampler.scenario(-2)).iterator(),
                        Progress.NONE)
                .get();
        blocks.block().draw(sampler, 1, Block.LANES);
        blocks.clear();
        blocks.block().empty();
        blocks.block().draw(sampler, Block.LANES + 1, Block.LANES);
        blocks.clear();
        return blocks.block();
    }

    private static Solution solution(Market market, Block block, int lane) {
        Topology topology = market.network().topology();
        return Solution.of(
                market,
                block.scenario(lane),
                Values.generate(market.resources().size(), j -> block.outputMw(j, lane)),
                IntStream.range(0, topology.islandCount())
                        .map(topology::reference)
                        .mapToDouble(bus -> Double.isNaN(block.lmp(bus, lane)) ? 0 : block.lmp(bus, lane))
                        .toArray(),
                IntStream.range(0, market.grid().branches().size())
                        .mapToDouble(k -> topology.isLoopTie(k) ? 0 : block.shadowPrice(k, lane))
                        .toArray());
    }
}
