package org.clearline.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.job.Methods;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Solution;
import org.clearline.internal.plot.MismatchCdf.Curve;
import org.clearline.internal.plot.MismatchCdf.Quantity;
import org.clearline.internal.study.compare.ComparedMethod;
import org.clearline.internal.support.Values;
import org.clearline.internal.testing.Grids;
import org.jfree.chart.plot.XYPlot;
import org.junit.jupiter.api.Test;

class ChartsTest {
    private final Market market = Market.of(Grids.triangle(80));
    private final Solution solution =
            Methods.certified(market).clear(market.nominal()).priced().orElseThrow();
    private final Curve curve = new Curve(
            "ITS",
            Ink.ITS,
            0,
            Values.of(10, 0, Double.NaN, 1e-9, Double.POSITIVE_INFINITY, 0.1),
            List.of(1L, 2L, 3L, 4L, 5L, 6L));

    @Test
    void theCdfStartsAtTheShareOfZerosAndAnInfiniteMismatchKeepsItBelowOne() {
        double[][] steps = MismatchCdf.steps(curve, 1);
        assertThat(steps[0]).containsExactly(new double[] {MismatchCdf.place(0), -1, -1, 1, 1, 1.1}, within(1e-12));
        assertThat(steps[1]).containsExactly(0.4, 0.4, 0.6, 0.6, 0.8, 0.8);
    }

    @Test
    void eachPointOfTheCdfNamesItsScenarioAndLiesOnTheCurve() {
        List<Mark> marks = MismatchCdf.of(Quantity.LMP, List.of(curve)).marks();
        assertThat(marks)
                .extracting(mark -> ((Target.OfScenario) mark.target()).number())
                .containsExactly(2L, 4L, 6L, 1L);
        assertThat(marks).extracting(Mark::y1).containsExactly(0.4, 0.4, 0.6, 0.8);
    }

    /** All the load is at bus 3, so energy is its price of 58.4, and the line takes 2/3 of 67.2 off that at bus 1. */
    @Test
    void aPriceIsEnergyPlusABarForTheBindingLine() {
        Mark bar = BarCharts.priceParts(solution, 0).marks().get(0);
        assertThat(bar.target()).isEqualTo(new Target.OfBranch(2));
        assertThat(new double[] {bar.x1(), bar.x2()}).containsExactly(new double[] {58.4, 13.6}, within(1e-6));
    }

    @Test
    void aLineListsTheBusesItMoves() {
        assertThat(BarCharts.busesMoved(solution, solution.bindingFlowLimits()).marks())
                .extracting(Mark::text)
                .containsExactly("Bus 2: −22.40", "Bus 1: −44.80");
        assertThat(BarCharts.busesMoved(solution, List.of()).marks()).isEmpty();
    }

    @Test
    void histogramsKeepEverySampleAndTakeASingleValue() {
        Random random = new Random(1);
        assertThat(EvenBins.of(Values.generate(500, i -> 30 * random.nextGaussian()))
                        .share()
                        .sum())
                .isCloseTo(1, within(1e-9));
        assertThat(EvenBins.of(Values.of(20, 20, Double.NaN)).share()).isEqualTo(Values.of(1));
        assertThat(EvenBins.between(20, 20, price -> price < 20 ? 1 : 0).share())
                .isEqualTo(Values.of(1));
    }

