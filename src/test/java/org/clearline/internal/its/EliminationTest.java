package org.clearline.internal.its;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Market;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class EliminationTest {
    @Test
    void findsTheCombinationOfRowsAndRefusesADependentOne() {
        Elimination rows = new Elimination(3, 1e-12);
        assertThat(rows.add(new double[] {0, 2, 1})).isTrue();
        assertThat(rows.add(new double[] {1, 0, 3})).isTrue();
        assertThat(rows.add(new double[] {2, 2, 7})).isFalse();
        assertThat(rows.add(new double[] {Double.NaN, 1, 1})).isFalse();
        assertThat(rows.orthogonal(new double[] {6, 0, 0})).containsExactly(new double[] {6, 1, -2}, within(1e-12));
        assertThat(rows.add(new double[] {4, 1, 0})).isTrue();
        assertThat(rows.combination(new double[] {14, 5, 7})).containsExactly(new double[] {1, 2, 3}, within(1e-12));
    }

    @Test
    void aSingularWorkingSetHasNoKktSystemAndStillGivesATableau() {
        Market market = Market.of(Grids.pair(100, 0, Offer.linear(10), Offer.linear(30)));
        // Two flat offers cannot both be marginal at one price.
        WorkingSet both = new WorkingSet(
                new Equations(new Variables(market), List.of()),
                new byte[] {WorkingSet.FREE, WorkingSet.FREE, WorkingSet.LOWER});
        assertThat(Kkt.of(both)).isEmpty();
        Clearing clearing = new CertifiedSearch(Tableau.of(both, market.nominal()), market.nominal())
                .run()
                .orElseThrow();
        assertThat(clearing.priced().orElseThrow().cost()).isCloseTo(1000, within(1e-9));
    }
}
