package org.clearline.internal.its;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/**
 * The physics of a scenario as a network's features: how much room each limit and multiplier would have if the
 * nominal active set held. Only those that came within their own spread of a limit in training are kept.
 */
public final class NominalSlack implements Function<Scenario, Values> {
    private final Tableau tableau;
    private final ThreadLocal<Repair> repair;
    private final int[] kept;

    public NominalSlack(CertifiedClearer clearer, List<Solution> solved) {
        tableau = clearer.regions()
                .watching(solved.stream()
                        .flatMap(it -> it.shadowPrices().binding().stream())
                        .toList())
                .nominal;
        repair = ThreadLocal.withInitial(() -> new Repair(tableau));
        List<double[]> slacks = solved.stream().map(it -> slack(it.scenario())).toList();
        kept = IntStream.range(0, tableau.set.size())
                .filter(entry -> {
                    var seen =
                            slacks.stream().mapToDouble(slack -> slack[entry]).summaryStatistics();
                    return seen.getMin() < seen.getMax() - seen.getMin();
                })
                .toArray();
    }

    @Override
    public Values apply(Scenario scenario) {
        double[] slack = slack(scenario);
        return Values.generate(kept.length, i -> slack[kept[i]]);
    }

    private double[] slack(Scenario scenario) {
        Equations equations = tableau.set.equations;
        double[] table = equations.table(scenario);
        Repair at = repair.get();
        at.begin(tableau, table, 1, 0);
        return IntStream.range(0, tableau.set.size())
                .mapToDouble(entry -> {
                    byte side = tableau.set.side[entry];
                    double min = tableau.min[entry];
                    double max = tableau.max[entry];
                    return Math.min(
                            at.value[entry] - Repair.low(side, min, max),
                            Repair.high(side, min, max) - at.value[entry]);
                })
                .toArray();
    }
}
