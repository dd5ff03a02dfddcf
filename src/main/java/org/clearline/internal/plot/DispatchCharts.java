package org.clearline.internal.plot;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.support.Values;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYAreaRenderer;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** Charts of a schedule along its hours. Each hour can be pointed at. */
public final class DispatchCharts {
    private static final int MOST_MARKS = 20_000;
    private static final int WIDE_HOURS = 72;

    private final HourClock clock;
    private final IntFunction<String> describe;

    /** Takes each hour's tooltip. */
    public DispatchCharts(HourClock clock, IntFunction<String> describe) {
        this.clock = clock;
        this.describe = describe;
    }

    /**
     * By hour in MW, what met the load.
     *
     * @param chargingMw drawn by stores and dispatchable loads, as a positive figure
     */
    public record Supply(
            Map<String, Values> byFuelMw,
            Values dischargeMw,
            Values chargingMw,
            Values shedMw,
            Values curtailedMw,
            Values loadMw) {}

    /** A unit and the hours in which it runs. */
    public record UnitHours(String name, String fuel, BitSet on) {}

    private record Band(String name, Color colour, Values mw) {}

    /** A stack of fuels under the line of load, with charging below zero. */
    public Chart generation(Supply supply) {
        double top = IntStream.range(0, clock.hours())
                .mapToDouble(hour -> Math.max(supply.loadMw().get(hour), bandsTotal(supply, hour)))
                .max()
                .orElse(1);
        double foot = -supply.chargingMw().stream().max().orElse(0);
        return new Chart(
                "Generation by fuel",
                "",
                theme -> {
                    List<Band> bands = new ArrayList<>();
                    FuelInks.of(supply.byFuelMw().keySet())
                            .forEach((fuel, ink) -> bands.add(new Band(
                                    fuel,
                                    ink.on(theme),
                                    Objects.requireNonNull(supply.byFuelMw().get(fuel)))));
                    bands.add(new Band("Storage", FuelInks.STORAGE.on(theme), supply.dischargeMw()));
                    bands.add(new Band("Load shed", Ink.ALARM.on(theme), supply.shedMw()));
                    bands.add(new Band("Curtailed", PlotTheme.fade(Ink.PRICE.on(theme), 0.4), supply.curtailedMw()));
                    List<Band> drawn = stacked(bands);
                    drawn.add(new Band(
                            "Charging",
                            PlotTheme.fade(FuelInks.STORAGE.on(theme), 0.55),
                            supply.chargingMw().map(mw -> -mw)));
                    XYPlot plot = areas(drawn, Axis.around("MW", DoubleStream.of(foot, top)), theme);
                    XYLineAndShapeRenderer line = Styles.lines();
                    line.setSeriesPaint(0, theme.text());
                    line.setSeriesStroke(0, Styles.stroke(clock.hours() > 1000 ? 0.3 : 1.5, 0));
                    plot.setDataset(1, new XYSeriesCollection(steps("Load", supply.loadMw())));
                    plot.setRenderer(1, line);
                    return plot;
                },
                () -> columns(foot, top, describe));
    }

    /** The energy in all stores at the end of each hour, on an axis that reaches their capacity. */
    public Chart stateOfCharge(Values levelMwh, double capacityMwh) {
        return single("State of charge", "MWh", FuelInks.STORAGE, levelMwh, capacityMwh);
    }

    public Chart curtailment(Values mw) {
        return single("Curtailment", "MW", Ink.PRICE, mw, mw.stream().max().orElse(1));
    }

    /** A bar for each run of each unit, the first unit at the foot. {@code fuels} are all those of the stack. */
    public Chart commitment(List<UnitHours> rows, Collection<String> fuels) {
        return new Chart(
                "Units on and off",
                "",
                theme -> {
                    XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
                    XYBarRenderer boxes = Styles.boxes();
                    FuelInks.of(fuels).forEach((fuel, ink) -> {
                        XYIntervalSeries runs = runs(rows, fuel);
                        if (!runs.isEmpty()) {
                            boxes.setSeriesPaint(data.getSeriesCount(), ink.on(theme));
                            data.addSeries(runs);
                        }
                    });
                    XYPlot plot = Styles.plot(
                            clock.axis(),
                            Axis.named("", rows.size(), row -> rows.get(row).name()),
                            theme);
                    plot.setDataset(data);
                    plot.setRenderer(boxes);
                    plot.setDomainGridlinesVisible(true);
                    return plot;
                },
                () -> unitMarks(rows));
    }

