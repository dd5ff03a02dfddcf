package org.clearline.internal.study.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Clearing;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Ratings;
import org.clearline.internal.market.Resource;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.ShadowPrices;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * One method's answer to one scenario, cut to what rebuilds the whole {@link Solution}. The three rows are empty
 * unless it {@link #isPriced() is priced}.
 *
 * @param outputMw by resource
 * @param referencePrice by island, the price at its reference bus
 * @param shadowPrice by limit, the nonzero ones only
 * @param repairSteps changes that the certified method made to its first guess
 * @param fallback whether the certified method had to ask the reference solver
 */
public record Answer(
        Status status,
        Values outputMw,
        Values referencePrice,
        Map<Limit.Id, Double> shadowPrice,
        int repairSteps,
        boolean fallback) {
    /** The answer of a method that was not asked. */
    public static final Answer NOT_RUN = unpriced(Status.NOT_RUN, false);

    /** What became of the scenario. */
    public enum Status {
        OPTIMAL,
        UNCHECKED,
        INFEASIBLE,
        /** The general solver takes only some scenarios of a large grid, and may reach no verdict on one. */
        NOT_RUN
    }

    public Answer {
        shadowPrice = Collections.unmodifiableMap(new TreeMap<>(shadowPrice));
    }

    public static Answer of(Clearing clearing) {
        if (clearing instanceof Clearing.Optimal optimal) {
            return priced(Status.OPTIMAL, optimal.solution(), optimal.repairSteps(), optimal.fallback());
        }
        if (clearing instanceof Clearing.Infeasible infeasible) {
            return unpriced(Status.INFEASIBLE, infeasible.fallback());
        }
        return priced(Status.UNCHECKED, clearing.priced().orElseThrow(), 0, false);
    }

    public boolean isPriced() {
        return status == Status.OPTIMAL || status == Status.UNCHECKED;
    }

    /** The whole solution, in the market and scenario that this answered. */
    public Optional<Solution> solution(Market market, Scenario scenario) {
        if (!isPriced()) {
            return Optional.empty();
        }
        List<Limit> limits = shadowPrice.keySet().stream()
                .flatMap(id -> market.limits().find(id).stream())
                .toList();
        ShadowPrices kept = ShadowPrices.of(
                limits, i -> shadowPrice.getOrDefault(limits.get(i).id(), 0.0));
        Solution solution = Solution.of(market, scenario, outputMw, referencePrice.toArray(), kept);
        return Optional.of(market.rules().isPlain() ? withLoopTies(solution) : solution);
    }

    /** Version 1 of the saved study has no shadow price for a loop tie, since it follows from the prices at its ends. */
    private Solution withLoopTies(Solution solution) {
        Market market = solution.market();
        List<Limit> limits = new ArrayList<>(solution.shadowPrices().limits());
        List<Double> prices =
                new ArrayList<>(limits.stream().map(solution.shadowPrices()::of).toList());
        for (Resource tie : market.resources()) {
            if (tie.kind() == Resource.Kind.LOOP_TIE && !shadowPrice.containsKey(Ratings.id(tie.element()))) {
                market.limits().find(Ratings.id(tie.element())).ifPresent(limit -> {
                    limits.add(limit);
                    prices.add(tie.price(solution::priceOrZero));
                });
            }
        }
        return solution.withPrices(solution.lmp(), ShadowPrices.of(limits, prices::get));
    }

    private static Answer unpriced(Status status, boolean fallback) {
        return new Answer(status, Values.EMPTY, Values.EMPTY, Map.of(), 0, fallback);
    }

    private static Answer priced(Status status, Solution solution, int repairSteps, boolean fallback) {
        Topology topology = solution.market().network().topology();
        Map<Limit.Id, Double> shadow = new TreeMap<>();
        solution.shadowPrices()
                .limits()
                .forEach(limit -> shadow.put(limit.id(), solution.shadowPrices().of(limit)));
        Values reference =
                Values.generate(topology.islandCount(), island -> solution.priceOrZero(topology.reference(island)));
        return new Answer(status, solution.outputMw(), reference, shadow, repairSteps, fallback);
    }
}
