package org.clearline.internal.plot;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;

/**
 * A place in a chart that can be pointed at: a point, or a stretch such as a bar, in the units of the axes.
 *
 * @param text its tooltip
 */
public record Mark(Target target, double x1, double y1, double x2, double y2, String text) {
    static Mark at(Target target, double x, double y, String text) {
        return new Mark(target, x, y, x, y, text);
    }

    /** Where it lies once the plot is drawn in this area. */
    public Line2D on(XYPlot plot, Rectangle2D dataArea) {
        ValueAxis x = plot.getDomainAxis();
        ValueAxis y = plot.getRangeAxis();
        return new Line2D.Double(
                x.valueToJava2D(x1, dataArea, RectangleEdge.BOTTOM),
                y.valueToJava2D(y1, dataArea, RectangleEdge.LEFT),
                x.valueToJava2D(x2, dataArea, RectangleEdge.BOTTOM),
                y.valueToJava2D(y2, dataArea, RectangleEdge.LEFT));
    }
}
