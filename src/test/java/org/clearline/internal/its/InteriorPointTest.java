package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.testing.Grids;
import org.clearline.internal.testing.RandomRules;
import org.junit.jupiter.api.Test;

class InteriorPointTest {
    private static final int SEEDS = Integer.getInteger("clearline.seeds", 150);

    @Test
    void itsGuessIsUsuallyRightAndIsAlwaysRepairedToTheReferenceCost() {
        int feasible = 0;
        int close = 0;
        int right = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Market market = seed % 2 == 0 ? Grids.random(seed) : RandomRules.market(seed);
            Clearing reference = Methods.opf(market).clear(market.nominal());
            Optional<WorkingSet> guess =
                    Leap.of(new Variables(market), market.nominal(), List.of()).guess();
            feasible += reference.priced().isPresent() ? 1 : 0;
            if (guess.isPresent()) {
                Clearing repaired = new CertifiedSearch(Tableau.of(guess.get(), market.nominal()), market.nominal())
                        .runFirst()
                        .orElseThrow();
                assertThat(repaired.status()).as("seed " + seed).isEqualTo(reference.status());
                if (repaired instanceof Clearing.Optimal optimal) {
                    assertThat(optimal.solution().cost())
                            .as("seed " + seed)
                            .isCloseTo(reference.priced().orElseThrow().cost(), within(2e-3));
                    close++;
                    right += optimal.repairSteps() == 0 ? 1 : 0;
                }
            }
        }
        assertThat(close).isGreaterThan(feasible * 9 / 10);
        assertThat(right).as("guesses that needed no repair").isGreaterThan(feasible / 2);
    }
}
