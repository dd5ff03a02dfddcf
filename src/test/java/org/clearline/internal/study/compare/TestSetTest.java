package org.clearline.internal.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.job.Methods;
import org.clearline.internal.job.Training;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Progress;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class TestSetTest {
    private static final List<Limit.Id> LINE = List.of(Ratings.id(0).onSide(1));
    private static final ComparisonSettings SETTINGS = new ComparisonSettings(0.1, 1, 10, 50);

    private static TestSet.Trial trial(Grid grid, List<Limit.Id> named) {
        Market market = Market.of(grid);
        return new TestSet(market, Methods.certified(market), SETTINGS, 2, Progress.NONE)
                .trial(Training.paperSystem(Methods.certified(market)), scenario -> named, Progress.NONE);
    }

    private static Stream<Mismatch.Cause> causes(TestSet.Trial trial) {
        return trial.scenarios().stream().map(it -> it.paperMismatch().cause());
    }

    @Test
    void testScenariosDoNotDependOnTheTrainingSize() {
        assertThat(new ComparisonSettings(0.1, 1, 50, 500).firstTest()).isEqualTo(201);
        assertThat(new ComparisonSettings(0.1, 1, 200, 500).testSize()).isEqualTo(300);
        assertThat(new ComparisonSettings(0.1, 1, 450, 500).firstTest()).isEqualTo(451);
        assertThatThrownBy(() -> new ComparisonSettings(0.1, 1, 500, 500)).hasMessageContaining("none to test");
    }

    @Test
    void aMissedLineIsNamedWithItsPriceError() {
        Grid grid = Grids.pair(150, 50, Offer.linear(10), Offer.linear(30));

        TestSet.Trial trial = trial(grid, List.of());

        ScenarioComparison first = trial.scenarios().get(0);
        assertThat(first.number()).isEqualTo(21);
        assertThat(first.missedLines()).isEqualTo(LINE);
        assertThat(first.paperMismatch().lmpError()).isCloseTo(10, within(1e-6));
        assertThat(first.paperMismatch().reason(Market.of(grid))).contains("missed branch 1 (1-2)");
        assertThat(trial.misidentification()).isEqualTo(new Misidentification(30, 30));
        assertThat(trial.score().exactShare()).isZero();
    }

    @Test
    void anInventedLineIsNamed() {
        Offer offer = new Offer.Quadratic(0.1, 0, 0);

        assertThat(causes(trial(Grids.pair(100, 80, offer, offer), LINE))).containsOnly(Mismatch.Cause.INVENTED_LINE);
    }

    @Test
    void withTheRightLinesAUnitCanStillPassItsLimit() {
        assertThat(causes(trial(Grids.pair(195, 0, Offer.linear(10), Offer.linear(30)), List.of())))
                .containsOnly(Mismatch.Cause.NONE, Mismatch.Cause.UNIT_PAST_LIMIT);
    }

    /**
     * Unit 1 is marginal at 100 MW, and below 95 MW of load the method takes it under its minimum, where unit 2 should
     * give way. The DC line beside the unrated branch may carry anything, so its flow is never to blame.
     */
    @Test
    void aFlowThatIsMerelyOpenIsNotBlamed() {
        Grid grid = Grids.of(
                new double[] {0, 100},
                List.of(Branch.line(0, 1, Grids.X, 0)),
                List.of(Unit.at(0, 45, 200, Offer.linear(30)), Unit.at(1, 0, 50, Offer.linear(10))),
                new DcLine(0, 1, -500, 500, 0, 0, true, Offer.linear(0)));

        assertThat(trial(grid, List.of()).scenarios().stream().map(ScenarioComparison::paperMismatch))
                .filteredOn(mismatch -> !mismatch.isExact())
                .isNotEmpty()
                .allSatisfy(mismatch ->
                        assertThat(mismatch.reason(Market.of(grid))).contains("takes unit 1 at bus 1 past a limit"));
    }

    @Test
    void aCauseCanBeAnyKindOfLimit() {
        Offer offer = new Offer.Quadratic(0.1, 0, 0);
        Grid grid = Grids.pair(150, 0, offer, offer);
        Interfaces north = new Interfaces(List.of(new Interfaces.Interface("North", List.of(1), -40, 40)));
        Market market = Market.of(grid, Configuration.of(grid), Rules.NONE.with(north));

        TestSet.Trial trial = new TestSet(market, Methods.certified(market), SETTINGS, 2, Progress.NONE)
                .trial(Training.paperSystem(Methods.certified(market)), scenario -> List.of(), Progress.NONE);

        assertThat(trial.scenarios())
                .allSatisfy(it -> assertThat(it.paperMismatch().reason(market)).contains("missed", "North"));
    }

    /** A wrong answer is marked wrong even when its method calls it optimal. */
    @Test
    void theCertifiedMethodIsHeldToOpf() {
        Market market = Market.of(Grids.triangle(80));
        Clearer looser = Methods.certified(Market.of(Grids.triangle(81)));

        assertThat(new TestSet(market, looser, new ComparisonSettings(0.01, 1, 10, 50), 2, Progress.NONE)
                        .certifiedScore()
                        .exactShare())
                .isZero();
    }

    @Test
    void anotherOptimalDispatchIsNoError() {
        TestSet.Trial trial = trial(Grids.pair(150, 0, Offer.linear(10), Offer.linear(10)), List.of());

        assertThat(trial.scenarios())
                .anyMatch(it -> !it.paper().outputMw().equals(it.opf().outputMw()));
        assertThat(trial.score().exactShare()).isEqualTo(1);
    }

    @Test
    void infeasibleScenariosAreCountedAndNotScored() {
        Grid grid = Grids.pair(240, 50, Offer.linear(10), Offer.linear(30));
        Sampler sampler = new Sampler(Configuration.of(grid), 0.1, 1);
        long feasible = LongStream.rangeClosed(21, 50)
                .filter(number -> sampler.scenario(number).loadMw().get(1) <= 250)
                .count();

        TestSet.Trial trial = trial(grid, LINE);

        assertThat(feasible).isBetween(1L, 29L);
        assertThat(trial.scenarios())
                .hasSize(30)
                .filteredOn(ScenarioComparison::isFeasible)
                .hasSize((int) feasible);
        assertThat(trial.score().scenarios()).isEqualTo(feasible);
        assertThat(trial.score().exactShare()).isEqualTo(1);
    }

    @Test
    void anInfeasibleNominalLoadIsRefusedWithAdvice() {
        assertThatThrownBy(() -> Training.paperSystem(Methods.certified(Market.of(Grids.triangle(40)))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("value of lost load");
    }
}
