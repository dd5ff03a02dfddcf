package org.clearline.internal.market;

import java.util.function.IntToDoubleFunction;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.support.Values;

/**
 * Splits prices into energy and congestion. Energy is the island's average price weighted by positive load (or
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

    /** By bus, the price less its energy part. */
    public Values congestion() {
        return Values.generate(energy.size(), bus -> solution.lmp().get(bus) - energy.get(bus));
    }

    /** By bus, the part of its congestion that one branch causes. The parts of all branches add up to the whole. */
    public Values congestionFrom(int branch) {
        double[] factors = solution.market().network().shiftFactors(branch);
        Values centre = atLoadCentre(bus -> factors[bus]);
        return Values.generate(
                factors.length, bus -> solution.shadowPrice().get(branch) * (centre.get(bus) - factors[bus]));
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
