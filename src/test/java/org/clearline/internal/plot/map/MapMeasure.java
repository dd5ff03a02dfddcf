package org.clearline.internal.plot.map;

import java.awt.image.BufferedImage;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.cases.Cases;
import org.clearline.internal.io.cases.OpenedCase;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.FigureFiles;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.support.Progress;
import org.clearline.internal.testing.SharedData;
import org.jgrapht.alg.drawing.FRLayoutAlgorithm2D;
import org.jgrapht.alg.drawing.model.Box2D;
import org.jgrapht.alg.drawing.model.MapLayoutModel2D;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.junit.jupiter.api.Test;

/** Prints the figures in docs/map.md. It is no test: run it with {@code -Dtest=MapMeasure}. */
class MapMeasure {
    @Test
    void measure() {
        report(Cases.open(Cases.BUNDLED));
        report(Cases.open(SharedData.file("cases/pglib/pglib_opf_case2000_goc.m")));
        report(Cases.open(SharedData.file("cases/pglib/pglib_opf_case10000_goc.m")));
    }

    private static void report(OpenedCase opened) {
        Grid grid = opened.grid();
        double start = cpuMs();
        Positions at = MapLayout.of(grid, Map.of(), Progress.NONE);
        System.out.printf("%s: layout %.0f ms, %s%n", grid.name(), cpuMs() - start, Quality.of(grid, at));
        if (at.size() <= 2000) {
            MapLayoutModel2D<Integer> model = new MapLayoutModel2D<>(Box2D.of(1900, 1000));
            new FRLayoutAlgorithm2D<Integer, DefaultWeightedEdge>(100, 0.5, new Random(1))
                    .layout(Island.of(grid).get(0).graph, model);
            List<Point> points = IntStream.range(0, at.size())
                    .mapToObj(model::get)
                    .map(it -> new Point(it.getX(), it.getY()))
                    .toList();
            System.out.println("  Fruchterman-Reingold: " + Quality.of(grid, Positions.of(points)));
        }
        Market market = Market.of(grid, opened.configuration(), Rules.NONE);
        Solution solution =
                Methods.certified(market).clear(market.nominal()).priced().orElseThrow();
        MapContent content = new MapContent(MapData.of(grid, "").withSolution(solution), Shading.PRICE, Layer.usual());
        BufferedImage frame = new BufferedImage(1300, 650, BufferedImage.TYPE_INT_ARGB_PRE);
        for (double zoom : new double[] {1, 2, 4, 8}) {
            Viewport view = Viewport.fit(at).zoomed(zoom, Viewport.fit(at).centre());
            double[] times = new double[40];
            for (int i = 0; i < times.length; i++) {
                start = cpuMs();
                FigureFiles.paint(
                        new NetworkFigure(content, at, view.moved(0.01 * i, 0), Optional.empty(), false),
                        frame,
                        1,
                        PlotTheme.LIGHT);
                times[i] = cpuMs() - start;
            }
            Arrays.sort(times);
            System.out.printf("  median frame at %.0fx: %.1f ms%n", zoom, times[times.length / 2]);
        }
    }

    private static double cpuMs() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e6;
    }
}
