package org.clearline.internal.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.its.Identifier;
import org.clearline.internal.job.Methods;
import org.clearline.internal.job.Training;
import org.clearline.internal.market.ActiveSet;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Noise;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class TrainedIdentifierTest {
    /** The line binds above 100 MW of load, and below that the dear unit rests at zero. */
    private static final Market MARKET = Market.of(Grids.pair(100, 100, Offer.linear(10), Offer.linear(30)));

    private static Scenario load(double mw) {
        return new Scenario(1, Values.of(0, mw), Values.EMPTY);
    }

    @Test
    void learnsWhereALineAndAUnitChange() {
        Identifier identifier = TrainedIdentifier.train(
                Training.solved(Methods.certified(MARKET), new Noise(0.1, 1), 100, Progress.NONE), 1, Progress.NONE);

        assertThat(identifier.identify(load(95))).isEqualTo(new ActiveSet(List.of(), new int[] {1, 0}));
        assertThat(identifier.identify(load(105)))
                .isEqualTo(new ActiveSet(List.of(Ratings.id(0).onSide(1)), new int[] {1, 1}));
    }

    @Test
    void namesTheOneSetWhereNothingChanged() {
        Solution only = Methods.opf(MARKET).clear(load(120)).priced().orElseThrow();

        assertThat(TrainedIdentifier.train(List.of(only), 1, Progress.NONE).identify(load(50)))
                .isEqualTo(new ActiveSet(List.of(Ratings.id(0).onSide(1)), new int[] {1, 1}));
    }
}
