package org.clearline.internal.ui.results;

import java.util.HashMap;
import java.util.Map;
import org.clearline.internal.grid.Network;
import org.clearline.internal.market.BindingShares;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Market;
import org.clearline.internal.study.compare.Answer;
import org.clearline.internal.study.compare.ComparisonResult;
import org.clearline.internal.study.compare.ScenarioComparison;
import org.clearline.internal.support.Values;
import org.clearline.internal.ui.model.Inputs;

/** A comparison with the inputs and the market that it ran on. */
public record Finished(Inputs inputs, Market market, ComparisonResult result, BindingShares bindingShares) {
    public static Finished of(Inputs inputs, Market market, ComparisonResult result) {
        return new Finished(inputs, market, result, result.bindingShares(market));
    }

    /** The certified price at a bus in each feasible test scenario. */
    public Values pricesAt(int bus) {
        if (!market.isPriced(bus)) {
            return Values.EMPTY;
        }
        Network network = market.network();
        int island = network.topology().island(bus);
        Map<Limit.Id, Double> factors = new HashMap<>();
        return Values.of(result.feasible().stream()
                .map(ScenarioComparison::certified)
                .filter(Answer::isPriced)
                .mapToDouble(answer -> answer.referencePrice().get(island)
                        - answer.shadowPrice().entrySet().stream()
                                .mapToDouble(line -> line.getValue()
                                        * factors.computeIfAbsent(
                                                line.getKey(),
                                                id -> network.shiftFactors(market.limits()
                                                        .find(id)
                                                        .orElseThrow()
                                                        .flows())[bus]))
                                .sum())
                .toArray());
    }
}
