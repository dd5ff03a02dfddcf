package org.clearline.internal.plot.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.support.Progress;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class MapLayoutTest {
    private static final Grid IEEE_118 = Cases.open(Cases.BUNDLED).grid();
    private static final Positions LAID_OUT = MapLayout.of(IEEE_118, Map.of(), Progress.NONE);

    @Test
    void ieee118HasNoOverlapAndFewCrossings() {
        Quality quality = Quality.of(IEEE_118, LAID_OUT);
        assertThat(quality.closest()).isGreaterThan(4 * Quality.RADIUS);
        assertThat(quality.grazed()).isZero();
        assertThat(quality.crossings()).isLessThan(20);
    }

    @Test
    void isRepeatableAndIgnoresOutages() {
        List<Branch> branches = new ArrayList<>(IEEE_118.branches());
        branches.set(6, branches.get(6).withInService(false));
        Grid cut = IEEE_118.withBranches(branches);
        assertThat(MapLayout.isSameFor(IEEE_118, cut)).isTrue();
        assertThat(MapLayout.of(cut, Map.of(), Progress.NONE).byBus()).isEqualTo(LAID_OUT.byBus());
    }

    @Test
    void islandsLieApart() {
        Positions at =
                MapLayout.of(Cases.open("src/test/resources/cases/islands.m").grid(), Map.of(), Progress.NONE);
        assertThat(Math.max(at.x(0), at.x(1)))
                .isLessThan(IntStream.of(2, 3, 4).mapToDouble(at::x).min().orElseThrow());
    }

    @Test
    void noTwoBusesOfARandomGridOverlap() {
        for (long seed = 0; seed < 25; seed++) {
            Grid grid = Grids.random(seed).grid();
            assertThat(Quality.of(grid, MapLayout.of(grid, Map.of(), Progress.NONE))
                            .closest())
                    .as("seed " + seed)
                    .isGreaterThan(2 * Quality.RADIUS);
        }
    }

    @Test
    void aChainAndAStarAreDrawnWithoutOverlap() {
        for (boolean star : new boolean[] {false, true}) {
            Grid grid = Grids.of(
                    new double[40],
                    IntStream.range(1, 40)
                            .mapToObj(bus -> Branch.line(star ? 0 : bus - 1, bus, Grids.X, 0))
                            .toList(),
                    List.of());
            Quality quality = Quality.of(grid, MapLayout.of(grid, Map.of(), Progress.NONE));
            assertThat(quality.closest()).isGreaterThan(2 * Quality.RADIUS);
            assertThat(quality.crossings()).isZero();
        }
    }

    @Test
    void givenPlacesAreKeptAndTheRestGoBesideThem() {
        Map<Integer, Point> given = new HashMap<>(LAID_OUT.byBus());
        given.remove(116);
        given.put(1, given.get(0));
        given.put(500, new Point(0, 0));
        Positions at = MapLayout.of(IEEE_118, given, Progress.NONE);
        assertThat(at.size()).isEqualTo(118);
        assertThat(at.at(0)).isEqualTo(LAID_OUT.at(0));
        assertThat(at.at(1).distanceTo(at.at(0)))
                .as("a bus given another's place")
                .isBetween(0.1, at.spacing());
        assertThat(at.at(116).distanceTo(at.at(11)))
                .as("bus 117 hangs on bus 12")
                .isBetween(0.1, at.spacing());
        assertThat(MapLayout.of(IEEE_118, at.byBus(), Progress.NONE).byBus()).isEqualTo(at.byBus());
    }

    @Test
    void stopsWhenCancelled() {
        Progress cancelling = new Progress() {
            private double done;

            @Override
            public void report(String stage, double fraction) {
                done = fraction;
            }

            @Override
            public boolean cancelled() {
                return done > 0.5;
            }
        };
        assertThatThrownBy(() -> MapLayout.of(IEEE_118, Map.of(), cancelling))
                .isInstanceOf(CancellationException.class);
    }
}
