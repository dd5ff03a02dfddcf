package org.clearline.internal.opf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clearline.internal.support.Values;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Takes a solver's nearly optimal answer to full precision, by solving the optimality conditions as equations on the
 * bounds at which it stands. The system is regularised and then refined, so that where many answers are optimal it
 * stays by the solver's own.
 */
final class Polish {
    private static final double REGULARISATION = 1e-8;
    private static final int REFINEMENTS = 6;

    private final Program program;
    private final double[] x;
    private final double[] duals;
    private final List<Integer> curved = new ArrayList<>();
    private final List<Integer> flat = new ArrayList<>();
    private final List<Integer> held = new ArrayList<>();
    private final double[] target;

    private Polish(Program program, Program.Answer answer) {
        this.program = program;
        x = answer.x().toArray();
        duals = answer.duals().toArray();
        target = new double[duals.length];
        double[] reduced = reducedCosts();
        for (int i = 0; i < duals.length; i++) {
            Program.Constraint row = program.rows().get(i);
            double pushed = row.at(x) - duals[i];
            target[i] = Math.max(row.min(), Math.min(row.max(), pushed));
            if (target[i] != pushed || row.min() == row.max()) {
                held.add(i);
            } else {
                duals[i] = 0;
            }
        }
        for (int j = 0; j < x.length; j++) {
            Program.Column column = program.columns().get(j);
            double pushed = x[j] - reduced[j];
            if (pushed <= column.min() || pushed >= column.max()) {
                x[j] = pushed <= column.min() ? column.min() : column.max();
            } else {
                (column.curvature() > REGULARISATION ? curved : flat).add(j);
            }
        }
    }

    static Program.Answer of(Program program, Program.Answer answer) {
        Polish polish = new Polish(program, answer);
        LinearSolverDense<DMatrixRMaj> system = LinearSolverFactory_DDRM.lu(polish.size());
        if (polish.size() > 0 && system.setA(polish.matrix())) {
            for (int pass = 0; pass < REFINEMENTS; pass++) {
                polish.refine(system);
            }
        }
        return new Program.Answer(Values.of(polish.x), Values.of(polish.duals));
    }

    /** The unknowns: the duals of the held rows, then the free columns without curvature. */
    private int size() {
        return held.size() + flat.size();
    }

    private DMatrixRMaj matrix() {
        DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
        double[][] scaled = new double[held.size()][curved.size()];
        for (int a = 0; a < held.size(); a++) {
            Values weights = program.rows().get(held.get(a)).weights();
            Arrays.setAll(scaled[a], c -> weights.get(curved.get(c)) / Math.sqrt(curvature(curved.get(c))));
            for (int b = 0; b <= a; b++) {
                double sum = a == b ? REGULARISATION : 0;
                for (int c = 0; c < curved.size(); c++) {
                    sum += scaled[a][c] * scaled[b][c];
                }
                matrix.set(a, b, sum);
                matrix.set(b, a, sum);
            }
            for (int f = 0; f < flat.size(); f++) {
                matrix.set(a, held.size() + f, weights.get(flat.get(f)));
                matrix.set(held.size() + f, a, weights.get(flat.get(f)));
            }
        }
        for (int f = held.size(); f < size(); f++) {
            matrix.set(f, f, -REGULARISATION);
        }
        return matrix;
    }

    private void refine(LinearSolverDense<DMatrixRMaj> system) {
        double[] reduced = reducedCosts();
        curved.forEach(j -> x[j] -= reduced[j] / curvature(j));
        DMatrixRMaj residual = new DMatrixRMaj(size(), 1);
        for (int a = 0; a < held.size(); a++) {
            residual.set(
                    a, target[held.get(a)] - program.rows().get(held.get(a)).at(x));
        }
        for (int f = 0; f < flat.size(); f++) {
            residual.set(held.size() + f, reduced[flat.get(f)]);
        }
        DMatrixRMaj step = new DMatrixRMaj(size(), 1);
        system.solve(residual, step);
        for (int a = 0; a < held.size(); a++) {
            duals[held.get(a)] += step.get(a);
            Values weights = program.rows().get(held.get(a)).weights();
            for (int j : curved) {
                x[j] += weights.get(j) * step.get(a) / curvature(j);
            }
        }
        for (int f = 0; f < flat.size(); f++) {
            x[flat.get(f)] += step.get(held.size() + f);
        }
    }

    private double[] reducedCosts() {
        double[] reduced = new double[x.length];
        Arrays.setAll(reduced, j -> program.columns().get(j).marginal(x[j]));
        for (int i = 0; i < duals.length; i++) {
            Values weights = program.rows().get(i).weights();
            for (int j = 0; duals[i] != 0 && j < x.length; j++) {
                reduced[j] -= duals[i] * weights.get(j);
            }
        }
        return reduced;
    }

    private double curvature(int column) {
        return program.columns().get(column).curvature();
    }
}
