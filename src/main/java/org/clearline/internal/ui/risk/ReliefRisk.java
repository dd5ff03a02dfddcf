package org.clearline.internal.ui.risk;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.batch.BatchSummary;
import org.clearline.internal.batch.Counts;
import org.clearline.internal.batch.ReliefTally;
import org.clearline.internal.batch.ReliefTally.Amount;
import org.clearline.internal.batch.ReliefTally.Kind;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.plot.Target;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Inputs;

/**
 * Where load is shed, output curtailed or a limit overloaded over the scenarios.
 *
 * @param places those where any of that ever happens, the largest mean first
 */
record ReliefRisk(ReliefTally tally, List<Place> places) {
    /** One bus, branch or interface, and what gives way there. */
    record Place(Kind kind, Element element, String name, Amount amount, Counts counts) {}

    static ReliefRisk of(Inputs inputs, BatchSummary summary) {
        ReliefTally tally = summary.relief();
        Grid grid = inputs.grid();
        List<Element> buses =
                IntStream.range(0, grid.buses().size()).mapToObj(Element::bus).toList();
        List<Element> limited = Stream.concat(
                        IntStream.range(0, grid.branches().size()).mapToObj(Element::branch),
                        inputs.rules().find(Interfaces.class).stream()
                                .flatMap(it -> it.all().stream())
                                .map(it -> Element.of(Target.OfLimit.ofInterface(it.name()))))
                .toList();
        List<Place> places = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            List<Element> elements = kind == Kind.OVERLOAD ? limited : buses;
            for (int i = 0; i < elements.size(); i++) {
                if (tally.at(kind, i).share() > 0) {
                    places.add(new Place(
                            kind, elements.get(i), elements.get(i).title(grid), tally.at(kind, i), summary.counts()));
                }
            }
        }
        places.sort(Comparator.comparingDouble(place -> -place.amount().meanMw()));
        return new ReliefRisk(tally, List.copyOf(places));
    }

    /** The word for a kind, as everywhere on screen. */
    static String word(Kind kind) {
        return switch (kind) {
            case SHED -> "Shed";
            case CURTAILED -> "Curtailed";
            case OVERLOAD -> "Overload";
        };
    }

    boolean has(Kind kind) {
        return tally.total(kind).share() > 0;
    }

    /** Whether load is ever shed or a limit broken. */
    boolean fallsShort() {
        return has(Kind.SHED) || has(Kind.OVERLOAD);
    }

    /** A sentence for each that happens, after a space. */
    static String sentences(ReliefTally tally) {
        return happening(tally)
                .map(kind -> " " + clause(kind) + " in "
                        + NumberText.percent(tally.total(kind).share()) + " of scenarios ("
                        + NumberText.significant(tally.total(kind).meanMw(), 3) + " MW on average over all).")
                .collect(Collectors.joining());
    }

    /** The same in a few words, for a chart of prices. */
    static String note(ReliefTally tally) {
        return happening(tally).map(ReliefRisk::clause).collect(Collectors.joining(". "));
    }

    private static Stream<Kind> happening(ReliefTally tally) {
        return Stream.of(Kind.SHED, Kind.OVERLOAD, Kind.CURTAILED)
                .filter(kind -> tally.total(kind).share() > 0);
    }

    private static String clause(Kind kind) {
        return switch (kind) {
            case SHED -> "Load is shed";
            case CURTAILED -> "Wind or sun is curtailed";
            case OVERLOAD -> "Limits are overloaded";
        };
    }
}
