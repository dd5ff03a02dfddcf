package org.clearline.internal.opf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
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
