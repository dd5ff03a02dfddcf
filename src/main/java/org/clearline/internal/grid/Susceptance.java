package org.clearline.internal.grid;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.clearline.internal.simd.Sweep;
import org.clearline.internal.support.InputException;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;

/**
 * The factorised susceptance matrix between nodes, without each island's reference. It is LU and not Cholesky because
 * negative reactances make the matrix indefinite.
 */
final class Susceptance {
    private final List<Integer> order;
    private final int[] pivotOf;
    private final DMatrixSparseCSC lowerByRow;
    private final DMatrixSparseCSC upperByRow;

    Susceptance(Grid grid, Topology topology) {
        Map<Integer, Map<Integer, Double>> entries = entries(grid, topology);
        Map<Integer, Set<Integer>> neighbours = new HashMap<>();
        entries.forEach((node, row) -> {
            Set<Integer> around = new HashSet<>(row.keySet());
            around.remove(node);
            neighbours.put(node, around);
        });
        order = MinimumDegree.order(neighbours);
        int size = order.size();
        int[] position = new int[grid.buses().size()];
        for (int i = 0; i < size; i++) {
            position[order.get(i)] = i;
        }
        DMatrixSparseTriplet matrix = new DMatrixSparseTriplet(size, size, 4 * size);
        entries.forEach((node, row) -> row.forEach((other, b) -> matrix.addItem(position[node], position[other], b)));
        LuUpLooking_DSCC lu = new LuUpLooking_DSCC(null);
        if (!lu.decompose(DConvertMatrixStruct.convert(matrix, (DMatrixSparseCSC) null))) {
            throw new InputException(grid.name() + ": positive and negative reactances cancel exactly, so the flows are"
                    + " undefined. Change one of the negative reactances.");
        }
        pivotOf = lu.getPinv();
        lowerByRow = CommonOps_DSCC.transpose(lu.getL(), null, null);
        upperByRow = CommonOps_DSCC.transpose(lu.getU(), null, null);
    }

    /**
     * Appends the steps that solve the system into row {@code first + node} for each node but the references.
     *
     * @param rightSide given a node, begins the step for the given row with that node's right-hand side
     */
    void solve(Sweep.Builder sweep, int first, RightSide rightSide) {
        int size = order.size();
        int[] equation = new int[size];
        for (int i = 0; i < size; i++) {
            equation[pivotOf[i]] = order.get(i);
        }
        for (int i = 0; i < size; i++) {
            rightSide.begin(equation[i], first + order.get(i));
            addOffDiagonal(sweep, first, lowerByRow, i, -1);
        }
        for (int i = size - 1; i >= 0; i--) {
            double inverse = 1 / upperByRow.get(i, i);
            sweep.set(first + order.get(i), 0).plus(inverse, first + order.get(i));
            addOffDiagonal(sweep, first, upperByRow, i, -inverse);
        }
    }

    /** See {@link #solve}. */
    interface RightSide {
        void begin(int node, int row);
    }

    private void addOffDiagonal(Sweep.Builder sweep, int first, DMatrixSparseCSC byRow, int i, double scale) {
        for (int at = byRow.col_idx[i]; at < byRow.col_idx[i + 1]; at++) {
            if (byRow.nz_rows[at] != i) {
                sweep.plus(scale * byRow.nz_values[at], first + order.get(byRow.nz_rows[at]));
            }
        }
    }

    private static Map<Integer, Map<Integer, Double>> entries(Grid grid, Topology topology) {
        Map<Integer, Map<Integer, Double>> entries = new TreeMap<>();
        for (int bus = 0; bus < grid.buses().size(); bus++) {
            int node = topology.node(bus);
            if (node < 0 || node == topology.reference(topology.island(bus))) {
                continue;
            }
            Map<Integer, Double> row = entries.computeIfAbsent(node, unused -> new TreeMap<>());
            for (int k : topology.branchesAt(bus)) {
                Branch branch = grid.branches().get(k);
                int other = topology.node(Topology.otherEnd(branch, bus));
                if (other != node) {
                    double b = branch.mwPerRadian(grid.baseMva());
                    row.merge(node, b, Double::sum);
                    if (other != topology.reference(topology.island(bus))) {
                        row.merge(other, -b, Double::sum);
                    }
                }
            }
        }
        return entries;
    }
}
