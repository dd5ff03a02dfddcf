package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.Progress;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.RandomIdentifier;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the batch path's check to the plain certificate, and shows that it catches a fault anywhere before it. */
class BlockCertificateTest {
    private static final int GRIDS = Integer.getInteger("clearline.grids", 150);
    private static final Offer STEPS =
            new Offer.Piecewise(List.of(new Offer.Point(0, 0), new Offer.Point(20, 400), new Offer.Point(200, 7600)));

    /** The triangle with a piecewise second offer, a third unit at its maximum, and the load behind a tie. */
    private static final Grid GRID = Grids.of(
            new double[] {0, 0, 0, 170},
            List.of(
                    Branch.line(0, 1, 0.1, 0),
                    Branch.line(1, 2, 0.1, 200),
                    Branch.line(0, 2, 0.1, 80),
                    Branch.line(2, 3, 0, 0)),
            List.of(
                    Unit.at(0, 0, 200, new Offer.Quadratic(0.02, 10, 0)),
                    Unit.at(1, 0, 200, STEPS),
                    Unit.at(3, 0, 20, Offer.linear(5))));

    private static final Market MARKET = Market.of(GRID);

    @Test
    void everyVerdictOfTheBatchPathPassesThePlainCertificate() {
        int onThePath = 0;
        for (int seed = 0; seed < GRIDS; seed++) {
            Market market = Grids.random(seed);
            CertifiedClearer single = Methods.certified(market);
            Block block = cleared(
                    batches(single.withIdentifier(seed % 3 == 0 ? new RandomIdentifier(market) : null), 0.2)
                            .get(),
                    market,
                    0.2);
            for (int lane = 0; lane < block.size(); lane++) {
                String where = "grid " + seed + ", lane " + lane;
                assertThat(block.usedFallback(lane)).as(where).isFalse();
                onThePath += block.wasClearedAlone(lane) ? 0 : 1;
                if (block.status(lane) == Block.Status.OPTIMAL) {
                    assertThat(Certificate.breaches(BlockMethod.reported(market, block, lane)))
                            .as(where)
                            .isEmpty();
                } else {
                    assertThat(single.clear(block.scenario(lane))).as(where).isInstanceOf(Clearing.Infeasible.class);
                }
            }
        }
        assertThat(onThePath).isGreaterThan(GRIDS * Block.LANES * 4 / 5);
    }

