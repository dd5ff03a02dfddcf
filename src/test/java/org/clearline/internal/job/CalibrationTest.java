package org.clearline.internal.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.its.CertifiedClearer;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    private static final int UNITS = 1000;
    private static final int CHAIN = 500;

    /** A merit order of 1 MW units: each MW away from the nominal load moves one unit on and another off the margin. */
    private final Market market = Market.of(Grids.of(
            new double[] {0, 500.5},
            List.of(Branch.line(0, 1, Grids.X, 0)),
            IntStream.range(0, UNITS)
                    .mapToObj(u -> Unit.at(0, 0, 1, Offer.linear(10 + u)))
                    .toList()));

    private final CertifiedClearer nominal = Methods.certified(market);

    @Test
    void neverTrainsWhereTheNominalGuessIsRight() {
        assertThat(calibration(500.6).isWorthTraining(Integer.MAX_VALUE)).isFalse();
    }

    @Test
    void trainsWhereRepairsAreLongAndOnlyForALongRun() {
        assertThat(calibration(580.5).isWorthTraining(10_000_000)).isTrue();
        assertThat(calibration(580.5).isWorthTraining(10)).isFalse();
    }

    @Test
    void keepsAnIdentifierOnlyIfItSavesRepairs() {
        Identifier right =
                scenario -> ActiveSet.of(nominal.clear(scenario).priced().orElseThrow());
        Identifier stuck = scenario -> right.identify(market.nominal());
        assertThat(calibration(580.5).prefers(right)).isTrue();
        assertThat(calibration(580.5).prefers(stuck)).isFalse();
    }

    @Test
    void neverTrainsOnALargeGridWhereEachScenarioHasASetOfItsOwn() {
        double[] loadMw = new double[CHAIN];
        loadMw[1] = 500.5;
        CertifiedClearer chain = Methods.certified(Market.of(Grids.of(
                loadMw,
                IntStream.range(1, CHAIN)
                        .mapToObj(bus -> Branch.line(bus - 1, bus, Grids.X, 0))
                        .toList(),
                market.grid().units())));
        List<Scenario> trial = IntStream.range(0, 4)
                .mapToObj(i -> new Scenario(i, Values.generate(CHAIN, bus -> bus == 1 ? 510.5 + i : 0), Values.EMPTY))
                .toList();
        assertThat(new Calibration(chain, Collections.nCopies(4, trial.get(0))).isWorthTraining(Integer.MAX_VALUE))
                .isTrue();
        assertThat(new Calibration(chain, trial).isWorthTraining(Integer.MAX_VALUE))
                .isFalse();
    }

    private Calibration calibration(double loadMw) {
        return new Calibration(nominal, Collections.nCopies(4, new Scenario(1, Values.of(0, loadMw), Values.EMPTY)));
    }
}
