package org.clearline.internal.plot;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.risk.HourRisk;
import org.clearline.internal.support.Values;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeriesCollection;

/** Real-time scenarios along the hours of a schedule. Each hour can be pointed at. */
public final class RealTimeCharts {
    private final HourClock clock;
    private final IntFunction<String> describe;
    private final DispatchCharts hourly;

    /** Takes each hour's tooltip. */
    public RealTimeCharts(HourClock clock, IntFunction<String> describe) {
        this.clock = clock;
        this.describe = describe;
        hourly = new DispatchCharts(clock, describe);
    }

    /** By hour, the day-ahead price and the mean in real time, in a band from the 5th to the 95th percentile. */
    public Chart bands(String place, List<HourRisk.Band> bands) {
        Values dayAhead = figure(bands, HourRisk.Band::dayAhead);
        Values mean = figure(bands, HourRisk.Band::mean);
        Values low = figure(bands, HourRisk.Band::q05);
        Values high = figure(bands, HourRisk.Band::q95);
        double[] all = Stream.of(dayAhead, mean, low, high)
                .flatMapToDouble(Values::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        double[] usual = Stream.of(dayAhead, mean)
                .flatMapToDouble(Values::stream)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (usual.length == 0) {
            return new Chart(
                    "Price bands by hour: " + place,
                    "It has no price",
                    theme -> Styles.plot(clock.axis(), Axis.around("LMP ($/MWh)", DoubleStream.of(0)), theme),
                    List::of);
        }
        // A few scenarios at the value of lost load would flatten every other hour.
        double room = Math.max(0.5 * Math.abs(usual[usual.length / 2]) + 1, usual[usual.length - 1] - usual[0]);
        double foot = Math.max(all[0], usual[0] - room);
        double top = Math.min(all[all.length - 1], usual[usual.length - 1] + room);
        return new Chart(
                "Price bands by hour: " + place,
                foot == all[0] && top == all[all.length - 1]
                        ? ""
                        : "Bands run off the chart, from " + NumberText.fixed(all[0], 0) + " to "
                                + NumberText.fixed(all[all.length - 1], 0),
                theme -> {
                    XYPlot plot = boxes(
                            "Real time, 5% to 95%",
                            low, high, Axis.around("LMP ($/MWh)", DoubleStream.of(foot, top)), theme);
                    plot.getRenderer().setSeriesPaint(0, theme.pick(0xa9cfe6, 0x27506e));
                    XYSeriesCollection data = new XYSeriesCollection(DispatchCharts.steps("Real time, mean", mean));
                    data.addSeries(DispatchCharts.steps("Day-ahead", dayAhead));
                    XYLineAndShapeRenderer lines = Styles.lines();
                    lines.setSeriesPaint(0, Ink.PRICE.on(theme));
                    lines.setSeriesPaint(1, theme.text());
                    IntStream.range(0, 2)
                            .forEach(i -> lines.setSeriesStroke(i, Styles.stroke(clock.hours() > 1000 ? 0.3 : 1.4, 0)));
                    plot.setDataset(1, data);
                    plot.setRenderer(1, lines);
                    return plot;
                },
                () -> hourly.columns(foot, top, describe));
    }

    /** By hour, the mean real-time price less the day-ahead one. */
    public Chart spread(List<HourRisk.Band> bands) {
        return fromZero("Real time less day-ahead", "$/MWh", figure(bands, HourRisk.Band::spread), Ink.PRICE);
    }

    public Chart unserved(Values meanMw) {
        return fromZero("Expected unserved energy", "MWh", meanMw, Ink.ALARM);
    }

    private Chart fromZero(String title, String unit, Values values, Ink ink) {
        Values low = values.map(it -> Math.min(0, it));
        Values high = values.map(it -> Math.max(0, it));
        double foot = low.stream().filter(Double::isFinite).min().orElse(0);
        double top = high.stream().filter(Double::isFinite).max().orElse(0);
        return new Chart(
                title,
                "",
                theme -> {
                    XYPlot plot = boxes(title, low, high, Axis.around(unit, DoubleStream.of(foot, top)), theme);
                    plot.getRenderer().setSeriesPaint(0, ink.on(theme));
                    return plot;
                },
                () -> hourly.columns(foot, top, describe));
    }

    private XYPlot boxes(String name, Values low, Values high, Axis y, PlotTheme theme) {
        XYIntervalSeries series = new XYIntervalSeries(name, false, true);
        IntStream.range(0, clock.hours())
                .filter(hour -> Double.isFinite(low.get(hour) + high.get(hour)))
                .forEach(hour -> series.add(hour, hour, hour + 1, low.get(hour), low.get(hour), high.get(hour)));
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        XYPlot plot = Styles.plot(clock.axis(), y, theme);
        plot.setDataset(data);
        plot.setRenderer(Styles.boxes());
        return plot;
    }

    private static Values figure(List<HourRisk.Band> bands, ToDoubleFunction<HourRisk.Band> figure) {
        return Values.generate(bands.size(), hour -> figure.applyAsDouble(bands.get(hour)));
    }
}
