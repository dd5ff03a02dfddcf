package org.clearline.internal.its;

import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.Values;

/** The limits of a {@link Variables}'s variables and rows in one scenario. Only they change with the scenario. */
final class Limits {
    final Scenario scenario;
    private final Variables program;
    private final double[] surplusMw;
    private final Values flowMw;

    Limits(Variables program, Scenario scenario) {
        this.program = program;
        this.scenario = scenario;
        double[] injection = program.market.injectionMw(scenario, program.offsetMw);
        surplusMw = program.surplusMw(injection);
        flowMw = program.network.flows(injection).flowMw();
    }

    /** The lower limit of an item: a variable, or {@code variables} plus a row. */
    double min(int item) {
        int row = item - program.variables;
        if (row < 0) {
            return program.min[item];
        }
        int branch = row - program.islands;
        return branch < 0 ? -surplusMw[row] : program.minFlowMw[branch] - flowMw.get(branch);
    }

    double max(int item) {
        int row = item - program.variables;
        if (row < 0) {
            return program.resource[item].capInput() < 0 ? program.max[item] : program.resource[item].maxMw(scenario);
        }
        int branch = row - program.islands;
        return branch < 0 ? -surplusMw[row] : program.maxFlowMw[branch] - flowMw.get(branch);
    }
}
