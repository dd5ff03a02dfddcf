package org.clearline.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearline.internal.batch.Payoff;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.PriceParts;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.support.Values;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Charts of a few named bars lying on their sides, with each one's figure at the right. */
public final class BarCharts {
    private static final int MOST_BARS = 10;
    private static final int LONGEST_NAME = 28;
    private static final double LEAST_FALL = 0.005;

    private BarCharts() {}

    /** A bar from one value to another.  */
    private record Bar(String name, double from, double to, String figure, Ink ink, Optional<Target> target) {}

    /** One binding limit's part of a price. */
    private record Share(Limit limit, double price) {}

    /** A bus's price as steps: energy, then losses and each binding limit's part. Beyond the ten largest, limits share a bar. */
    public static Chart priceParts(Solution solution, int bus) {
        return priceParts(solution, PriceSum.ofBus(solution.market().grid(), bus));
    }

    /** The same for a hub's price. */
    public static Chart priceParts(Solution solution, PriceSum price) {
        Grid grid = solution.market().grid();
        String title = "Price at " + price.name();
        double lmp = price.of(solution.lmp()::get);
        if (Double.isNaN(lmp)) {
            return chart(title, "It has no price", "$/MWh", List.of());
        }
        PriceParts split = new PriceParts(solution);
        List<Share> parts = solution.bindingFlowLimits().stream()
                .map(limit -> new Share(limit, price.of(split.from(limit)::get)))
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.price())))
                .toList();
        double sum = price.of(split.energy()::get);
        List<Bar> bars = new ArrayList<>(List.of(total("Energy", sum)));
        boolean lossy = solution.market().rules().find(Losses.class).isPresent();
        if (lossy) {
            double loss = price.of(split.loss()::get);
            bars.add(step("Losses", sum, loss, null));
            sum += loss;
        }
        for (Share part : parts.subList(0, Math.min(MOST_BARS, parts.size()))) {
            bars.add(step(Names.limit(grid, part.limit()), sum, part.price(), Target.of(part.limit(), grid)));
            sum += part.price();
        }

        if (parts.size() > MOST_BARS) {
            bars.add(step("Other limits (" + (parts.size() - MOST_BARS) + ")", sum, lmp - sum, null));
        }
        bars.add(total("LMP", lmp));
        return chart(
                title, parts.isEmpty() ? "No limit binds" + (lossy ? "" : ", so it is all energy") : "", "$/MWh", bars);
    }

    /** The height in pixels below which a chart of a price's parts has no room to name every bar. */
    public static int leastHeightOfPriceParts(Solution solution) {
        int limits = Math.min(MOST_BARS + 1, solution.bindingFlowLimits().size());
        int others = solution.market().rules().find(Losses.class).isPresent() ? 3 : 2;
        return 80 + 14 * (limits + others);
    }

    /** The buses whose prices some limits raise most and lower most. */
    public static Chart busesMoved(Solution solution, List<Limit> limits) {
        Grid grid = solution.market().grid();
        Values part = new PriceParts(solution).from(limits);
        List<Integer> falling = IntStream.range(0, part.size())
                .filter(bus -> Math.abs(part.get(bus)) > Certificate.TOLERANCE)
                .boxed()
                .sorted(Comparator.comparingDouble(bus -> -part.get(bus)))
                .toList();
        List<Bar> bars = IntStream.range(0, falling.size())
                .filter(rank -> rank < MOST_BARS / 2 || rank >= falling.size() - MOST_BARS / 2)
                .mapToObj(falling::get)
                .map(bus -> step("Bus " + grid.buses().get(bus).number(), 0, part.get(bus), new Target.OfBus(bus)))
                .toList();
        return chart(
                "Buses that it moves most",
                bars.isEmpty() ? "It does not bind, so it moves no price" : "",
                "Its part of the price ($/MWh)",
                bars);
    }

    /** The limits that bind most often. */
    public static Chart bindingFrequency(Grid grid, BindingShares shares) {
        List<Bar> bars = shares.all().stream()
                .map(it -> new Bar(
                        Names.limit(grid, it.limit()),
                        0,
                        100 * it.share(),
                        NumberText.percent(it.share()),
                        Ink.FREQUENCY,
                        Optional.of(Target.of(it.limit(), grid))))
                .toList();
        String note = bars.size() > MOST_BARS ? "The first " + MOST_BARS + " of " + bars.size() + " that bind" : "";
        return chart(
                "How often each limit binds",
                bars.isEmpty() ? "No limit binds in any scenario" : note,
                "Share of scenarios (%)",
                bars.subList(0, Math.min(MOST_BARS, bars.size())));
    }

    /** What each limit adds to a payoff's fall from its mean to its expected shortfall. */
    public static Chart tailLimits(Grid grid, List<Payoff.LimitPart> parts) {
        List<Bar> bars = parts.stream()
                .filter(it -> Math.abs(it.fall()) >= LEAST_FALL)
                .sorted(Comparator.comparingDouble(it -> -Math.abs(it.fall())))
                .limit(MOST_BARS)
                .sorted(Comparator.comparingDouble(it -> -it.fall()))
                .map(it -> step(
                        Names.limit(grid, it.id(), it.name()),
                        0,
                        it.fall(),
                        Ratings.isRating(it.id()) ? new Target.OfBranch(it.id().element()) : null))
                .toList();
        return chart(
                "Limits behind the tail",
                bars.isEmpty() ? "No limit moves this payoff" : "",
                "Fall from mean to shortfall ($/h)",
                bars);
    }

    private static Bar total(String name, double price) {
        return new Bar(name, 0, price, NumberText.fixed(price, 2), Ink.NEUTRAL, Optional.empty());
    }

    private static Bar step(String name, double from, double change, @Nullable Target target) {
        return new Bar(
                name,
                from,
                from + change,
                NumberText.signed(change, 2),
                change > 0 ? Ink.ALARM : Ink.PRICE,
                Optional.ofNullable(target));
    }

    private static Chart chart(String title, String subtitle, String axis, List<Bar> bars) {
        List<Mark> marks = new ArrayList<>();
        for (int row = 0; row < bars.size(); row++) {
            Bar bar = bars.get(row);
            if (bar.target().isPresent()) {
                marks.add(
                        new Mark(bar.target().get(), bar.from(), row, bar.to(), row, bar.name() + ": " + bar.figure()));
            }
        }
        return new Chart(title, subtitle, theme -> plot(axis, bars, theme), () -> marks);
    }

    private static XYPlot plot(String label, List<Bar> bars, PlotTheme theme) {
        Axis x = Axis.around(label, bars.stream().flatMapToDouble(bar -> DoubleStream.of(bar.from(), bar.to())));
        XYPlot plot = Styles.plot(x, rows(bars, bar -> shortened(bar.name()), theme), theme);
        plot.setRangeAxis(1, rows(bars, Bar::figure, theme));
        plot.setRangeAxisLocation(1, AxisLocation.BOTTOM_OR_RIGHT);
        plot.getRangeAxis().setTickLabelPaint(theme.text());
        plot.setInsets(new RectangleInsets(4, 4, 2, 4));
        plot.setDomainGridlinesVisible(true);
        plot.setRangeGridlinesVisible(false);
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        XYBarRenderer boxes = Styles.boxes();
        boxes.setDefaultSeriesVisibleInLegend(false);
        boxes.setDrawBarOutline(true);
        double half = Math.min(0.34, 0.07 * (bars.size() + 1));
        for (int row = 0; row < bars.size(); row++) {
            Bar bar = bars.get(row);
            XYIntervalSeries series = new XYIntervalSeries(row);
            series.add(
                    bar.to(),
                    Math.min(bar.from(), bar.to()),
                    Math.max(bar.from(), bar.to()),
                    row,
                    row - half,
                    row + half);
            data.addSeries(series);
            boxes.setSeriesPaint(row, bar.ink().on(theme));
            boxes.setSeriesOutlinePaint(row, bar.ink().on(theme));
        }
        plot.setDataset(data);
        plot.setRenderer(boxes);
        return plot;
    }

    private static Axis rows(List<Bar> bars, Function<Bar, String> text, PlotTheme theme) {
        Axis rows = Axis.named("", bars.size(), row -> text.apply(bars.get(row)));
        Styles.axis(rows, theme);
        rows.setTickLabelPaint(theme.text());
        rows.setInverted(true);
        rows.setAxisLineVisible(false);
        rows.setTickMarksVisible(false);
        return rows;
    }

    /** A long name would leave the bars no room. The tooltip has it whole. */
    private static String shortened(String name) {
        String brief = name.replace(" for the loss of ", ", loss of ").replace(" for contingency ", ", ");
        return brief.length() > LONGEST_NAME ? brief.substring(0, LONGEST_NAME - 1) + "…" : brief;
    }
}
