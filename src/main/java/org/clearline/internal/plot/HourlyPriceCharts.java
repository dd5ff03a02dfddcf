package org.clearline.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearline.internal.support.Values;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One place's price in each hour of a schedule, with the hours that fall short marked. */
public final class HourlyPriceCharts {
    private static final Shape KEY = new Rectangle2D.Double(-5, -5, 10, 10);
    private static final int MANY_DAYS = 60;

    private final HourClock clock;
    private final Values price;
    private final List<Flag> flags;
    private final IntFunction<String> describe;

    /** The hours in which something other than an offer may set the price. */
    public record Flag(Kind kind, BitSet hours) {}

    /** Why an hour is marked. The triangles are those of the map. */
    public enum Kind {
        CURTAILED("Curtailed", -0.2),
        OVERLOAD("Overload", 0),
        SHED("Load shed", 0.2);

        private final String title;

        /** From the middle of a cell, as a share of its width, so that marks do not cover each other. */
        private final double shift;

        Kind(String title, double shift) {
            this.title = title;
            this.shift = shift;
        }

        private Color colour(PlotTheme theme) {
            return (this == CURTAILED ? Ink.PRICE : Ink.ALARM).on(theme);
        }

        private Shape shape(float size) {
            return switch (this) {
                case CURTAILED -> ShapeUtils.createUpTriangle(size);
                case OVERLOAD -> ShapeUtils.createDiamond(size);
                case SHED -> ShapeUtils.createDownTriangle(size);
            };
        }
    }

    /** Takes the price in $/MWh, which is NaN in an hour without one, and each hour's tooltip. */
    public HourlyPriceCharts(HourClock clock, Values price, List<Flag> flags, IntFunction<String> describe) {
        this.clock = clock;
        this.price = price;
        this.flags = flags.stream().filter(it -> !it.hours().isEmpty()).toList();
        this.describe = describe;
    }

    /** Days across and hours of the day upwards, in the map's colours. */
    public Chart heatMap(String title) {
        return new Chart(
                title,
                "",
                theme -> {
                    ColourScale scale = ColourScale.ofPrices(price, Values.EMPTY);
                    List<Color> colours = scale.colours(theme);
                    DoubleFunction<Color> colourOf =
                            value -> colours.get((int) Math.round(scale.place(value) * (colours.size() - 1)));
                    int days = clock.days().size();
                    XYPlot plot = Styles.plot(
                            new Axis(
                                    "",
                                    -0.5,
                                    days - 0.5,
                                    1,
                                    at -> at >= 0 && at < days ? clock.days().get((int) at) : "",
                                    List.of()),
                            new Axis(
                                    "Hour beginning",
                                    -0.5,
                                    HourClock.DAY_H - 0.5,
                                    1,
                                    at -> HourClock.clockText((int) at),
                                    DoubleStream.of(0, 12, 6, 18, 3, 9, 15, 21)
                                            .boxed()
                                            .toList()),
                            theme);
                    plot.setRangeGridlinesVisible(false);
                    addCells(plot, colourOf);
                    addFlags(
                            plot,
                            (hour, kind) -> (left(hour) + right(hour)) / 2 + kind.shift,
                            clock::clockHour,
                            days > MANY_DAYS ? 1.5f : 4,
                            theme);
                    LegendItemCollection legend = legend(scale, colourOf);
                    flags.forEach(it -> legend.add(new LegendItem(
                            it.kind().title,
                            null,
                            null,
                            null,
                            it.kind().shape(4),
                            it.kind().colour(theme))));
                    plot.setFixedLegendItems(legend);
                    return plot;
                },
                () -> IntStream.range(0, price.size())
                        .mapToObj(hour -> new Mark(
                                new Target.OfHour(hour),
                                left(hour),
                                clock.clockHour(hour),
                                right(hour),
                                clock.clockHour(hour),
                                describe.apply(hour)))
                        .toList());
    }

