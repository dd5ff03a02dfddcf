package org.clearline.internal.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.market.Diagnosis;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.OperatingPoint;
import org.clearline.internal.market.PriceParts;
import org.clearline.internal.market.Rule;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.Settlement;
import org.clearline.internal.market.Solution;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Losses;
import org.clearline.internal.rules.Outages;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Element;
import org.clearline.internal.ui.model.Inputs;

/**
 * What a market's rules come to in one scenario. Figures are NaN where there is no solution.
 *
 * @param limits the limits on flow that bind, the dearest first; in an infeasible scenario, those in the way
 * @param outages empty without contingencies, and until the market is built
 * @param lossPrice by bus, the part of its LMP that pays for losses
 * @param reserveMw by unit
 * @param reservePrice by unit
 * @param afterOutages by branch, the shadow prices of the limits that guard it after outages, together
 */
public record RuleReadings(
        Rules rules,
        List<LimitReading> limits,
        Optional<Outages> outages,
        Values lossPrice,
        double lossesMw,
        Values reserveMw,
        Values reservePrice,
        Values afterOutages) {
    static RuleReadings of(Solution solution) {
        Market market = solution.market();
        OperatingPoint point = solution.point();
        Settlement settlement = new Settlement(solution);
        List<LimitReading> limits = solution.bindingFlowLimits().stream()
                .map(limit -> LimitReading.of(limit, solution, point, settlement))
                .sorted(Comparator.comparingDouble(it -> -it.shadowPrice()))
                .toList();
        double[] afterOutages = new double[market.grid().branches().size()];
        limits.stream()
                .filter(it -> !it.limit().subject().outage().isEmpty())
                .forEach(it -> afterOutages[it.limit().subject().branch()] += it.shadowPrice());
        return new RuleReadings(
                market.rules(),
                limits,
                outages(market),
                new PriceParts(solution).loss(),
                Losses.modelledMw(solution),
                solution.reserveMw(),
                settlement.reservePrice(),
                Values.of(afterOutages));
    }

    static RuleReadings infeasible(Market market, Diagnosis why) {
        List<LimitReading> limits = why.limits().stream()
                .filter(limit -> limit.subject().purpose() == Limit.Purpose.CONGESTION)
                .map(limit -> LimitReading.blocking(limit, market.grid()))
                .toList();
        return unpriced(market.grid(), market.rules(), limits, outages(market));
    }

    static RuleReadings uncleared(Inputs inputs) {
        return unpriced(inputs.grid(), inputs.rules(), List.of(), Optional.empty());
    }

    public boolean has(Class<? extends Rule> kind) {
        return rules.find(kind).isPresent();
    }

    /** The limits that an element stands for: a branch for all that guard it, and a contingency for all that hold after it. */
    public List<LimitReading> limitsOf(Element element) {
        return limits.stream()
                .filter(it -> {
                    Limit.Subject subject = it.limit().subject();
                    return it.element().equals(element)
                            || element.equals(Element.branch(subject.branch()))
                            || element.limit()
                                    .filter(whole -> whole.branch() < 0
                                            && !whole.isInterface()
                                            && whole.outage().equals(subject.outage()))
                                    .isPresent();
                })
                .toList();
    }

    public List<Interfaces.Interface> interfaces() {
        return rules.find(Interfaces.class).map(Interfaces::all).orElse(List.of());
    }

    /** The place of the enforced outage that takes out just these branches. */
    public OptionalInt placeOf(List<Integer> lost) {
        return outages.stream()
                .flatMapToInt(all -> IntStream.range(0, all.all().size())
                        .filter(o -> !lost.isEmpty() && all.branches(o).equals(lost)))
                .findFirst();
    }

    private static RuleReadings unpriced(Grid grid, Rules rules, List<LimitReading> limits, Optional<Outages> outages) {
        Values units = Readings.blank(grid.units());
        return new RuleReadings(
                rules,
                limits,
                outages,
                Readings.blank(grid.buses()),
                Double.NaN,
                units,
                units,
                Readings.blank(grid.branches()));
    }

    private static Optional<Outages> outages(Market market) {
        return market.rules().find(Contingencies.class).map(rule -> rule.on(market));
    }
}
