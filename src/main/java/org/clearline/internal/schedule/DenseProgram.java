package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.List;

/**
 * A linear program of a few dense rows, solved again in microseconds when some widths change. It minimises {@code cost
 * . x} subject to {@code A x = b} and {@code 0 <= x <= width}, by the dual simplex method with long steps. A call into
 * HiGHS costs a thousand times as much. Its answers only steer a search, and are never reported. Not thread-safe.
 */
final class DenseProgram {
    private static final double FEASIBLE = 1e-6;
    private static final double OPTIMAL = 1e-7;
    private static final double PIVOT = 1e-7;

    private final int rows;
    private final double[][] weights;

    /** By group, its first column; and the number of columns at the end. */
    private final int[] first;

    private final int[] groupOf;
    private final double[] cost;
    private final int[] active;
    private final int[] candidates;
    private final double[] ratios;
    private final double[] slopes;
    private final double[] prices;

    /** Columns that differ only in their cost. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Group(double[] weights, double[] costs) {}

    /** A basis and, once solved, its point. */
    final class Vertex {
        private final int[] basic;
        private final double[] inverse;

        /** By column: -1 at zero, 1 at its width and 0 in the basis. */
        private final byte[] side;

        private final double[] basicValues = new double[rows];
        private final double[] duals = new double[rows];
        private double least = Double.POSITIVE_INFINITY;

        private Vertex(int[] basic, double[] inverse, byte[] side) {
            this.basic = basic;
            this.inverse = inverse;
            this.side = side;
        }

        /** Infinite if the solve gave up. */
        double cost() {
            return least;
        }

        /** What the duals pay a column of a group. */
        double price(int group) {
            return dot(duals, 0, weights[group]);
        }

        /** The sum of a group's columns, under the widths that it was solved with. */
        double total(int group, double[] width) {
            double total = 0;
            for (int j = first[group]; j < first[group + 1]; j++) {
                total += side[j] > 0 ? width[j] : 0;
            }
            for (int i = 0; i < rows; i++) {
                total += groupOf[basic[i]] == group ? basicValues[i] : 0;
            }
            return total;
        }
    }

    /** The last groups are one for each row in turn, with a weight of 1 in it alone: they make the first basis. */
    DenseProgram(List<Group> groups, int rows) {
        this.rows = rows;
        weights = groups.stream().map(Group::weights).toArray(double[][]::new);
        cost = groups.stream().flatMapToDouble(it -> Arrays.stream(it.costs())).toArray();
        first = new int[groups.size() + 1];
        groupOf = new int[cost.length];
        for (int g = 0; g < groups.size(); g++) {
            first[g + 1] = first[g] + groups.get(g).costs().length;
            Arrays.fill(groupOf, first[g], first[g + 1], g);
        }
        active = new int[groups.size()];
        prices = new double[groups.size()];
        slopes = new double[groups.size()];
        candidates = new int[cost.length];
        ratios = new double[cost.length];
    }

    int firstColumn(int group) {
        return first[group];
    }

    double cost(int column) {
        return cost[column];
    }

    /** Adds a multiple of a group's weights to values by row. */
    void add(int group, double multiple, double[] byRow) {
        for (int i = 0; i < rows; i++) {
            byRow[i] += multiple * weights[group][i];
        }
    }

    /** A basis to begin from. */
    Vertex cold() {
        Vertex vertex = new Vertex(new int[rows], new double[rows * rows], new byte[cost.length]);
        Arrays.fill(vertex.side, (byte) -1);
        for (int i = 0; i < rows; i++) {
            vertex.basic[i] = first[weights.length - rows + i];
            vertex.side[vertex.basic[i]] = 0;
            vertex.inverse[i * rows + i] = 1;
        }
        return vertex;
    }

    /** Solves from any basis: every column has two bounds, so each is dual feasible. */
    Vertex solve(Vertex from, double[] width, double[] b) {
        Vertex at = new Vertex(from.basic.clone(), from.inverse.clone(), from.side.clone());
        int count = 0;
        for (int g = 0; g < weights.length; g++) {
            int j = first[g];
            while (j < first[g + 1] && width[j] == 0) {
                j++;
            }
            if (j < first[g + 1]) {
                active[count++] = g;
            }
        }
        for (int step = 0; step < 50 + 20 * rows; step++) {
            double spent = evaluate(at, width, b, count);
            int leaving = worstRow(at, width);
            if (leaving < 0) {
                at.least = spent;
                break;
            } else if (!pivot(at, width, leaving, count)) {
                break;
            }
        }
        return at;
    }

