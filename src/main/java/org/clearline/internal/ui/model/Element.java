package org.clearline.internal.ui.model;

import java.util.OptionalInt;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.Names;

/** A part of the grid that can be selected, by its index in the grid's list. */
public record Element(Kind kind, int index) {
    /** Which list. */
    public enum Kind {
        BUS,
        BRANCH,
        UNIT,
        DC_LINE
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

    /** The bus that this is, or that this unit stands at. */
    public OptionalInt busIn(Grid grid) {
        return switch (kind) {
            case BUS -> OptionalInt.of(index);
            case UNIT -> OptionalInt.of(grid.units().get(index).bus());
            case BRANCH, DC_LINE -> OptionalInt.empty();
        };
    }

    /** How the window names it: {@code Bus 8}, {@code Branch 37 (8-30)} or {@code Unit 4}. */
    public String title(Grid grid) {
        return switch (kind) {
            case BUS -> "Bus " + grid.buses().get(index).number();
            case BRANCH -> Names.branch(grid, index);
            case DC_LINE -> Names.dcLine(grid, index);
            case UNIT -> "Unit " + (index + 1);
        };
    }
}
