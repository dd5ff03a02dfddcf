package org.clearline.internal.plot.map;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.plot.ColourScale;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.PlotTheme;

/** The strip below the map: the colour scale, then a key to each sign that is in use, wrapped to the width. Where
 * room is short, the keys to the plainest signs are left out. */
final class Legend {
    private static final double WIDE_BAR = 170;
    private static final double NARROW_BAR = 130;
    private static final double ROW = 20;
    private static final double SIGN = 34;
    private static final double PAD = 10;
    private static final double SCALE_HEIGHT = 46;

    private final MapContent content;
    private final List<Key> keys = new ArrayList<>();
    private final List<Point2D> places = new ArrayList<>();
    private final double height;
    private final double bar;

    /** Draws a sign along a short level line. */
    private interface Sign {
        void draw(Symbols symbols, Line2D line, Point2D middle);
    }

    private record Key(String text, Sign sign) {}

    Legend(MapContent content, double width, double mostHeight) {
        this.content = content;
        List<Marked> marked =
                content.panels.stream().map(panel -> Marked.in(content, panel)).toList();
        addShortfalls(marked);
        addMarks(marked);
        addElements();
        boolean narrow = width < 3.2 * WIDE_BAR && mostHeight < 2 * SCALE_HEIGHT;
        bar = narrow ? NARROW_BAR : WIDE_BAR;
        boolean below = content.hasPrices() && !narrow && width < 2.4 * bar;
        double left = content.hasPrices() && !below ? bar + 2 * PAD : PAD;
        double x = left;
        double y = below ? SCALE_HEIGHT + 4 : 6;
        for (Key key : keys) {
            double wide = SIGN + Symbols.width(key.text(), Symbols.LABEL);
            if (x > left && x + wide > width - PAD / 2) {
                if (y + 2 * ROW > Math.max(SCALE_HEIGHT, mostHeight - 4)) {
                    break;
                }
                x = left;
                y += ROW;
            }
            places.add(new Point2D.Double(x, y + ROW / 2));
            x += wide + (narrow ? 7 : 10);
        }
        keys.subList(places.size(), keys.size()).clear();
        height = Math.ceil(Math.max(content.hasPrices() ? SCALE_HEIGHT : 0, y + ROW) + 4);
    }

    double height() {
        return height;
    }

    List<String> texts() {
        return keys.stream().map(Key::text).toList();
    }

    void paint(Symbols symbols, double top) {
        if (content.hasPrices()) {
            scale(symbols, top);
        }
        for (int i = 0; i < keys.size(); i++) {
            double x = places.get(i).getX();
            double y = top + places.get(i).getY();
            keys.get(i)
                    .sign()
                    .draw(
                            symbols,
                            new Line2D.Double(x + 3, y, x + SIGN - 9, y),
                            new Point2D.Double(x + SIGN / 2 - 3, y));
            symbols.text(keys.get(i).text(), Symbols.LABEL, symbols.theme.text(), x + SIGN, y + 3.6);
        }
    }

    private void addMarks(List<Marked> marked) {
        add(marked.stream().anyMatch(in -> !in.overloaded().isEmpty()), "Overload", (symbols, line, middle) -> {
            symbols.overloaded(inner(line), 0.8);
            symbols.stroke(inner(line), symbols.theme.warm(), 3.5);
        });
        add(
                marked.stream().anyMatch(in -> !in.binding().isEmpty()),
                "Binding, shadow $/MWh",
                (symbols, line, middle) -> symbols.binding(line, middle, 0, 0.1, 1, false));
        add(
                marked.stream()
                        .anyMatch(in -> !in.outages().isEmpty() || !in.lost().isEmpty()),
                "Contingency",
                (symbols, line, middle) -> symbols.outage(middle, 5.5));
        add(marked.stream().anyMatch(in -> !in.interfaces().isEmpty()), "Interface", (symbols, line, middle) -> {
            symbols.stroke(line, symbols.theme.muted(), 1);
            symbols.crossed(middle, 0, false);
        });
        add(
                marked.stream().anyMatch(in -> !in.missed().isEmpty()),
                "ITS missed",
                (symbols, line, middle) -> symbols.missed(inner(line)));
        add(
                marked.stream().anyMatch(in -> !in.invented().isEmpty()),
                "ITS invented",
                (symbols, line, middle) -> symbols.invented(inner(line)));
        add(
                marked.stream().anyMatch(in -> !in.frequent().isEmpty()),
                "Binds (% of scenarios)",
                (symbols, line, middle) -> symbols.frequency(inner(line), 0.5));
        add(
                marked.stream().anyMatch(in -> !in.blocking().isEmpty()),
                "Limit in the way",
                (symbols, line, middle) -> symbols.blocking(line));
    }

