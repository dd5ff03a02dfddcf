package org.clearline.internal.commit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clearline.internal.testing.TestProfiles.NO_MARGIN;
import static org.clearline.internal.testing.TestProfiles.assign;
import static org.clearline.internal.testing.TestProfiles.load;
import static org.clearline.internal.testing.TestProfiles.mapping;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.job.Engine;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Solution;
import org.clearline.internal.opf.ReferenceClearer;
import org.clearline.internal.profile.Assignment;
import org.clearline.internal.profile.Mapping;
import org.clearline.internal.profile.Place;
import org.clearline.internal.profile.Scale;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.RandomRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommitmentTest {
    private static final double DOLLARS = 1e-6;

    /** One bus. Unit 1: 40 to 100 MW at 10 $/MWh and 500 $/h. Unit 2: 10 to 60 MW at 30 $/MWh and 50 $/h. */
    private static final Grid TWO_UNITS = Grids.of(
            new double[] {1},
            List.of(),
            List.of(
                    Unit.at(0, 40, 100, new Offer.Quadratic(0, 10, 500)),
                    Unit.at(0, 10, 60, new Offer.Quadratic(0, 30, 50))));

    @Test
    void weighsConstantCostsAndMinimumOutputs() {
        CommitmentResult result = run(TWO_UNITS, mapping(load(20, 50, 105)), NO_MARGIN);
        assertHour(result, 0, 50 + 30 * 20, 1);
        assertHour(result, 1, 500 + 10 * 50, 0);
        assertHour(result, 2, 550 + 10 * 95 + 30 * 10, 0, 1);
    }

    @Test
    void startsAUnitForTheMarginAloneAndReportsWhatCannotBeHeld() {
        CommitmentResult result = run(TWO_UNITS, mapping(load(80, 81, 150)), new CommitSettings(0.25, 15, 0, 1));
        assertHour(result, 0, 500 + 10 * 80, 0);
        assertHour(result, 1, 550 + 10 * 71 + 30 * 10, 0, 1);
        assertThat(committed(result, 2).marginShortfallMw()).isCloseTo(1.25 * 150 - 160, within(1e-6));
        assertThat(result.count("short_of_reserve")).isEqualTo(1);
    }

    @Test
    void holdsTheMostMarginThatMinimumOutputsAllow() {
        Grid stiff = TWO_UNITS.withUnits(
                List.of(Unit.at(0, 80, 100, Offer.linear(20)), Unit.at(0, 80, 95, Offer.linear(10))));
        CommitmentResult result = run(stiff, mapping(load(90)), new CommitSettings(0.2, 15, 0, 1));
        assertHour(result, 0, 20 * 90, 0);
        assertThat(committed(result, 0).marginShortfallMw()).isCloseTo(8, within(1e-6));
    }

    @Test
    void reportsInfeasibleHoursWithTheirCause() {
        CommitmentResult result = run(TWO_UNITS, mapping(load(5, 50, 170)), NO_MARGIN);
        assertThat(result.hours())
                .extracting(hour -> hour.outcome().status())
                .containsExactly("infeasible", "committed", "infeasible");
        assertThat(((CommittedHour.Uncommitted) result.hours().get(0).outcome()).explanation())
                .contains("minimum outputs");
        assertThat(((CommittedHour.Uncommitted) result.hours().get(2).outcome()).explanation())
                .contains("10");
        assertThat(result.notices().get(0)).contains("2 hours", "hour 1");
    }

    @Test
    void shedsLoadAtTheValueOfLostLoad() {
        Market market = Market.of(TWO_UNITS, Configuration.of(TWO_UNITS), Rules.NONE.withLostLoadAt(1000));
        CommitmentResult result = Commitment.run(market, mapping(load(170)), NO_MARGIN, Progress.NONE);
        assertHour(result, 0, 550 + 10 * 100 + 30 * 60 + 1000 * 10, 0, 1);
        assertThat(committed(result, 0).shedMw()).isCloseTo(10, within(1e-6));
    }

    /** Only the far unit exists, so all 60 MW cross the line of 50. */
    @Test
    void reportsOverloads() {
        Grid grid = Grids.of(
                new double[] {0, 60},
                List.of(Branch.line(0, 1, Grids.X, 50)),
                List.of(Unit.at(0, 0, 100, Offer.linear(10))));
        Market market = Market.of(grid, Configuration.of(grid), Rules.NONE.withOverloadsAt(1000));
        CommitmentResult result = Commitment.run(market, mapping(load(60)), NO_MARGIN, Progress.NONE);
        assertThat(committed(result, 0).overloadMw()).isCloseTo(10, within(1e-6));
        assertThat(result.notices()).anyMatch(notice -> notice.startsWith("Limits are overloaded in 1 hour"));
    }

    @Test
    void takesWindAsNegativeLoadUnlessItMayBeCurtailed() {
        List<Assignment> both = List.of(load(70, 70), assign(Assignment.Role.WIND, new Place.OneBus(1), 50, 100));
        CommitmentResult firm = run(TWO_UNITS, new Mapping(both, OptionalDouble.empty(), false), NO_MARGIN);
        assertHour(firm, 0, 50 + 30 * 20, 1);
        assertThat(firm.hours().get(1).outcome().status()).isEqualTo("infeasible");
        assertThat(firm.top().get(0).configuration().renewables())
                .containsExactly(new Renewable("wind", 0, 50, 0.2, false));
        CommitmentResult curtailed = run(TWO_UNITS, new Mapping(both, OptionalDouble.empty(), true), NO_MARGIN);
        assertHour(curtailed, 1, 0);
        assertThat(committed(curtailed, 1).curtailedMw()).isCloseTo(30, within(1e-6));
    }

    @Test
    void ranksPairsOfUnitsOnAndFreeWithTheirMedianHour() {
        CommitmentResult result =
                run(TWO_UNITS, mapping(load(20, 90, 100, 50, 25, 70)), new CommitSettings(0, 2, 0, 1));
        assertThat(result.distinct()).isEqualTo(3);
        assertThat(result.top()).extracting(RankedConfiguration::hours).containsExactly(3, 2);
        RankedConfiguration first = result.top().get(0);
        assertThat(first.hour()).isEqualTo(6);
        assertThat(first.configuration().loadMw()).isEqualTo(Values.of(70));
        assertThat(first.unitsOn()).containsExactly(0);
        assertThat(result.hours().stream().filter(first::covers).map(CommittedHour::number))
                .containsExactly(2, 4, 6);
    }

    /** The expected cost is that of trying every set of units with the reference solver. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void matchesEnumerationOnRandomGrids(boolean ruled) {
        int compared = 0;
        for (long seed = 0; compared < Integer.getInteger("clearline.seeds", 25); seed++) {
            Market market = ruled ? settled(RandomRules.market(seed)) : Grids.random(seed);
            Fleet fleet =
                    new Fleet(market, market.nominal().loadMw().map(Math::abs).sum());
            if (fleet.size() < 2 || fleet.size() > 6) {
                continue;
            }
            Hour hour = Hour.of(fleet, market.configuration(), 0);
            double least = Double.POSITIVE_INFINITY;
            for (long bits = 0; bits < 1 << fleet.size(); bits++) {
                BitSet on = BitSet.valueOf(new long[] {bits});
                if (LinearBound.bound(hour.margin(), on) < 0) {
                    Market fixed = market.with(fleet.apply(on, market.configuration()));
                    least = Math.min(
                            least,
                            new ReferenceClearer(fixed)
                                    .clear(fixed.nominal())
                                    .priced()
                                    .map(Solution::cost)
                                    .orElse(least));
                }
            }
            Mapping same = mapping(load(1).withScale(Scale.PER_UNIT));
            CommitmentResult result = Commitment.run(market, same, new CommitSettings(0, 1, 1, 1), Progress.NONE);
            assertThat(result.count("undecided")).as("seed %d", seed).isZero();
            if (Double.isFinite(least)) {
                compared++;
                assertThat(committed(result, 0).cost())
                        .as("seed %d", seed)
                        .isCloseTo(least, within(2e-5 * Math.max(1, Math.abs(least))));
                assertThat(result.gaps()).as("seed %d", seed).hasSize(1);
                assertThat(result.gaps().get(0).gap()).as("seed %d", seed).isBetween(-1e-3, 2e-5);
            } else {
                assertThat(result.count("committed")).as("seed %d", seed).isZero();
            }
        }
    }

    /** Each cut is found at one load and commitment, and tried on every commitment at another load. */
    @Test
    void noCutOverstatesACostOrRulesOutAFeasibleCommitment() {
        int tight = 0;
        for (long seed = 0; tight < 10 * Integer.getInteger("clearline.seeds", 25); seed++) {
            Market market = settled(RandomRules.market(seed));
            Fleet fleet =
                    new Fleet(market, market.nominal().loadMw().map(Math::abs).sum());
            if (fleet.size() > 4) {
                continue;
            }
            List<Cut> cuts = new ArrayList<>();
            Map<Priced, double[]> feasible = new IdentityHashMap<>();
            for (double level : new double[] {1, 0.7}) {
                Configuration all = market.configuration();
                Hour hour = Hour.of(fleet, all.withLoadMw(all.loadMw().map(mw -> level * mw)), 0);
                double[] inputs = Cut.inputs(fleet, hour.scenario());
                for (long bits = 0; bits < 1 << fleet.size(); bits++) {
                    BitSet on = BitSet.valueOf(new long[] {bits});
                    Engine engine = new Pricer(fleet).engine(on, hour);
                    Clearing clearing = engine.certified().clear(hour.scenario());
                    if (clearing instanceof Clearing.Infeasible it) {
                        cuts.add(Cut.of(fleet, it.proof(), engine.market(), hour.scenario(), on, inputs));
                        continue;
                    }
                    Solution solution = clearing.priced().orElseThrow();
                    cuts.add(Cut.of(fleet, solution, inputs));
                    feasible.put(new Priced(on, solution, solution.cost()), inputs);
                }
            }
            for (Priced priced : feasible.keySet()) {
                List<LinearBound> rows =
                        cuts.stream().map(cut -> cut.at(feasible.get(priced))).toList();
                assertThat(LinearBound.bound(rows, priced.on()))
                        .as("seed %d", seed)
                        .isCloseTo(priced.cost(), within(1e-6 * (1000 + Math.abs(priced.cost()))));
                tight++;
            }
        }
    }

    /** Unit 1 alone has 20 MW to spare. With unit 2 at its minimum it has 30, and unit 2 holds the last 5. */
    @Test
    void startsAUnitToHoldReserve() {
        Reserves reserves = new Reserves(
                List.of(new Reserves.Zone("All", 35, List.of(0, 1))),
                List.of(new Reserves.Bid(0, 1, 100), new Reserves.Bid(1, 4, 100)));
        Market market = Market.of(TWO_UNITS, Configuration.of(TWO_UNITS), Rules.NONE.with(reserves));
        CommitmentResult result = Commitment.run(market, mapping(load(50, 80, 130)), NO_MARGIN, Progress.NONE);
        assertHour(result, 0, 500 + 10 * 50 + 35, 0);
        assertHour(result, 1, 550 + 10 * 70 + 30 * 10 + 30 + 4 * 5, 0, 1);
        assertThat(result.count("infeasible")).isEqualTo(1);
    }

    /** The line carries the load and half its own loss of 0.05 f^2 / 100. */
    @Test
    void takesLossesAboutEachBandOfLoad() {
        Grid grid = Grids.of(
                new double[] {0, 1}, List.of(Branch.line(0, 1, Grids.X, 0).withResistancePu(0.05)), TWO_UNITS.units());
        Market market = Market.of(grid, Configuration.of(grid), Rules.NONE.with(Losses.NOMINAL));
        double[] loadMw = {20, 99, 50, 140};
        CommitmentResult result = Commitment.run(market, mapping(load(loadMw)), NO_MARGIN, Progress.NONE);
        for (int hour = 0; hour < loadMw.length; hour++) {
            double flowMw = (1 - Math.sqrt(1 - 1e-3 * loadMw[hour])) / 5e-4;
            assertThat(committed(result, hour).lossesMw()).isCloseTo(5e-4 * flowMw * flowMw, within(1e-3));
        }
        assertThat(committed(result, 1).unitsOn().cardinality()).isEqualTo(2);
    }

    /** With its loss factors fixed, so that every commitment has the same. */
    private static Market settled(Market market) {
        return market.rules()
                .find(Losses.class)
                .map(it -> market.with(market.rules().with(it.settledIn(market))))
                .orElse(market);
    }

    /** The optimum is about 83,358 $/h; HiGHS, on 16 tangents a unit, bounds it below by 83,355. */
    @Test
    void findsTheOptimumOfTheBundledCaseAtNominalLoad() {
        CommitmentResult result =
                run(Cases.open(Cases.BUNDLED).grid(), mapping(load(4242)), new CommitSettings(0.15, 15, 1, 1));
        assertThat(committed(result, 0).cost()).isCloseTo(83_358, within(1.0));
        // The MILP's tangents promise 0.05%.
        assertThat(result.gaps().get(0).milpCost()).isBetween(83_355.0, 1.0005 * 83_358);
    }

    @Test
    void givesTheSameResultOnAnyNumberOfThreads() {
        Mapping ramp = mapping(load(IntStream.range(0, 800)
                .mapToDouble(hour -> 2400 + hour * 37 % 800)
                .toArray()));
        Grid grid = Cases.open(Cases.BUNDLED).grid();
        assertThat(run(grid, ramp, new CommitSettings(0.15, 15, 2, 3)))
                .isEqualTo(run(grid, ramp, new CommitSettings(0.15, 15, 2, 1)));
    }

    @Test
    void cancelsInsideTheMilp() {
        Market market = Market.of(Cases.open(Cases.BUNDLED).grid());
        Fleet fleet = new Fleet(market, 4242);
        Progress cancelled = new Progress() {
            @Override
            public void report(String stage, double fraction) {}

            @Override
            public boolean cancelled() {
                return true;
            }
        };
        assertThatThrownBy(() -> Milp.cheapest(Hour.of(fleet, market.configuration(), 0.15), Set.of(), cancelled))
                .isInstanceOf(CancellationException.class);
    }

    private static CommitmentResult run(Grid grid, Mapping mapping, CommitSettings settings) {
        return Commitment.run(Market.of(grid), mapping, settings, Progress.NONE);
    }

    private static CommittedHour.Committed committed(CommitmentResult result, int hour) {
        return result.hours().get(hour).committed().orElseThrow();
    }

    private static void assertHour(CommitmentResult result, int hour, double cost, int... unitsOn) {
        assertThat(committed(result, hour).unitsOn().stream().toArray()).containsExactly(unitsOn);
        assertThat(committed(result, hour).cost()).isCloseTo(cost, within(DOLLARS));
    }
}
