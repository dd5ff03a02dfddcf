package org.clearline.internal.opf;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.support.Terms;
import org.clearline.internal.support.Values;

/** HiGHS's active-set solver, for small quadratic programs with a curvature in every column: without, it can print errors. */
final class HighsQuadratic {
    private static final int MOST_COLUMNS = 500;

    /** It can cycle on a degenerate program, so its iterations are limited to this many for each row and column. */
    private static final int ITERATIONS_EACH = 20;

    private HighsQuadratic() {}

    static boolean suits(List<Program.Column> columns) {
        return columns.size() <= MOST_COLUMNS && !Program.isLinear(columns);
    }

    /** Empty if the program seems infeasible or the solver gives up. */
    static Optional<Program.Answer> solve(Program program) {
        List<Program.Column> columns = program.columns();
        try (Highs model = new Highs()) {
            model.option(
                    "qp_iteration_limit",
                    String.valueOf(
                            ITERATIONS_EACH * (columns.size() + program.rows().size())));
            model.addColumns(
                    each(columns, Program.Column::slope),
                    each(columns, Program.Column::min),
                    each(columns, Program.Column::max));
            model.addRows(program.rows().stream()
                    .map(row -> new Highs.Inequality(
                            row.min(), row.max(), Terms.nonZero(columns.size(), row.weights()::get)))
                    .toList());
            model.setCurvature(each(columns, Program.Column::curvature));
            return model.solve() == Highs.Status.OPTIMAL
                    ? Optional.of(new Program.Answer(Values.of(model.values()), Values.of(model.duals())))
                    : Optional.empty();
        }
    }

    private static double[] each(List<Program.Column> columns, ToDoubleFunction<Program.Column> field) {
        return columns.stream().mapToDouble(field).toArray();
    }
}
