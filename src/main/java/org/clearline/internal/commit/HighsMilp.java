package org.clearline.internal.commit;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.clearline.internal.opf.Highs;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Terms;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Solves a {@link Milp} in HiGHS. Rules bring more rows than ojAlgo's branch and bound can take in good time. */
final class HighsMilp {
    private static final double BOUNDLESS = Double.POSITIVE_INFINITY;

    private HighsMilp() {}

    /** As {@link MilpSolver#minimise}. */
    static Optimisation.Result minimise(ExpressionsBasedModel model, double constant, Progress progress) {
        List<Variable> variables = model.getVariables();
        try (Highs highs = new Highs()) {
            highs.option("mip_max_nodes", String.valueOf(MilpSolver.NODES)).option("mip_rel_gap", 1e-4);
            highs.cancelWhen(progress::cancelled);
            highs.addColumns(
                    variables.stream()
                            .mapToDouble(it -> or(it.getContributionWeight(), 0))
                            .toArray(),
                    variables.stream()
                            .mapToDouble(it -> or(it.getLowerLimit(), -BOUNDLESS))
                            .toArray(),
                    variables.stream()
                            .mapToDouble(it -> or(it.getUpperLimit(), BOUNDLESS))
                            .toArray());
            highs.addRows(model.getExpressions().stream().map(HighsMilp::row).toList());
            highs.setWhole(IntStream.range(0, variables.size())
                    .filter(j -> variables.get(j).isInteger())
                    .toArray());
            highs.setFixedCost(constant);
            Highs.Status status = highs.solve();
            Optimisation.State state = highs.hasPoint() ? Optimisation.State.FEASIBLE : Optimisation.State.FAILED;
            if (status == Highs.Status.OPTIMAL || status == Highs.Status.INFEASIBLE) {
                state = status == Highs.Status.OPTIMAL ? Optimisation.State.OPTIMAL : Optimisation.State.INFEASIBLE;
            }
            return Optimisation.Result.of(highs.cost(), state, highs.values());
        }
    }

    private static Highs.Inequality row(Expression row) {
        Map<Integer, Double> weights = new HashMap<>();
        row.getLinearEntrySet()
                .forEach(it -> weights.put(it.getKey().index, it.getValue().doubleValue()));
        return new Highs.Inequality(
                or(row.getLowerLimit(), -BOUNDLESS), or(row.getUpperLimit(), BOUNDLESS), Terms.of(weights));
    }

    private static double or(@Nullable BigDecimal value, double absent) {
        return value == null ? absent : value.doubleValue();
    }
}
