package org.clearline.internal.plot;

import java.awt.BasicStroke;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.SeriesRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.LengthAdjustmentType;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** The look that all charts share. */
final class Styles {
    private static final List<float[]> DASHES =
            List.of(new float[] {7, 4}, new float[] {0.5f, 3.5f}, new float[] {9, 4, 0.5f, 4});

    private Styles() {}

    /** A chart with its headings at the left, and a legend below where there is more than one thing to name. */
    static JFreeChart chart(String title, String subtitle, Plot plot, PlotTheme theme) {
        JFreeChart chart = new JFreeChart(null, PlotTheme.TITLE, plot, false);
        chart.setBackgroundPaint(theme.background());
        chart.setPadding(new RectangleInsets(6, 4, 2, 4));
        chart.getRenderingHints().put(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        if (!title.isEmpty()) {
            chart.setTitle(new Heading(title, PlotTheme.TITLE, theme.text()));
        }
        if (!subtitle.isEmpty()) {
            chart.addSubtitle(new Heading(subtitle, PlotTheme.SMALL, theme.muted()));
        }
        if (plot.getLegendItems().getItemCount() > 1) {
            LegendTitle legend = new LegendTitle(plot);
            legend.setPosition(RectangleEdge.BOTTOM);
            legend.setItemFont(PlotTheme.SMALL);
            legend.setItemPaint(theme.text());
            legend.setItemLabelPadding(new RectangleInsets(1, 2, 1, 6));
            chart.addSubtitle(legend);
        }
        return chart;
    }

    static XYPlot plot(ValueAxis x, ValueAxis y, PlotTheme theme) {
        XYPlot plot = new XYPlot(null, axis(x, theme), axis(y, theme), null);
        plot.setBackgroundPaint(null);
        plot.setOutlineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(new RectangleInsets(8, 4, 2, 16));
        plot.setDomainGridlinePaint(theme.grid());
        plot.setRangeGridlinePaint(theme.grid());
        plot.setDomainGridlineStroke(new BasicStroke(1));
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setDomainGridlinesVisible(false);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        plot.setSeriesRenderingOrder(SeriesRenderingOrder.FORWARD);
        y.setAxisLineVisible(false);
        y.setTickMarksVisible(false);
        return plot;
    }

    static ValueAxis axis(ValueAxis axis, PlotTheme theme) {
        axis.setLabelFont(PlotTheme.SMALL);
        axis.setLabelPaint(theme.text());
        axis.setTickLabelFont(PlotTheme.SMALL);
        axis.setTickLabelPaint(theme.muted());
        axis.setAxisLinePaint(theme.axis());
        axis.setAxisLineStroke(new BasicStroke(1));
        axis.setTickMarkPaint(theme.axis());
        return axis;
    }

    /** Solid for dash 0, then dashed, dotted and dash-dotted. */
    static Stroke stroke(double width, int dash) {
        float[] pattern = dash == 0 ? null : DASHES.get((dash - 1) % DASHES.size());
        return new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND, 1, pattern, 0);
    }

    /** A key long enough for a solid line, which lets a legend fit a narrow chart. */
    static Shape shortKey() {
        return new Line2D.Double(-5, 0, 5, 0);
    }

    static XYLineAndShapeRenderer lines() {
        XYLineAndShapeRenderer lines = new XYLineAndShapeRenderer(true, false);
        lines.setDrawSeriesLineAsPath(true);
        lines.setLegendLine(new Line2D.Double(-11, 0, 11, 0));
        return lines;
    }

    /** Flat rectangles, each with the x and y interval of its item. */
    static XYBarRenderer boxes() {
        XYBarRenderer boxes = new XYBarRenderer();
        boxes.setUseYInterval(true);
        boxes.setBarPainter(new StandardXYBarPainter());
        boxes.setShadowVisible(false);
        boxes.setLegendBar(new Rectangle2D.Double(-5, -5, 10, 10));
        return boxes;
    }

    /** A dashed upright line, with its label at the top on the side that has more room, or else at the bottom left. */
    static void rule(XYPlot plot, double x, String label, boolean labelAtTop, PlotTheme theme) {
        ValueMarker rule = new ValueMarker(x, theme.muted(), stroke(1, 1));
        boolean left = x > plot.getDomainAxis().getRange().getCentralValue();
        rule.setLabel(label);
        rule.setLabelFont(PlotTheme.SMALL);
        rule.setLabelPaint(theme.text());
        rule.setLabelBackgroundColor(PlotTheme.fade(theme.background(), 0.8));
        rule.setLabelOffsetType(LengthAdjustmentType.EXPAND);
        rule.setLabelOffset(new RectangleInsets(1, 5, 3, 5));
        if (labelAtTop) {
            rule.setLabelAnchor(left ? RectangleAnchor.TOP_LEFT : RectangleAnchor.TOP_RIGHT);
            rule.setLabelTextAnchor(left ? TextAnchor.TOP_RIGHT : TextAnchor.TOP_LEFT);
        } else {
            rule.setLabelAnchor(RectangleAnchor.BOTTOM_LEFT);
            rule.setLabelTextAnchor(TextAnchor.BOTTOM_RIGHT);
        }
        plot.addDomainMarker(rule, Layer.FOREGROUND);
    }
}
