package org.clearline.internal.plot;

import java.awt.Polygon;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Values;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeriesCollection;

/** The plot of {@link BusCharts#lmp}. */
final class LmpPlot {
    /** ITS may widen the exact prices' range by this share of it on either side. */
    private static final double ROOM = 0.5;

    private final Grid grid;
    private final Map<Trace, Values> prices;
    private final double low;
    private final double high;

    LmpPlot(Grid grid, Map<Trace, Values> prices) {
        this.grid = grid;
        this.prices = new TreeMap<>(prices);
        double[] exact = finite(trace -> trace != Trace.ITS).toArray();
        double least = DoubleStream.of(exact).min().orElse(Double.NEGATIVE_INFINITY);
        double greatest = DoubleStream.of(exact).max().orElse(Double.POSITIVE_INFINITY);
        // One price everywhere has no shape to keep readable, so ITS may then be as far off as that price is large.
        double room = Math.max(1, greatest - least < 0.01 ? Math.abs(greatest) : ROOM * (greatest - least));
        low = least - room;
        high = greatest + room;
    }

    XYPlot build(PlotTheme theme) {
        XYPlot plot = Styles.plot(
                Axis.buses(grid),
                Axis.around("LMP ($/MWh)", finite(trace -> true).map(this::clamped)),
                theme);
        boolean many = grid.buses().size() > BusCharts.MANY_BUSES;
        XYLineAndShapeRenderer renderer = Styles.lines();
        renderer.setLegendLine(Styles.shortKey());
        XYSeriesCollection data = new XYSeriesCollection();
        prices.forEach((trace, values) -> {
            int i = data.getSeriesCount();
            data.addSeries(BusCharts.byBus(
                    new Series(trace.label(), values.map(it -> it < low || it > high ? Double.NaN : it))));
            renderer.setSeriesPaint(i, trace.ink().on(theme));
            renderer.setSeriesLinesVisible(i, many || i == 0);
            renderer.setSeriesStroke(i, Styles.stroke(many ? 0.9 + 0.8 * (prices.size() - 1 - i) : 0.7, 0));
            renderer.setSeriesShapesVisible(i, !many);
            renderer.setSeriesShape(i, symbol(trace));
            renderer.setSeriesShapesFilled(i, trace == Trace.CERTIFIED);
            renderer.setSeriesOutlineStroke(i, Styles.stroke(trace == Trace.ITS ? 1.2 : 0.7, 0));
        });
        addOutside(data, renderer, theme);
        plot.setDataset(data);
        plot.setRenderer(renderer);
        return plot;
    }

    /** One key in the legend counts both sides. */
    private void addOutside(XYSeriesCollection data, XYLineAndShapeRenderer renderer, PlotTheme theme) {
        Values its = prices.getOrDefault(Trace.ITS, Values.EMPTY);
        long outside = its.stream().filter(it -> it < low || it > high).count();
        boolean named = false;
        for (int side : new int[] {1, -1}) {
            Values edge = its.map(it -> (side > 0 ? it > high : it < low) ? clamped(it) : Double.NaN);
            if (edge.stream().anyMatch(Double::isFinite)) {
                int i = data.getSeriesCount();
                data.addSeries(BusCharts.byBus(
                        new Series(named ? "below" : NumberText.fixed((double) outside, 0) + " off scale", edge)));
                renderer.setSeriesPaint(i, Ink.ITS.on(theme));
                renderer.setSeriesLinesVisible(i, false);
                renderer.setSeriesShapesVisible(i, true);
                renderer.setSeriesShape(
                        i, new Polygon(new int[] {-3, 3, 0}, new int[] {2 * side, 2 * side, -4 * side}, 3));
                renderer.setSeriesVisibleInLegend(i, !named);
                named = true;
            }
        }
    }

    private double clamped(double price) {
        return Math.max(low, Math.min(high, price));
    }

    private DoubleStream finite(Predicate<Trace> wanted) {
        return prices.entrySet().stream()
                .filter(it -> wanted.test(it.getKey()))
                .flatMapToDouble(it -> it.getValue().stream())
                .filter(Double::isFinite);
    }

    private static Shape symbol(Trace trace) {
        if (trace == Trace.ITS) {
            Path2D cross = new Path2D.Double(new Line2D.Double(-2.6, -2.6, 2.6, 2.6));
            cross.append(new Line2D.Double(-2.6, 2.6, 2.6, -2.6), false);
            return cross;
        }
        double radius = trace == Trace.CERTIFIED ? 1.8 : 3;
        return new Ellipse2D.Double(-radius, -radius, 2 * radius, 2 * radius);
    }
}
