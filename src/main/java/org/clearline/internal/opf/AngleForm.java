package org.clearline.internal.opf;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Limit;
import org.clearline.internal.market.Solution;
import org.clearline.internal.support.Values;

/** A linear market as one sparse program in angles and flows. It beats dense shift-factor rows where hundreds bind. */
final class AngleForm {
    private final Formulation form;
    private final Grid grid;
    private final Topology topology;
    private final MPModelProto.Builder model = MPModelProto.newBuilder();
    private final Map<Integer, List<Integer>> columnsOfResource = new HashMap<>();
    private final int firstAngle;
    private final int[] flowVariable;
    private final int firstLimit;

    private AngleForm(Formulation form) {
        this.form = form;
        grid = form.market.grid();
        topology = form.market.network().topology();
        for (double mw : form.fixedInjectionMw()) {
            model.addConstraintBuilder().setLowerBound(-mw).setUpperBound(-mw);
        }
        firstAngle = form.columns().size();
        for (int c = 0; c < firstAngle; c++) {
            int index = c;
            Program.Column column = form.columns().get(c);
            variable(column.min(), column.max()).setObjectiveCoefficient(column.slope());
            form.market
                    .resources()
                    .get(form.resource(c))
                    .injection()
                    .forEach((bus, weight) -> inject(bus, index, weight));
            columnsOfResource
                    .computeIfAbsent(form.resource(c), unused -> new ArrayList<>())
                    .add(c);
        }
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            boolean fixed = topology.island(bus) < 0 || topology.reference(topology.island(bus)) == bus;
            variable(fixed ? 0 : Double.NEGATIVE_INFINITY, fixed ? 0 : Double.POSITIVE_INFINITY);
        }
        flowVariable = new int[grid.branches().size()];
        Arrays.setAll(flowVariable, this::addBranch);
        firstLimit = model.getConstraintCount();
        Values fixedMw = form.fixedMw();
        form.limits.forEach(limit -> addLimit(limit, fixedMw));
    }

    /** Empty if the program seems infeasible or the solver gives up. */
    static Optional<Solution> solve(Formulation form) {
        AngleForm angles = new AngleForm(form);
        return OrTools.run(angles.model).map(angles::answer).map(form::solution);
    }

    private Program.Answer answer(MPSolutionResponse response) {
        IntStream rows = IntStream.concat(
                IntStream.range(0, topology.islandCount()).map(topology::reference),
                IntStream.range(firstLimit, model.getConstraintCount()));
        return new Program.Answer(
                Values.generate(firstAngle, response::getVariableValue),
                Values.of(rows.mapToDouble(response::getDualValue).toArray()));
    }

    /** Returns the index of its flow, or -1 for a branch whose flow the angles do not set. */
    private int addBranch(int k) {
        Branch branch = grid.branches().get(k);
        if (!grid.isClosed(k) || topology.isLoopTie(k) || branch.from() == branch.to()) {
            return -1;
        }
        int flow = model.getVariableCount();
        variable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        inject(branch.from(), flow, -1);
        inject(branch.to(), flow, 1);
        // Angles are in radians times the base power, which keeps the coefficients near 1.
        double shift = Math.toRadians(branch.shiftDeg()) * grid.baseMva();
        MPConstraintProto.Builder law =
                model.addConstraintBuilder().setLowerBound(shift).setUpperBound(shift);
        law.addVarIndex(firstAngle + branch.from()).addCoefficient(1);
        law.addVarIndex(firstAngle + branch.to()).addCoefficient(-1);
        if (!branch.isTie()) {
            law.addVarIndex(flow).addCoefficient(-grid.baseMva() / branch.mwPerRadian(grid.baseMva()));
        }
        return flow;
    }

    private void addLimit(Limit limit, Values fixedMw) {
        Values circulatingMw = form.market.network().circulatingMw();
        double offsetMw = limit.outputs().dot(fixedMw::get)
                + limit.flows().dot(k -> flowVariable[k] < 0 ? circulatingMw.get(k) : 0);
        MPConstraintProto.Builder row = model.addConstraintBuilder()
                .setLowerBound(limit.minMw() - offsetMw)
                .setUpperBound(limit.maxMw() - offsetMw);
        limit.flows().forEach((k, weight) -> {
            if (flowVariable[k] >= 0) {
                row.addVarIndex(flowVariable[k]).addCoefficient(weight);
            }
        });
        limit.outputs()
                .forEach((j, weight) -> columnsOfResource
                        .getOrDefault(j, List.of())
                        .forEach(c -> row.addVarIndex(c).addCoefficient(weight)));
    }

    private MPVariableProto.Builder variable(double min, double max) {
        return model.addVariableBuilder().setLowerBound(min).setUpperBound(max);
    }

    private void inject(int bus, int variable, double weight) {
        model.getConstraintBuilder(bus).addVarIndex(variable).addCoefficient(weight);
    }
}
