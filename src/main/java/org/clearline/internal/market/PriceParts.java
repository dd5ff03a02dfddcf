package org.clearline.internal.market;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.support.Values;

/**
 * Splits prices into energy, congestion and loss. Energy is the island's average price weighted by positive load (or
 * evenly, where it has none), so it does not depend on which bus a file calls slack.
 */
public final class PriceParts {
    private final Solution solution;
    private final Topology topology;
    private final Values weight;
    private final Values energy;

    public PriceParts(Solution solution) {
        this.solution = solution;
        topology = solution.market().network().topology();
        Values load = solution.loadMw().map(mw -> Math.max(0, mw));
        double[] total = sumByIsland(load::get);
        double[] count = sumByIsland(bus -> 1);
        weight = Values.generate(load.size(), bus -> {
            int island = topology.island(bus);
            if (island < 0) {
                return 0;
            }
            return total[island] > 0 ? load.get(bus) / total[island] : 1 / count[island];
        });
        energy = atLoadCentre(solution.lmp()::get);
    }

    /** By bus in $/MWh; NaN where the bus has no price. */
    public Values energy() {
        return energy;
    }

    /** By bus, the price less its energy and loss parts. */
    public Values congestion() {
        Values loss = loss();
        return Values.generate(energy.size(), bus -> solution.lmp().get(bus) - energy.get(bus) - loss.get(bus));
    }

    /** By bus, the part of its price that pays for marginal losses. */
    public Values loss() {
        List<Limit> limits = solution.shadowPrices().limits().stream()
                .filter(limit -> limit.subject().purpose() == Limit.Purpose.LOSSES)
                .toList();
        return from(limits);
    }

    /** By bus, the part of its price that one limit causes. Energy and the parts of all limits add up to the price. */
    public Values from(Limit limit) {
        return from(List.of(limit));
    }

    /** By bus, the MW that a limit's row gains for each MW injected there and withdrawn at the centre of load. */
    public Values shiftFactors(Limit limit) {
        return centred(solution.market().network().shiftFactors(limit.flows()));
    }

    /** By bus, the part of its price that some limits cause together. */
    public Values from(List<Limit> limits) {
        Market market = solution.market();
        ShadowPrices prices =
                ShadowPrices.of(limits, i -> solution.shadowPrices().of(limits.get(i)));
        return centred(market.network().prices(new double[topology.islandCount()], prices.onFlows(market)));
    }

    private Values centred(double[] byBus) {
        Values centre = atLoadCentre(bus -> byBus[bus]);
        return Values.generate(byBus.length, bus -> byBus[bus] - centre.get(bus));
    }

    private Values atLoadCentre(IntToDoubleFunction value) {
        double[] mean = sumByIsland(bus -> weight.get(bus) * value.applyAsDouble(bus));
        return Values.generate(
                weight.size(), bus -> solution.market().isPriced(bus) ? mean[topology.island(bus)] : Double.NaN);
    }

    private double[] sumByIsland(IntToDoubleFunction value) {
        double[] sum = new double[topology.islandCount()];
        for (int bus = 0; bus < solution.lmp().size(); bus++) {
            if (topology.island(bus) >= 0) {
                sum[topology.island(bus)] += value.applyAsDouble(bus);
            }
        }
        return sum;
    }
}
