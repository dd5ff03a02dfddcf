package org.clearline.internal.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.plot.Target;
import org.clearline.internal.plot.map.Focus;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Outage;
import org.clearline.internal.rules.Outages;
import org.clearline.internal.support.Values;

/** What a selected limit, interface or contingency comes to in a scenario. */
public final class Focuses {
    private Focuses() {}

    /** Empty if the scenario's rules have no such thing. */
    public static Optional<Focus> of(ClearedScenario shown, Target.OfLimit chosen) {
        if (chosen.isInterface()) {
            return interfaceOf(shown.rules().interfaces(), chosen)
                    .map(it -> new Focus(
                            chosen.name(),
                            it.branches().stream()
                                    .map(number -> Math.abs(number) - 1)
                                    .toList(),
                            List.of(),
                            Optional.empty()));
        }
        OptionalInt place = shown.rules().placeOf(chosen.outage());
        if (place.isEmpty()) {
            return Optional.empty();
        }
        Grid grid = shown.grid();
        Outages outages = shown.rules().outages().orElseThrow();
        Contingencies rule = shown.rules().rules().find(Contingencies.class).orElseThrow();
        Optional<Focus.After> after = shown.solution()
                .map(solution -> new Focus.After(
                        outages.flowsAfter(place.getAsInt(), solution.flowMw()),
                        Values.generate(
                                grid.branches().size(),
                                k -> rule.limitMw(grid.branches().get(k)))));
        String lost = contingency(outages, place.getAsInt(), grid).name();
        return Optional.of(new Focus(
                after.isPresent()
                        ? "Flows after " + (lost.startsWith("Loss") ? "the l" : "c") + lost.substring(1)
                        : chosen.name(),
                chosen.branch() < 0 ? List.of() : List.of(chosen.branch()),
                chosen.outage(),
                after));
    }

    /** {@code Loss of 65-68} or {@code Contingency North}, with the branches that it takes out. */
    public static Target.OfLimit contingency(Outages outages, int place, Grid grid) {
        Outage outage = outages.all().get(place);
        return new Target.OfLimit(
                (outage.name().isEmpty() ? "Loss of " : "Contingency ") + outage.wording(grid::branchEnds),
                -1,
                outages.branches(place));
    }

    public static Optional<Interfaces.Interface> interfaceOf(List<Interfaces.Interface> all, Target.OfLimit chosen) {
        return all.stream()
                .filter(it -> Target.OfLimit.ofInterface(it.name()).equals(chosen))
                .findFirst();
    }

    /** The sum of an interface's flows; NaN where there is no solution. */
    public static double flowMw(ClearedScenario shown, Interfaces.Interface it) {
        return it.branches().stream()
                .mapToDouble(number ->
                        Math.signum(number) * shown.readings().flowMw().get(Math.abs(number) - 1))
                .sum();
    }
}
