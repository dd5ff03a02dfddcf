package org.clearline.internal.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Splits a bus's variance into the parts of the system, the area and the bus, so that the covariances of some series
 * of relative errors are met best, by least squares. No part is negative.
 *
 * @param system σ²ρ
 * @param area σ²α
 * @param own σ²(1 − ρ − α)
 */
record VarianceFit(double system, double area, double own) {
    /** Below this, columns of length 1 count as dependent. */
    private static final double SINGULAR = 1e-10;

    /**
     * The model gives two series, or one with itself, the covariance {@code system + area · byArea + own · byBus}.
     *
     * @param byArea the sum over the areas of the product of the two series' shares of load there
     * @param byBus the same over the buses
     */
    record Moment(double covariance, double byArea, double byBus) {}

    double variance() {
        return system + area + own;
    }

    /** With every part free, or without the area's. */
    static VarianceFit of(List<Moment> moments, boolean withArea) {
        double[] parts =
                solve(moments, Moment::covariance, List.of(it -> 1, Moment::byBus, it -> withArea ? it.byArea() : 0));
        return new VarianceFit(parts[0], parts[2], parts[1]);
    }

    /** With parts that add up to a given variance, unless the moments need more than that or less. */
    static VarianceFit keeping(double variance, List<Moment> moments, boolean withArea) {
        double[] parts = solve(
                moments,
                it -> it.covariance() - variance * it.byBus(),
                List.of(it -> 1 - it.byBus(), it -> withArea ? it.byArea() - it.byBus() : 0));
        double common = parts[0] + parts[1];
        if (common > variance) {
            parts = solve(moments, Moment::covariance, List.of(it -> 1, it -> withArea ? it.byArea() : 0));
            return new VarianceFit(parts[0], parts[1], 0);
        }
        return common > 0
                ? new VarianceFit(parts[0], parts[1], variance - common)
                : new VarianceFit(0, 0, solve(moments, Moment::covariance, List.of(Moment::byBus))[0]);
    }

    /** Tries each subset of the few columns, and keeps the best whose factors are all positive; of equals, the first. */
    private static double[] solve(
            List<Moment> moments, ToDoubleFunction<Moment> target, List<ToDoubleFunction<Moment>> columns) {
        double[] best = new double[columns.size()];
        double mostExplained = 0;
        for (int subset = 1; subset < 1 << columns.size(); subset++) {
            List<Integer> used = new ArrayList<>();
            for (int c = 0; c < columns.size(); c++) {
                if ((subset >> c & 1) == 1) {
                    used.add(c);
                }
            }
            DMatrixRMaj gram = new DMatrixRMaj(used.size(), used.size());
            DMatrixRMaj right = new DMatrixRMaj(used.size(), 1);
            double lengths = 1;
            for (int i = 0; i < used.size(); i++) {
                right.set(i, dot(moments, columns.get(used.get(i)), target));
                for (int j = 0; j < used.size(); j++) {
                    gram.set(i, j, dot(moments, columns.get(used.get(i)), columns.get(used.get(j))));
                }
                lengths *= gram.get(i, i);
            }
            if (CommonOps_DDRM.det(gram) > SINGULAR * lengths) {
                DMatrixRMaj factors = right.createLike();
                CommonOps_DDRM.solve(gram, right, factors);
                double explained = CommonOps_DDRM.dot(factors, right);
                if (CommonOps_DDRM.elementMin(factors) > 0 && explained > mostExplained * (1 + SINGULAR)) {
                    mostExplained = explained;
                    best = new double[columns.size()];
                    for (int i = 0; i < used.size(); i++) {
                        best[used.get(i)] = factors.get(i);
                    }
                }
            }
        }
        return best;
    }

    private static double dot(List<Moment> moments, ToDoubleFunction<Moment> one, ToDoubleFunction<Moment> other) {
        return moments.stream()
                .mapToDouble(it -> one.applyAsDouble(it) * other.applyAsDouble(it))
                .sum();
    }
}