    /** The hours that have a price, the dearest first. */
    public Chart duration(String title) {
        List<Integer> order = priced().boxed()
                .sorted(Comparator.comparingDouble(hour -> -price.get(hour)))
                .toList();
        double[] share = new double[price.size()];
        IntStream.range(0, order.size()).forEach(rank -> share[order.get(rank)] = (rank + 0.5) / order.size());
        return new Chart(
                title,
                "",
                theme -> {
                    XYSeries curve = new XYSeries("Price", false);
                    for (int rank = 0; rank < order.size(); rank++) {
                        curve.add((double) rank / order.size(), price.get(order.get(rank)), false);
                        curve.add((rank + 1.0) / order.size(), price.get(order.get(rank)), false);
                    }
                    XYLineAndShapeRenderer line = Styles.lines();
                    line.setSeriesPaint(0, Ink.PRICE.on(theme));
                    line.setSeriesStroke(0, Styles.stroke(1.8, 0));
                    // An axis from exactly 0 has no margin, and would hide the hours at that price.
                    Axis prices = Axis.around("$/MWh", price.stream().map(Math::nextDown));
                    XYPlot plot = Styles.plot(
                            new Axis("Share of hours at or above", 0, 1, 0, NumberText::percent, List.of()),
                            prices,
                            theme);
                    plot.setDataset(new XYSeriesCollection(curve));
                    plot.setRenderer(line);
                    addFlags(plot, (hour, kind) -> share[hour], price::get, 3.5f, theme);
                    return plot;
                },
                () -> order.stream()
                        .map(hour ->
                                Mark.at(new Target.OfHour(hour), share[hour], price.get(hour), describe.apply(hour)))
                        .toList());
    }

    private IntStream priced() {
        return IntStream.range(0, price.size()).filter(hour -> Double.isFinite(price.get(hour)));
    }

    /** Two hours with one time on the clock share its cell. */
    private double left(int hour) {
        return clock.day(hour) - (clock.repeats(hour - 1) ? 0 : 0.5);
    }

    private double right(int hour) {
        return clock.day(hour) + (clock.repeats(hour) ? 0 : 0.5);
    }

    private void addCells(XYPlot plot, DoubleFunction<Color> colourOf) {
        Map<Color, XYIntervalSeries> byColour = new LinkedHashMap<>();
        priced().forEach(hour -> {
            int row = clock.clockHour(hour);
            byColour.computeIfAbsent(
                            colourOf.apply(price.get(hour)),
                            colour -> new XYIntervalSeries(colour.getRGB(), false, true))
                    .add(clock.day(hour), left(hour), right(hour), row, row - 0.5, row + 0.5);
        });
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        XYBarRenderer boxes = Styles.boxes();
        byColour.forEach((colour, cells) -> {
            boxes.setSeriesPaint(data.getSeriesCount(), colour);
            data.addSeries(cells);
        });
        plot.setDataset(data);
        plot.setRenderer(boxes);
    }

    private void addFlags(
            XYPlot plot, ToDoubleBiFunction<Integer, Kind> x, IntToDoubleFunction y, float size, PlotTheme theme) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYLineAndShapeRenderer shapes = new XYLineAndShapeRenderer(false, true);
        shapes.setUseOutlinePaint(true);
        for (Flag flag : flags) {
            int series = data.getSeriesCount();
            XYSeries points = new XYSeries(flag.kind().title, false);
            flag.hours().stream()
                    .forEach(hour -> points.add(x.applyAsDouble(hour, flag.kind()), y.applyAsDouble(hour), false));
            data.addSeries(points);
            shapes.setSeriesShape(series, flag.kind().shape(size));
            shapes.setSeriesPaint(series, flag.kind().colour(theme));
            // FXGraphics2D skips a colour equal to its last, so ending on the background's would leave the next one
            // black.
            shapes.setSeriesOutlinePaint(series, PlotTheme.fade(theme.background(), 0.9));
            shapes.setSeriesOutlineStroke(series, Styles.stroke(size / 4, 0));
        }
        plot.setDataset(1, data);
        plot.setRenderer(1, shapes);
    }

    private static LegendItemCollection legend(ColourScale scale, DoubleFunction<Color> colourOf) {
        double[] stops = {
            scale.low(),
            (scale.low() + scale.middle()) / 2,
            scale.middle(),
            (scale.middle() + scale.high()) / 2,
            scale.high()
        };
        LegendItemCollection legend = new LegendItemCollection();
        for (int i = 0; i < stops.length; i++) {
            boolean last = i == stops.length - 1;
            String beyond = i == 0 && scale.clipsLow() ? "≤ " : last && scale.clipsHigh() ? "≥ " : "";
            legend.add(new LegendItem(
                    beyond + NumberText.fixed(stops[i], 2) + (last ? " $/MWh" : ""),
                    null,
                    null,
                    null,
                    KEY,
                    colourOf.apply(stops[i])));
        }
        return legend;
    }
}
