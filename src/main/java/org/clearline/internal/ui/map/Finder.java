package org.clearline.internal.ui.map;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.map.Point;
import org.clearline.internal.plot.map.Positions;
import org.clearline.internal.ui.model.Element;

/** Finds elements from what the user types, and the bus or branch next to another for the keyboard. */
final class Finder {
    private static final Pattern BUS = Pattern.compile("(?:bus\\s*)?(\\d{1,9})");
    private static final Pattern BRANCH = Pattern.compile("(?:branch|line)\\s*(\\d{1,9})");
    private static final Pattern DC_LINE = Pattern.compile("dc\\s*(?:line)?\\s*(\\d{1,9})?");
    private static final Pattern ENDS =
            Pattern.compile("(?:branch|line)?\\s*(\\d{1,9})\\s*(?:[-–,>\\s]|to)+\\s*(\\d{1,9})");

    private Finder() {}

    /** Matches {@code 8} or {@code bus 8}, {@code 8-30} either way round, {@code branch 37}, {@code dc 1}, or part of a bus's name. */
    static List<Element> find(Grid grid, String typed) {
        String text = typed.strip().toLowerCase(Locale.ROOT);
        Matcher bus = BUS.matcher(text);
        if (bus.matches()) {
            return buses(grid, it -> it.number() == Integer.parseInt(bus.group(1)));
        }
        Matcher branch = BRANCH.matcher(text);
        if (branch.matches()) {
            return branches(grid, k -> k + 1 == Integer.parseInt(branch.group(1)));
        }
        Matcher dc = DC_LINE.matcher(text);
        if (dc.matches() && !grid.dcLines().isEmpty()) {
            return dcLines(grid, i -> dc.group(1) == null || i + 1 == Integer.parseInt(dc.group(1)));
        }
        Matcher ends = ENDS.matcher(text);
        if (ends.matches()) {
            int one = Integer.parseInt(ends.group(1));
            int other = Integer.parseInt(ends.group(2));
            return links(grid, (from, to) -> {
                int first = grid.buses().get(from).number();
                int second = grid.buses().get(to).number();
                return (first == one && second == other) || (first == other && second == one);
            });
        }
        return buses(
                grid,
                it -> !text.isEmpty() && it.name().toLowerCase(Locale.ROOT).contains(text));
    }

    /** The nearest bus within 60 degrees of a direction, where a step aside counts double. */
    static OptionalInt busTowards(Positions positions, Point from, int dx, int dy) {
        OptionalInt best = OptionalInt.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int bus = 0; bus < positions.size(); bus++) {
            double ahead = (positions.x(bus) - from.x()) * dx + (positions.y(bus) - from.y()) * dy;
            double aside = Math.abs((positions.x(bus) - from.x()) * dy - (positions.y(bus) - from.y()) * dx);
            if (ahead > 0 && aside <= Math.sqrt(3) * ahead && ahead + 2 * aside < least) {
                least = ahead + 2 * aside;
                best = OptionalInt.of(bus);
            }
        }
        return best;
    }

    static List<Element> branchesAt(Grid grid, int bus) {
        return links(grid, (from, to) -> from == bus || to == bus);
    }

    /** The branches, then the DC lines, whose two buses are wanted. */
    private static List<Element> links(Grid grid, BiPredicate<Integer, Integer> ends) {
        return Stream.concat(
                        branches(
                                grid,
                                k -> ends.test(
                                        grid.branches().get(k).from(),
                                        grid.branches().get(k).to()))
                                .stream(),
                        dcLines(
                                grid,
                                i -> ends.test(
                                        grid.dcLines().get(i).from(),
                                        grid.dcLines().get(i).to()))
                                .stream())
                .toList();
    }

    private static List<Element> dcLines(Grid grid, IntPredicate wanted) {
        return IntStream.range(0, grid.dcLines().size())
                .filter(wanted)
                .mapToObj(Element::dcLine)
                .toList();
    }

    private static List<Element> buses(Grid grid, Predicate<Bus> wanted) {
        return IntStream.range(0, grid.buses().size())
                .filter(bus -> wanted.test(grid.buses().get(bus)))
                .mapToObj(Element::bus)
                .toList();
    }

    private static List<Element> branches(Grid grid, IntPredicate wanted) {
        return IntStream.range(0, grid.branches().size())
                .filter(wanted)
                .mapToObj(Element::branch)
                .toList();
    }
}
