package org.clearline.internal.plot.map;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.clearline.internal.plot.Ink;
import org.clearline.internal.plot.PlotTheme;
import org.jspecify.annotations.Nullable;

/** The map's signs, drawn alike on the network and in its legend. No two differ by colour alone. */
final class Symbols {
    static final Font LABEL = PlotTheme.SMALL.deriveFont(10f);
    static final Font TAG = LABEL.deriveFont(Font.BOLD);
    static final FontRenderContext METRICS = new FontRenderContext(null, true, true);
    /** Where each class of loading but the last ends. */
    static final List<Double> LOADINGS = List.of(0.5, 0.8, 1.001);

    final Graphics2D g;
    final PlotTheme theme;

    Symbols(Graphics2D g, PlotTheme theme) {
        this.g = g;
        this.theme = theme;
    }

    static double width(String text, Font font) {
        return font.getStringBounds(text, METRICS).getWidth();
    }

    static int loadingClass(double loading) {
        int below = 0;
        while (below < LOADINGS.size() && loading >= LOADINGS.get(below)) {
            below++;
        }
        return below;
    }

    /** For the lines that ITS missed or invented: its orange, deep enough to write in. */
    Color mistakeColour() {
        return theme.pick(0xa86400, Ink.ITS.onDark());
    }

    Color frequencyColour() {
        return Ink.FREQUENCY.on(theme);
    }

    /** Takes the pen for lines of a class of loading. */
    void linePen(int loadingClass, double weight) {
        g.setColor(
                switch (loadingClass) {
                    case 0 -> theme.pick(0x87919c, 0x8a94a0);
                    case 1 -> theme.pick(0x68727d, 0xa5afba);
                    case 2 -> theme.pick(0x4a535d, 0xbfc7d0);
                    default -> theme.warm();
                });
        g.setStroke(new BasicStroke(
                (float) (weight * (1 + 0.85 * loadingClass)), BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL));
    }

    void arrow(Point2D at, double heading, double size) {
        double cos = size * Math.cos(heading);
        double sin = size * Math.sin(heading);
        Path2D head = new Path2D.Double();
        head.moveTo(at.getX() + cos, at.getY() + sin);
        head.lineTo(at.getX() - 0.8 * cos - 0.8 * sin, at.getY() - 0.8 * sin + 0.8 * cos);
        head.lineTo(at.getX() - 0.4 * cos, at.getY() - 0.4 * sin);
        head.lineTo(at.getX() - 0.8 * cos + 0.8 * sin, at.getY() - 0.8 * sin - 0.8 * cos);
        head.closePath();
        g.fill(head);
    }

    /** A heavy line with a large arrowhead. Its share of the largest shadow price sets its width. */
    void binding(Shape route, Point2D middle, double heading, double share, double weight, boolean overloaded) {
        Color ink = overloaded ? theme.warm() : theme.text();
        double width = Math.max(0.7, weight) * (3.2 + 3 * Math.sqrt(Math.min(1, share)));
        stroke(route, theme.background(), width + 2);
        stroke(route, ink, width);
        g.setColor(theme.background());
        arrow(middle, heading, 1.1 * width + 5);
        g.setColor(ink);
        arrow(middle, heading, 1.1 * width + 3.2);
    }

    /** A broad red glow under the line. */
    void overloaded(Shape route, double weight) {
        stroke(route, PlotTheme.fade(theme.warm(), 0.35), 16 * Math.max(0.8, weight));
    }

    /** A bar across a branch of an interface. */
    void crossed(Point2D middle, double heading, boolean overloaded) {
        double dx = -8 * Math.sin(heading);
        double dy = 8 * Math.cos(heading);
        Shape bar = new Line2D.Double(middle.getX() - dx, middle.getY() - dy, middle.getX() + dx, middle.getY() + dy);
        stroke(bar, theme.background(), 6);
        stroke(bar, overloaded ? theme.warm() : theme.text(), 3.5);
    }

