package org.clearline.internal.plot;

import java.util.List;
import java.util.function.Function;
import org.clearline.internal.grid.Grid;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeriesCollection;

/** Charts that set named cases side by side. */
public final class CaseCharts {
    /** Blues and greys, since the other hues have meanings. With the dashes they tell sixteen apart. */
    private static final List<Ink> INKS =
            List.of(Ink.NEUTRAL, Ink.PRICE, new Ink(0x0b2540, 0xd7e8f7), new Ink(0x17b3c9, 0x1f8f9f));

    private CaseCharts() {}

    /** A line of prices by bus for each case. */
    public static Chart prices(Grid grid, String title, String axis, List<Series> cases) {
        Function<PlotTheme, XYPlot> plot = theme -> {
            XYPlot made = Styles.plot(
                    Axis.buses(grid),
                    Axis.around(
                            axis,
                            cases.stream()
                                    .flatMapToDouble(it -> it.values().stream())
                                    .filter(Double::isFinite)),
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
                title, "", plot, () -> BusCharts.marks(grid, cases, value -> NumberText.fixed(value, 2) + " $/MWh"));
    }
}
