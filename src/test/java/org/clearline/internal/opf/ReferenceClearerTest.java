package org.clearline.internal.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.study.ExactMethod;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class ReferenceClearerTest {
    @Test
    void anAnswerDoesNotDependOnEarlierScenarios() {
        OpenedCase opened = Cases.open(Cases.BUNDLED);
        Market market = Market.of(opened.grid(), opened.configuration(), Rules.NONE);
        Sampler sampler = new Sampler(market.configuration(), 0.2, 1);
        Clearer used = new ReferenceClearer(market);
        for (int number = 1; number <= 10; number++) {
            Scenario scenario = sampler.scenario(number);
            assertThat(used.clear(scenario)).isEqualTo(new ReferenceClearer(market).clear(scenario));
        }
    }

    @Test
    void theAngleFormIsCertifiedOnEveryFeasibleLinearMarket() {
        int solved = 0;
        for (int seed = 0; seed < 300; seed++) {
            Market market = Grids.random(seed);
            Formulation form =
                    new Formulation(market, market.nominal(), market.limits().listed());
            if (Program.isLinear(form.columns())) {
                Optional<Solution> solution = AngleForm.solve(form);
                assertThat(solution.map(Certificate::breaches))
                        .as("seed " + seed)
                        .isEqualTo(new ReferenceClearer(market)
                                .clear(market.nominal())
                                .priced()
                                .map(Certificate::breaches));
                solved += solution.isPresent() ? 1 : 0;
            }
        }
        assertThat(solved).isGreaterThan(50);
    }

    /** The short branch leaves factors of 1e-13 where an outage makes a branch radial. */
    @Test
    void roundingInTheFactorsDoesNotDefeatTheSimplex() {
        double[] loadMw = {10, 0, 0, 10, 50, 10, 0};
        List<Bus> buses = IntStream.range(0, loadMw.length)
                .mapToObj(i -> new Bus(i + 1, "", Bus.Kind.LOAD, loadMw[i], 0, 1, 100))
                .toList();
        List<Branch> branches = List.of(
                new Branch(1, 0, 0.2, 0, 0, 0, -10, 10, true, 100, "", 0.02),
                new Branch(2, 0, 0.2, 0, 0, 100, -30, 30, true, 0, "", 0.02),
                new Branch(3, 1, 1e-4, 1.05, 0, 20, -360, 360, true, 100, "", 3e-5),
                new Branch(4, 0, 0.2, 0, 0, 50, -360, 360, true, 30, "", 0.02),
                new Branch(5, 3, 0.1, 0, 0, 20, -360, 360, true, 150, "", 0.01),
                new Branch(6, 4, 0.1, 0, 0, 200, -360, 360, true, 30, "", 0.01),
                new Branch(5, 4, 0.1, 0, 3, 100, -360, 360, true, 30, "", 0.01),
                new Branch(3, 5, 0.2, 0, 0, 20, -360, 360, true, 0, "", 0.02));
        List<Unit> units = List.of(
                Unit.at(3, 10, Double.POSITIVE_INFINITY, Offer.linear(10)),
                Unit.at(5, 10, 100, Offer.FREE),
                Unit.at(1, 15, 15, Offer.linear(30)));
        Grid grid = new Grid("short branch", 100, buses, branches, units, List.of());
        Market market = Market.of(
                grid, Configuration.of(grid), new Rules(25, 5, List.of(Contingencies.N_MINUS_ONE, Losses.NOMINAL)));
        assertThat(ExactMethod.OPF.clear(market).priced().orElseThrow().cost())
                .isCloseTo(
                        ExactMethod.CERTIFIED
                                .clear(market)
                                .priced()
                                .orElseThrow()
                                .cost(),
                        within(1e-6));
    }

    @Test
    void polishingTakesARoughAnswerToFullPrecision() {
        Market market = Market.of(Grids.triangle(80));
        Formulation form =
                new Formulation(market, market.nominal(), market.limits().listed());
        Program.Answer rough = new Program.Answer(Values.of(90.01, 59.98), Values.of(13.5, -67));
        Solution solution =
                form.solution(Polish.of(form.program(limit -> market.network().shiftFactors(limit.flows())), rough));
        assertThat(solution.lmp().toArray()).containsExactly(new double[] {13.6, 36, 58.4}, within(1e-10));
    }
}
