package org.clearline.internal.io.matlab;

import java.util.Arrays;

/** A real or logical matrix that remembers on which line each of its rows was written. */
public final class Matrix implements Value {
    static final Matrix EMPTY = new Matrix(0, 0);

    private final int rows;
    private final int columns;
    private final double[] values;
    private final int[] lines;
    private boolean logical;

    /** A matrix of zeros. */
    public Matrix(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        values = new double[rows * columns];
        lines = new int[rows];
    }

    static Matrix scalar(double value) {
        Matrix scalar = new Matrix(1, 1);
        scalar.values[0] = value;
        return scalar;
    }

    static Matrix truth(boolean value) {
        return scalar(value ? 1 : 0).logical(true);
    }

    static Matrix row(double[] values, int count, int line) {
        Matrix row = new Matrix(1, count);
        System.arraycopy(values, 0, row.values, 0, count);
        row.lines[0] = line;
        return row;
    }

    public int rows() {
        return rows;
    }

    public int columns() {
        return columns;
    }

    public int size() {
        return values.length;
    }

    /** Row and column count from 0. */
    public double get(int row, int column) {
        return values[row * columns + column];
    }

    public void set(int row, int column, double value) {
        values[row * columns + column] = value;
    }

    /** The line of the file that a row came from; 0 if it is not known. */
    public int line(int row) {
        return lines[row];
    }

    /** An element by MATLAB's single index, which runs down the columns; from 0. */
    double at(int index) {
        return get(index % rows, index / rows);
    }

    void setAt(int index, double value) {
        set(index % rows, index / rows, value);
    }

    void setLine(int row, int line) {
        lines[row] = line;
    }

    boolean isLogical() {
        return logical;
    }

    Matrix logical(boolean isLogical) {
        logical = isLogical;
        return this;
    }

    /** Whether {@code if} takes it for true. */
    boolean isTrue() {
        return size() > 0 && Arrays.stream(values).allMatch(value -> value != 0);
    }

    String shape() {
        return rows + " by " + columns;
    }

    /** Copies a block in with its top left corner at this row and column. */
    Matrix paste(Matrix block, int top, int left) {
        for (int row = 0; row < block.rows; row++) {
            System.arraycopy(block.values, row * block.columns, values, (top + row) * columns + left, block.columns);
            if (lines[top + row] == 0) {
                lines[top + row] = block.lines[row];
            }
        }
        return this;
    }
}
