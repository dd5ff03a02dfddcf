package org.clearline.internal.plot;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Ratings;

/** How figures name the elements of a grid. */
public final class Names {
    private Names() {}

    /** {@code Bus 8 (Olive)}, or {@code Bus 8} where it has no name. */
    public static String bus(Grid grid, int bus) {
        Bus it = grid.buses().get(bus);
        return "Bus " + it.number()
                + (it.name().isBlank() ? "" : " (" + it.name().strip() + ")");
    }

    /** {@code Unit 4 (101_STEAM_3, Coal)}, or {@code Unit 4} where it has neither name nor fuel. */
    public static String unit(Grid grid, int unit) {
        String more = nameAndFuel(grid.units().get(unit));
        return "Unit " + (unit + 1) + (more.isEmpty() ? "" : " (" + more + ")");
    }

    /** Those of the two that it has. */
    public static String nameAndFuel(Unit unit) {
        return Stream.of(unit.name(), unit.fuel())
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** {@code Branch 37 (8-30)}. */
    public static String branch(Grid grid, int branch) {
        return "B" + grid.branchLabel(branch).substring(1);
    }

    /** {@code DC line 1 (113-316)}. */
    public static String dcLine(Grid grid, int line) {
        DcLine it = grid.dcLines().get(line);
        return "DC line " + (line + 1) + " (" + grid.buses().get(it.from()).number() + "-"
                + grid.buses().get(it.to()).number() + ")";
    }

    /** {@code Branch 37 (8-30)} for a rating, {@code 49-66 for the loss of 65-68} or {@code Interface West}. */
    public static String limit(Grid grid, Limit limit) {
        return limit(grid, limit.id(), limit.name(grid));
    }

    /** The same, for a limit that is known by its id and its own {@link Limit#name name}. */
    public static String limit(Grid grid, Limit.Id id, String name) {
        if (Ratings.isRating(id)) {
            return branch(grid, id.element());
        }
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
}
