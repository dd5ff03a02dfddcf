package org.clearline.internal.ui.charts;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import org.clearline.internal.plot.Mark;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.plot.Target;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/** Rings the selected marks of a chart. */
final class Highlight extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;
    private static final double RADIUS = 6.5;

    private final transient List<Mark> marks;
    private final PlotTheme theme;

    Highlight(List<Mark> marks, PlotTheme theme) {
        this.marks = marks;
        this.theme = theme;
    }

    @Override
    public void draw(
            Graphics2D g, XYPlot plot, Rectangle2D area, ValueAxis x, ValueAxis y, int index, PlotRenderingInfo info) {
        // A ring on the edge of the plot may reach beyond it.
        Shape clip = g.getClip();
        g.setClip(null);
        for (Mark mark : marks) {
            Line2D line = mark.on(plot, area);
            Rectangle2D box = line.getBounds2D().createIntersection(area);
            if (!area.intersectsLine(line)) {
                continue;
            }
            // FXGraphics2D skips a colour or stroke equal to its last, though changing the clip has reset the canvas's.
            g.setColor(PlotTheme.fade(theme.text(), 0));
            g.setStroke(new BasicStroke(0));
            g.setStroke(new BasicStroke(1.8f));
            if (mark.target() instanceof Target.OfScenario || box.getWidth() == 0) {
                g.setColor(theme.text());
                g.draw(new RoundRectangle2D.Double(
                        box.getX() - RADIUS,
                        box.getY() - RADIUS,
                        2 * RADIUS,
                        box.getHeight() + 2 * RADIUS,
                        2 * RADIUS,
                        2 * RADIUS));
            } else {
                double row = Math.min(60, Math.abs(y.lengthToJava2D(1, area, RectangleEdge.LEFT)));
                Shape band = new Rectangle2D.Double(area.getX() + 1, box.getY() - row / 2, area.getWidth() - 2, row);
                g.setColor(PlotTheme.fade(theme.selection(), 0.15));
                g.fill(band);
                g.setColor(theme.selection());
                g.draw(band);
            }
        }
        g.setClip(clip);
    }
}
