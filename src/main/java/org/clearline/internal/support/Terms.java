package org.clearline.internal.support;

import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable sparse row: weights at a few indices, in rising order of index. */
public final class Terms {
    public static final Terms NONE = new Terms(new int[0], new double[0]);

    private final int[] indices;
    private final double[] weights;

    private Terms(int[] indices, double[] weights) {
        this.indices = indices;
        this.weights = weights;
    }

    public static Terms of(int index, double weight) {
        return new Terms(new int[] {index}, new double[] {weight});
    }

    public static Terms of(Map<Integer, Double> weightByIndex) {
        int[] indices =
                weightByIndex.keySet().stream().mapToInt(i -> i).sorted().toArray();
        return new Terms(
                indices,
                Arrays.stream(indices)
                        .mapToDouble(i -> weightByIndex.getOrDefault(i, 0.0))
                        .toArray());
    }

    /** The sum of the first {@code count} terms, which may be in any order and may repeat an index. */
    public static Terms sum(int[] indices, double[] weights, int count) {
        long[] order = new long[count];
        Arrays.setAll(order, term -> (long) indices[term] << Integer.SIZE | term);
        Arrays.sort(order);
        int[] distinct = new int[count];
        double[] sums = new double[count];
        int size = 0;
        for (long key : order) {
            int term = (int) key;
            if (size == 0 || distinct[size - 1] != indices[term]) {
                distinct[size++] = indices[term];
            }
            sums[size - 1] += weights[term];
        }
        return new Terms(Arrays.copyOf(distinct, size), Arrays.copyOf(sums, size));
    }

    /** The weights that are not zero, among those at the indices below {@code size}. */
    public static Terms nonZero(int size, IntToDoubleFunction weight) {
        int[] indices = IntStream.range(0, size)
                .filter(i -> weight.applyAsDouble(i) != 0)
                .toArray();
        return new Terms(indices, Arrays.stream(indices).mapToDouble(weight).toArray());
    }

    public int size() {
        return indices.length;
    }

    public int index(int term) {
        return indices[term];
    }

    public double weight(int term) {
        return weights[term];
    }

    public IntStream indices() {
        return Arrays.stream(indices);
    }

    /** The weight at an index; 0 if it has none. */
    public double at(int index) {
        int term = Arrays.binarySearch(indices, index);
        return term < 0 ? 0 : weights[term];
    }

    /** The same row with a weight added at one index. */
    public Terms plus(int index, double weight) {
        int found = Arrays.binarySearch(indices, index);
        int term = found < 0 ? -found - 1 : found;
        int size = size() + (found < 0 ? 1 : 0);
        Terms sum = new Terms(Arrays.copyOf(indices, size), Arrays.copyOf(weights, size));
        if (found < 0) {
            System.arraycopy(indices, term, sum.indices, term + 1, size() - term);
            System.arraycopy(weights, term, sum.weights, term + 1, size() - term);
        }
        sum.indices[term] = index;
        sum.weights[term] = at(index) + weight;
        return sum;
    }

    public double dot(double[] values) {
        double sum = 0;
        for (int term = 0; term < indices.length; term++) {
            sum += weights[term] * values[indices[term]];
        }
        return sum;
    }

    public double dot(IntToDoubleFunction value) {
        double sum = 0;
        for (int term = 0; term < indices.length; term++) {
            sum += weights[term] * value.applyAsDouble(indices[term]);
        }
        return sum;
    }

    /** Adds a multiple of this row to a dense one. */
    public void addTo(double[] values, double scale) {
        for (int term = 0; term < indices.length; term++) {
            values[indices[term]] += weights[term] * scale;
        }
    }

    public void forEach(Visitor visitor) {
        for (int term = 0; term < indices.length; term++) {
            visitor.visit(indices[term], weights[term]);
        }
    }

    /** Takes one term. */
    public interface Visitor {
        void visit(int index, double weight);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Terms that
                && Arrays.equals(indices, that.indices)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(indices) + Arrays.hashCode(weights);
    }

    @Override
    public String toString() {
        return Arrays.toString(weights) + " at " + Arrays.toString(indices);
    }
}
