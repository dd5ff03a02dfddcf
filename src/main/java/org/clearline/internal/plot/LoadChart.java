package org.clearline.internal.plot;

import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The system's load hour by hour, with some of the hours marked. */
public final class LoadChart {
    private LoadChart() {}

    /**
     * A line of load, with dots.
     *
     * @param marked for each kind of dot, the load in the hours that have one and NaN in the rest; the first
     *     kind is blue, and the others are warnings in red
     * @param hour where to draw an upright line, from 1; NaN for none
     */
    public static Chart of(Series loadMw, List<Series> marked, double hour, String hourLabel) {
        return new Chart(
                loadMw.name() + " in each hour",
                Double.isNaN(hour) ? "" : "Dashed line: " + hourLabel,
                theme -> {
                    XYSeriesCollection data = new XYSeriesCollection(points(loadMw));
                    XYLineAndShapeRenderer lines = Styles.lines();
                    lines.setSeriesPaint(
                            0, PlotTheme.fade(theme.muted(), loadMw.values().size() > 1000 ? 0.45 : 1));
                    lines.setSeriesStroke(0, Styles.stroke(loadMw.values().size() > 1000 ? 0.6 : 1.5, 0));
                    for (int i = 1; i <= marked.size(); i++) {
                        data.addSeries(points(marked.get(i - 1)));
                        lines.setSeriesPaint(i, (i == 1 ? Ink.PRICE : Ink.ALARM).on(theme));
                        lines.setSeriesLinesVisible(i, false);
                        lines.setSeriesShapesVisible(i, true);
                        lines.setSeriesShape(i, new Rectangle2D.Double(-1.2, -1.2, 2.4, 2.4));
                        lines.setLegendShape(i, new Rectangle2D.Double(-4, -4, 8, 8));
                        lines.setSeriesVisibleInLegend(i, !data.getSeries(i).isEmpty());
                    }
                    XYPlot plot = Styles.plot(
                            new Axis("Hour", 0, loadMw.values().size() + 1, 1, Axis::plain, List.of()),
                            Axis.around("MW", loadMw.values().stream()),
                            theme);
                    plot.setDataset(data);
                    plot.setRenderer(lines);
                    if (!Double.isNaN(hour)) {
                        Styles.rule(plot, hour, "", false, theme);
                    }
                    return plot;
                },
                List::of);
    }

    private static XYSeries points(Series series) {
        XYSeries points = new XYSeries(series.name(), false);
        for (int hour = 0; hour < series.values().size(); hour++) {
            if (!Double.isNaN(series.values().get(hour))) {
                points.add(hour + 1, series.values().get(hour), false);
            }
        }
        return points;
    }
}
