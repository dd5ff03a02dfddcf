package org.clearline.internal.opf;

import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverResponseStatus;
import com.google.ortools.linearsolver.MPVariableProto;
import java.util.Optional;
import org.clearline.internal.support.Values;

/** OR-Tools: the GLOP simplex for linear programs and the first-order PDLP for quadratic ones. */
final class OrTools {
    private static final String GLOP =
            "feasibility_rule: DEVEX optimization_rule: DEVEX change_status_to_imprecise: false"
                    + " primal_feasibility_tolerance: 1e-9 dual_feasibility_tolerance: 1e-9";
    private static final String PDLP = "num_threads: 1 termination_criteria { iteration_limit: 200000"
            + " simple_optimality_criteria { eps_optimal_absolute: 1e-9 eps_optimal_relative: 1e-9 } }";

    private OrTools() {}

    /** Empty if the program seems infeasible or the solver gives up. */
    static Optional<Program.Answer> solve(Program program) {
        MPModelProto.Builder model = constraints(program);
        for (int j = 0; j < program.columns().size(); j++) {
            Program.Column column = program.columns().get(j);
            model.getVariableBuilder(j).setObjectiveCoefficient(column.slope());
            if (column.curvature() > 0) {
                model.getQuadraticObjectiveBuilder()
                        .addQvar1Index(j)
                        .addQvar2Index(j)
                        .addCoefficient(column.curvature() / 2);
            }
        }
        return run(model).map(response -> answer(program, response));
    }

    /** The point within the columns' bounds that misses the rows by the least in all, with the duals that show it. */
    static Optional<Program.Answer> leastViolation(Program program) {
        MPModelProto.Builder model = constraints(program);
        for (int i = 0; i < program.rows().size(); i++) {
            for (int sign = -1; sign <= 1; sign += 2) {
                model.getConstraintBuilder(i)
                        .addVarIndex(model.getVariableCount())
                        .addCoefficient(sign);
                model.addVariable(MPVariableProto.newBuilder().setLowerBound(0).setObjectiveCoefficient(1));
            }
        }
        return run(model).map(response -> answer(program, response));
    }

    private static MPModelProto.Builder constraints(Program program) {
        MPModelProto.Builder model = MPModelProto.newBuilder();
        for (Program.Column column : program.columns()) {
            model.addVariable(
                    MPVariableProto.newBuilder().setLowerBound(column.min()).setUpperBound(column.max()));
        }
        for (Program.Constraint row : program.rows()) {
            MPConstraintProto.Builder constraint = MPConstraintProto.newBuilder()
                    .setLowerBound(rounded(row.min()))
                    .setUpperBound(rounded(row.max()));
            for (int j = 0; j < row.weights().size(); j++) {
                if (row.weights().get(j) != 0) {
                    constraint.addVarIndex(j).addCoefficient(row.weights().get(j));
                }
            }
            model.addConstraint(constraint);
        }
        return model;
    }

    /** PDLP prints a warning about a bound that is only rounding error. */
    private static double rounded(double boundMw) {
        return Math.abs(boundMw) < 1e-11 ? 0 : boundMw;
    }

    /** Empty unless the solver gives values and duals. */
    static Optional<MPSolutionResponse> run(MPModelProto.Builder model) {
        OrToolsNatives.load();
        boolean quadratic = model.hasQuadraticObjective();
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(model)
                .setSolverType(
                        quadratic
                                ? MPModelRequest.SolverType.PDLP_LINEAR_PROGRAMMING
                                : MPModelRequest.SolverType.GLOP_LINEAR_PROGRAMMING)
                .setSolverSpecificParameters(quadratic ? PDLP : GLOP)
                .build());
        return Optional.of(response)
                .filter(it -> it.getStatus() != MPSolverResponseStatus.MPSOLVER_INFEASIBLE
                        && it.getVariableValueCount() == model.getVariableCount()
                        && it.getDualValueCount() == model.getConstraintCount());
    }

    private static Program.Answer answer(Program program, MPSolutionResponse response) {
        return new Program.Answer(
                Values.generate(program.columns().size(), response::getVariableValue),
                Values.generate(program.rows().size(), response::getDualValue));
    }
}
