package org.clearline.internal.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.opf.Highs;
import org.clearline.internal.support.Progress;
import org.clearline.internal.support.Terms;

/**
 * Takes a feasible point of a sparse program to the optimum under costs {@code c x + k x² / 2}, by the proximal method
 * of multipliers. A round adds {@code rho (x - x0)² / 2} to the cost and damps the duals alike. The point is then
 * {@code x(y) = clamp(x0 + (A'y - c - k x0) / (k + rho))}, and Newton's method finds y. Only the rows
 * that have bound are held. HiGHS's own quadratic solver is slower, and fails on some ordinary days.
 */
final class CurvedProgram {
    private static final double FIRST_RHO = 1e-3;
    private static final double LEAST_RHO = 1e-6;
    private static final double RHO_SHRINK = 10;

    /** The weight on the duals, as a multiple of rho. */
    private static final double DUAL_RHO = 10;

    /** Nearly dependent rows make the duals creep, so their weight shrinks too each time so many rounds have passed. */
    private static final int PATIENCE = 15;

    private static final double LEAST_DUAL_RHO = 1e-4;

    /** A round ends when its gradient has fallen to this share. */
    private static final double ROUND_ACCURACY = 1e-3;

    /** In MW and in $/MWh, far below the certificate's tolerance. */
    private static final double ACCURACY = 2e-8;

    private static final int MOST_ROUNDS = 300;
    private static final int MOST_STEPS = 60;
    private static final int HALVINGS = 40;

    private final List<Highs.Inequality> rows;
    private final int columns;

    /** By column, and then for each row's value, which is a column that costs nothing. */
    private final double[] cost;

    private final double[] curvature;
    private final double[] min;
    private final double[] max;
    private final double[] x;
    private final double[] y;
    private final BitSet held = new BitSet();
    private double rho = FIRST_RHO;
    private double dualRho = DUAL_RHO;

    /** By column: the cost, the curvature and the bounds. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Columns(double[] cost, double[] curvature, double[] min, double[] max) {}

    /** Begins from a point by column, and duals by row. */
    CurvedProgram(Columns given, List<Highs.Inequality> rows, double[] point, double[] duals) {
        this.rows = rows;
        columns = point.length;
        int size = columns + rows.size();
        cost = Arrays.copyOf(given.cost(), size);
        curvature = Arrays.copyOf(given.curvature(), size);
        min = Arrays.copyOf(given.min(), size);
        max = Arrays.copyOf(given.max(), size);
        x = Arrays.copyOf(point, size);
        y = duals.clone();
        for (int i = 0; i < rows.size(); i++) {
            min[columns + i] = rows.get(i).min();
            max[columns + i] = rows.get(i).max();
            x[columns + i] = within(columns + i, rows.get(i).terms().dot(x));
            held.set(i, y[i] != 0 || min[columns + i] == max[columns + i]);
        }
    }

    /** Says whether it reached the optimum. */
    boolean solve(Progress progress) {
        NewtonSystem system = system();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            progress.checkCancelled();
            double error = new Round(system).run();
            if (holdBroken()) {
                system = system();
            } else if (error <= ACCURACY) {
                held.stream().filter(i -> isInside(columns + i, x[columns + i])).forEach(i -> y[i] = 0);
                return true;
            } else {
                rho = Math.max(LEAST_RHO, rho / RHO_SHRINK);
                dualRho = Math.max(LEAST_DUAL_RHO, DUAL_RHO / Math.pow(RHO_SHRINK, Math.floorDiv(round, PATIENCE)));
            }
        }
        return false;
    }

    double[] point() {
        return Arrays.copyOf(x, columns);
    }

    double[] duals() {
        return y.clone();
    }

    private NewtonSystem system() {
        List<Terms> terms = new ArrayList<>();
        held.stream().forEach(i -> terms.add(rows.get(i).terms().plus(columns + i, -1)));
        return new NewtonSystem(terms, x.length);
    }

    private boolean holdBroken() {
        int before = held.cardinality();
        for (int i = held.nextClearBit(0); i < rows.size(); i = held.nextClearBit(i + 1)) {
            double value = rows.get(i).terms().dot(x);
            x[columns + i] = within(columns + i, value);
            held.set(i, Math.abs(value - x[columns + i]) > ACCURACY);
        }
        return held.cardinality() > before;
    }

    private double within(int j, double value) {
        return value < min[j] ? min[j] : value > max[j] ? max[j] : value;
    }

    private boolean isInside(int j, double value) {
        return value > min[j] && value < max[j];
    }

    /** One proximal step. It works in changes from its start, so that a small rho does not magnify rounding. */
    private final class Round {
        private final NewtonSystem system;
        private final int[] ids = held.stream().toArray();
        private final double[] change = new double[ids.length];
        private final double[] give = new double[x.length];

        /** By column, where it would go if it had no bounds. */
        private final double[] free;

        private final double[] point = new double[x.length];
        private final double epsilon = dualRho * rho;

        Round(NewtonSystem system) {
            this.system = system;
            free = system.byColumn(Arrays.stream(ids).mapToDouble(i -> y[i]).toArray());
            for (int j = 0; j < x.length; j++) {
                give[j] = 1 / (curvature[j] + rho);
                free[j] = x[j] + (free[j] - cost[j] - curvature[j] * x[j]) * give[j];
            }
        }

        /** Returns how far the new point is from meeting its rows and its prices. */
        double run() {
            double[] gradient = gradient();
            double enough = Math.max(ACCURACY / 10, ROUND_ACCURACY * largest(gradient));
            for (int step = 0; step < MOST_STEPS && largest(gradient) > enough; step++) {
                double[] moving = new double[x.length];
                Arrays.setAll(moving, j -> isInside(j, free[j]) ? give[j] : 0);
                step(system.solve(moving, epsilon, gradient), gradient);
                gradient = gradient();
            }
            double error = largest(system.byRow(point));
            for (int j = 0; j < x.length; j++) {
                error = Math.max(error, rho * Math.abs(point[j] - x[j]));
                x[j] = point[j];
            }
            IntStream.range(0, ids.length).forEach(n -> y[ids[n]] += change[n]);
            return error;
        }

        private double[] gradient() {
            Arrays.setAll(point, j -> within(j, free[j]));
            double[] gradient = system.byRow(point);
            Arrays.setAll(gradient, n -> -gradient[n] - epsilon * change[n]);
            return gradient;
        }

        /** Goes along a direction for as long as the dual rises, and at most its whole length. */
        private void step(double[] direction, double[] gradient) {
            double[] pull = system.byColumn(direction);
            int[] pulled = IntStream.range(0, x.length)
                    .filter(j -> within(j, free[j] + pull[j] * give[j]) != point[j])
                    .toArray();
            double rise = 0;
            double bend = 0;
            for (int n = 0; n < ids.length; n++) {
                rise += direction[n] * gradient[n];
                bend += epsilon * direction[n] * direction[n];
            }
            double low = 0;
            double high = 1;
            for (int halving = 0; halving < HALVINGS; halving++) {
                double length = (low + high) / 2;
                double slope = rise - length * bend;
                for (int j : pulled) {
                    slope -= pull[j] * (within(j, free[j] + length * pull[j] * give[j]) - point[j]);
                }
                low = slope > 0 ? length : low;
                high = slope > 0 ? high : length;
            }
            for (int j = 0; j < x.length; j++) {
                free[j] += high * pull[j] * give[j];
            }
            for (int n = 0; n < ids.length; n++) {
                change[n] += high * direction[n];
            }
        }
    }

    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }
}
