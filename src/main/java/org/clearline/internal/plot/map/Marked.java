package org.clearline.internal.plot.map;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Relief;
import org.clearline.internal.support.Values;

/**
 * What a panel singles out under the layers that are on; each list has the weightiest first.
 *
 * @param blocking the branches whose limits make the scenario infeasible
 * @param shortBuses the buses at which it then cannot balance, or else those that shed load or curtail
 * @param overloaded the branches beyond their limits
 */
record Marked(
        List<Integer> binding,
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
        return new Marked(
                content.has(Layer.BINDING) ? panel.binding() : List.of(),
                estimate.map(MapData.Estimate::missed).orElse(List.of()),
                estimate.map(MapData.Estimate::invented).orElse(List.of()),
                largestFirst(share, 0),
                share,
                diagnosis.map(Diagnosis::branches).orElse(List.of()),
                largestFirst(shortfall, Certificate.TOLERANCE),
                shortfall,
                largestFirst(relief.overloadMw(), 0));
    }

    private static List<Integer> largestFirst(Values values, double above) {
        return IntStream.range(0, values.size())
                .filter(i -> Math.abs(values.get(i)) > above)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -Math.abs(values.get(i))))
                .toList();
    }
}