    /** A ringed cross on a branch that is in service, and whose loss is guarded against. */
    void outage(Point2D middle, double radius) {
        Shape ring = disc(middle.getX(), middle.getY(), radius);
        g.setColor(theme.background());
        g.fill(ring);
        stroke(ring, theme.text(), radius / 4.5);
        stroke(cross(middle, 0.45 * radius), theme.text(), radius / 4);
    }

    /** A solid outline around the line. */
    void missed(Shape route) {
        stroke(sleeve(route), theme.background(), 4);
        stroke(sleeve(route), mistakeColour(), 2);
    }

    /** A dotted outline around the line. */
    void invented(Shape route) {
        stroke(sleeve(route), theme.background(), 4);
        stroke(sleeve(route), mistakeColour(), 2.4, 0.1f, 4.2f);
    }

    void frequency(Shape route, double share) {
        stroke(route, PlotTheme.fade(frequencyColour(), 0.3 + 0.3 * share), 5 + 13 * share);
    }

    /** A dashed line, crossed out where there is room. */
    void out(Shape route, Point2D middle, double size) {
        stroke(route, theme.muted(), Math.min(1.2, size / 3), 2, 4);
        Shape cross = cross(middle, size);
        stroke(cross, theme.background(), size);
        stroke(cross, theme.warm(), size / 2);
    }

    void dcLine(Shape route) {
        stroke(route, theme.muted(), 1.6, 9, 4, 0.5f, 4);
    }

    /** A heavy double line. */
    void blocking(Shape route) {
        stroke(route, theme.warm(), 7);
        stroke(route, theme.background(), 1.8);
    }

    /** A triangle: point down where load goes short, point up where output is left over. */
    void shortfall(double x, double y, boolean isShort, double size) {
        double tip = size * (isShort ? 10 : -10);
        Path2D triangle = new Path2D.Double();
        triangle.moveTo(x, y + tip);
        triangle.lineTo(x - 9 * size, y - tip / 2);
        triangle.lineTo(x + 9 * size, y - tip / 2);
        triangle.closePath();
        g.setColor(shortfallColour(isShort));
        g.fill(triangle);
        stroke(triangle, theme.text(), 1.2);
    }

    Color shortfallColour(boolean isShort) {
        return (isShort ? Ink.ALARM : Ink.PRICE).on(theme);
    }

    void unit(double x, double y, double radius) {
        Shape square = new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        g.setColor(PlotTheme.fade(theme.background(), 0.65));
        g.fill(square);
        g.setColor(theme.muted());
        g.setStroke(new BasicStroke((float) Math.min(1.1, radius / 5)));
        g.draw(square);
    }

    /** A disc with a rim, or from afar a dot. With no colour it is a dot of grey. */
    void bus(double x, double y, double radius, @Nullable Color colour) {
        if (colour != null && radius >= 2) {
            g.setColor(theme.muted());
            g.fill(disc(x, y, radius + 0.3));
        }
        g.setColor(colour == null ? theme.muted() : colour);
        if (radius < 2) {
            g.fill(new Rectangle2D.Double(x - 0.9 * radius, y - 0.9 * radius, 1.8 * radius, 1.8 * radius));
        } else {
            g.fill(disc(x, y, colour == null ? 0.75 * radius : radius - Math.min(0.6, radius / 10)));
        }
    }

    void text(String text, Font font, Color colour, double x, double baseline) {
        g.setFont(font);
        g.setColor(colour);
        g.drawString(text, (float) x, (float) baseline);
    }

    void stroke(Shape shape, Color colour, double width, float... dashes) {
        g.setColor(colour);
        g.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashes.length == 0 ? null : dashes,
                0));
        g.draw(shape);
    }

    static Shape disc(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Shape cross(Point2D middle, double size) {
        Path2D cross = new Path2D.Double();
        for (int side : new int[] {-1, 1}) {
            cross.moveTo(middle.getX() - size, middle.getY() - side * size);
            cross.lineTo(middle.getX() + size, middle.getY() + side * size);
        }
        return cross;
    }

    private static Shape sleeve(Shape route) {
        return new BasicStroke(15, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND).createStrokedShape(route);
    }
}