    private void addShortfalls(List<Marked> marked) {
        boolean infeasible = content.data.diagnosis().isPresent();
        add(
                marked.stream().anyMatch(in -> in.shortfallMw().stream().anyMatch(mw -> mw > Certificate.TOLERANCE)),
                infeasible ? "Load that cannot be served" : "Load shed",
                (symbols, line, middle) -> symbols.shortfall(middle.getX(), middle.getY() - 2, true, 1));
        add(
                marked.stream().anyMatch(in -> in.shortfallMw().stream().anyMatch(mw -> mw < -Certificate.TOLERANCE)),
                infeasible ? "Output that cannot be taken" : "Curtailed",
                (symbols, line, middle) -> symbols.shortfall(middle.getX(), middle.getY() + 2, false, 1));
    }

    private void addElements() {
        Grid grid = content.grid;
        add(
                IntStream.range(0, grid.branches().size()).anyMatch(k -> !grid.isClosed(k))
                        || grid.dcLines().stream().anyMatch(line -> !line.inService()),
                "Out of service",
                (symbols, line, middle) -> symbols.out(line, middle, 4));
        add(
                grid.dcLines().stream().anyMatch(DcLine::inService),
                "DC line",
                (symbols, line, middle) -> symbols.dcLine(line));
        boolean flows = content.has(Layer.FLOWS) && content.hasPrices();
        List<String> classes = List.of(flows ? "Loaded <50%" : "Branch", "50–80%", "80–100%");
        for (int i = 0; i < classes.size(); i++) {
            int loadingClass = i;
            add(i == 0 || flows, classes.get(i), (symbols, line, middle) -> {
                symbols.linePen(loadingClass, 1);
                symbols.g.draw(line);
                if (flows) {
                    symbols.arrow(middle, 0, 3.4 + 0.8 * loadingClass);
                }
            });
        }
        add(
                content.panels.stream()
                        .anyMatch(panel -> panel.shade().size() == 0
                                || panel.shade().stream().anyMatch(Double::isNaN)),
                content.hasPrices() ? "Bus with no price" : "Bus",
                (symbols, line, middle) -> symbols.bus(middle.getX(), middle.getY(), 4.5, null));
        add(
                content.has(Layer.UNITS) && !grid.units().isEmpty(),
                content.hasPrices() ? "Units, up to " + NumberText.fixed(content.largestOutputMw, 0) + " MW" : "Units",
                (symbols, line, middle) -> symbols.unit(middle.getX(), middle.getY(), 6));
    }

    private void add(boolean inUse, String text, Sign sign) {
        if (inUse) {
            keys.add(new Key(text, sign));
        }
    }

    private static Line2D inner(Line2D line) {
        return new Line2D.Double(line.getX1() + 5, line.getY1(), line.getX2() - 5, line.getY2());
    }

    private void scale(Symbols symbols, double top) {
        ColourScale scale = content.scale;
        PlotTheme theme = symbols.theme;
        symbols.text(content.shading.legend(), Symbols.TAG, theme.text(), PAD, top + 16);
        List<Color> colours = scale.colours(theme);
        for (int x = 0; x < bar; x += 2) {
            symbols.g.setColor(colours.get((int) (x * (ColourScale.STEPS - 1) / (bar - 2))));
            symbols.g.fill(new Rectangle2D.Double(PAD + x, top + 21, Math.min(3, bar - x), 10));
        }
        symbols.stroke(new Rectangle2D.Double(PAD, top + 21, bar, 10), theme.axis(), 0.6);
        symbols.stroke(new Line2D.Double(PAD + bar / 2, top + 29, PAD + bar / 2, top + 33), theme.muted(), 1);
        int decimals = scale.high() - scale.low() < 10 ? 2 : scale.high() - scale.low() < 200 ? 1 : 0;
        List<String> ticks = List.of(
                (scale.clipsLow() ? "≤ " : "") + NumberText.fixed(scale.low(), decimals),
                scale.difference() ? "0" : NumberText.fixed(scale.middle(), decimals),
                (scale.clipsHigh() ? "≥ " : "")
                        + (scale.difference()
                                ? NumberText.signed(scale.high(), decimals)
                                : NumberText.fixed(scale.high(), decimals)));
        // Where the three would touch, the middle one is left out.
        boolean crowded = Symbols.width(String.join(" ", ticks), Symbols.LABEL) > bar;
        for (int i = 0; i < 3; i += crowded ? 2 : 1) {
            double x = PAD + i * (bar - Symbols.width(ticks.get(i), Symbols.LABEL)) / 2;
            symbols.text(ticks.get(i), Symbols.LABEL, theme.muted(), x, top + 43);
        }
    }
}
