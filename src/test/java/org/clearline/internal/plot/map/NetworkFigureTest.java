package org.clearline.internal.plot.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.its.Infeasibility;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Relief;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.ColourScale;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.ImageSize;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.plot.Target;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.junit.jupiter.api.Test;

class NetworkFigureTest {
    private final Solution tight = solve(Grids.triangle(80));
    private final Solution free = solve(Grids.triangle(0));
    private final MapData data = MapData.of(tight.market().grid(), "Triangle").withSolution(tight);

    private static Solution solve(Grid grid) {
        Market market = Market.of(grid);
        return Methods.certified(market).clear(market.nominal()).priced().orElseThrow();
    }

    private static List<String> keys(MapData data) {
        return new Legend(new MapContent(data, Shading.PRICE, EnumSet.allOf(Layer.class)), 800, 1000).texts();
    }

    @Test
    void parallelBranchesCanBePointedAtApart() {
        NetworkFigure figure = NetworkFigure.of(
                MapData.of(Cases.open("src/test/resources/cases/twins.m").grid(), ""), Progress.NONE);
        Projection panel = figure.projections(600, 400).get(0);
        for (Target target : List.of(new Target.OfBranch(0), new Target.OfBranch(1), new Target.OfBus(1))) {
            Point2D point = figure.pointOf(panel, target);
            assertThat(figure.targetAt(panel, point.getX(), point.getY())).contains(target);
        }
    }

    /** With no limit unit 1 serves all 150 MW, at 10 + 0.04 * 150 = 16 $/MWh. */
    @Test
    void errorsAndDifferencesHaveTheirSigns() {
        MapData both = data.withEstimate(missingTheLine(free)).withBaseline(free);
        assertThat(Panel.all(both, Shading.ITS_ERROR).get(0).shade().toArray())
                .containsExactly(new double[] {2.4, -20, -42.4}, within(1e-6));
        assertThat(Panel.all(both, Shading.DIFFERENCE).get(0).shade().toArray())
                .containsExactly(new double[] {-2.4, 20, 42.4}, within(1e-6));
    }

    @Test
    void sideBySideSharesOneZoom() {
        Positions positions = MapLayout.of(data.grid(), Map.of(), Progress.NONE);
        MapContent content =
                new MapContent(data.withEstimate(missingTheLine(free)), Shading.SIDE_BY_SIDE, Layer.usual());
        List<Projection> panels = new NetworkFigure(content, positions, Viewport.fit(positions), Optional.empty(), true)
                .projections(800, 400);
        assertThat(panels.get(1).x(positions.x(1)) - panels.get(0).x(positions.x(1)))
                .isCloseTo(400, within(1e-9));
        assertThat(panels.get(1).scale()).isEqualTo(panels.get(0).scale());
    }

    @Test
    void theLegendNamesWhatIsDrawnAndNothingElse() {
        assertThat(keys(data.withEstimate(missingTheLine(free))))
                .contains("ITS missed", "Binding, shadow $/MWh")
                .doesNotContain("ITS invented", "Out of service");
        Market market = Market.of(Grids.triangle(40));
        MapData infeasible =
                MapData.of(market.grid(), "").withDiagnosis(Infeasibility.diagnose(market, market.nominal()));
        assertThat(keys(infeasible))
                .containsExactly("Load that cannot be served", "Limit in the way", "Branch", "Bus", "Units");
    }

    @Test
    void aWildEstimateDoesNotGreyOutTheScaleAndRoundingGetsNoColour() {
        ColourScale scale = ColourScale.ofPrices(Values.of(10, 20, 30), Values.of(10, 20, 1e9));
        assertThat(scale.high()).isEqualTo(50);
        assertThat(scale.clipsHigh()).isTrue();
        assertThat(ColourScale.ofPrices(Values.of(20, 20 + 1e-9), Values.EMPTY).place(20))
                .isCloseTo(0.5, within(1e-6));
        assertThat(ColourScale.ofDifferences(Values.of(0, 1e-9)).place(1e-9)).isCloseTo(0.5, within(1e-6));
    }

