package org.clearline.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Values;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Charts with a place for every bus along the bottom. Bus index i stands at x = i + 1. */
public final class BusCharts {
    static final int MANY_BUSES = 400;

    private BusCharts() {}

    /**
     * The LMPs of several methods: OPF is a ring, ITS a cross and the certified answer a dot, so that all three show
     * where they agree. The axis keeps the exact prices readable, and ITS prices beyond it are triangles at its ends.
     */
    public static Chart lmp(Grid grid, Map<Trace, Values> prices) {
        LmpPlot plot = new LmpPlot(grid, prices);
        List<Series> named = new TreeMap<>(prices)
                .entrySet().stream()
                        .map(it -> new Series(it.getKey().label(), it.getValue()))
                        .toList();
        return new Chart(
                "Price at each bus",
                "",
                plot::build,
                () -> marks(grid, named, value -> NumberText.fixed(value, 2) + " $/MWh"));
    }

    /** The median price in a band from the 5th to the 95th percentile, and a fainter one from least to greatest. */
    public static Chart bands(Grid grid, Values min, Values p5, Values median, Values p95, Values max) {
        List<Series> levels = List.of(
                new Series("Greatest", max),
                new Series("95th percentile", p95),
                new Series("Median", median),
                new Series("5th percentile", p5),
                new Series("Least", min));
        double least = finite(min).min().orElse(0);
        double greatest = finite(max).max().orElse(0);
        double low = finite(p5).min().orElse(0);
        double high = finite(p95).max().orElse(0);
        // Over many scenarios the extremes can be a thousand times the band, and would flatten it, if there is one.
        double room = high - low < 0.01 ? Double.POSITIVE_INFINITY : Math.max(1, (high - low) / 2);
        Values range = Values.of(Math.max(least, low - room), Math.min(greatest, high + room));
        String extremes = "Extremes run off the chart: prices range from " + NumberText.fixed(least, 2) + " to "
                + NumberText.fixed(greatest, 2);
        return new Chart(
                "Price bands",
                range.equals(Values.of(least, greatest)) ? "" : extremes,
                theme -> bandPlot(grid, List.of(min, p5, median, p95, max), range, theme),
                () -> marks(grid, levels, value -> NumberText.fixed(value, 2) + " $/MWh"));
    }

    /** By bus, the share of priced scenarios in which its price is above a threshold in $/MWh. */
    public static Chart spikes(Grid grid, Values share, double threshold) {
        double largest = finite(share).max().orElse(0);
        String price = Axis.plain(threshold) + " $/MWh";
        Function<PlotTheme, XYPlot> plot = theme -> {
            XYIntervalSeries bars = new XYIntervalSeries("Share");
            double half = Math.max(0.4, share.size() / 1200.0);
            for (int bus = 0; bus < share.size(); bus++) {
                if (share.get(bus) > 0) {
                    bars.add(bus + 1, bus + 1 - half, bus + 1 + half, share.get(bus), 0, share.get(bus));
                }
            }
            XYPlot made = Styles.plot(Axis.buses(grid), Axis.shares("Share of scenarios", largest), theme);
            XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
            data.addSeries(bars);
            made.setDataset(data);
            made.setRenderer(Styles.boxes());
            made.getRenderer().setSeriesPaint(0, theme.warm());
            return made;
        };
        return new Chart(
                "Spike probability",
                largest > 0 ? "Price above " + price : "No price rose above " + price,
                plot,
                () -> marks(grid, List.of(new Series("Above " + price, share)), NumberText::percent).stream()
                        .map(mark -> new Mark(mark.target(), mark.x1(), 0, mark.x2(), mark.y2(), mark.text()))
                        .toList());
    }

    private static XYPlot bandPlot(Grid grid, List<Values> levels, Values range, PlotTheme theme) {
        XYPlot plot = Styles.plot(Axis.buses(grid), Axis.around("LMP ($/MWh)", range.stream()), theme);
        List<String> names = List.of("Least to greatest", "5% to 95%");
        XYBarRenderer boxes = Styles.boxes();
        XYIntervalSeriesCollection bands = new XYIntervalSeriesCollection();
        for (int band = 0; band < 2; band++) {
            XYIntervalSeries series = new XYIntervalSeries(names.get(band));
            double half = grid.buses().size() > MANY_BUSES ? grid.buses().size() / 900.0 : 0.42;
            for (int bus = 0; bus < grid.buses().size(); bus++) {
                double low = levels.get(band).get(bus);
                if (!Double.isNaN(low)) {
                    series.add(
                            bus + 1,
                            bus + 1 - half,
                            bus + 1 + half,
                            low,
                            low,
                            levels.get(4 - band).get(bus));
                }
            }
            bands.addSeries(series);
        }
        boxes.setSeriesPaint(0, theme.pick(0xd3e6f3, 0x1c3446));
        boxes.setSeriesPaint(1, theme.pick(0x5ba4cd, 0x3f88b5));
        plot.setDataset(0, bands);
        plot.setRenderer(0, boxes);
        XYLineAndShapeRenderer line = Styles.lines();
        line.setSeriesPaint(0, theme.text());
        line.setSeriesStroke(0, Styles.stroke(grid.buses().size() > MANY_BUSES ? 0.7 : 1.3, 0));
        plot.setDataset(1, new XYSeriesCollection(byBus(new Series("Median", levels.get(2)))));
        plot.setRenderer(1, line);
        return plot;
    }

    private static DoubleStream finite(Values values) {
        return values.stream().filter(Double::isFinite);
    }

    static XYSeries byBus(Series series) {
        XYSeries points = new XYSeries(series.name(), false);
        for (int bus = 0; bus < series.values().size(); bus++) {
            points.add(bus + 1, series.values().get(bus), false);
        }
        return points;
    }

    /** For each bus, a stretch from its least to its greatest value. */
    static List<Mark> marks(Grid grid, List<Series> all, DoubleFunction<String> format) {
        List<Mark> marks = new ArrayList<>();
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            StringBuilder text = new StringBuilder(Names.bus(grid, bus));
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (Series series : all) {
                double value = series.values().get(bus);
                if (!Double.isNaN(value)) {
                    text.append('\n').append(series.name()).append(": ").append(format.apply(value));
                    low = Math.min(low, value);
                    high = Math.max(high, value);
                }
            }
            if (low <= high) {
                marks.add(new Mark(new Target.OfBus(bus), bus + 1, low, bus + 1, high, text.toString()));
            }
        }
        return marks;
    }
}