    @Test
    void refusesSpoiledAnswersThatThePlainCertificateRefuses() {
        int refused = 0;
        int accepted = 0;
        for (int seed = 0; seed < GRIDS; seed++) {
            Market market = Grids.random(seed);
            CertifiedBatches batches = batches(Methods.certified(market), 0.2);
            Block block = cleared(batches.get(), market, 0.2);
            int[] rows = reportedRows(batches.equations());
            SplittableRandom random = new SplittableRandom(seed);
            for (int lane = 0; lane < Block.LANES; lane++) {
                int row = rows[random.nextInt(rows.length)];
                double error = Math.pow(10, random.nextDouble(-9, 0)) * (random.nextBoolean() ? 1 : -1);
                block.set(row, lane, block.get(row, lane) + error);
            }
            BlockCertificate.Checker checker =
                    certificate(market, batches.equations()).checking(block);
            checker.measure();
            for (int lane = 0; lane < Block.LANES; lane++) {
                if (block.status(lane) == Block.Status.OPTIMAL && !block.wasClearedAlone(lane)) {
                    boolean plain = Certificate.accepts(BlockMethod.reported(market, block, lane));
                    assertThat(checker.accepts(lane) && !plain)
                            .as("grid " + seed + ", lane " + lane)
                            .isFalse();
                    refused += plain ? 0 : 1;
                    accepted += checker.accepts(lane) ? 1 : 0;
                }
            }
        }
        assertThat(refused).isGreaterThan(8 * GRIDS);
        assertThat(accepted).isGreaterThan(2 * GRIDS);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, -1e-5, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAnErrorInAnyRowOfTheAnswerAndInThatLaneAlone(double error) {
        CertifiedBatches batches = batches(Methods.certified(MARKET), 0.01);
        TableRows rows = batches.equations().rows;
        IntStream witnesses = IntStream.concat(
                IntStream.range(0, 4).map(bus -> rows.flows() + MARKET.network().angleRow(bus)),
                IntStream.of(rows.flows() + MARKET.network().branchRow(3)));
        for (int row : IntStream.concat(Arrays.stream(reportedRows(batches.equations())), witnesses)
                .toArray()) {
            Block block = cleared(batches.get(), MARKET, 0.01);
            block.set(row, 7, block.get(row, 7) + error);
            BlockCertificate.Checker checker =
                    certificate(MARKET, batches.equations()).checking(block);
            checker.measure();
            assertThat(IntStream.range(0, Block.LANES).filter(lane -> !checker.accepts(lane)))
                    .as("row " + row)
                    .containsExactly(7);
        }
    }

    static Stream<Named<Grid>> misreadings() {
        Offer otherKink = new Offer.Piecewise(
                List.of(new Offer.Point(0, 0), new Offer.Point(150, 3000), new Offer.Point(200, 5000)));
        List<Bus> shunted = new ArrayList<>(GRID.buses());
        shunted.set(1, new Bus(2, "", Bus.Kind.LOAD, 0, 0.001, 1, 138));
        return Stream.of(
                Named.of("a slope", withUnit(0, GRID.units().get(0).withOffer(new Offer.Quadratic(0.02, 10.001, 0)))),
                Named.of(
                        "a curvature", withUnit(0, GRID.units().get(0).withOffer(new Offer.Quadratic(0.02001, 10, 0)))),
                Named.of("a kink", withUnit(1, GRID.units().get(1).withOffer(otherKink))),
                Named.of("a higher maximum", withUnit(2, GRID.units().get(2).withLimits(0, 20.001))),
                Named.of("a lower maximum", withUnit(2, GRID.units().get(2).withLimits(0, 19.999))),
                Named.of("a unit's bus", withUnit(2, Unit.at(2, 0, 20, Offer.linear(5)))),
                Named.of("a higher rating", withBranch(Branch.line(0, 2, 0.1, 80.001))),
                Named.of("a lower rating", withBranch(Branch.line(0, 2, 0.1, 79.999))),
                Named.of("a reactance", withBranch(Branch.line(0, 2, 0.10001, 80))),
                Named.of("a phase shift", withBranch(new Branch(0, 2, 0.1, 0, 0.001, 80, -360, 360, true))),
                Named.of("a shunt", new Grid("", Grids.BASE_MVA, shunted, GRID.branches(), GRID.units(), List.of())));
    }

    @ParameterizedTest
    @MethodSource("misreadings")
    void refusesEveryAnswerOfAnEngineThatMisreadTheCase(Grid misread) {
        CertifiedClearer wrong = Methods.certified(Market.of(misread));
        Equations equations = wrong.regions().nominal.set.equations;
        assertThat(lanesAccepted(wrong, BlockPlan.of(wrong.regions().nominal), equations.market))
                .isEqualTo(Block.LANES);
        assertThat(lanesAccepted(wrong, BlockPlan.of(wrong.regions().nominal), MARKET))
                .isZero();
    }

    @Test
    void refusesEveryAnswerOfAPlanThatSpoilsARowWhichTheAnswerRestsOn() {
        CertifiedClearer single = Methods.certified(MARKET);
        Equations equations = single.regions().nominal.set.equations;
        BlockPlan plan = BlockPlan.of(single.regions().nominal);
        TableRows rows = equations.rows;
        IntFunction<Sweep> spoil =
                row -> new Sweep.Builder().set(row, 1e-4).plus(1, row).build();
        int[] begun = {
            rows.flows() + 1,
            rows.flows() + 3,
            BlockPlan.valueRows(rows),
            BlockPlan.valueRows(rows) + equations.size - 1
        };
        for (int row : begun) {
            assertThat(lanesAccepted(
                            single, new BlockPlan(Sweep.of(plan.begin(), spoil.apply(row)), plan.complete()), MARKET))
                    .as("row " + row)
                    .isZero();
        }
        for (int row : reportedRows(equations)) {
            assertThat(lanesAccepted(
                            single, new BlockPlan(plan.begin(), Sweep.of(plan.complete(), spoil.apply(row))), MARKET))
                    .as("row " + row)
                    .isZero();
        }
    }

    @Test
    void aKeptProofRefutesJustTheScenariosBeyondIt() {
        // Bus 2 can be sent 60 MW and has 200 MW of its own.
        Market market = Market.of(Grids.pair(250, 60, Offer.linear(10), Offer.linear(30)));
        Block block = cleared(batches(Methods.certified(market), 0.1).get(), market, 0.1);
        for (int lane = 0; lane < Block.LANES; lane++) {
            assertThat(block.status(lane) == Block.Status.INFEASIBLE)
                    .isEqualTo(block.scenario(lane).input(1) > 260);
            assertThat(block.wasClearedAlone(lane)).isFalse();
        }
        assertThat(IntStream.range(0, Block.LANES).mapToObj(block::status))
                .contains(Block.Status.OPTIMAL, Block.Status.INFEASIBLE);
    }

    /** Clears a block as {@code single} and the plan would, under the certificate of another market. */
    private static long lanesAccepted(CertifiedClearer single, BlockPlan plan, Market judged) {
        BlockCertificate certificate = certificate(judged, single.regions().nominal.set.equations);
        Block block = cleared(new CertifiedBlocks(single, plan, certificate, List.of()), MARKET, 0.01);
        return IntStream.range(0, Block.LANES)
                .filter(lane -> !block.wasClearedAlone(lane))
                .count();
    }

    private static BlockCertificate certificate(Market market, Equations equations) {
        List<Limit> own = equations.limits.stream()
                .map(limit -> market.limits().find(limit.id()).orElseThrow())
                .toList();
        return new BlockCertificate(market, own, equations.rows);
    }

    /** The inputs, prices, outputs and shadow prices. */
    private static int[] reportedRows(Equations equations) {
        TableRows rows = equations.rows;
        return Stream.of(
                        IntStream.range(
                                0,
                                rows.prices() + equations.market.grid().buses().size()),
                        IntStream.range(rows.outputs(), rows.flows()),
                        IntStream.range(rows.shadowPrices(), rows.end()))
                .flatMapToInt(stream -> stream)
                .toArray();
    }

    private static Grid withUnit(int index, Unit unit) {
        List<Unit> units = new ArrayList<>(GRID.units());
        units.set(index, unit);
        return GRID.withUnits(units);
    }

    private static Grid withBranch(Branch rated) {
        List<Branch> branches = new ArrayList<>(GRID.branches());
        branches.set(2, rated);
        return GRID.withBranches(branches);
    }

    /** With so short a pilot, some scenarios break limits that are not watched. */
    private static CertifiedBatches batches(CertifiedClearer clearer, double sigma) {
        return new CertifiedBatches(
                clearer,
                new Sampler(clearer.market().configuration(), sigma, 1).pilot(2).iterator(),
                Progress.NONE);
    }

    /** The second block that an engine clears, so that what the first left behind is tried too. */
    private static Block cleared(BlockClearer blocks, Market market, double sigma) {
        Sampler sampler = new Sampler(market.configuration(), sigma, 1);
        blocks.block().draw(sampler, 1, Block.LANES);
        blocks.clear();
        blocks.block().empty();
        blocks.block().draw(sampler, Block.LANES + 1, Block.LANES);
        blocks.clear();
        return blocks.block();
    }
}
