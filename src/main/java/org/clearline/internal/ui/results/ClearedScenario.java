package org.clearline.internal.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.store.SavedSchedule;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.its.Uniqueness;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.map.MapData;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.Mismatch;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.ui.model.Inputs;
import org.clearline.internal.ui.model.ScheduleWork;
import org.clearline.internal.ui.model.Words;

/**
 * One scenario, cleared and explained.
 *
 * @param solution the certified answer; empty if the scenario is infeasible or has not been cleared
 * @param marginalUnits the units strictly between their limits and kinks, which set the prices
 * @param diagnosis why it is infeasible
 * @param caution what is not unique about the solution, or nothing
 * @param compared the other methods' answers, for a test scenario
 * @param title what it is called on screen
 * @param gap for a scheduled hour, the proved gap of the commitment that its prices rest on
 */
public record ClearedScenario(
        Grid grid,
        Configuration configuration,
        Scenario scenario,
        Optional<Solution> solution,
        Readings readings,
        RuleReadings rules,
        List<Integer> marginalUnits,
        Optional<Diagnosis> diagnosis,
        String caution,
        Optional<Compared> compared,
        String title,
        OptionalDouble gap) {

    /** A test scenario's other answers. That of ITS is unchecked. */
    public record Compared(
            ScenarioComparison comparison,
            Optional<Solution> opf,
            Optional<MapData.Estimate> paper,
            Readings paperReadings,
            String verdict) {
        public boolean isRight() {
            return comparison.isFeasible() && comparison.paperMismatch().isExact();
        }
    }

    /** A case with no prices yet. */
    public static ClearedScenario uncleared(Inputs inputs) {
        Configuration scaled = inputs.scaled();
        return new ClearedScenario(
                inputs.grid(),
                scaled,
                scaled.nominal(),
                Optional.empty(),
                Readings.none(inputs.grid()),
                RuleReadings.uncleared(inputs),
                List.of(),
                Optional.empty(),
                "",
                Optional.empty(),
                nominalTitle(scaled),
                OptionalDouble.empty());
    }

    /** A market's nominal scenario: as it was scheduled if it is an hour of the schedule, and otherwise cleared. */
    public static ClearedScenario nominal(Market market, SavedSchedule schedule) {
        return ScheduleWork.solutionOf(schedule, market)
                .map(ClearedScenario::asScheduled)
                .orElseGet(() -> alone(market));
    }

    private static ClearedScenario alone(Market market) {
        Scenario nominal = market.nominal();
        return of(
                market,
                nominal,
                Methods.certified(market).clear(nominal).priced(),
                Optional.empty(),
                nominalTitle(market.configuration()),
                OptionalDouble.empty());
    }

    /** An hour with its schedule's own dispatch and prices, which the certificate has accepted. */
    private static ClearedScenario asScheduled(ScheduleWork.Solved hour) {
        Solution solution = hour.solution();
        String title = "Scheduled " + solution.market().configuration().name();
        return of(
                solution.market(),
                solution.scenario(),
                Optional.of(solution),
                Optional.empty(),
                title,
                OptionalDouble.of(hour.gap()));
    }

    /** Rebuilds a test scenario of a comparison. */
    static ClearedScenario tested(Market market, ComparisonResult result, ScenarioComparison tested) {
        Scenario scenario = result.scenario(market, tested);
        Optional<MapData.Estimate> paper = tested.paper()
                .solution(market, scenario)
                .map(it -> MapData.Estimate.of(it, tested.missedLines(), tested.inventedLines()));
        Compared compared = new Compared(
                tested,
                tested.opf().solution(market, scenario),
                paper,
                paper.map(it -> Readings.of(it.solution(), it.relief())).orElseGet(() -> Readings.none(market.grid())),
                verdict(market, tested));
        return of(
                market,
                scenario,
                tested.certified().solution(market, scenario),
                Optional.of(compared),
                "Scenario " + scenario.number(),
                OptionalDouble.empty());
    }

    /** A scheduled hour that has been changed is cleared without its neighbours, and says so. */
    private static String nominalTitle(Configuration configuration) {
        return ScheduleWork.timeOf(configuration)
                .map(time -> time + " cleared alone")
                .orElse("Nominal load");
    }

    /** Load and shunt at a bus. */
    public double loadMw(int bus) {
        Bus it = grid.buses().get(bus);
        return it.inService() ? scenario.loadMw().get(bus) + it.shuntMw() : 0;
    }

    /** A unit's state and, once it is dispatched, where it stands. */
    public String standing(int unit) {
        if (followsSeries(unit)) {
            return "follows its series";
        }
        UnitState state = configuration.units().get(unit);
        if (!(state instanceof UnitState.On)) {
            return state instanceof UnitState.Off ? "off" : "pinned";
        }
        Unit it = grid.units().get(unit);
        double output = readings.outputMw().get(unit);
        if (output >= it.maxMw() - Certificate.TOLERANCE) {
            return "at maximum";
        }
        if (output <= it.minMw() + Certificate.TOLERANCE) {
            return "at minimum";
        }
        if (solution.filter(found -> isHeldForReserve(found, unit)).isPresent()) {
            return "held for reserve";
        }
        return marginalUnits.contains(unit) ? "marginal" : solution.isPresent() ? "at a kink" : "on";
    }

    /** Whether a unit's output is that of the wind, sun, water or store of its name. */
    public boolean followsSeries(int unit) {
        return configuration.renewables().stream().anyMatch(it -> Readings.standsFor(it, unit, grid, configuration));
    }

    /** Whether a DC line is out, held at a limit or between them. */
    public String dcStanding(int line) {
        DcLine it = grid.dcLines().get(line);
        if (!it.inService()
                || !grid.buses().get(it.from()).inService()
                || !grid.buses().get(it.to()).inService()) {
            return "out";
        }
        double sent = readings.sentMw().get(line);
        if (sent >= it.maxMw() - Certificate.TOLERANCE) {
            return "at maximum";
        }
        return sent <= it.minMw() + Certificate.TOLERANCE ? "at minimum" : "in service";
    }

    /** The limit that a branch's flow is heading for; infinite where it has none. */
    public double limitMw(int branch) {
        Branch it = grid.branches().get(branch);
        return readings.flowMw().get(branch) < 0 ? -it.minFlowMw(grid.baseMva()) : it.maxFlowMw(grid.baseMva());
    }

    /** A branch's flow as a share of its limit; NaN where it has none. */
    public double loading(int branch) {
        double limit = limitMw(branch);
        return Double.isFinite(limit) && limit > 0 ? Math.abs(readings.flowMw().get(branch)) / limit : Double.NaN;
    }

    /** Its output and reserve fill it, so the price at its bus lies above its marginal cost. */
    private static boolean isHeldForReserve(Solution solution, int unit) {
        return solution.shadowPrices().of(Limit.Id.of(Reserves.HEADROOM, unit)) > Certificate.TOLERANCE;
    }

    private static List<Integer> marginalUnits(Solution solution) {
        ActiveSet active = ActiveSet.of(solution);
        Market market = solution.market();
        return IntStream.range(0, market.grid().units().size())
                .filter(unit -> market.resourceOfUnit(unit) >= 0
                        && active.isFree(market.resourceOfUnit(unit))
                        && !isHeldForReserve(solution, unit))
                .boxed()
                .toList();
    }

    private static ClearedScenario of(
            Market market,
            Scenario scenario,
            Optional<Solution> solution,
            Optional<Compared> compared,
            String title,
            OptionalDouble gap) {
        Optional<Diagnosis> why =
                solution.isPresent() ? Optional.empty() : Optional.of(Infeasibility.diagnose(market, scenario));
        return new ClearedScenario(
                market.grid(),
                market.configuration(),
                scenario,
                solution,
                solution.map(it -> Readings.of(it, Relief.of(it))).orElseGet(() -> Readings.none(market.grid())),
                solution.map(RuleReadings::of).orElseGet(() -> RuleReadings.infeasible(market, why.orElseThrow())),
                solution.map(ClearedScenario::marginalUnits).orElse(List.of()),
                why,
                solution.map(ClearedScenario::caution).orElse(""),
                compared,
                title,
                gap);
    }

    private static String caution(Solution solution) {
        Uniqueness unique = Uniqueness.of(solution);
        if (unique.prices()) {
            return unique.dispatch() ? "" : "Dispatch not unique";
        }
        return unique.dispatch() ? "Prices not unique" : "Prices and dispatch not unique";
    }

    private static String verdict(Market market, ScenarioComparison tested) {
        Mismatch off = tested.paperMismatch();
        if (!tested.isFeasible()) {
            return "No dispatch exists. ITS gives prices all the same, unchecked.";
        }
        if (off.isExact()) {
            return "ITS, unchecked: exact in this scenario.";
        }
        return "ITS, unchecked: off by up to " + NumberText.fixed(off.lmpError(), 2) + " $/MWh and "
                + NumberText.fixed(off.dispatchErrorMw(), 2) + " MW. " + Words.onScreen(off.reason(market));
    }
}
