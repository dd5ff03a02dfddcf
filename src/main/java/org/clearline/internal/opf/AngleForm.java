package org.clearline.internal.opf;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Network;
import org.clearline.internal.grid.Topology;
import org.clearline.internal.market.Certificate;
import org.clearline.internal.market.Market;
import org.clearline.internal.market.Resource;
import org.clearline.internal.support.Values;

/**
 * A linear market as one sparse program in angles and flows, with every branch's limit. It beats dense shift-factor
 * rows where hundreds of branches bind.
 */
final class AngleForm {
    private final Market market;
    private final Grid grid;
    private final MPModelProto.Builder model = MPModelProto.newBuilder();
    private final int firstAngle;
    private final int[] flowVariable;

    private AngleForm(Market market, Formulation form) {
        this.market = market;
        grid = market.grid();
        for (double mw : form.fixedInjectionMw().toArray()) {
            model.addConstraintBuilder().setLowerBound(-mw).setUpperBound(-mw);
        }
        List<Program.Column> columns = form.program().columns();
        for (int c = 0; c < columns.size(); c++) {
            Program.Column column = columns.get(c);
            Resource resource = form.resource(c);
            variable(column.min(), column.max()).setObjectiveCoefficient(column.slope());
            if (resource.source() == resource.bus()) {
                inject(resource.bus(), c, resource.gain() - 1);
                continue;
            }
            inject(resource.bus(), c, resource.gain());
            if (resource.source() >= 0) {
                inject(resource.source(), c, -1);
            }
        }
        firstAngle = columns.size();
        Topology topology = market.network().topology();
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            boolean held = topology.island(bus) < 0 || topology.reference(topology.island(bus)) == bus;
            variable(held ? 0 : Double.NEGATIVE_INFINITY, held ? 0 : Double.POSITIVE_INFINITY);
        }
        flowVariable = new int[grid.branches().size()];
        Arrays.setAll(flowVariable, this::addBranch);
    }

    /** Solves the market, has {@code form} monitor the branches that bind, and answers in its terms. */
    static Optional<Program.Answer> solve(Market market, Formulation form) {
        AngleForm angles = new AngleForm(market, form);
        return OrTools.run(angles.model).map(response -> angles.answer(form, response));
    }

    private Program.Answer answer(Formulation form, MPSolutionResponse response) {
        Network network = market.network();
        Set<Integer> known = new HashSet<>(form.monitored());
        for (int k = 0; k < flowVariable.length; k++) {
            double flowMw = flowVariable[k] < 0 ? Double.NaN : response.getVariableValue(flowVariable[k]);
            double roomMw = Math.min(network.maxFlowMw(k) - flowMw, flowMw - network.minFlowMw(k));
            if (roomMw < Certificate.TOLERANCE && !known.contains(k)) {
                form.monitor(k);
            }
        }
        DoubleStream islands = IntStream.range(0, network.topology().islandCount())
                .mapToDouble(island -> response.getDualValue(network.topology().reference(island)));
        DoubleStream branches = form.monitored().stream()
                .mapToDouble(k -> flowVariable[k] < 0 ? 0 : response.getReducedCost(flowVariable[k]));
        return new Program.Answer(
                Values.generate(firstAngle, response::getVariableValue),
                Values.of(DoubleStream.concat(islands, branches).toArray()));
    }

    /** Returns the index of its flow, or -1 for a branch whose flow the angles do not set. */
    private int addBranch(int k) {
        Branch branch = grid.branches().get(k);
        if (!grid.isClosed(k) || market.network().topology().isLoopTie(k) || branch.from() == branch.to()) {
            return -1;
        }
        int flow = model.getVariableCount();
        variable(market.network().minFlowMw(k), market.network().maxFlowMw(k));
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

    private MPVariableProto.Builder variable(double min, double max) {
        return model.addVariableBuilder().setLowerBound(min).setUpperBound(max);
    }

    private void inject(int bus, int variable, double weight) {
        model.getConstraintBuilder(bus).addVarIndex(variable).addCoefficient(weight);
    }
}