    private List<Mark> unitMarks(List<UnitHours> rows) {
        int step = 1 + rows.size() * clock.hours() / MOST_MARKS;
        List<Mark> marks = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            UnitHours it = rows.get(row);
            for (int hour = 0; hour < clock.hours(); hour += step) {
                marks.add(new Mark(
                        new Target.OfHour(hour),
                        hour,
                        row,
                        hour + step,
                        row,
                        it.name() + ", " + it.fuel() + "\n" + (it.on().get(hour) ? "On at " : "Off at ")
                                + clock.time(hour)));
            }
        }
        return marks;
    }

    private static XYIntervalSeries runs(List<UnitHours> rows, String fuel) {
        XYIntervalSeries runs = new XYIntervalSeries(fuel, false, true);
        for (int row = 0; row < rows.size(); row++) {
            BitSet on = rows.get(row).fuel().equals(fuel) ? rows.get(row).on() : new BitSet();
            for (int from = on.nextSetBit(0); from >= 0; from = on.nextSetBit(on.nextClearBit(from))) {
                runs.add(from, from, on.nextClearBit(from), row, row - 0.38, row + 0.38);
            }
        }
        return runs;
    }

    private Chart single(String title, String unit, Ink ink, Values values, double top) {
        return new Chart(
                title,
                "",
                theme -> areas(
                        List.of(new Band(title, ink.on(theme), values)),
                        Axis.around(unit, DoubleStream.of(0, top)),
                        theme),
                () -> columns(
                        0,
                        top,
                        hour -> describe.apply(hour) + "\n" + title + ": " + NumberText.fixed(values.get(hour), 1) + " "
                                + unit));
    }

    private static double bandsTotal(Supply supply, int hour) {
        return Stream.concat(
                        supply.byFuelMw().values().stream(),
                        Stream.of(supply.dischargeMw(), supply.shedMw(), supply.curtailedMw()))
                .mapToDouble(mw -> mw.get(hour))
                .sum();
    }

    /** The running totals of the bands that are ever used, the highest first, so that each covers the foot of the last. */
    private static List<Band> stacked(List<Band> bands) {
        List<Band> totals = new ArrayList<>();
        for (Band band : bands) {
            if (isUsed(band)) {
                Values below = totals.isEmpty()
                        ? band.mw().map(mw -> 0)
                        : totals.get(0).mw();
                totals.add(
                        0,
                        new Band(
                                band.name(),
                                band.colour(),
                                Values.generate(
                                        below.size(),
                                        hour -> below.get(hour) + band.mw().get(hour))));
            }
        }
        return totals;
    }

    private static boolean isUsed(Band band) {
        return band.mw().stream().anyMatch(mw -> Math.abs(mw) > Certificate.TOLERANCE);
    }

    private XYPlot areas(List<Band> bands, Axis y, PlotTheme theme) {
        XYSeriesCollection data = new XYSeriesCollection();
        XYAreaRenderer areas = new XYAreaRenderer();
        areas.setLegendArea(new Rectangle2D.Double(-5, -5, 10, 10));
        for (Band band : bands.stream().filter(DispatchCharts::isUsed).toList()) {
            areas.setSeriesPaint(data.getSeriesCount(), band.colour());
            // A fuel may have the name of another band, and keys must differ.
            data.addSeries(
                    steps(data.getSeriesIndex(band.name()) >= 0 ? band.name() + " (units)" : band.name(), band.mw()));
        }
        XYPlot plot = Styles.plot(clock.axis(), y, theme);
        plot.setDataset(data);
        plot.setRenderer(areas);
        return plot;
    }

    static XYSeries steps(String name, Values values) {
        XYSeries points = new XYSeries(name, false);
        for (int hour = 0; hour < values.size(); hour++) {
            points.add(hour, values.get(hour), false);
            points.add(hour + 1, values.get(hour), false);
        }
        return points;
    }

    /** Wide hours have two upright marks, so that the pointer is never far from one. */
    List<Mark> columns(double foot, double top, IntFunction<String> text) {
        double[] offsets = clock.hours() > WIDE_HOURS ? new double[] {0.5} : new double[] {0.25, 0.75};
        List<Mark> marks = new ArrayList<>();
        for (int hour = 0; hour < clock.hours(); hour++) {
            for (double offset : offsets) {
                marks.add(new Mark(new Target.OfHour(hour), hour + offset, foot, hour + offset, top, text.apply(hour)));
            }
        }
        return marks;
    }
}
