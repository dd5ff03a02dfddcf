package org.clearline.internal.opf;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clearline.internal.support.Values;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.convex.ConvexSolver;
import org.ojalgo.structure.Access1D;

/** ojAlgo's active-set solver, which is dependable only on small, strictly convex programs. */
final class OjAlgo {
    private static final int MOST_COLUMNS = 100;
    private static final int MOST_ITERATIONS = 1000;

    static {
        // Otherwise ojAlgo prints a notice about hardware profiles on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    private OjAlgo() {}

    static boolean suits(List<Program.Column> columns) {
        return !columns.isEmpty()
                && columns.size() <= MOST_COLUMNS
                && columns.stream().allMatch(column -> column.curvature() > 0);
    }

    /** Empty if the program seems infeasible or the solver gives up. */
    static Optional<Program.Answer> solve(Program program) {
        if (!suits(program.columns())) {
            return Optional.empty();
        }
        int size = program.columns().size();
        R064Store curvature = R064Store.FACTORY.make(size, size);
        R064Store gain = R064Store.FACTORY.make(size, 1);
        List<Side> equalities = new ArrayList<>();
        List<Side> inequalities = new ArrayList<>();
        for (int i = 0; i < program.rows().size(); i++) {
            Program.Constraint row = program.rows().get(i);
            if (row.weights().stream().allMatch(weight -> weight == 0)) {
                continue;
            }
            if (row.min() == row.max()) {
                equalities.add(new Side(i, 1, row.max(), row.weights()));
            } else {
                addSides(inequalities, i, row);
            }
        }
        for (int j = 0; j < size; j++) {
            int only = j;
            Program.Column column = program.columns().get(j);
            curvature.set(j, j, column.curvature());
            gain.set(j, 0, -column.slope());
            Values unit = Values.generate(size, c -> c == only ? 1 : 0);
            addSides(inequalities, -1, new Program.Constraint(column.min(), column.max(), unit));
        }
        Optimisation.Options options = new Optimisation.Options();
        options.iterations_abort = MOST_ITERATIONS;
        options.sparse = false;
        Optimisation.Result result = ConvexSolver.newBuilder()
                .objective(curvature, gain)
                .equalities(matrix(equalities, size), bounds(equalities))
                .inequalities(matrix(inequalities, size), bounds(inequalities))
                .build(options)
                .solve();
        if (!result.getState().isOptimal()) {
            return Optional.empty();
        }
        List<Side> sides =
                Stream.concat(equalities.stream(), inequalities.stream()).toList();
        return result.getDualSolution()
                .map(multipliers -> new Program.Answer(
                        Values.generate(size, result::doubleValue), duals(program, sides, multipliers.get())));
    }

    /** {@code sign * weights . x <= sign * bound}, for a row, or for a column's bound where {@code row} is -1. */
    private record Side(int row, int sign, double bound, Values weights) {}

    private static void addSides(List<Side> sides, int index, Program.Constraint row) {
        if (Double.isFinite(row.max())) {
            sides.add(new Side(index, 1, row.max(), row.weights()));
        }
        if (Double.isFinite(row.min())) {
            sides.add(new Side(index, -1, row.min(), row.weights()));
        }
    }

    private static R064Store matrix(List<Side> sides, int columns) {
        R064Store matrix = R064Store.FACTORY.make(sides.size(), columns);
        for (int i = 0; i < sides.size(); i++) {
            for (int j = 0; j < columns; j++) {
                matrix.set(i, j, sides.get(i).sign() * sides.get(i).weights().get(j));
            }
        }
        return matrix;
    }

    private static R064Store bounds(List<Side> sides) {
        return R064Store.FACTORY.column(
                sides.stream().mapToDouble(side -> side.sign() * side.bound()).toArray());
    }

    private static Values duals(Program program, List<Side> sides, Access1D<?> multipliers) {
        double[] duals = new double[program.rows().size()];
        for (int i = 0; i < sides.size(); i++) {
            if (sides.get(i).row() >= 0) {
                duals[sides.get(i).row()] -= sides.get(i).sign() * multipliers.doubleValue(i);
            }
        }
        return Values.of(duals);
    }
}
