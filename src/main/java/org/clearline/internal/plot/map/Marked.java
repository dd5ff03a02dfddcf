package org.clearline.internal.plot.map;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Relief;
import org.clearline.internal.support.Values;

/**
 * What a panel singles out under the layers that are on; each list has the weightiest first.
 *
 * @param binding by branch, the shadow prices of its limits together
 * @param interfaces those that bind or are overloaded
 * @param outages the branches whose loss makes a limit bind or stand in the way
 * @param lost the branches of the outage in focus
 * @param blocking the branches whose limits make the scenario infeasible
 * @param shortBuses the buses at which it then cannot balance, or else those that shed load or curtail
 * @param overloaded the branches beyond their limits
 */
record Marked(
        Map<Integer, Double> binding,
        List<Limit> interfaces,
        List<Integer> outages,
        List<Integer> lost,
        List<Integer> missed,
        List<Integer> invented,
        List<Integer> frequent,
        Values share,
        List<Integer> blocking,
        List<Integer> shortBuses,
        Values shortfallMw,
        List<Integer> overloaded) {

    static Marked in(MapContent content, Panel panel) {
        MapData data = content.data;
        Optional<MapData.Estimate> estimate =
                data.estimate().filter(any -> content.has(Layer.MISTAKES) && panel.showsMistakes());
        Values share = data.bindingShare()
                .filter(all -> content.has(Layer.FREQUENCY)
                        && all.size() == data.grid().branches().size())
                .orElse(Values.EMPTY);
        Optional<Diagnosis> diagnosis =
                data.diagnosis().filter(any -> panel.solution().isEmpty());
        Relief relief = panel.relief();
        Values shortfall = diagnosis
                .map(Diagnosis::shortfallMw)
                .orElseGet(() -> Values.generate(
                        relief.shedMw().size(),
                        bus -> relief.shedMw().get(bus) > 0
                                ? relief.shedMw().get(bus)
                                : -relief.curtailedMw().get(bus)));
        List<Limit> binding = content.has(Layer.BINDING) ? panel.binding() : List.of();
        List<Integer> lost =
                data.focus().filter(any -> panel.exact()).map(Focus::outage).orElse(List.of());
        return new Marked(
                content.has(Layer.BINDING) ? panel.priceByBranch() : Map.of(),
                Stream.concat(relief.overloads().stream().map(Relief.Overload::limit), binding.stream())
                        .filter(limit -> lost.isEmpty()
                                && limit.subject().branch() < 0
                                && !limit.branches().isEmpty())
                        .distinct()
                        .toList(),
                Stream.concat(binding.stream(), diagnosis.stream().flatMap(why -> why.limits().stream()))
                        .filter(any -> lost.isEmpty())
                        .flatMap(limit -> limit.subject().outage().stream())
                        .distinct()
                        .toList(),
                lost,
                branches(estimate.map(MapData.Estimate::missed)),
                branches(estimate.map(MapData.Estimate::invented)),
                largestFirst(share, 0),
                share,
                diagnosis.map(Diagnosis::branches).orElse(List.of()),
                largestFirst(shortfall, Certificate.TOLERANCE),
                shortfall,
                largestFirst(panel.overloadMw(), 0));
    }

    private static List<Integer> branches(Optional<List<Limit>> limits) {
        return limits.orElse(List.of()).stream()
                .flatMap(limit -> limit.branches().stream())
                .distinct()
                .toList();
    }

    private static List<Integer> largestFirst(Values values, double above) {
        return IntStream.range(0, values.size())
                .filter(i -> Math.abs(values.get(i)) > above)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(values.get(i))))
                .toList();
    }
}
