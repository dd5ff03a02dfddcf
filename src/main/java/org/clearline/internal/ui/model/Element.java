package org.clearline.internal.ui.model;

import java.util.Optional;
import java.util.OptionalInt;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Limit;
import org.clearline.internal.plot.Names;
import org.clearline.internal.plot.Target;

/**
 * A part of the grid that can be selected, by its index in the grid's list; or a limit, an interface or a contingency.
 *
 * @param limit present for the kind {@code LIMIT} alone, whose index means nothing
 */
public record Element(Kind kind, int index, Optional<Target.OfLimit> limit) {
    public Element(Kind kind, int index) {
        this(kind, index, Optional.empty());
    }

    /** Which list. */
    public enum Kind {
        BUS,
        BRANCH,
        UNIT,
        DC_LINE,
        LIMIT
    }

    public static Element bus(int index) {
        return new Element(Kind.BUS, index);
    }

    public static Element branch(int index) {
        return new Element(Kind.BRANCH, index);
    }

    public static Element unit(int index) {
        return new Element(Kind.UNIT, index);
    }

    public static Element dcLine(int index) {
        return new Element(Kind.DC_LINE, index);
    }

    public static Element of(Target.OfLimit limit) {
        return new Element(Kind.LIMIT, -1, Optional.of(limit));
    }

    /** What stands for a limit on flow: a rating is selected as its branch. */
    public static Element of(Limit limit, Grid grid) {
        return Target.of(limit, grid) instanceof Target.OfLimit other
                ? of(other)
                : branch(limit.subject().branch());
    }

    /** The bus that this is, or that this unit stands at. */
    public OptionalInt busIn(Grid grid) {
        return switch (kind) {
            case BUS -> OptionalInt.of(index);
            case UNIT -> OptionalInt.of(grid.units().get(index).bus());
            case BRANCH, DC_LINE, LIMIT -> OptionalInt.empty();
        };
    }

    /** How the window names it: {@code Bus 8}, {@code Branch 37 (8-30)} or {@code Unit 4}. */
    public String title(Grid grid) {
        return switch (kind) {
            case BUS -> "Bus " + grid.buses().get(index).number();
            case BRANCH -> Names.branch(grid, index);
            case DC_LINE -> Names.dcLine(grid, index);
            case UNIT -> "Unit " + (index + 1);
            case LIMIT -> limit.orElseThrow().name();
        };
    }
}
