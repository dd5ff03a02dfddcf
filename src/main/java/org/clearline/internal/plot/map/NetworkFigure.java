package org.clearline.internal.plot.map;

import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.plot.Figure;
import org.clearline.internal.plot.PlotTheme;
import org.clearline.internal.plot.Target;
import org.clearline.internal.support.Progress;

/**
 * The map with its legend: the one renderer for the screen and for files.
 *
 * @param captioned whether it shows the data's caption, which on screen the window does itself
 */
public record NetworkFigure(
        MapContent content, Positions positions, Viewport viewport, Optional<Target> selected, boolean captioned)
        implements Figure {
    private static final double PANEL_HEADING = 20;
    private static final double LEGEND_SHARE = 0.18;

    /** The whole network, laid out afresh, with its prices and the usual layers. */
    public static NetworkFigure of(MapData data, Progress progress) {
        return of(data, Map.of(), progress);
    }

    /** The same, with some buses in given places. */
    public static NetworkFigure of(MapData data, Map<Integer, Point> places, Progress progress) {
        Positions positions = MapLayout.of(data.grid(), places, progress);
        return new NetworkFigure(
                new MapContent(data, Shading.PRICE, Layer.usual()),
                positions,
                Viewport.fit(positions),
                Optional.empty(),
                true);
    }

    /** The same view for a file: with its caption, and with nothing selected. */
    public NetworkFigure forExport() {
        return new NetworkFigure(content, positions, viewport, Optional.empty(), true);
    }

    @Override
    public String title() {
        return "Network";
    }

    @Override
    public void draw(Graphics2D g, double width, double height, PlotTheme theme) {
        g.setColor(theme.background());
        g.fill(new Rectangle2D.Double(0, 0, width, height));
        Caption header = new Caption(content.data, captioned, width);
        Legend legend = legend(width, height);
        Symbols symbols = new Symbols(g, theme);
        List<Projection> projections = projections(width, header.height(), height - legend.height());
        for (int i = 0; i < projections.size(); i++) {
            Sheet sheet = new Sheet(content, positions, projections.get(i));
            Panel panel = content.panels.get(i);
            Shape outer = g.getClip();
            g.clip(sheet.area);
            new NetworkPainter(sheet, panel, symbols).paint(selected);
            new LabelPainter(sheet, panel, symbols).paint(selected);
            g.setClip(outer);
            double x = sheet.area.getCenterX() - Symbols.width(panel.heading(), PlotTheme.TEXT) / 2;
            symbols.text(panel.heading(), PlotTheme.TEXT, theme.text(), x, sheet.area.getY() - 6);
            symbols.stroke(sheet.area, theme.grid(), 1);
            if (i > 0) {
                Rectangle2D area = sheet.area;
                Line2D divider = new Line2D.Double(area.getX(), area.getY(), area.getX(), area.getMaxY());
                symbols.stroke(divider, theme.background(), 7);
                symbols.stroke(divider, theme.axis(), 1);
            }
        }
        header.paint(symbols);
        legend.paint(symbols, height - legend.height());
    }

    /** How each panel lies in a figure of this size. All have one scale and one centre. */
    public List<Projection> projections(double width, double height) {
        return projections(
                width,
                new Caption(content.data, captioned, width).height(),
                height - legend(width, height).height());
    }

    /** Where a panel draws a bus, or the middle of a branch or DC line. */
    public Point2D pointOf(Projection panel, Target target) {
        Sheet sheet = new Sheet(content, positions, panel);
        return target instanceof Target.OfBus bus
                ? new Point2D.Double(sheet.x[bus.bus()], sheet.y[bus.bus()])
                : sheet.middle(content.linkOf(target));
    }

    /** The bus, branch or DC line at a point of a panel. */
    public Optional<Target> targetAt(Projection panel, double x, double y) {
        return panel.panel().contains(x, y) ? new Sheet(content, positions, panel).targetAt(x, y) : Optional.empty();
    }

    /** A file names every sign; on screen the network comes first. */
    private Legend legend(double width, double height) {
        return new Legend(content, width, captioned ? Double.POSITIVE_INFINITY : LEGEND_SHARE * height);
    }

    private List<Projection> projections(double width, double top, double bottom) {
        int count = content.panels.size();
        double from = top + (count > 1 ? PANEL_HEADING : 0);
        double wide = Math.max(1, Math.floor(width / count));
        return IntStream.range(0, count)
                .mapToObj(i -> viewport.onto(
                        new Rectangle2D.Double(i * wide, from, wide, Math.max(1, Math.floor(bottom - from)))))
                .toList();
    }
}
