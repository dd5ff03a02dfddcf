package org.clearline.internal.io.matlab;

import org.clearline.internal.io.text.Quotation;
import org.clearline.internal.support.InputException;

/** Where in a file the work stands, and how much memory and time the file may still take. */
final class Context {
    static final int MAX_DEPTH = 64;

    /** What an object costs, in numbers. */
    static final int OBJECT = 12;

    private static final long MAX_ELEMENTS = 10_000_000;

    private final String file;
    private final String text;
    private long budget = 50_000_000;
    private int line = 1;

    /** {@code text} is what errors quote from; empty for a binary file. */
    Context(String file, String text) {
        this.file = file;
        this.text = text;
    }

    int line() {
        return line;
    }

    void moveTo(int newLine) {
        line = newLine;
    }

    InputException error(String cause) {
        return line > 0
                ? InputException.at(file, line, cause + Quotation.ofLine(text, line))
                : new InputException(file + ": " + cause);
    }

    /** The refusal of something that is valid MATLAB, but outside the part that is evaluated. */
    InputException unsupported(String what) {
        return error(what + " could change the data, and Clearline neither runs nor skips what it does not understand."
                + " Remove the statement, or load the case in MATPOWER and write it out with savecase.");
    }

    void spend(long numbers) {
        budget -= numbers;
        if (budget < 0) {
            throw error("the file holds or computes more than the limit of 50 million numbers.");
        }
    }

    void checkDepth(int depth) {
        if (depth > MAX_DEPTH) {
            throw error("the nesting is deeper than the limit of " + MAX_DEPTH + " levels.");
        }
    }

    void checkSize(long rows, long columns) {
        if (rows > MAX_ELEMENTS || columns > MAX_ELEMENTS || rows * columns > MAX_ELEMENTS) {
            throw error("a matrix is larger than the limit of 10 million numbers.");
        }
    }

    /** A matrix of zeros, paid for. */
    Matrix matrix(long rows, long columns) {
        checkSize(rows, columns);
        spend(rows * columns + rows + columns + OBJECT);
        return new Matrix((int) rows, (int) columns);
    }

    Matrix numeric(Value value) {
        if (value instanceof Matrix matrix) {
            return matrix;
        }
        throw error("text, a cell array or a struct stands where numbers are needed.");
    }

    double scalar(Value value) {
        Matrix matrix = numeric(value);
        if (matrix.size() != 1) {
            throw error("a " + matrix.shape() + " matrix stands where one number is needed.");
        }
        return matrix.at(0);
    }
}
