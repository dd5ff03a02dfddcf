package org.clearline.internal.its;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Gaussian elimination that takes a matrix one row at a time and pivots on each row's largest remaining entry, so that
 * earlier rows take precedence. It tells which rows are independent, and factorises those as {@code L U}. It skips
 * zeros, of which a KKT matrix has whole blocks. Once the rows are in, it is thread-safe.
 */
final class Elimination {
    private final int width;
    private final double negligible;
    private final List<Stretch> upper = new ArrayList<>();
    private final List<Stretch> lower = new ArrayList<>();
    private final int[] pivot;
    private final double[] inverse;

    /** A row, with the range outside which it is zero. */
    private static final class Stretch {
        final double[] values;
        final int from;
        final int to;

        Stretch(double[] values) {
            int end = values.length;
            while (end > 0 && values[end - 1] == 0) {
                end--;
            }
            int start = 0;
            while (start < end && values[start] == 0) {
                start++;
            }
            this.values = end < values.length / 2 ? Arrays.copyOf(values, end) : values;
            from = start;
            to = end;
        }

        double at(int column) {
            return column < to ? values[column] : 0;
        }

        void subtractFrom(double[] other, double scale, int first, int end) {
            double[] own = values;
            for (int i = Math.max(first, from), stop = Math.min(end, to); i < stop; i++) {
                other[i] -= scale * own[i];
            }
        }
    }

    /** Subtracts rows from a vector four to a pass, with the same bits as one by one. */
    private static final class Subtraction {
        private final double[] vector;
        private final Stretch[] rows = new Stretch[4];
        private final double[] scales = new double[rows.length];
        private int waiting;

        Subtraction(double[] vector) {
            this.vector = vector;
        }

        /** The vector's entry after all that has been subtracted. */
        double at(int column) {
            double value = vector[column];
            for (int i = 0; i < waiting; i++) {
                value -= scales[i] * rows[i].at(column);
            }
            return value;
        }

        void subtract(Stretch row, double scale) {
            rows[waiting] = row;
            scales[waiting++] = scale;
            if (waiting == rows.length) {
                finish();
            }
        }

        void finish() {
            int from = 0;
            int to = waiting == rows.length ? vector.length : 0;
            for (int i = 0; i < waiting; i++) {
                from = Math.max(from, rows[i].from);
                to = Math.min(to, rows[i].to);
            }
            for (int i = 0; i < waiting; i++) {
                rows[i].subtractFrom(vector, scales[i], 0, from);
                rows[i].subtractFrom(vector, scales[i], Math.max(from, to), vector.length);
            }
            if (from < to) {
                subtractAll(from, to);
            }
            waiting = 0;
        }

        private void subtractAll(int from, int to) {
            double[] out = vector;
            double[] a = rows[0].values;
            double[] b = rows[1].values;
            double[] c = rows[2].values;
            double[] d = rows[3].values;
            double timesA = scales[0];
            double timesB = scales[1];
            double timesC = scales[2];
            double timesD = scales[3];
            for (int i = from; i < to; i++) {
                out[i] = out[i] - timesA * a[i] - timesB * b[i] - timesC * c[i] - timesD * d[i];
            }
        }
    }

    /** Starts with no rows. One whose remainder has no entry above {@code negligible} counts as dependent. */
    Elimination(int width, double negligible) {
        this.width = width;
        this.negligible = negligible;
        pivot = new int[width];
        inverse = new double[width];
    }

    /** Adds a row unless it depends on the earlier ones, and says whether it did. It takes over the array. */
    boolean add(double[] row) {
        int rank = upper.size();
        if (rank == width) {
            return false;
        }
        double[] multiples = reduce(row);
        for (int i = 0; i < rank; i++) {
            row[pivot[i]] = 0;
        }
        int largest = 0;
        for (int column = 1; column < width; column++) {
            largest = Math.abs(row[column]) > Math.abs(row[largest]) ? column : largest;
        }
        if (!(Math.abs(row[largest]) > negligible)) {
            return false;
        }
        pivot[rank] = largest;
        inverse[rank] = 1 / row[largest];
        lower.add(new Stretch(multiples));
        return upper.add(new Stretch(row));
    }

    /** By row, the multiples of the rows that add up to a vector, which this spoils. They must span every vector. */
    double[] combination(double[] vector) {
        double[] multiples = reduce(vector);
        for (int i = width - 1; i > 0; i--) {
            if (multiples[i] != 0) {
                lower.get(i).subtractFrom(multiples, multiples[i], 0, width);
            }
        }
        return multiples;
    }

    /** A vector at right angles to every row, which agrees with the one given in the columns that have no pivot. */
    double[] orthogonal(double[] given) {
        double[] vector = given.clone();
        for (int i = 0; i < upper.size(); i++) {
            vector[pivot[i]] = 0;
        }
        for (int i = upper.size() - 1; i >= 0; i--) {
            Stretch row = upper.get(i);
            double sum = 0;
            for (int column = row.from; column < row.to; column++) {
                sum += row.values[column] * vector[column];
            }
            vector[pivot[i]] = -sum * inverse[i];
        }
        return vector;
    }

    /** Takes from a vector the multiple of each row of U that clears its pivot's column, and returns those multiples. */
    private double[] reduce(double[] vector) {
        double[] multiples = new double[upper.size()];
        Subtraction left = new Subtraction(vector);
        for (int i = 0; i < multiples.length; i++) {
            multiples[i] = left.at(pivot[i]) * inverse[i];
            if (multiples[i] != 0) {
                left.subtract(upper.get(i), multiples[i]);
            }
        }
        left.finish();
        return multiples;
    }
}
