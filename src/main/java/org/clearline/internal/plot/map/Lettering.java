package org.clearline.internal.plot.map;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.clearline.internal.plot.PlotTheme;
import org.jspecify.annotations.Nullable;

/** Puts text beside things, first come first served, and leaves out whatever has no room. */
final class Lettering {
    private static final double CELL = 3;
    private static final double LEADER_GAP = 5;
    private static final double SPACE = 4;
    private static final double HEIGHT = 10;
    private static final List<Integer> TURNS = List.of(0, 4, 1, -1, 3, -3, 2, -2);

    private final Symbols symbols;
    private final Rectangle2D area;
    private final int columns;
    private final BitSet taken = new BitSet();
    /** The part of what is taken that not even a tag may cover. */
    private final BitSet kept = new BitSet();

    private final List<Tag> tags = new ArrayList<>();

    private record Tag(String text, Color colour, Point2D at, Rectangle2D box) {}

    Lettering(Symbols symbols, Rectangle2D area) {
        this.symbols = symbols;
        this.area = area;
        columns = (int) (area.getWidth() / CELL) + 1;
    }

    /** Keeps labels off a square, and tags too unless it may be covered at need. */
    void reserve(double x, double y, double radius, boolean mayCover) {
        Rectangle2D square = new Rectangle2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        take(taken, square);
        if (!mayCover) {
            take(kept, square);
        }
    }

    private void take(BitSet cells, Rectangle2D box) {
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            cells.set(row * columns + column(box.getMinX()), row * columns + column(box.getMaxX()) + 1);
        }
    }

    /** Writes text on a plate with a leader to a point: clear of the buses if it can, and always of other tags. */
    void tag(String text, Color colour, Point2D at, double towards) {
        double width = Symbols.width(text, Symbols.TAG) + 8;
        for (boolean mayCover : new boolean[] {false, true}) {
            for (double distance = 10; distance < (mayCover ? 45 : 30); distance += 6) {
                Rectangle2D box = room(mayCover ? kept : taken, width, HEIGHT + 4, at, distance, towards);
                if (box != null) {
                    take(taken, grown(box, 1));
                    take(kept, grown(box, 1));
                    tags.add(new Tag(text, colour, at, box));
                    return;
                }
            }
        }
    }

    /** Writes text on a plate in the top left corner, before anything else can take that. */
    void heading(String text, Color colour) {
        Rectangle2D box = new Rectangle2D.Double(
                area.getX() + 5, area.getY() + 5, Symbols.width(text, Symbols.TAG) + 8, HEIGHT + 4);
        take(taken, grown(box, 1));
        take(kept, grown(box, 1));
        tags.add(new Tag(text, colour, new Point2D.Double(box.getX(), box.getCenterY()), box));
    }

    /** Draws the tags, over all else, and their leaders below them all. */
    void finish() {
        for (Tag tag : tags) {
            Point2D centre =
                    new Point2D.Double(tag.box().getCenterX(), tag.box().getCenterY());
            double clear = LEADER_GAP / centre.distance(tag.at());
            double x = tag.at().getX() + clear * (centre.getX() - tag.at().getX());
            double y = tag.at().getY() + clear * (centre.getY() - tag.at().getY());
            symbols.stroke(new Line2D.Double(x, y, centre.getX(), centre.getY()), tag.colour(), 0.9);
        }
        for (Tag tag : tags) {
            Rectangle2D box = tag.box();
            Shape plate = new RoundRectangle2D.Double(box.getX(), box.getY(), box.getWidth(), box.getHeight(), 6, 6);
            symbols.g.setColor(symbols.theme.background());
            symbols.g.fill(plate);
            symbols.stroke(plate, tag.colour(), 1);
            symbols.text(tag.text(), Symbols.TAG, tag.colour(), box.getX() + 4, box.getMaxY() - 3.4);
        }
    }

    /** Writes plain text beside a point if it can stay {@code apart} from all else; returns whether it did. */
    boolean label(String text, Point2D at, double distance, double towards, double apart) {
        Rectangle2D box = room(taken, Symbols.width(text, Symbols.LABEL), HEIGHT - 2, at, distance, towards);
        if (box != null) {
            take(taken, grown(box, apart + 0.5));
            // Two numbers side by side would read as one.
            take(
                    taken,
                    new Rectangle2D.Double(
                            box.getX() - SPACE, box.getY(), box.getWidth() + 2 * SPACE, box.getHeight()));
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
            BitSet avoided, double width, double height, Point2D at, double distance, double towards) {
        for (int turn : TURNS) {
            double cos = Math.cos(towards + turn * Math.PI / 4);
            double sin = Math.sin(towards + turn * Math.PI / 4);
            double out = Math.min((distance + width / 2) / Math.abs(cos), (distance + height / 2) / Math.abs(sin));
            Rectangle2D box = new Rectangle2D.Double(
                    at.getX() + out * cos - width / 2, at.getY() + out * sin - height / 2, width, height);
            if (area.contains(grown(box, 1)) && isFree(avoided, box)) {
                return box;
            }
        }
        return null;
    }

    private boolean isFree(BitSet avoided, Rectangle2D box) {
        for (int row = row(box.getMinY() + 1); row <= row(box.getMaxY() - 1); row++) {
            int next = avoided.nextSetBit(row * columns + column(box.getMinX() + 1));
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
