package org.clearline.internal.plot;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clearline.internal.grid.Grid;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeriesCollection;

/** Charts that set named cases side by side. */
public final class CaseCharts {
    /** Blues and greys, since the other hues have meanings. With the dashes they tell sixteen apart. */
    private static final List<Ink> INKS =
            List.of(Ink.NEUTRAL, Ink.PRICE, new Ink(0x0b2540, 0xd7e8f7), new Ink(0x17b3c9, 0x1f8f9f));

    /** A case runs off the chart if it reaches this many times as far as another, and beyond usual prices. */
    private static final double DWARFING = 10;

    private static final double USUAL_PRICE = 500;

    private CaseCharts() {}

    /** A line of prices by bus for each case. One that would flatten the others, as lost load does, runs off the chart. */
    public static Chart prices(Grid grid, String title, String axis, List<Series> cases) {
        double furthest = Math.max(
                USUAL_PRICE,
                DWARFING
                        * cases.stream()
                                .mapToDouble(CaseCharts::reach)
                                .filter(it -> it > 0.01)
                                .min()
                                .orElse(0));
        String beyond = cases.stream()
                .filter(it -> reach(it) > furthest)
                .map(it -> it.name() + " runs off the chart: " + extreme(it))
                .collect(Collectors.joining(". "));
        Function<PlotTheme, XYPlot> plot = theme -> {
            XYPlot made = Styles.plot(
                    Axis.buses(grid),
                    Axis.around(
                            axis,
                            cases.stream()
                                    .filter(it -> reach(it) <= furthest)
                                    .flatMapToDouble(it -> it.values().stream())),
                    theme);
            XYSeriesCollection data = new XYSeriesCollection();
            XYLineAndShapeRenderer lines = Styles.lines();
            for (int i = 0; i < cases.size(); i++) {
                data.addSeries(BusCharts.byBus(cases.get(i)));
                lines.setSeriesPaint(i, INKS.get(i % INKS.size()).on(theme));
                lines.setSeriesStroke(
                        i, Styles.stroke(grid.buses().size() > BusCharts.MANY_BUSES ? 0.9 : 1.7, i / INKS.size()));
            }
            made.setDataset(data);
            made.setRenderer(lines);
            return made;
        };
        return new Chart(
                title,
                beyond,
                plot,
                () -> BusCharts.marks(grid, cases, value -> NumberText.fixed(value, 2) + " $/MWh"));
    }

    private static String extreme(Series prices) {
        double reach = reach(prices);
        return (prices.values().stream().anyMatch(it -> it == reach)
                        ? "up to " + NumberText.fixed(reach, 0)
                        : "down to " + NumberText.fixed(-reach, 0))
                + " $/MWh";
    }

    private static double reach(Series prices) {
        return prices.values().stream()
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }
}
