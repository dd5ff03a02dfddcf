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

        void subtractFrom(double[] other, double scale) {
            double[] own = values;
            for (int i = from; i < to; i++) {
                other[i] -= scale * own[i];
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
        double[] multiples = new double[rank];
        for (int i = 0; i < rank; i++) {
            if (row[pivot[i]] != 0) {
                multiples[i] = row[pivot[i]] * inverse[i];
                upper.get(i).subtractFrom(row, multiples[i]);
                row[pivot[i]] = 0;
            }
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
        double[] multiples = new double[width];
        for (int i = 0; i < width; i++) {
            multiples[i] = vector[pivot[i]] * inverse[i];
            if (multiples[i] != 0) {
                upper.get(i).subtractFrom(vector, multiples[i]);
            }
        }
        for (int i = width - 1; i > 0; i--) {
            if (multiples[i] != 0) {
                lower.get(i).subtractFrom(multiples, multiples[i]);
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
}
