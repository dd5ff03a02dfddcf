package org.clearline.internal.learn;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;

/** Solves a square system; where it is singular, for the least-squares solution of minimum norm. Thread-safe. */
final class PseudoInverse {
    /** Below this condition number the plain inverse is as good, and ten times cheaper. */
    private static final double WELL_CONDITIONED = 1e9;

    /** Singular values below this share of the largest are rounding. */
    private static final double ROUNDING = 1e-12;

    private final DMatrixRMaj matrix;
    private final DMatrixRMaj inverse;

    PseudoInverse(DMatrixRMaj matrix) {
        this.matrix = matrix;
        int size = matrix.numRows;
        inverse = new DMatrixRMaj(size, size);
        if (CommonOps_DDRM.elementMaxAbs(matrix) == 0) {
            inverse.zero();
        } else if (!CommonOps_DDRM.invert(matrix.copy(), inverse)
                || !(NormOps_DDRM.normF(matrix) * NormOps_DDRM.fastNormF(inverse) < WELL_CONDITIONED)) {
            SolvePseudoInverseSvd_DDRM svd = new SolvePseudoInverseSvd_DDRM(size, size);
            svd.setThreshold(ROUNDING / size);
            if (!svd.setA(matrix.copy())) {
                throw new IllegalStateException("The singular values of the KKT system did not converge.");
            }
            svd.invert(inverse);
        }
    }

    /** Solves, with one step of iterative refinement. */
    double[] solve(double[] rightSide) {
        DMatrixRMaj residual = new DMatrixRMaj(rightSide);
        DMatrixRMaj solution = CommonOps_DDRM.mult(inverse, residual, null);
        CommonOps_DDRM.multAdd(-1, matrix, solution, residual);
        CommonOps_DDRM.multAdd(inverse, residual, solution);
        return solution.data;
    }
}
