package org.clearline.internal.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.support.Values;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.data.xy.DefaultXYDataset;

/**
 * The share of scenarios whose largest mismatch is at most x, on a log axis. Zero has a place of its own at the
 * left, beyond a gap, which also takes whatever lies within the certificate's tolerance.
 */
public final class MismatchCdf {
    private static final int LEAST_EXPONENT = -6;
    private static final double ZERO_AT = LEAST_EXPONENT - 1.2;
    private static final int EXACT_EXPONENT = -2;

    private MismatchCdf() {}

    /** What is compared. */
    public enum Quantity {
        LMP("LMP", "$/MWh"),
        DISPATCH("dispatch", "MW");

        private final String noun;
        private final String unit;

        Quantity(String noun, String unit) {
            this.noun = noun;
            this.unit = unit;
        }
    }

    /**
     * One curve.
     *
     * @param dash 0 is solid, 1 dashed, 2 dotted
     * @param mismatch by scenario; NaN is left out, and an infinite one keeps the curve below 100%
     * @param scenarios the number of each, for clicks; or empty
     */
    public record Curve(String name, Ink ink, int dash, Values mismatch, List<Long> scenarios) {
        /** A method's curve, under its own name and colour. */
        public static Curve of(ComparedMethod method, Values mismatch, List<Long> scenarios) {
            Trace trace = Trace.of(method);
            return new Curve(trace.label(), trace.ink(), 0, mismatch, scenarios);
        }
    }

    /** A panel of the paper's figure for each quantity: a column of it. */
    public record Column(String title, List<Curve> lmp, List<Curve> dispatch) {
        List<Curve> curves(Quantity quantity) {
            return quantity == Quantity.LMP ? lmp : dispatch;
        }
    }

    public static Chart of(Quantity quantity, List<Curve> curves) {
        return new Chart(
                "Largest " + quantity.noun + " mismatch",
                "",
                theme -> plot(quantity, curves, topExponent(curves.stream()), theme),
                () -> curves.stream().flatMap(curve -> marks(quantity, curve)).toList());
    }

    /** ITS and the certified method in one comparison. */
    public static Chart of(Quantity quantity, ComparisonResult result) {
        boolean lmp = quantity == Quantity.LMP;
        List<Long> numbers =
                result.feasible().stream().map(ScenarioComparison::number).toList();
        return of(
                        quantity,
                        Stream.of(ComparedMethod.PAPER, ComparedMethod.CERTIFIED)
                                .map(method -> Curve.of(
                                        method,
                                        lmp ? result.lmpErrors(method) : result.dispatchErrorsMw(method),
                                        numbers))
                                .toList())
                .titled(lmp ? "LMP mismatch" : "Dispatch mismatch", "");
    }

    /** The paper's figure: a row for each quantity and a column for each configuration, over one legend. */
    public static Figure panels(String title, List<Quantity> rows, List<Column> columns) {
        List<List<Chart>> panels = new ArrayList<>();
        for (Quantity quantity : rows) {
            int top = topExponent(columns.stream().flatMap(column -> column.curves(quantity).stream()));
            panels.add(columns.stream()
                    .map(column -> new Chart(
                            "",
                            panels.isEmpty() ? column.title() : "",
                            theme -> plot(quantity, column.curves(quantity), top, theme),
                            List::of))
                    .toList());
        }
        return new Panels(title, panels);
    }

    /** Where a mismatch lies along the axis. */
    static double place(double mismatch) {
        return mismatch <= Certificate.TOLERANCE ? ZERO_AT : Math.log10(mismatch);
    }

    private static int topExponent(Stream<Curve> curves) {
        double largest = curves.flatMapToDouble(curve -> curve.mismatch().stream())
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return (int) Math.max(1, Math.ceil(place(largest)));
    }

    private static XYPlot plot(Quantity quantity, List<Curve> curves, int top, PlotTheme theme) {
        List<Double> ticks = new ArrayList<>(List.of(ZERO_AT));
        IntStream.rangeClosed(LEAST_EXPONENT + 1, top)
                .boxed()
                .sorted(Comparator.comparing(exponent -> exponent % 2 != 0))
                .forEach(exponent -> ticks.add((double) exponent));
        Axis x = new Axis(
                "Largest " + quantity.noun + " mismatch (" + quantity.unit + ")",
                ZERO_AT - 0.35,
                top + 0.1,
                1,
                at -> at == ZERO_AT ? "0" : NumberText.powerOfTen((int) at),
                ticks);
        XYPlot plot = Styles.plot(x, Axis.shares("Share of scenarios", 1), theme);
        plot.setDomainGridlinesVisible(true);
        IntervalMarker gap = new IntervalMarker(ZERO_AT + 0.5, LEAST_EXPONENT - 0.3, theme.grid());
        gap.setOutlinePaint(null);
        plot.addDomainMarker(gap, Layer.BACKGROUND);
        Styles.rule(plot, EXACT_EXPONENT, "exact", false, theme);
        XYLineAndShapeRenderer lines = Styles.lines();
        if (curves.size() <= 2) {
            lines.setLegendLine(Styles.shortKey());
        }
        DefaultXYDataset data = new DefaultXYDataset();
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            data.addSeries(i, steps(curve, top));
            lines.setSeriesPaint(i, curve.ink().on(theme));
            lines.setSeriesStroke(i, Styles.stroke(1.8, curve.dash()));
        }
        lines.setLegendItemLabelGenerator((dataset, i) -> curves.get(i).name());
        plot.setDataset(data);
        plot.setRenderer(lines);
        return plot;
    }

    /** The corners of the staircase: x in the first row and y in the second. */
    static double[][] steps(Curve curve, int top) {
        double[] sorted = curve.mismatch().stream()
                .filter(value -> !Double.isNaN(value))
                .sorted()
                .toArray();
        DoubleStream.Builder xs = DoubleStream.builder();
        DoubleStream.Builder ys = DoubleStream.builder();
        double x = ZERO_AT;
        for (int below = 0; below <= sorted.length && sorted.length > 0 && x <= top; below++) {
            double next = below < sorted.length ? Math.min(top + 0.1, place(sorted[below])) : top + 0.1;
            if (next > x) {
                xs.add(x).add(next);
                ys.add((double) below / sorted.length).add((double) below / sorted.length);
                x = next;
            }
        }
        return new double[][] {xs.build().toArray(), ys.build().toArray()};
    }

    private static Stream<Mark> marks(Quantity quantity, Curve curve) {
        Values mismatch = curve.mismatch();
        List<Integer> order = IntStream.range(0, curve.scenarios().size())
                .filter(i -> !Double.isNaN(mismatch.get(i)))
                .boxed()
                .sorted(Comparator.comparingDouble(mismatch::get))
                .toList();
        double zeros = (double) mismatch.stream()
                .filter(value -> value <= Certificate.TOLERANCE)
                .count();
        return IntStream.range(0, order.size())
                .filter(rank -> Double.isFinite(mismatch.get(order.get(rank))))
                .mapToObj(rank -> {
                    double value = mismatch.get(order.get(rank));
                    long scenario = curve.scenarios().get(order.get(rank));
                    String size = value <= Certificate.TOLERANCE ? "0" : NumberText.significant(value, 3);
                    return Mark.at(
                            new Target.OfScenario(scenario),
                            place(value),
                            Math.max(zeros, rank + 1.0) / order.size(),
                            "Scenario " + scenario + "\n" + curve.name() + ": " + size + " " + quantity.unit);
                });
    }
}
