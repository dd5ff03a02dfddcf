package org.clearline.internal.plot;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.PlotState;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.HorizontalAlignment;

/** Rows of charts under one heading and over one legend, which names each distinct series once. */
record Panels(String title, List<List<Chart>> rows) implements Figure {
    @Override
    public void draw(Graphics2D g, double width, double height, PlotTheme theme) {
        List<List<JFreeChart>> charts = rows.stream()
                .map(row -> row.stream().map(chart -> chart.build(theme)).toList())
                .toList();
        Styles.chart(title, "", new Cells(charts), theme).draw(g, new Rectangle2D.Double(0, 0, width, height));
    }

    /** The charts as one plot, so that JFreeChart lays out the heading and the legend around them. */
    private static final class Cells extends Plot {
        private static final long serialVersionUID = 1L;
        private static final double HEADING = 18;

        private final transient List<List<JFreeChart>> charts;

        Cells(List<List<JFreeChart>> charts) {
            this.charts = charts;
        }

        @Override
        public String getPlotType() {
            return "Panels";
        }

        @Override
        public LegendItemCollection getLegendItems() {
            Map<String, LegendItem> byName = new LinkedHashMap<>();
            charts.stream().flatMap(List::stream).forEach(chart -> {
                LegendItemCollection items = chart.getPlot().getLegendItems();
                IntStream.range(0, items.getItemCount())
                        .forEach(i -> byName.putIfAbsent(items.get(i).getLabel(), items.get(i)));
            });
            LegendItemCollection all = new LegendItemCollection();
            byName.values().forEach(all::add);
            return all;
        }

        @Override
        public void draw(Graphics2D g, Rectangle2D area, Point2D anchor, PlotState parent, PlotRenderingInfo info) {
            double height = (area.getHeight() - HEADING) / charts.size();
            for (int row = 0; row < charts.size(); row++) {
                double width = area.getWidth() / charts.get(row).size();
                for (int column = 0; column < charts.get(row).size(); column++) {
                    JFreeChart chart = charts.get(row).get(column);
                    chart.removeLegend();
                    // Its own background would cut the foot of the title above it.
                    chart.setBackgroundPaint(null);
                    if (chart.getSubtitleCount() > 0 && chart.getSubtitle(0) instanceof TextTitle heading) {
                        heading.setHorizontalAlignment(HorizontalAlignment.CENTER);
                        heading.setFont(PlotTheme.TEXT);
                        heading.setPaint(chart.getXYPlot().getDomainAxis().getLabelPaint());
                    }
                    double extra = row == 0 ? HEADING : 0;
                    double top = area.getY() + HEADING + row * height - extra;
                    // FXGraphics2D skips a font equal to its last, though restoring a clip has reset the canvas's.
                    g.setFont(PlotTheme.TITLE);
                    chart.draw(g, new Rectangle2D.Double(area.getX() + column * width, top, width, height + extra));
                }
            }
        }
    }
}
