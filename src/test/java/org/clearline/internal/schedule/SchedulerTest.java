package org.clearline.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.job.IdentifierChoice;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SchedulerTest {
    private static final double FREE = Double.POSITIVE_INFINITY;
    private static final ScheduleSettings EXACT = ScheduleSettings.of(24, 0, 0, 0);

    static IntStream seeds() {
        return IntStream.range(0, 30);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void agreesWithEnumerationWholeAndRolled(int seed) {
        TinyDay day = new TinyDay(seed);
        double least = day.leastCost();
        if (Double.isInfinite(least)) {
            assertThatThrownBy(() -> run(day.input)).isInstanceOf(InfeasibleWindowException.class);
            return;
        }
        assertThat(run(day.input).cost()).isCloseTo(least, within(1e-3));
        assertThat(Scheduler.run(day.input, ScheduleSettings.of(1, TinyDay.HOURS, 0, 0), Progress.NONE)
                        .cost())
                .isCloseTo(least, within(1e-3));
        for (double gap : new double[] {0.01, 0.05, 0.2}) {
            SolvedWindow loose = Scheduler.run(day.input, ScheduleSettings.of(24, 0, gap, 0), Progress.NONE)
                    .windows()
                    .get(0);
            assertThat(least).isBetween(loose.bound() - 1e-3, loose.cost() + 1e-3);
            assertThat(loose.gap()).isLessThanOrEqualTo(gap + 1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aWrongGuessChangesNothing(int seed) {
        ScheduleInput input = new TinyDay(seed).input.withRules(Rules.NONE.withLostLoadAt(500));
        Random random = new Random(seed);
        Window window = window(input);
        FirstGuess wrong = new FirstGuess(
                "drawn", new Decisions(window, (g, t) -> Decisions.of(random.nextInt(4) > g)), List.of());
        try {
            double least = run(input).cost();
            WindowSearch.Found found = new WindowSearch(window, ScheduleSettings.of(24, 0, 0.05, 0)).run(wrong);
            assertThat(least).isBetween(found.bound() - 1e-3, found.dispatch().cost() + 1e-3);
            assertThat(found.dispatch().cost()).isLessThanOrEqualTo(least / 0.95 + 1e-3);
        } catch (InfeasibleWindowException e) {
            assertThatThrownBy(() -> run(input)).isInstanceOf(InfeasibleWindowException.class);
        }
    }

    @Test
    void anInfeasibleHourSaysWhatKeepsEachUnitOff() {
        Optional<Operation.History> justStopped = Optional.of(new Operation.History(false, 1, 0, 0));
        ScheduleInput input = oneBus(
                Collections.nCopies(3, Unit.at(0, 10, 100, Offer.linear(10))),
                List.of(
                        new Operation(List.of(), 1, 4, Operation.Ramps.NONE, false, justStopped),
                        new Operation(List.of(), 1, 4, Operation.Ramps.NONE, false, justStopped),
                        new Operation(List.of(), 1, 1, Operation.Ramps.of(FREE, 5), false, justStopped)),
                50);
        assertThatThrownBy(() -> run(input))
                .hasMessageContaining("A start limit below the minimum output keeps 1 off.")
                .hasMessageContaining("Minimum down times keep 2 off.");
    }

    /** One more MW in the first hour lets the cheap unit replace a dear MW in the second: 10 - (50 - 10). */
    @Test
    void aRampCouplesPrices() {
        Schedule schedule = run(ramped());
        assertThat(schedule.hours())
                .extracting(it -> Math.round(it.lmp().get(0)))
                .containsExactly(-30L, 50L);
        assertThat(schedule.hours().get(1).units().held()).containsExactly(0);
        assertThat(Certificate.accepts(schedule.solution(1, ramped()))).isTrue();
    }

    /** Marginal cost is 10 + mw / 5. The store charges c and returns 0.8 c, until 20 + c / 5 = 0.8 (50 - 0.16 c). */
    @Test
    void aStoreLeavesPricesApartByItsLoss() {
        Schedule schedule = run(oneBus(
                        List.of(Unit.at(0, 0, 300, new Offer.Quadratic(0.1, 10, 0))), List.of(Operation.NONE), 50, 200)
                .withStores(List.of(new Store("Store", 0, 100, 100, 0.8, 0))));
        double chargeMw = 20 / 0.328;
        assertThat(schedule.hours().get(0).stores().outputMw().get(0)).isCloseTo(-chargeMw, within(1e-5));
        assertThat(schedule.hours().get(1).lmp().get(0)).isCloseTo(50 - 0.16 * chargeMw, within(1e-5));
    }

    @Test
    void aStoreCannotBurnASurplus() {
        Operation mustRun = new Operation(List.of(), 1, 1, Operation.Ramps.NONE, true, Optional.empty());
        ScheduleInput input = oneBus(List.of(Unit.at(0, 50, 100, Offer.linear(10))), List.of(mustRun), 60, 48)
                .withStores(List.of(new Store("Store", 0, 100, 0, 0.5, 0)));
        assertThatThrownBy(() -> run(input)).hasMessageContainingAll("hour 2", "exceeds the load by 2.000 MW");
    }

    @Test
    void theMarginalUnitIsOwedItsStartAndIdling() {
        Operation dear = new Operation(
                List.of(new Operation.Start(1, 700)),
                1,
                1,
                Operation.Ramps.NONE,
                false,
                Optional.of(new Operation.History(false, 5, 0, 0)));
        Schedule schedule = run(oneBus(
                List.of(Unit.at(0, 0, 100, Offer.linear(10)), Unit.at(0, 10, 100, new Offer.Quadratic(0, 30, 40))),
                List.of(Operation.NONE, dear),
                80,
                150,
                160));
        assertThat(schedule.uplifts())
                .singleElement()
                .satisfies(it -> assertThat(it.owed()).isCloseTo(780, within(1e-6)));
    }

    /** The first unit stops for hour 2. Before that its headroom, not its higher limit on a stop, holds its reserve. */
    @Test
    void headroomIsPricedInTheHourBeforeAStop() {
        Operation slow =
                new Operation(List.of(), 1, 1, new Operation.Ramps(FREE, FREE, FREE, 90, 120), false, Optional.empty());
        ScheduleInput input = oneBus(
                        List.of(Unit.at(0, 50, 100, Offer.linear(10)), Unit.at(0, 0, 100, Offer.linear(30))),
                        List.of(slow, Operation.NONE),
                        120,
                        20)
                .withRules(Rules.NONE.with(new Reserves(
                        List.of(new Reserves.Zone("all", 30, List.of(0, 1))),
                        List.of(new Reserves.Bid(0, 0, FREE), new Reserves.Bid(1, 50, FREE)))));
        assertThat(run(input).cost()).isCloseTo(70 * 10 + 50 * 30 + 20 * 30 + 30 * 50, within(1e-6));
    }

    @Test
    void aPlantThatBeginsBelowItsMinimumMayStop() {
        Operation low = new Operation(
                List.of(),
                1,
                1,
                Operation.Ramps.of(20, FREE),
                false,
                Optional.of(new Operation.History(true, 5, 10, 0)));
        Schedule schedule = run(oneBus(
                List.of(Unit.at(0, 20, 100, Offer.linear(50)), Unit.at(0, 0, 100, Offer.linear(10))),
                List.of(low, Operation.NONE),
                60));
        assertThat(schedule.cost()).isCloseTo(600, within(1e-6));
    }

    @Test
    void roundingInTheCarriedStateLosesNoSchedule() {
        Operation slow = new Operation(List.of(), 1, 1, Operation.Ramps.of(20, FREE), false, Optional.empty());
        ScheduleInput input =
                oneBus(List.of(Unit.at(0, 0, 200, new Offer.Quadratic(0.1, 10, 0))), List.of(slow), 50 - 6e-8, 70);
        assertThat(Scheduler.run(input, ScheduleSettings.of(1, 0, 0, 0), Progress.NONE)
                        .cost())
                .isCloseTo(750 + 1190, within(1e-4));
    }

    /** The relaxation runs half of the unit, for 500 $ of energy and half of its start; the whole start is 1,000 $. */
    @Test
    void anOpenGapIsReportedWhileTheWindowIsSearched() {
        Operation cold = new Operation(
                List.of(new Operation.Start(1, 1000)),
                1,
                1,
                Operation.Ramps.NONE,
                false,
                Optional.of(new Operation.History(false, 5, 0, 0)));
        List<String> stages = new ArrayList<>();
        Scheduler.run(
                oneBus(List.of(Unit.at(0, 0, 100, Offer.linear(10))), List.of(cold), 50),
                EXACT,
                (stage, fraction) -> stages.add(stage));
        assertThat(stages).contains(stages.get(0) + ", gap 33.33%");
    }

    @Test
    void aUnitThatMustRunAndMayNotIsNamed() {
        Operation stuck = new Operation(
                List.of(), 1, 3, Operation.Ramps.NONE, true, Optional.of(new Operation.History(false, 1, 0, 0)));
        Unit unit = Unit.at(0, 0, 100, Offer.linear(10));
        assertThatThrownBy(() -> run(oneBus(List.of(unit, unit), List.of(Operation.NONE, stuck), 50)))
                .hasMessageContainingAll("hour 1", "unit 2 must run");
    }

    @Test
    void aMarginKeepsADearUnitOn() {
        ScheduleInput input = oneBus(
                List.of(Unit.at(0, 0, 100, Offer.linear(10)), Unit.at(0, 10, 100, Offer.linear(30))),
                List.of(Operation.NONE, Operation.NONE),
                80,
                90);
        assertThat(Scheduler.run(input, ScheduleSettings.of(24, 0, 0, 0.15), Progress.NONE)
                        .cost())
                .isCloseTo(800 + 800 + 300, within(1e-6));
    }

    /** A load of 100 MW needs 115 on line, whatever the 5 MW or so that the line loses. */
    @ParameterizedTest
    @CsvSource({"114, true", "116, false"})
    void lossesDoNotCountInTheMargin(double cheapMw, boolean dearRuns) {
        Grid grid = Grids.of(
                new double[] {0, 100},
                List.of(Branch.line(0, 1, Grids.X, 0).withResistancePu(0.05)),
                List.of(Unit.at(0, 0, cheapMw, Offer.linear(10)), Unit.at(1, 5, 50, Offer.linear(30))));
        ScheduleInput input = new ScheduleInput(
                grid,
                Rules.NONE.with(Losses.NOMINAL),
                List.of(Operation.NONE, Operation.NONE),
                List.of(),
                Outlook.of(1, t -> Configuration.of(grid)));
        Schedule schedule = Scheduler.run(input, ScheduleSettings.of(24, 0, 0, 0.15), Progress.NONE);
        assertThat(schedule.hours().get(0).isOn(1)).isEqualTo(dearRuns);
    }

    /** After the loss of either circuit the other carries it all, so the cheap end sends 60 MW and not 120. */
    @Test
    void contingenciesHoldInEveryHour() {
        Branch circuit = Branch.line(0, 1, Grids.X, 60);
        Grid grid = Grids.of(
                new double[2],
                List.of(circuit, circuit),
                List.of(Unit.at(0, 0, 200, Offer.linear(10)), Unit.at(1, 0, 200, Offer.linear(30))));
        ScheduleInput input = new ScheduleInput(
                grid,
                Rules.NONE.with(Contingencies.N_MINUS_ONE),
                List.of(Operation.NONE, Operation.NONE),
                List.of(),
                Outlook.of(2, t -> Configuration.of(grid).withLoadMw(Values.of(0, 50 + 50 * t))));
        assertThat(run(input).cost()).isCloseTo(500 + 600 + 1200, within(1e-6));
        assertThat(run(input.withRules(input.rules().withOverloadsAt(4))).cost())
                .isCloseTo(500 + 1000 + 2 * 40 * 4, within(1e-6));
        ScheduleInput alone = input.withOutlook(
                Outlook.of(2, t -> input.outlook().configuration(t).withUnit(1, UnitState.OFF)));
        assertThatThrownBy(() -> run(alone)).hasMessageContainingAll("hour 2", "for the loss of", "40.000 MW");
    }

    @Test
    void theChecksRefuseWhatBreaksTheInput() {
        ScheduleInput input = ramped();
        Window window = window(input);
        Dispatch dispatch = new WindowSearch(window, EXACT)
                .run(FirstGuess.withoutHistory(window, List.of()))
                .dispatch();
        Operation slower = new Operation(List.of(), 1, 1, Operation.Ramps.of(19, FREE), false, Optional.empty());
        Operation faster = new Operation(List.of(), 1, 1, Operation.Ramps.of(21, FREE), false, Optional.empty());
        assertThat(ScheduleCheck.faults(
                        oneBus(input.grid().units(), List.of(slower, Operation.NONE), 40, 100),
                        0,
                        dispatch.hours(),
                        window.markets))
                .containsExactly("hour 2: unit 1 rises too fast");
        assertThat(PriceCheck.faults(
                        oneBus(input.grid().units(), List.of(faster, Operation.NONE), 40, 100),
                        dispatch.hours(),
                        window.markets,
                        dispatch.multipliers()))
                .containsExactly("hour 2: unit 1 has a price on a ramp that does not bind");
        Dispatch.Multipliers none = dispatch.multipliers().get(0);
        assertThat(PriceCheck.faults(input, dispatch.hours(), window.markets, List.of(none, none)))
                .hasSize(2)
                .allMatch(it -> it.contains("OFFER"));
    }

    @Test
    void aTrainedNetworkGuessesLaterDaysAtTheSameCost() {
        Operation slow = new Operation(
                List.of(new Operation.Start(1, 100)), 2, 2, Operation.Ramps.NONE, false, Optional.empty());
        ScheduleInput input = oneBus(
                List.of(Unit.at(0, 10, 100, Offer.linear(10)), Unit.at(0, 10, 100, Offer.linear(30))),
                List.of(slow, slow),
                IntStream.range(0, 80).mapToDouble(t -> t % 4 < 2 ? 50 : 150).toArray());
        Schedule schedule = Scheduler.run(
                input, ScheduleSettings.of(4, 0, 0, 0).withIdentifier(IdentifierChoice.NETWORK), Progress.NONE);
        assertThat(schedule.windows())
                .extracting(SolvedWindow::guess)
                .startsWith("price search")
                .contains("nearest days")
                .endsWith("network");
        assertThat(schedule.cost()).isCloseTo(20 * (2 * 500 + 2 * 2500 + 100), within(1e-6));
    }

    /** Of alike plants at rising prices, the cheapest that cover the load run, and the last of them sets the price. */
    @Test
    void manyPlantsAreGuessedByASearchForPrices() {
        Operation dear = new Operation(List.of(), 2, 2, Operation.Ramps.NONE, false, Optional.empty());
        ScheduleInput input = oneBus(
                IntStream.range(0, 200)
                        .mapToObj(u -> Unit.at(0, 1, 10, Offer.linear(10 + u)))
                        .toList(),
                Collections.nCopies(200, dear),
                505,
                505,
                1005,
                1005);
        SolvedWindow window = run(input).windows().get(0);
        assertThat(window.guess()).isEqualTo("price search");
        assertThat(window.cost())
                .isCloseTo(2 * (10 * 50 * 34.5 + 5 * 60) + 2 * (10 * 100 * 59.5 + 5 * 110), within(1e-6));
    }

    /** With marginal costs x and 2x, the ramp of 20 binds: a + (a + 20) = 2 (90 - a) + 2 (150 - a - 20), so a = 70. */
    @Test
    void quadraticOffersShareARampedLoad() {
        Operation slow = new Operation(List.of(), 1, 1, Operation.Ramps.of(20, FREE), true, Optional.empty());
        ScheduleInput input = oneBus(
                List.of(
                        Unit.at(0, 0, 200, new Offer.Quadratic(0.5, 0, 0)),
                        Unit.at(0, 0, 200, new Offer.Quadratic(1, 0, 0))),
                List.of(slow, Operation.NONE),
                90,
                150);
        List<ScheduledHour> hours = run(input).hours();
        assertThat(hours.get(0).units().outputMw().get(0)).isCloseTo(70, within(1e-6));
        assertThat(hours.get(0).lmp().get(0)).isCloseTo(40, within(1e-6));
        assertThat(hours.get(1).lmp().get(0)).isCloseTo(120, within(1e-6));
    }

    private static ScheduleInput ramped() {
        Operation slow = new Operation(List.of(), 1, 1, Operation.Ramps.of(20, FREE), false, Optional.empty());
        return oneBus(
                List.of(Unit.at(0, 0, 200, Offer.linear(10)), Unit.at(0, 0, 200, Offer.linear(50))),
                List.of(slow, Operation.NONE),
                40,
                100);
    }

    static ScheduleInput oneBus(List<Unit> units, List<Operation> operations, double... loadMw) {
        Grid grid = Grids.of(new double[1], List.of(), units);
        return new ScheduleInput(
                grid,
                Rules.NONE,
                operations,
                List.of(),
                Outlook.of(loadMw.length, t -> Configuration.of(grid).withLoadMw(Values.of(loadMw[t]))));
    }

    static Window window(ScheduleInput input) {
        return new Window(
                input,
                IntStream.range(0, input.outlook().hours())
                        .mapToObj(new HourMarkets(input)::at)
                        .toList(),
                List.of(),
                0,
                Progress.NONE);
    }

    private static Schedule run(ScheduleInput input) {
        return Scheduler.run(input, EXACT, Progress.NONE);
    }
}
