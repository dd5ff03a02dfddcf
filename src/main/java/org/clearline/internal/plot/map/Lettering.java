package org.clearline.internal.plot.map;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.BitSet;
import java.util.List;
import org.clearline.internal.plot.PlotTheme;
import org.jspecify.annotations.Nullable;

/** Puts text beside things, first come first served, and leaves out whatever has no room. */
final class Lettering {
    private static final double CELL = 3;
    private static final double HEIGHT = 10;
    private static final List<Integer> TURNS = List.of(0, 4, 1, -1, 3, -3, 2, -2);

    private final Symbols symbols;
    private final Rectangle2D area;
    private final int columns;
    private final BitSet taken = new BitSet();

    Lettering(Symbols symbols, Rectangle2D area) {
        this.symbols = symbols;
        this.area = area;
        columns = (int) (area.getWidth() / CELL) + 1;
    }

    /** Keeps text off a square. */
    void reserve(double x, double y, double radius) {
        take(new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    void take(Rectangle2D box) {
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            taken.set(row * columns + column(box.getMinX()), row * columns + column(box.getMaxX()) + 1);
        }
    }

    /**
     * Writes text on a plate near a point, further off with a leader if it must. Where the map is so dense that
     * nothing is free, it is left out.
     */
    void tag(String text, Color colour, Point2D at, double towards) {
        double width = Symbols.width(text, Symbols.TAG) + 8;
        for (double distance = 11; distance < 50; distance += 9) {
            Rectangle2D box = room(width, HEIGHT + 5, at, distance, towards, 0);
            if (box != null) {
                if (distance > 11) {
                    symbols.stroke(
                            new Line2D.Double(at, new Point2D.Double(box.getCenterX(), box.getCenterY())), colour, 0.8);
                }
                Shape plate = new RoundRectangle2D.Double(box.getX(), box.getY(), width, box.getHeight(), 6, 6);
                symbols.g.setColor(symbols.theme.background());
                symbols.g.fill(plate);
                symbols.stroke(plate, colour, 1);
                symbols.text(text, Symbols.TAG, colour, box.getX() + 4, box.getMaxY() - 3.8);
                return;
            }
        }
    }

    /** Writes plain text beside a point if it can stay {@code apart} from all else; returns whether it did. */
    boolean label(String text, Point2D at, double distance, double towards, double apart) {
        Rectangle2D box = room(Symbols.width(text, Symbols.LABEL), HEIGHT - 2, at, distance, towards, apart);
        if (box != null) {
            if (apart > 0) {
                symbols.g.setColor(PlotTheme.fade(symbols.theme.background(), 0.75));
                symbols.g.fill(grown(box, 1.5));
            }
            symbols.text(text, Symbols.LABEL, symbols.theme.text(), box.getX(), box.getMaxY() - 0.4);
        }
        return box != null;
    }

    boolean isTaken(double x, double y) {
        return taken.get(row(y) * columns + column(x));
    }

    private @Nullable Rectangle2D room(
            double width, double height, Point2D at, double distance, double towards, double apart) {
        for (int turn : TURNS) {
            double cos = Math.cos(towards + turn * Math.PI / 4);
            double sin = Math.sin(towards + turn * Math.PI / 4);
            double out = Math.min((distance + width / 2) / Math.abs(cos), (distance + height / 2) / Math.abs(sin));
            Rectangle2D box = new Rectangle2D.Double(
                    at.getX() + out * cos - width / 2, at.getY() + out * sin - height / 2, width, height);
            if (area.contains(grown(box, 1)) && isFree(box)) {
                take(grown(box, apart + 0.5));
                return box;
            }
        }
        return null;
    }

    private boolean isFree(Rectangle2D box) {
        for (int row = row(box.getMinY() + 1); row <= row(box.getMaxY() - 1); row++) {
            int next = taken.nextSetBit(row * columns + column(box.getMinX() + 1));
            if (next >= 0 && next <= row * columns + column(box.getMaxX() - 1)) {
                return false;
            }
        }
        return true;
    }

    private static Rectangle2D grown(Rectangle2D box, double by) {
        return new Rectangle2D.Double(
                box.getX() - by, box.getY() - by, box.getWidth() + 2 * by, box.getHeight() + 2 * by);
    }

    private int column(double x) {
        return (int) (Math.max(0, Math.min(area.getWidth(), x - area.getX())) / CELL);
    }

    private int row(double y) {
        return (int) (Math.max(0, Math.min(area.getHeight(), y - area.getY())) / CELL);
    }
}
