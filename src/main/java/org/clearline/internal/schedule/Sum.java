package org.clearline.internal.schedule;

import java.util.Arrays;

/** A growing linear expression over a {@link LinearModel}'s columns. A column may come more than once. */
final class Sum {
    private int[] columns = new int[6];
    private double[] weights = new double[6];
    private int size;
    private double constant;

    static Sum of(int column) {
        return new Sum().add(column, 1);
    }

    /** Adds a term, unless its column is -1. */
    Sum add(int column, double weight) {
        if (weight != 0 && column >= 0) {
            if (size == columns.length) {
                columns = Arrays.copyOf(columns, 2 * size);
                weights = Arrays.copyOf(weights, 2 * size);
            }
            columns[size] = column;
            weights[size++] = weight;
        }
        return this;
    }

    Sum add(Sum other, double scale) {
        for (int i = 0; i < other.size; i++) {
            add(other.columns[i], scale * other.weights[i]);
        }
        return plus(scale * other.constant);
    }

    Sum plus(double number) {
        constant += number;
        return this;
    }

    Sum copy() {
        return new Sum().add(this, 1);
    }

    int size() {
        return size;
    }

    int column(int term) {
        return columns[term];
    }

    double weight(int term) {
        return weights[term];
    }

    double constant() {
        return constant;
    }

    double at(double[] x) {
        double value = constant;
        for (int i = 0; i < size; i++) {
            value += weights[i] * x[columns[i]];
        }
        return value;
    }
}
