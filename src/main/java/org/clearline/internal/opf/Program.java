package org.clearline.internal.opf;

import java.util.List;
import org.clearline.internal.support.Values;

/**
 * A separable convex program: minimise the columns' cost within their bounds and those of the rows.
 */
record Program(List<Column> columns, List<Constraint> rows) {
    /** A variable whose marginal cost is {@code slope + curvature * x}. Only the simplex takes infinite bounds. */
    record Column(double min, double max, double slope, double curvature) {
        double marginal(double x) {
            return slope + curvature * x;
        }
    }

    /** A constraint {@code min <= weights . x <= max}. Either bound may be infinite. */
    record Constraint(double min, double max, Values weights) {
        double at(double[] x) {
            double sum = 0;
            for (int j = 0; j < x.length; j++) {
                sum += weights.get(j) * x[j];
            }
            return sum;
        }
    }

    /**
     * A solver's claim.
     *
     * @param x by column
     * @param duals by row, how the least cost changes as the row's bound rises
     */
    record Answer(Values x, Values duals) {}

    static boolean isLinear(List<Column> columns) {
        return columns.stream().allMatch(column -> column.curvature() == 0);
    }

    /** The same program with a curvature in each column that has none. */
    Program curved(double curvature) {
        return new Program(
                columns.stream()
                        .map(it -> it.curvature() > 0 ? it : new Column(it.min(), it.max(), it.slope(), curvature))
                        .toList(),
                rows);
    }

    /** The same program with each row's range wider by a margin at both ends. */
    Program widened(double margin) {
        return new Program(
                columns,
                rows.stream()
                        .map(row -> new Constraint(row.min() - margin, row.max() + margin, row.weights()))
                        .toList());
    }
}
