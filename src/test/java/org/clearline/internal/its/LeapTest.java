package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.InfeasibilityProof;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.support.Progress;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.RandomRules;
import org.clearline.internal.testing.SharedData;
import org.junit.jupiter.api.Test;

/** Congested markets whose offers tie, or which have no dispatch. */
class LeapTest {
    private static final int SEEDS = Integer.getInteger("clearline.seeds", 150);

    @Test
    void equalOffersGiveAGuessThatNeedsNoRepair() {
        Market market = star(20, 10);
        WorkingSet guess = leap(market).guess().orElseThrow();
        Clearing.Optimal optimal =
                (Clearing.Optimal) new CertifiedSearch(Tableau.of(guess, market.nominal()), market.nominal())
                        .run()
                        .orElseThrow();
        assertThat(optimal.solution().cost()).isCloseTo(20 * (6 * 10 + 4 * 30), within(1e-6));
        assertThat(optimal.repairSteps()).isZero();
    }

    @Test
    void itsProofNamesOnlyTheLineThatIsTooSmall() {
        InfeasibilityProof proof = leap(star(20, 12.1)).proof().orElseThrow();
        assertThat(proof.limitWeights().binding())
                .extracting(it -> it.subject().branch())
                .containsExactly(0);
    }

    @Test
    void itProvesMostInfeasibleMarketsAndNoOthers() {
        int infeasible = 0;
        int proved = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Market market = seed % 2 == 0 ? Grids.random(seed) : RandomRules.market(seed);
            boolean none = Methods.opf(market).clear(market.nominal()) instanceof Clearing.Infeasible;
            Optional<InfeasibilityProof> proof = leap(market).proof();
            assertThat(none || proof.isEmpty()).as("seed " + seed).isTrue();
            infeasible += none ? 1 : 0;
            proved += proof.isPresent() ? 1 : 0;
        }
        assertThat(proved).isGreaterThan(infeasible * 3 / 4);
    }

    @Test
    void aBatchStartsFromAFeasibleScenarioWhereTheNominalOneIsNot() {
        Market market = star(1000, 12.05);
        Sampler sampler = new Sampler(market.configuration(), 0.01, 1);
        BlockClearer blocks = new CertifiedBatches(
                        Methods.certified(market),
                        LongStream.rangeClosed(101, 108)
                                .mapToObj(sampler::scenario)
                                .iterator(),
                        Progress.NONE)
                .get();
        Block block = blocks.block();
        block.draw(sampler, 1, Block.LANES);
        blocks.clear();
        int served = 0;
        for (int lane = 0; lane < block.size(); lane++) {
            boolean feasible = block.input(1, lane) <= 12;
            assertThat(block.status(lane)).isEqualTo(feasible ? Block.Status.OPTIMAL : Block.Status.INFEASIBLE);
            assertThat(block.wasClearedAlone(lane)).isFalse();
            if (feasible) {
                assertThat(block.lmp(1, lane)).isCloseTo(30, within(1e-6));
                assertThat(block.repairSteps(lane)).isZero();
                served++;
            }
        }
        assertThat(served).isBetween(1, Block.LANES - 1);
    }

    @Test
    void theMeritOrderIsRightWhereFreeUnitsMayAlsoConsume() {
        List<Unit> units = List.of(
                Unit.at(0, -50, 40, Offer.FREE), Unit.at(0, -50, 40, Offer.FREE), Unit.at(0, -50, 40, Offer.FREE));
        Market market = Market.of(Grids.of(new double[] {0, 10}, List.of(Branch.line(0, 1, Grids.X, 0)), units));
        WorkingSet set = Guesses.meritOrder(new Variables(market), market.nominal());
        assertThat(set.side).startsWith(WorkingSet.UPPER, WorkingSet.FREE, WorkingSet.LOWER);
    }

    /** HiGHS finds the same least shortfall, with shedding and spilling as units that cost 1 $/MWh. */
    @Test
    void theShortfallOfPegaseAtSixTenthsOfItsRatingsIsFound() {
        Grid grid = Cases.open(SharedData.file("cases/pglib/pglib_opf_case2869_pegase.m")
                        .toString())
                .grid();
        Market market = Market.of(grid.withBranches(grid.branches().stream()
                .map(it -> it.withRatingMw(0.6 * it.ratingMw()))
                .toList()));
        assertThat(Infeasibility.diagnose(market, market.nominal())
                        .shortfallMw()
                        .map(Math::abs)
                        .sum())
                .isCloseTo(3532.6769, within(1e-3));
    }

    private static Leap leap(Market market) {
        return Leap.of(new Variables(market), market.nominal(), List.of());
    }

    /**
     * A hub at 10 $/MWh feeds each spoke through a line of 6 MW. A spoke has two units of 3 MW at 30 $/MWh, so it can
     * serve 12 MW. Each has a load of 10 MW, but for the first.
     */
    private static Market star(int spokes, double firstLoadMw) {
        double[] loadMw = new double[spokes + 1];
        Arrays.fill(loadMw, 1, loadMw.length, 10);
        loadMw[1] = firstLoadMw;
        List<Branch> branches = new ArrayList<>();
        List<Unit> units = new ArrayList<>(List.of(Unit.at(0, 0, 20 * spokes, Offer.linear(10))));
        for (int bus = 1; bus <= spokes; bus++) {
            branches.add(Branch.line(0, bus, Grids.X, 6));
            units.add(Unit.at(bus, 0, 3, Offer.linear(30)));
            units.add(Unit.at(bus, 0, 3, Offer.linear(30)));
        }
        return Market.of(Grids.of(loadMw, branches, units));
    }
}
