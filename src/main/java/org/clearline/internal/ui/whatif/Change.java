package org.clearline.internal.ui.whatif;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.controls.Typed;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Inputs;

/** One difference between two sets of inputs, in words, with the element that it concerns. */
public record Change(String text, Optional<Element> element) {
    private static final int MOST_NAMED = 6;

    /** The first few changes, and a count of the rest. */
    public static String inOneLine(List<Change> changes) {
        return changes.isEmpty()
                ? "None"
                : changes.stream().limit(MOST_NAMED).map(Change::text).collect(Collectors.joining("; "))
                        + (changes.size() > MOST_NAMED ? "; and " + (changes.size() - MOST_NAMED) + " more" : "");
    }

    /** A sentence on how the inputs that a result ran on differ from the present ones; empty if they do not. */
    public static String since(Inputs ranOn, Inputs present) {
        List<Change> changes = between(present, ranOn);
        return changes.isEmpty() ? "" : "Unlike the present inputs, it had: " + inOneLine(changes) + ".";
    }

    /** All that differs, ending with what another configuration brings by the dozen; nothing between two different cases. */
    public static List<Change> between(Inputs before, Inputs after) {
        List<Change> changes = new ArrayList<>();
        if (before.grid().units().size() != after.grid().units().size()
                || before.grid().branches().size() != after.grid().branches().size()) {
            return changes;
        }
        if (before.loadLevel() != after.loadLevel()) {
            changes.add(general("Load level " + NumberText.percent(after.loadLevel())));
        }
        if (!before.lostLoadPrice().equals(after.lostLoadPrice())) {
            changes.add(general(
                    after.lostLoadPrice().isEmpty()
                            ? "No load shedding"
                            : "Lost load at " + Typed.text(after.lostLoadPrice().getAsDouble()) + " $/MWh"));
        }
        RuleWords.changes(before.rules(), after.rules()).forEach(text -> changes.add(general(text)));
        if (!before.grid().hasOffers() && after.grid().hasOffers()) {
            changes.add(general("Offers given to the units"));
        }
        for (int k = 0; k < after.grid().branches().size(); k++) {
            addBranch(changes, k, before.grid().branches().get(k), after.grid());
        }
        for (int unit = 0; unit < after.grid().units().size(); unit++) {
            addUnit(changes, unit, before, after);
        }
        addLoads(changes, before, after);
        for (int unit = 0; unit < after.grid().units().size(); unit++) {
            UnitState state = after.configuration().units().get(unit);
            if (!before.configuration().units().get(unit).equals(state)) {
                changes.add(about(Element.unit(unit), after.grid(), wordsFor(state)));
            }
        }
        return changes;
    }

    /** Each bus's load is given as the tables show it. */
    private static void addLoads(List<Change> changes, Inputs before, Inputs after) {
        Values was = before.configuration().loadMw();
        Values is = after.configuration().loadMw();
        List<Integer> buses = IntStream.range(0, Math.min(was.size(), is.size()))
                .filter(bus -> was.get(bus) != is.get(bus))
                .boxed()
                .toList();
        if (buses.size() > MOST_NAMED) {
            changes.add(general("Other loads at " + NumberText.fixed(buses.size(), 0) + " buses, for a total of "
                    + NumberText.fixed(
                            IntStream.range(0, is.size())
                                    .mapToDouble(bus -> InputEdits.loadMw(after, bus))
                                    .sum(),
                            1)
                    + " MW"));
        } else {
            buses.forEach(bus -> changes.add(about(
                    Element.bus(bus),
                    after.grid(),
                    "load " + NumberText.fixed(InputEdits.loadMw(after, bus), 1) + " MW")));
        }
        List<Renewable> had = before.configuration().renewables();
        List<Renewable> has = after.configuration().renewables();
        if (!had.equals(has)) {
            changes.add(general(
                    certain(had).equals(certain(has))
                            ? "Other volatility of wind or sun"
                            : "Other output of wind, sun or storage"));
        }
    }

    private static List<Renewable> certain(List<Renewable> sources) {
        return sources.stream().map(it -> it.withSigma(0)).toList();
    }

    private static void addBranch(List<Change> changes, int k, Branch was, Grid grid) {
        Branch is = grid.branches().get(k);
        if (was.inService() != is.inService()) {
            changes.add(about(Element.branch(k), grid, is.inService() ? "in service" : "out"));
        }
        if (was.ratingMw() != is.ratingMw()) {
            String rating = is.ratingMw() > 0 ? "at " + Typed.text(is.ratingMw()) + " MW" : "unlimited";
            changes.add(about(Element.branch(k), grid, rating));
        }
    }

    private static void addUnit(List<Change> changes, int unit, Inputs before, Inputs after) {
        Grid grid = after.grid();

        Unit was = before.grid().units().get(unit);
        Unit is = grid.units().get(unit);
        if (before.grid().hasOffers() == grid.hasOffers() && (was.minMw() != is.minMw() || was.maxMw() != is.maxMw())) {
            changes.add(about(
                    Element.unit(unit),
                    grid,
                    "limited to between " + Typed.text(is.minMw()) + " and " + Typed.text(is.maxMw()) + " MW"));
        }
        if (before.grid().hasOffers()
                && !before.grid()
                        .units()
                        .get(unit)
                        .offer()
                        .equals(grid.units().get(unit).offer())) {
            changes.add(about(Element.unit(unit), grid, "has a new offer"));
        }
    }

    private static String wordsFor(UnitState state) {
        if (state instanceof UnitState.Pinned pinned) {
            return "pinned at " + NumberText.fixed(pinned.mw(), 1) + " MW";
        }
        return state instanceof UnitState.On ? "on" : "off";
    }

    private static Change general(String text) {
        return new Change(text, Optional.empty());
    }

    private static Change about(Element element, Grid grid, String what) {
        return new Change(element.title(grid) + " " + what, Optional.of(element));
    }
}
