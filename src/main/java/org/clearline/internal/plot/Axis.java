package org.clearline.internal.plot;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** An axis with a home range, to which zooming out returns, and round ticks that thin out until their labels fit. */
final class Axis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final Range home;
    private final double leastStep;
    private final transient DoubleFunction<String> text;
    private final transient List<Double> anchors;

    /**
     * Ticks fall on multiples of a round step.
     *
     * @param text a tick's label; empty for no tick
     * @param anchors where to put ticks instead, the most wanted first; may be empty
     */
    Axis(String label, double from, double to, double leastStep, DoubleFunction<String> text, List<Double> anchors) {
        super(label.isEmpty() ? null : label);
        home = new Range(from, to);
        this.leastStep = leastStep;
        this.text = text;
        this.anchors = anchors;
        setRange(home);
    }

    /** A plain axis that holds these values with a margin, and is never so short that rounding shows. */
    static Axis around(String label, DoubleStream values) {
        DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
        double from = all.getCount() == 0 ? 0 : all.getMin();
        double to = all.getCount() == 0 ? 1 : all.getMax();
        double margin = to - from < 1e-4 ? 1 : 0.05 * (to - from);
        return new Axis(label, from == 0 ? 0 : from - margin, to + margin, 0, Axis::plain, List.of());
    }

    /** Shares from 0, shown as percentages. */
    static Axis shares(String label, double largest) {
        return new Axis(label, 0, largest > 0 ? 1.04 * largest : 1.04, 0, NumberText::percent, List.of());
    }

    /** Places 0, 1, 2 and so on, each with a name. */
    static Axis named(String label, int count, IntFunction<String> name) {
        double margin = Math.max(0.6, 0.015 * count);
        return new Axis(
                label,
                -margin,
                Math.max(0, count - 1) + margin,
                1,
                at -> at >= 0 && at < count ? name.apply((int) at) : "",
                List.of());
    }

    /** Buses in file order, with ticks at round bus numbers where the numbers run on without a gap. */
    static Axis buses(Grid grid) {
        List<Bus> buses = grid.buses();
        int count = buses.size();
        if (IntStream.range(0, count).anyMatch(bus -> buses.get(bus).number() != bus + 1)) {
            return named(
                    "Bus, in file order",
                    count + 1,
                    at -> at == 0 ? "" : "" + buses.get(at - 1).number());
        }
        return named("Bus", count + 1, at -> at == 0 ? "" : Integer.toString(at));
    }

    static String plain(double value) {
        return NumberText.significant(value, 9);
    }

    @Override
    protected void autoAdjustRange() {
        // The superclass calls this while it is being constructed, before there is a home.
        if (home != null) {
            setRange(home, false, false);
        }
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        FontMetrics metrics = g.getFontMetrics(getTickLabelFont());
        double perPixel = getRange().getLength() / Math.max(1, across ? area.getWidth() : area.getHeight());
        double room = leastStep > 0 ? 12 : 30;
        if (across) {
            room = 1.2 * metrics.stringWidth(widestLabel(perPixel)) + (anchors.isEmpty() ? 22 : 4);
        }
        TextAnchor anchor = TextAnchor.TOP_CENTER;
        if (!across) {
            anchor = edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT;
        }
        List<NumberTick> ticks = new ArrayList<>();
        for (double at : places(room * perPixel)) {
            if (!text.apply(at).isEmpty()) {
                ticks.add(new NumberTick(at, text.apply(at), anchor, anchor, 0));
            }
        }
        return ticks;
    }

    @Override
    protected AxisState drawLabel(
            String label,
            Graphics2D g,
            Rectangle2D plotArea,
            Rectangle2D dataArea,
            RectangleEdge edge,
            AxisState state) {
        boolean across = RectangleEdge.isTopOrBottom(edge);
        // A label is centred on the data, and may reach as far beyond it as the nearer edge of the plot.
        double room = across ? 2 * (plotArea.getMaxX() - dataArea.getCenterX()) + 20 : dataArea.getHeight() + 4;
        FontMetrics metrics = g.getFontMetrics(getLabelFont());
        String fitting = label == null ? null : shortened(label, it -> metrics.stringWidth(it) <= room);
        return super.drawLabel(fitting, g, plotArea, dataArea, edge, state);
    }

    /** The label if it fits; else the unit in its brackets, or its first word; else a blank. */
    static String shortened(String label, Predicate<String> fits) {
        String brief = label.contains("/") || label.endsWith("W)")
                ? label.replaceFirst(".*\\((.*)\\)", "$1")
                : label.replaceFirst("[ ,].*", "");
        return Stream.of(label, brief).filter(fits).findFirst().orElse(" ");
    }

    private String widestLabel(double perPixel) {
        return places(40 * perPixel).stream()
                .map(text::apply)
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private List<Double> places(double apart) {
        List<Double> places = new ArrayList<>();
        if (anchors.isEmpty()) {
            double step = Math.max(leastStep, NumberText.roundStep(apart));
            for (long i = (long) Math.ceil(getLowerBound() / step); i * step <= getUpperBound(); i++) {
                places.add(i * step);
            }
        }
        for (double at : anchors) {
            if (getRange().contains(at) && places.stream().allMatch(other -> Math.abs(other - at) >= apart)) {
                places.add(at);
            }
        }
        return places;
    }
}
