package org.clearline.internal.its;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The KKT system of a working set, factorised; docs/methods.md has the equations. With A the held rows, C the curved
 * free variables, F the flat ones and Q the curvatures, eliminating C leaves the symmetric matrix
 *
 * <pre>
 * | -Q_F   A_F'           |   the flat variables x_F
 * |  A_F   A_C Q_C^-1 A_C' |   the held rows' multipliers y
 * </pre>
 *
 * which has at most twice as many rows as are held, however large the grid. Thread-safe.
 */
final class Kkt {
    /** Dividing by less curvature than this would lose too many digits. */
    static final double FLAT = 1e-6;

    /** Dividing by less than this loses too many where prices are in the millions, as at the edge of feasibility. */
    private static final double SLIGHT = 1e-3;

    final WorkingSet set;
    private final Equations equations;
    private final int[] held;
    private final int[] curved;
    private final int[] flat;
    private final double[][] curvedRows;
    private final Elimination factors;

    private Kkt(WorkingSet set) {
        this.set = set;
        equations = set.equations;
        held = set.heldRows();
        int[] free = set.freeVariables();
        double least = leastCurved(free);
        curved =
                Arrays.stream(free).filter(v -> equations.curvature[v] >= least).toArray();
        // Last first: the variables on call are in few rows, and eliminating them first fills nothing in.
        flat = IntStream.range(0, free.length)
                .map(i -> free[free.length - 1 - i])
                .filter(v -> equations.curvature[v] < least)
                .toArray();
        curvedRows = new double[held.length][];
        Arrays.setAll(curvedRows, a -> equations.coefficients(held[a], curved));
        factors = new Elimination(flat.length + held.length, 0);
    }

    /** Empty if the system is singular. */
    static Optional<Kkt> of(WorkingSet set) {
        Kkt kkt = new Kkt(set);
        return Arrays.stream(kkt.matrix()).allMatch(kkt.factors::add) ? Optional.of(kkt) : Optional.empty();
    }

    /** By entry, the free quantities and held multipliers when the held quantities are as given. */
    double[] solve(double[] heldMw) {
        return respond(heldMw, 1, 2);
    }

    /** How those change when one held quantity, or one free entry's multiplier, rises by 1. */
    double[] column(int entry) {
        double[] given = new double[set.size()];
        given[entry] = 1;
        return respond(given, 0, 1);
    }

    /** The curvature from which a free variable is eliminated. Slight ones count as flat, up to one for each held row. */
    private double leastCurved(int[] free) {
        return Arrays.stream(free)
                .mapToDouble(v -> equations.curvature[v])
                .sorted()
                .skip(held.length)
                .map(curvature -> Math.max(FLAT, Math.min(SLIGHT, curvature)))
                .findFirst()
                .orElse(SLIGHT);
    }

    private double[][] matrix() {
        int first = flat.length;
        double[][] matrix = new double[first + held.length][first + held.length];
        double[][] curvedColumns = new double[curved.length][held.length];
        for (int a = 0; a < held.length; a++) {
            double[] flatRow = equations.coefficients(held[a], flat);
            System.arraycopy(flatRow, 0, matrix[first + a], 0, first);
            for (int f = 0; f < first; f++) {
                matrix[f][first + a] = flatRow[f];
            }
            for (int c = 0; c < curved.length; c++) {
                curvedColumns[c][a] = curvedRows[a][c] / equations.curvature[curved[c]];
            }
        }
        for (int a = 0; a < held.length && curved.length > 0; a++) {
            double[] sum = new double[held.length];
            for (int c = 0; c < curved.length; c++) {
                add(sum, curvedRows[a][c], curvedColumns[c]);
            }
            System.arraycopy(sum, 0, matrix[first + a], first, held.length);
        }
        for (int f = 0; f < first; f++) {
            matrix[f][f] = -equations.curvature[flat[f]];
        }
        return matrix;
    }

    /** Newton's method on a linear system: the first pass solves it, and any further pass removes rounding. */
    private double[] respond(double[] given, double slopes, int passes) {
        double[] quantity = new double[set.size()];
        double[] multiplier = new double[set.size()];
        double[] table = new double[equations.rows.end()];
        for (int entry = 0; entry < set.size(); entry++) {
            (set.side[entry] == WorkingSet.FREE ? multiplier : quantity)[entry] = given[entry];
        }
        evaluate(quantity, multiplier, slopes, table);
        for (int pass = 0; pass < passes; pass++) {
            correct(given, quantity, multiplier);
            evaluate(quantity, multiplier, slopes, table);
        }
        double[] dependent = new double[Tableau.length(set.size())];
        for (int entry = 0; entry < set.size(); entry++) {
            dependent[entry] = set.side[entry] == WorkingSet.FREE ? quantity[entry] : multiplier[entry];
        }
        return dependent;
    }

    private void correct(double[] given, double[] quantity, double[] multiplier) {
        double[] residual = new double[flat.length + held.length];
        for (int f = 0; f < flat.length; f++) {
            residual[f] = multiplier[flat[f]] - given[flat[f]];
        }
        for (int a = 0; a < held.length; a++) {
            residual[flat.length + a] = given[held[a]] - quantity[held[a]];
        }
        double[] move = new double[curved.length];
        Arrays.setAll(move, c -> (given[curved[c]] - multiplier[curved[c]]) / equations.curvature[curved[c]]);
        for (int a = 0; a < held.length && !isZero(move, 0, move.length); a++) {
            residual[flat.length + a] -= dot(curvedRows[a], move);
        }
        double[] step = factors.combination(residual);
        for (int f = 0; f < flat.length; f++) {
            quantity[flat[f]] += step[f];
        }
        double[] price = new double[curved.length];
        for (int a = 0; a < held.length; a++) {
            multiplier[held[a]] += step[flat.length + a];
            add(price, step[flat.length + a], curvedRows[a]);
        }
        for (int c = 0; c < curved.length; c++) {
            quantity[curved[c]] += move[c] + price[c] / equations.curvature[curved[c]];
        }
    }

    /** Derives the rows' quantities {@code A x}, and the variables' multipliers {@code c + Q x - A' y}. */
    private void evaluate(double[] quantity, double[] multiplier, double slopes, double[] table) {
        if (isZero(multiplier, equations.variables, set.size())) {
            Arrays.fill(multiplier, 0, equations.variables, 0);
        } else {
            equations.multiplyTransposed(multiplier, table);
        }
        for (int v = 0; v < equations.variables; v++) {
            multiplier[v] = slopes * equations.slope[v] + equations.curvature[v] * quantity[v] - multiplier[v];
        }
        if (!isZero(quantity, 0, set.size())) {
            equations.multiply(quantity, table);
        }
    }

    private static boolean isZero(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (values[i] != 0) {
                return false;
            }
        }
        return true;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static void add(double[] to, double scale, double[] vector) {
        for (int i = 0; i < to.length; i++) {
            to[i] += scale * vector[i];
        }
    }
}
