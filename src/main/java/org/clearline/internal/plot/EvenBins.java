package org.clearline.internal.plot;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Values;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;

/**
 * A distribution in bins of one width.
 *
 * @param from where the first bin starts
 * @param share by bin, its share of the whole
 */
public record EvenBins(double from, double width, Values share) {
    private static final int BINS = 48;

    /** Bins these samples at round edges, leaving out NaN. */
    public static EvenBins of(Values samples) {
        double[] sorted = samples.stream().filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return new EvenBins(0, 1, Values.EMPTY);
        }
        double range = sorted[sorted.length - 1] - sorted[0];
        double bins = Math.min(BINS, 3 * Math.sqrt(sorted.length));
        double width = NumberText.roundStep(Math.max(0.01, range / bins));
        double from = width * Math.floor(sorted[0] / width + 1e-6);
        double[] share = new double[(int) ((sorted[sorted.length - 1] - from) / width + 1e-6) + 1];
        for (double sample : sorted) {
            share[(int) ((sample - from) / width + 1e-6)] += 1.0 / sorted.length;
        }
        return new EvenBins(from, width, Values.of(share));
    }

    /** Bins a range at round edges, given the share that lies above any value. The tails beyond are left out. */
    public static EvenBins between(double low, double high, DoubleUnaryOperator shareAbove) {
        double width = NumberText.roundStep(Math.max(0.01, (high - low) / BINS));
        double from = width * Math.floor(low / width + 1e-6);
        int bins = (int) ((high - from) / width + 1e-6) + 1;
        // A value on an edge belongs to the bin above it.
        Values above = Values.generate(bins + 1, edge -> shareAbove.applyAsDouble(from + width * (edge - 1e-6)));
        return new EvenBins(from, width, Values.generate(bins, bin -> above.get(bin) - above.get(bin + 1)));
    }

    /** The distribution of a bus's price, with a line at the price now on show unless that is NaN. */
    public Chart ofPrice(Grid grid, int bus, double shownPrice) {
        return chart(
                "Price at bus " + grid.buses().get(bus).number() + " over the scenarios",
                "LMP ($/MWh)",
                shownPrice,
                "shown",
                0);
    }

    /** The distribution of a difference in price, with a line at its mean. */
    public Chart ofSpread(String at, String less, double mean) {
        String name = at + " − " + less;
        return chart("Spread: " + name, "Difference in LMP ($/MWh)", mean, "mean", 0);
    }

    /** The distribution of a payoff, with a line at its mean, unless that is NaN, and in red this share of it from the left. */
    public Chart ofPayoff(String name, double mean, double tailShare) {
        return chart("Payoff: " + name, "Payoff ($/h)", mean, "mean", tailShare);
    }

    private Chart chart(String title, String axis, double marked, String markName, double tailShare) {
        double to = from + width * share.size();
        Function<PlotTheme, XYPlot> plot = theme -> {
            XYIntervalSeries bars = new XYIntervalSeries("Share");
            XYIntervalSeries tail = new XYIntervalSeries("Tail");
            double rest = tailShare;
            for (int bin = 0; bin < share.size(); bin++) {
                double left = from + width * bin;
                double red = Math.max(0, Math.min(rest, share.get(bin)));
                rest -= red;
                bars.add(left, left + 0.05 * width, left + 0.95 * width, share.get(bin), red, share.get(bin));
                if (red > 0) {
                    tail.add(left, left + 0.05 * width, left + 0.95 * width, red, 0, red);
                }
            }
            XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
            data.addSeries(bars);
            data.addSeries(tail);
            double margin = width * Math.max(0.5, (9 - share.size()) / 2.0);
            XYPlot made = Styles.plot(
                    Axis.around(axis, DoubleStream.of(from - margin, to + margin, marked)),
                    Axis.shares(
                            "Share of scenarios",
                            Math.min(1, 1.12 * share.stream().max().orElse(0))),
                    theme);
            made.setDataset(data);
            made.setRenderer(Styles.boxes());
            made.getRenderer().setSeriesPaint(0, Ink.PRICE.on(theme));
            made.getRenderer().setSeriesPaint(1, Ink.ALARM.on(theme));
            made.getRenderer().setDefaultSeriesVisibleInLegend(false);
            if (Double.isFinite(marked)) {
                Styles.rule(made, marked, markName + " " + NumberText.fixed(marked, 2), true, theme);
            }
            return made;
        };
        return new Chart(title, share.size() == 0 ? "No scenario has a price" : "", plot, List::of);
    }
}
