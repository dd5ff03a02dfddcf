package org.clearline.internal.its;

import java.util.Arrays;
import org.clearline.internal.grid.Network;
import org.clearline.internal.simd.Kernels;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.lu.LUDecompositionAlt_DDRM;

/**
 * The linear KKT system of one working set, factorised. Free variables with curvature are eliminated, which leaves
 * one equation for each held row and each free variable with a flat offer: at most twice the held rows, however
 * large the grid. Thread-safe.
 */
final class Kkt {
    /** Dividing by less curvature than this would lose too many digits. */
    static final double FLAT = 1e-6;

    private final WorkingSet set;
    private final Variables program;
    private final int[] held;
    private final int[] curved;
    private final int[] flat;
    private final double[][] curvedRows;
    private final LUDecompositionAlt_DDRM lu = new LUDecompositionAlt_DDRM();

    Kkt(WorkingSet set) {
        this.set = set;
        program = set.program;
        held = set.heldRows();
        curved = Arrays.stream(set.freeVariables())
                .filter(v -> program.curvature[v] >= FLAT)
                .toArray();
        flat = Arrays.stream(set.freeVariables())
                .filter(v -> program.curvature[v] < FLAT)
                .toArray();
        curvedRows = new double[held.length][];
        DMatrixRMaj matrix = new DMatrixRMaj(held.length + flat.length, held.length + flat.length);
        for (int a = 0; a < held.length; a++) {
            double[] row = program.row(set.row(held[a]));
            curvedRows[a] = Arrays.stream(curved).mapToDouble(v -> row[v]).toArray();
            double[] scaled = Arrays.stream(curved)
                    .mapToDouble(v -> row[v] / program.curvature[v])
                    .toArray();
            for (int b = 0; b <= a; b++) {
                matrix.set(a, b, Span.dot(scaled, curvedRows[b]));
                matrix.set(b, a, matrix.get(a, b));
            }
            for (int f = 0; f < flat.length; f++) {
                matrix.set(a, held.length + f, row[flat[f]]);
                matrix.set(held.length + f, a, row[flat[f]]);
            }
        }
        for (int f = 0; f < flat.length; f++) {
            matrix.set(held.length + f, held.length + f, -program.curvature[flat[f]]);
        }
        lu.decompose(matrix);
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

    /** Newton's method on a linear system: the first pass solves it, and any further pass removes rounding. */
    private double[] respond(double[] given, double slopes, int passes) {
        double[] quantity = new double[set.size()];
        double[] multiplier = new double[set.size()];
        for (int entry = 0; entry < set.size(); entry++) {
            (set.side[entry] == WorkingSet.FREE ? multiplier : quantity)[entry] = given[entry];
        }
        evaluate(quantity, multiplier, slopes);
        for (int pass = 0; pass < passes; pass++) {
            correct(given, quantity, multiplier);
            evaluate(quantity, multiplier, slopes);
        }
        double[] dependent = new double[Kernels.padded(set.size())];
        for (int entry = 0; entry < set.size(); entry++) {
            dependent[entry] = set.side[entry] == WorkingSet.FREE ? quantity[entry] : multiplier[entry];
        }
        return dependent;
    }

    private void correct(double[] given, double[] quantity, double[] multiplier) {
        double[] move = new double[curved.length];
        Arrays.setAll(move, c -> (given[curved[c]] - multiplier[curved[c]]) / program.curvature[curved[c]]);
        double[] step = new double[held.length + flat.length];
        for (int a = 0; a < held.length; a++) {
            step[a] = given[held[a]] - quantity[held[a]] - Span.dot(curvedRows[a], move);
        }
        for (int f = 0; f < flat.length; f++) {
            step[held.length + f] = multiplier[flat[f]] - given[flat[f]];
        }
        lu._solveVectorInternal(step);
        double[] price = new double[curved.length];
        for (int a = 0; a < held.length; a++) {
            multiplier[held[a]] += step[a];
            Span.add(price, step[a], curvedRows[a]);
        }
        for (int c = 0; c < curved.length; c++) {
            quantity[curved[c]] += move[c] + price[c] / program.curvature[curved[c]];
        }
        for (int f = 0; f < flat.length; f++) {
            quantity[flat[f]] += step[held.length + f];
        }
    }

    /** Derives the rows' quantities from the variables', and the variables' multipliers from the rows'. */
    private void evaluate(double[] quantity, double[] multiplier, double slopes) {
        Network network = program.network;
        double[] table = new double[network.rows()];
        if (!isZero(multiplier, program.variables, set.size())) {
            for (int entry = program.variables; entry < set.size(); entry++) {
                program.setMultiplier(table, set.row(entry), multiplier[entry]);
            }
            network.priceSweep().run(table);
        }
        for (int v = 0; v < program.variables; v++) {
            multiplier[v] = slopes * program.slope[v] + program.curvature[v] * quantity[v] - program.price(v, table);
        }
        if (isZero(quantity, 0, set.size())) {
            return;
        }
        Arrays.fill(table, 0);
        for (int v = 0; v < program.variables; v++) {
            program.resource[v].inject(quantity[v], table);
        }
        System.arraycopy(program.surplusMw(table), 0, quantity, program.variables, program.islands);
        network.flowChangeSweep().run(table);
        for (int i = 0; i < set.watched.length; i++) {
            quantity[program.variables + program.islands + i] = table[network.branchRow(set.watched[i])];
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
}
