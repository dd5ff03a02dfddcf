package org.clearline.internal.market;

import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.support.Values;

/**
 * Where a dispatch gives way: each such place sets the prices around it. Amounts within rounding are 0.
 *
 * @param shedMw by bus, load that is not served
 * @param curtailedMw by bus, wind and solar output that is available and not taken
 * @param overloadMw by branch, flow beyond its limit
 */
public record Relief(Values shedMw, Values curtailedMw, Values overloadMw) {
    /** A flow is a sum over the whole grid, so it carries more rounding than an output. */
    private static final double LEAST_OVERLOAD_MW = 1e-3;

    public static Relief of(Solution solution) {
        Grid grid = solution.market().grid();
        double[] curtailed = new double[grid.buses().size()];
        List<Resource> resources = solution.market().resources();
        for (int j = 0; j < resources.size(); j++) {
            Resource resource = resources.get(j);
            if (resource.kind() == Resource.Kind.RENEWABLE) {
                curtailed[resource.bus()] += beyondRounding(resource.maxMw(solution.scenario())
                        - solution.outputMw().get(j));
            }
        }
        return new Relief(
                solution.shedMw().map(Relief::beyondRounding),
                Values.of(curtailed),
                Values.generate(
                        grid.branches().size(),
                        k -> overloadMw(grid, k, solution.flowMw().get(k))));
    }

    /** Nothing gives way anywhere. */
    public static Relief none(Grid grid) {
        Values buses = Values.of(new double[grid.buses().size()]);
        return new Relief(buses, buses, Values.of(new double[grid.branches().size()]));
    }

    private static double beyondRounding(double mw) {
        return mw > Certificate.TOLERANCE ? mw : 0;
    }

    private static double overloadMw(Grid grid, int k, double flowMw) {
        Branch branch = grid.branches().get(k);
        double beyond = Math.max(flowMw - branch.maxFlowMw(grid.baseMva()), branch.minFlowMw(grid.baseMva()) - flowMw);
        return grid.isClosed(k) && beyond > LEAST_OVERLOAD_MW ? beyond : 0;
    }
}
