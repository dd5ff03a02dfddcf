package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Clearer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Sampler;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.RandomIdentifier;
import org.junit.jupiter.api.Test;

class RepairTest {
    private static final Clearer NO_FALLBACK = scenario -> {
        throw new AssertionError("fell back on scenario " + scenario.number());
    };

    private static final int GRIDS = Integer.getInteger("clearline.grids", 300);

    @Test
    void needsNoFallbackOnRandomGrids() {
        for (int seed = 0; seed < GRIDS; seed++) {
            Market market = Grids.random(seed);
            Sampler sampler = new Sampler(market.configuration(), 0.2, seed);
            try {
                Clearer clearer = CertifiedClearer.of(market, NO_FALLBACK);
                assertCertified(market, market.nominal(), clearer.clear(market.nominal()));
                for (int i = 1; i <= 5; i++) {
                    assertCertified(market, sampler.scenario(i), clearer.clear(sampler.scenario(i)));
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("grid " + seed + ": " + e, e);
            }
        }
    }

    @Test
    void randomGuessesChangeNoAnswerEvenWhereSeveralAreOptimal() {
        for (int seed = 0; seed < GRIDS; seed++) {
            Market market = Grids.random(seed);
            assertSameAnswers(market, new Sampler(market.configuration(), 0.1, seed), 3, "grid " + seed);
        }
    }

    @Test
    void randomGuessesChangeNoAnswerOnIeee118() {
        OpenedCase bundled = Cases.open(Cases.BUNDLED);
        Market market = Market.of(bundled.grid()).with(bundled.configuration());
        assertSameAnswers(market, new Sampler(market.configuration(), 0.15, 1), 200, "IEEE-118");
    }

    private static void assertSameAnswers(Market market, Sampler sampler, int scenarios, String where) {
        Clearer plain = CertifiedClearer.of(market, NO_FALLBACK);
        Clearer misled = CertifiedClearer.of(market, NO_FALLBACK).withIdentifier(new RandomIdentifier(market));
        for (int i = 1; i <= scenarios; i++) {
            Clearing expected = plain.clear(sampler.scenario(i));
            Clearing actual = misled.clear(sampler.scenario(i));
            assertThat(actual.status()).as(where).isEqualTo(expected.status());
            if (expected instanceof Clearing.Optimal optimal) {
                Solution solution = actual.priced().orElseThrow();
                assertThat(solution.lmp().toArray())
                        .as(where)
                        .containsExactly(optimal.solution().lmp().toArray(), within(1e-5));
                assertThat(solution.unitOutputMw().toArray())
                        .as(where)
                        .containsExactly(optimal.solution().unitOutputMw().toArray(), within(1e-5));
            }
        }
    }

    private static void assertCertified(Market market, Scenario scenario, Clearing clearing) {
        if (clearing instanceof Clearing.Infeasible infeasible) {
            assertThat(Certificate.proves(market, scenario, infeasible.proof())).isTrue();
            assertThat(Infeasibility.diagnose(market, scenario).explanation()).isNotBlank();
        } else {
            assertThat(Certificate.breaches(clearing.priced().orElseThrow())).isEmpty();
        }
    }
}
