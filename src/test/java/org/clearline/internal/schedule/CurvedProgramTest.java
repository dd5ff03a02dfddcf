package org.clearline.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.clearline.internal.support.Progress;
import org.junit.jupiter.api.Test;

class CurvedProgramTest {
    private static final int COLUMNS = 40;
    private static final int ROWS = 50;

    /** Each program is built backwards, from a point and duals that meet the optimality conditions, often with ties. */
    @Test
    void findsAPlantedOptimum() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            double[] x = random.ints(COLUMNS, 0, 5).mapToDouble(it -> 25.0 * it).toArray();
            double[][] weights = new double[ROWS][COLUMNS];
            double[] y =
                    random.ints(ROWS, -3, 4).mapToDouble(it -> it / 2 * 30.0).toArray();
            for (double[] row : weights) {
                random.ints(4, 0, COLUMNS).forEach(j -> row[j] = random.nextInt(3) == 0 ? random.nextGaussian() : 1);
            }
            try (LinearModel model = new LinearModel(Progress.NONE)) {
                double[] cost = new double[COLUMNS];
                double[] curvature = new double[COLUMNS];
                for (int j = 0; j < COLUMNS; j++) {
                    curvature[j] = random.nextInt(4) == 0 ? 0 : Math.pow(10, -random.nextInt(5));
                    cost[j] = random.nextInt(3) * (x[j] == 0 ? 1 : x[j] == 100 ? -1 : 0) - curvature[j] * x[j];
                    for (int i = 0; i < ROWS; i++) {
                        cost[j] += weights[i][j] * y[i];
                    }
                    model.column(cost[j], curvature[j], 0, 100);
                }
                Sum[] sums = new Sum[ROWS];
                int[] rows = new int[ROWS];
                double[][] bounds = new double[ROWS][];
                for (int i = 0; i < ROWS; i++) {
                    sums[i] = new Sum();
                    for (int j = 0; j < COLUMNS; j++) {
                        sums[i].add(j, weights[i][j]);
                    }
                    double value = sums[i].at(x);
                    bounds[i] =
                            new double[] {value - (y[i] > 0 ? 0 : 20 * random.nextInt(4)), value + (y[i] < 0 ? 0 : 20)};
                    rows[i] = model.row(bounds[i][0], sums[i], bounds[i][1]);
                }
                assertThat(model.solveCurved()).isTrue();
                double[] found = model.point();
                for (int i = 0; i < ROWS; i++) {
                    assertRests(seed, bounds[i][0], sums[i].at(found), bounds[i][1], model.dual(rows[i]));
                }
                double excess = 0;
                for (int j = 0; j < COLUMNS; j++) {
                    excess += (found[j] - x[j]) * (cost[j] + curvature[j] * (found[j] + x[j]) / 2);
                    double slope = cost[j] + curvature[j] * found[j];
                    for (int i = 0; i < ROWS; i++) {
                        slope -= weights[i][j] * model.dual(rows[i]);
                    }
                    assertRests(seed, 0, found[j], 100, slope);
                }
                assertThat(excess).as("seed %d", seed).isCloseTo(0, within(1e-4));
            }
        }
    }

    /** A step down the slope, cut off at the bounds, must leave a value where it is. */
    private static void assertRests(int seed, double min, double value, double max, double slope) {
        assertThat(Math.max(min, Math.min(max, value - slope)))
                .as("seed %d", seed)
                .isCloseTo(value, within(1e-7));
    }
}
