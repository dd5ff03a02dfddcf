package org.clearline.internal.plot;

import java.util.List;
import org.clearline.internal.support.Values;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** The loss of ITS's classifier as it trains, on a log axis. */
public final class LossChart {
    private static final double FLOOR = 1e-12;

    private LossChart() {}

    /** One curve for each series, such as training and validation; value i is the loss after epoch i + 1. */
    public static Chart of(List<Series> losses) {
        return new Chart("Training loss", "", theme -> plot(losses, theme), List::of);
    }

    private static XYPlot plot(List<Series> losses, PlotTheme theme) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer lines = Styles.lines();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        int epochs = 5;
        for (int i = 0; i < losses.size(); i++) {
            Values loss = losses.get(i).values();
            XYSeries points = new XYSeries(losses.get(i).name(), false);
            for (int epoch = 0; epoch < loss.size(); epoch++) {
                double exponent = Math.log10(Math.max(FLOOR, loss.get(epoch)));
                if (Double.isFinite(exponent)) {
                    points.add(epoch + 1, exponent, false);
                    low = Math.min(low, exponent);
                    high = Math.max(high, exponent);
                }
            }
            epochs = Math.max(epochs, loss.size());
            data.addSeries(points);
            lines.setSeriesPaint(i, Ink.ITS.on(theme));
            lines.setSeriesStroke(i, Styles.stroke(1.8, i));
        }
        Axis y = new Axis(
                "Loss (log scale)",
                low > high ? -1 : Math.floor(low),
                low > high ? 1 : Math.floor(high) + 1,
                1,
                at -> NumberText.powerOfTen((int) at),
                List.of());
        XYPlot plot = Styles.plot(new Axis("Epoch", 0, epochs, 1, Axis::plain, List.of()), y, theme);
        plot.setDataset(data);
        plot.setRenderer(lines);
        return plot;
    }
}