    @Test
    void everyChartDrawsInBothThemesEvenWithNoData() {
        Grid grid = market.grid();
        Values none = Values.generate(3, bus -> Double.NaN);
        List<Figure> figures = List.of(
                BusCharts.lmp(grid, Map.of(Trace.OPF, solution.lmp(), Trace.ITS, none)),
                BusCharts.bands(grid, none, none, none, none, none),
                BusCharts.spikes(grid, none, 50),
                BarCharts.priceParts(solution, 1),
                BarCharts.bindingFrequency(grid, new BindingShares(List.of(), Values.EMPTY)),
                EvenBins.of(none).ofPrice(grid, 0, Double.NaN),
                LossChart.of(List.of(new Series("training", Values.EMPTY))),
                LossChart.of(List.of(new Series("training", Values.of(1, 0, Double.NaN)))),
                MismatchCdf.of(Quantity.DISPATCH, List.of(new Curve("ITS", Ink.ITS, 0, Values.EMPTY, List.of()))),
                MismatchCdf.panels(
                        "Both",
                        List.of(Quantity.values()),
                        List.of(new MismatchCdf.Column("One", List.of(curve), List.of()))));
        for (PlotTheme theme : PlotTheme.values()) {
            for (Figure figure : figures) {
                BufferedImage image = FigureFiles.image(figure, new ImageSize(320, 240, 96), theme);
                int[] pixels = image.getRGB(0, 0, 320, 240, null, 0, 320);
                assertThat(pixels[0])
                        .as(figure.title())
                        .isEqualTo(theme.background().getRGB());
                assertThat(pixels).as(figure.title()).contains(theme.text().getRGB());
            }
        }
    }

    @Test
    void aCaseThatShedsLoadIsNamedAndLeavesTheOthersReadable() {
        Series shedding = new Series("Heat wave", Values.of(25, 300, 10_000));
        Chart beside = CaseCharts.prices(
                market.grid(), "LMP", "$/MWh", List.of(new Series("Base", Values.of(10, 20, 30)), shedding));
        assertThat(beside.build(PlotTheme.LIGHT).getXYPlot().getRangeAxis().getUpperBound())
                .isBetween(30.0, 35.0);
        assertThat(beside.subtitle()).isEqualTo("Heat wave runs off the chart: up to 10,000 $/MWh");
        Chart alone = CaseCharts.prices(
                market.grid(), "Change", "$/MWh", List.of(new Series("Base", Values.of(0, 0, 0)), shedding));
        assertThat(alone.build(PlotTheme.LIGHT).getXYPlot().getRangeAxis().getUpperBound())
                .isGreaterThan(10_000);
        assertThat(alone.subtitle()).isEmpty();
    }

    @Test
    void aWildAnswerOfItsIsMarkedAtTheEdgeAndLeavesTheExactPricesReadable() {
        XYPlot plot = BusCharts.lmp(
                        market.grid(), Map.of(Trace.OPF, Values.of(10, 20, 30), Trace.ITS, Values.of(-5000, 21, 9000)))
                .build(PlotTheme.LIGHT)
                .getXYPlot();
        assertThat(plot.getRangeAxis().getRange().getLength()).isBetween(20.0, 45.0);
        assertThat(plot.getLegendItems().get(2).getLabel()).isEqualTo("2 off scale");
        assertThat(plot.getDataset().getYValue(2, 2)).isEqualTo(40);
        assertThat(plot.getDataset().getYValue(3, 0)).isEqualTo(0);
    }

    @Test
    void aMethodKeepsItsColourWhateverIsDrawnBesideIt() {
        XYPlot alone = BusCharts.lmp(
                        market.grid(), Map.of(Trace.CERTIFIED, solution.lmp(), Trace.BASELINE, solution.lmp()))
                .build(PlotTheme.LIGHT)
                .getXYPlot();
        XYPlot cdf = MismatchCdf.of(
                        Quantity.LMP,
                        List.of(
                                Curve.of(ComparedMethod.CERTIFIED, Values.of(0), List.of()),
                                Curve.of(ComparedMethod.PAPER, Values.of(1), List.of())))
                .build(PlotTheme.LIGHT)
                .getXYPlot();
        assertThat(alone.getRenderer().getSeriesPaint(1))
                .isEqualTo(cdf.getRenderer().getSeriesPaint(0));
        assertThat(alone.getRenderer().getSeriesPaint(0))
                .isNotEqualTo(cdf.getRenderer().getSeriesPaint(1));
    }

    @Test
    void anAxisLabelThatIsTooLongIsCutToItsUnitOrFirstWord() {
        assertThat(Axis.shortened("LMP ($/MWh)", text -> text.length() < 8)).isEqualTo("$/MWh");
        assertThat(Axis.shortened("Share of scenarios", text -> text.length() < 8))
                .isEqualTo("Share");
        assertThat(Axis.shortened("Share of scenarios", text -> text.length() < 3))
                .isBlank();
    }
}