    /** Finds a basis's duals, puts each other column at the bound that they favour, and returns the point's cost. */
    private double evaluate(Vertex at, double[] width, double[] b, int count) {
        Arrays.fill(at.duals, 0);
        for (int i = 0; i < rows; i++) {
            double c = cost[at.basic[i]];
            for (int k = 0; c != 0 && k < rows; k++) {
                at.duals[k] += c * at.inverse[i * rows + k];
            }
        }
        double[] left = b.clone();
        double spent = 0;
        for (int n = 0; n < count; n++) {
            int g = active[n];
            double price = at.price(g);
            prices[g] = price;
            double total = 0;
            for (int j = first[g]; j < first[g + 1]; j++) {
                if (at.side[j] * (cost[j] - price) > OPTIMAL) {
                    at.side[j] = (byte) -at.side[j];
                }
                if (at.side[j] > 0) {
                    total += width[j];
                    spent += cost[j] * width[j];
                }
            }
            if (total != 0) {
                add(g, -total, left);
            }
        }
        for (int i = 0; i < rows; i++) {
            at.basicValues[i] = dot(at.inverse, i * rows, left);
            spent += cost[at.basic[i]] * at.basicValues[i];
        }
        return spent;
    }

    /** By the steepest edge; -1 if every basic column is within its bounds. */
    private int worstRow(Vertex at, double[] width) {
        int worst = -1;
        double most = 0;
        for (int i = 0; i < rows; i++) {
            double excess = Math.max(-at.basicValues[i], at.basicValues[i] - width[at.basic[i]]);
            if (excess > FEASIBLE) {
                double norm = 0;
                for (int k = i * rows; k < (i + 1) * rows; k++) {
                    norm += at.inverse[k] * at.inverse[k];
                }
                if (excess * excess / norm > most) {
                    most = excess * excess / norm;
                    worst = i;
                }
            }
        }
        return worst;
    }

    /** Moves columns across their whole width, the cheapest first, until one can take up the rest of a row's excess. */
    private boolean pivot(Vertex at, double[] width, int row, int count) {
        int sign = at.basicValues[row] > 0 ? 1 : -1;
        double excess = sign > 0 ? at.basicValues[row] - width[at.basic[row]] : -at.basicValues[row];
        int found = 0;
        for (int n = 0; n < count; n++) {
            int g = active[n];
            double slope = sign * dot(at.inverse, row * rows, weights[g]);
            slopes[g] = Math.abs(slope);
            for (int j = first[g]; j < first[g + 1]; j++) {
                if (at.side[j] * slope < -PIVOT && width[j] > 0) {
                    candidates[found] = j;
                    ratios[found++] = Math.abs((cost[j] - prices[g]) / slope);
                }
            }
        }
        while (found > 0) {
            int next = 0;
            for (int n = 1; n < found; n++) {
                next = ratios[n] < ratios[next] ? n : next;
            }
            int j = candidates[next];
            excess -= slopes[groupOf[j]] * width[j];
            if (excess <= 0) {
                at.side[at.basic[row]] = (byte) sign;
                exchange(at, row, j);
                return true;
            }
            at.side[j] = (byte) -at.side[j];
            candidates[next] = candidates[--found];
            ratios[next] = ratios[found];
        }
        return false;
    }

    private void exchange(Vertex at, int row, int column) {
        double[] entering = weights[groupOf[column]];
        double[] inverse = at.inverse;
        double pivot = dot(inverse, row * rows, entering);
        for (int k = row * rows; k < (row + 1) * rows; k++) {
            inverse[k] /= pivot;
        }
        for (int i = 0; i < rows; i++) {
            double factor = i == row ? 0 : dot(inverse, i * rows, entering);
            for (int k = 0; factor != 0 && k < rows; k++) {
                inverse[i * rows + k] -= factor * inverse[row * rows + k];
            }
        }
        at.basic[row] = column;
        at.side[column] = 0;
    }

    private static double dot(double[] values, int offset, double[] other) {
        double sum = 0;
        for (int k = 0; k < other.length; k++) {
            sum += values[offset + k] * other[k];
        }
        return sum;
    }
}
