package org.clearline.internal.schedule;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.clearline.internal.market.UnsolvedException;
import org.clearline.internal.support.Terms;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/**
 * Some sparse rows A, and the solution of {@code (A D A' + epsilon) z = b} for a diagonal D. The rows are factorised in
 * breadth-first order, which keeps those of each hour together and so leaves a band. Not thread-safe.
 */
final class NewtonSystem {
    /** The share by which the diagonal is raised, so that rounding cannot make the matrix indefinite. */
    private static final double SAFETY = 1e-12;

    private final List<Terms> rows;

    /** By place in the factorisation, the row. */
    private final int[] order;

    /** The rows in that order. */
    private final DMatrixSparseCSC matrix;

    private final DMatrixSparseCSC transposed;
    private final DMatrixSparseCSC normal;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> cholesky =
            LinearSolverFactory_DSCC.cholesky(FillReducing.NONE);

    NewtonSystem(List<Terms> rows, int columns) {
        this.rows = rows;
        int[] given = new int[rows.size()];
        Arrays.setAll(given, i -> i);
        order = breadthFirst(CommonOps_DSCC.transpose(transposed(given, columns), null, null));
        transposed = transposed(order, columns);
        matrix = CommonOps_DSCC.transpose(transposed, null, null);
        normal = new DMatrixSparseCSC(rows.size(), rows.size(), 0);
    }

    /** {@code A x}. */
    double[] byRow(double[] x) {
        double[] values = new double[rows.size()];
        Arrays.setAll(values, i -> rows.get(i).dot(x));
        return values;
    }

    /** {@code A' y}. */
    double[] byColumn(double[] y) {
        double[] values = new double[matrix.numCols];
        for (int i = 0; i < y.length; i++) {
            rows.get(i).addTo(values, y[i]);
        }
        return values;
    }

    double[] solve(double[] diagonal, double epsilon, double[] b) {
        int size = order.length;
        double[] sums = new double[size];
        normal.reshape(size, size, 0);
        for (int i = 0; i < size; i++) {
            int first = addProducts(i, diagonal, sums);
            sums[i] += epsilon + SAFETY * sums[i];
            if (normal.nz_length + i + 1 - first > normal.nz_values.length) {
                normal.growMaxLength(2 * normal.nz_length + size, true);
            }
            for (int r = first; r <= i; r++) {
                if (sums[r] != 0) {
                    normal.nz_rows[normal.nz_length] = r;
                    normal.nz_values[normal.nz_length++] = sums[r];
                    sums[r] = 0;
                }
            }
            normal.col_idx[i + 1] = normal.nz_length;
        }
        if (!cholesky.setA(normal)) {
            throw new UnsolvedException("The dispatch of a window of the schedule is too badly scaled to solve.");
        }
        DMatrixRMaj z = new DMatrixRMaj(size, 1);
        cholesky.solve(
                new DMatrixRMaj(Arrays.stream(order).mapToDouble(i -> b[i]).toArray()), z);
        double[] solution = new double[size];
        for (int i = 0; i < size; i++) {
            solution[order[i]] = z.data[i];
        }
        return solution;
    }

    /** Sums a column of the upper triangle, which is all that the factorisation reads. Returns its first row. */
    private int addProducts(int i, double[] diagonal, double[] sums) {
        int first = i;
        for (int p = transposed.col_idx[i]; p < transposed.col_idx[i + 1]; p++) {
            int j = transposed.nz_rows[p];
            double scale = diagonal[j] * transposed.nz_values[p];
            for (int q = matrix.col_idx[j]; scale != 0 && q < matrix.col_idx[j + 1] && matrix.nz_rows[q] <= i; q++) {
                sums[matrix.nz_rows[q]] += scale * matrix.nz_values[q];
                first = Math.min(first, matrix.nz_rows[q]);
            }
        }
        return first;
    }

    private DMatrixSparseCSC transposed(int[] inOrder, int columns) {
        DMatrixSparseCSC result = new DMatrixSparseCSC(
                columns, inOrder.length, rows.stream().mapToInt(Terms::size).sum());
        for (int i = 0; i < inOrder.length; i++) {
            rows.get(inOrder[i]).forEach((j, weight) -> {
                result.nz_rows[result.nz_length] = j;
                result.nz_values[result.nz_length++] = weight;
            });
            result.col_idx[i + 1] = result.nz_length;
        }
        return result;
    }

    /** Reversed, as Cuthill and McKee's order is best used. */
    private int[] breadthFirst(DMatrixSparseCSC given) {
        int[] found = new int[rows.size()];
        BitSet seenRows = new BitSet();
        BitSet seenColumns = new BitSet();
        int count = 0;
        for (int next = 0; next < found.length; next++) {
            if (next == count) {
                found[count++] = seenRows.nextClearBit(0);
                seenRows.set(found[next]);
            }
            Terms terms = rows.get(found[next]);
            for (int k = 0; k < terms.size(); k++) {
                int j = terms.index(k);
                for (int q = given.col_idx[j]; !seenColumns.get(j) && q < given.col_idx[j + 1]; q++) {
                    if (!seenRows.get(given.nz_rows[q])) {
                        seenRows.set(given.nz_rows[q]);
                        found[count++] = given.nz_rows[q];
                    }
                }
                seenColumns.set(j);
            }
        }
        int[] reversed = new int[found.length];
        Arrays.setAll(reversed, i -> found[found.length - 1 - i]);
        return reversed;
    }
}