    @Test
    void aBranchIsDescribedWithItsDirection() {
        assertThat(Descriptions.of(data, new Target.OfBranch(2)))
                .contains("80.0 MW towards bus 3, 100% of its limit", "shadow price 67.20 $/MWh");
    }

    @Test
    void anyRandomMarketDrawsWithEveryLayer() {
        for (long seed = 0; seed < 15; seed++) {
            Market market = Grids.random(seed);
            MapData bare = MapData.of(market.grid(), "Random");
            MapData solved = Methods.certified(market)
                    .clear(market.nominal())
                    .priced()
                    .map(it -> bare.withSolution(it)
                            .withEstimate(
                                    MapData.Estimate.of(it, it.shadowPrices().bindingSides(), List.of()))
                            .withBaseline(it))
                    .orElseGet(() -> bare.withDiagnosis(Infeasibility.diagnose(market, market.nominal())));
            Positions at = MapLayout.of(market.grid(), Map.of(), Progress.NONE);
            MapContent content = new MapContent(solved, Shading.values()[(int) seed % 4], EnumSet.allOf(Layer.class));
            BufferedImage image = FigureFiles.image(
                    new NetworkFigure(content, at, Viewport.fit(at), Optional.of(new Target.OfBus(0)), true),
                    new ImageSize(500, 400, 96),
                    PlotTheme.DARK);
            assertThat(image.getRGB(0, 0, 500, 400, null, 0, 500))
                    .as("the selection's ring")
                    .contains(PlotTheme.DARK.selection().getRGB());
        }
    }

    /** With 40 MW on the rated line, a third of what unit 2 sends, it serves 120 of the 150 MW. */
    @Test
    void shedLoadIsMarkedAndKeepsItsKeyOnASmallMap() {
        Grid grid = Grids.triangle(40);
        Market market = Market.of(grid, Configuration.of(grid), Rules.NONE.withLostLoadAt(1000));
        MapData shed = MapData.of(grid, "")
                .withSolution(Methods.certified(market)
                        .clear(market.nominal())
                        .priced()
                        .orElseThrow());
        assertThat(Descriptions.of(shed, new Target.OfBus(2))).contains("Load shed: 30.0 MW");
        MapContent content = new MapContent(shed, Shading.PRICE, Layer.usual());
        assertThat(Marked.in(content, content.panels.get(0)).shortBuses()).containsExactly(2);
        assertThat(new Legend(content, 420, 60).texts()).contains("Load shed");
        NetworkFigure file = NetworkFigure.of(shed, Progress.NONE);
        NetworkFigure screen = new NetworkFigure(content, file.positions(), file.viewport(), Optional.empty(), false);
        assertThat(screen.projections(420, 330).get(0).panel().getHeight()).isGreaterThan(0.82 * 330);
    }

    @Test
    void aDcLineCanBePointedAt() {
        Grid grid = Grids.of(
                new double[] {0, 50},
                List.of(),
                List.of(Unit.at(0, 0, 100, Offer.linear(10))),
                new DcLine(0, 1, 0, 80, 0, 0, true, Offer.linear(0)));
        MapData linked = MapData.of(grid, "").withSolution(solve(grid));
        assertThat(new Legend(new MapContent(linked, Shading.PRICE, Layer.usual()), 300, 50).texts())
                .startsWith("DC line");
        NetworkFigure figure = NetworkFigure.of(linked, Progress.NONE);
        Projection panel = figure.projections(600, 400).get(0);
        Point2D point = figure.pointOf(panel, new Target.OfDcLine(0));
        assertThat(figure.targetAt(panel, point.getX(), point.getY())).contains(new Target.OfDcLine(0));
        assertThat(Descriptions.of(linked, new Target.OfDcLine(0))).contains("DC line 1 (1-2)", "Sent: 50.0 MW");
    }

    private static MapData.Estimate missingTheLine(Solution free) {
        return new MapData.Estimate(
                free,
                Relief.ofUnchecked(free),
                Market.of(Grids.triangle(80)).limits().listed(),
                List.of());
    }
}
