package org.clearline.internal.io.matlab;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.clearline.internal.support.InputException;

/** MATLAB's operators on real matrices. */
final class Arithmetic {
    private final Context context;

    Arithmetic(Context context) {
        this.context = context;
    }

    Matrix unary(String operator, Matrix a) {
        return switch (operator) {
            case "-" -> map(a, x -> -x);
            case "+" -> map(a, x -> x);
            case "'" -> transpose(a);
            default -> map(a, x -> x == 0 ? 1 : 0).logical(true);
        };
    }

    Matrix binary(String operator, Matrix a, Matrix b) {
        if (operator.equals("*") && a.size() != 1 && b.size() != 1) {
            return product(a, b);
        }
        if ((operator.equals("/") && b.size() != 1) || (operator.equals("^") && (a.size() != 1 || b.size() != 1))) {
            throw context.unsupported("'" + operator + "' between matrices");
        }
        return switch (operator) {
            case "+" -> zip(a, b, Double::sum);
            case "-" -> zip(a, b, (x, y) -> x - y);
            case "*", ".*" -> zip(a, b, (x, y) -> x * y);
            case "/", "./" -> zip(a, b, (x, y) -> x / y);
            case "^", ".^" -> zip(a, b, Math::pow);
            default -> zip(a, b, (x, y) -> holds(operator, x, y) ? 1 : 0).logical(true);
        };
    }

    Matrix range(double from, double step, double to) {
        double steps = step == 0 ? -1 : Math.floor((to - from) / step + 1e-10);
        Matrix range = context.matrix(1, steps >= 0 ? (long) (steps + 1) : 0);
        for (int i = 0; i < range.size(); i++) {
            range.set(0, i, from + i * step);
        }
        return range;
    }

    Matrix map(Matrix a, DoubleUnaryOperator function) {
        return zip(a, Matrix.scalar(0), (x, unused) -> function.applyAsDouble(x));
    }

    /** Element by element; a single row or column stretches to fit the other matrix. */
    Matrix zip(Matrix a, Matrix b, DoubleBinaryOperator function) {
        int rows = a.rows() == 1 ? b.rows() : a.rows();
        int columns = a.columns() == 1 ? b.columns() : a.columns();
        if ((b.rows() != 1 && b.rows() != rows) || (b.columns() != 1 && b.columns() != columns)) {
            throw misfit(a, b);
        }
        Matrix result = context.matrix(rows, columns);
        for (int row = 0; row < rows; row++) {
            result.setLine(row, a.line(row % a.rows()));
            for (int column = 0; column < columns; column++) {
                double x = a.get(row % a.rows(), column % a.columns());
                result.set(row, column, function.applyAsDouble(x, b.get(row % b.rows(), column % b.columns())));
            }
        }
        return result;
    }

    Matrix transpose(Matrix a) {
        Matrix result = context.matrix(a.columns(), a.rows()).logical(a.isLogical());
        for (int i = 0; i < a.size(); i++) {
            result.set(i / a.rows(), i % a.rows(), a.at(i));
        }
        return result;
    }

    private Matrix product(Matrix a, Matrix b) {
        if (a.columns() != b.rows()) {
            throw misfit(a, b);
        }
        Matrix result = context.matrix(a.rows(), b.columns());
        context.spend((long) result.size() * a.columns());
        for (int i = 0; i < result.size(); i++) {
            double sum = 0;
            for (int k = 0; k < a.columns(); k++) {
                sum += a.get(i % a.rows(), k) * b.get(k, i / a.rows());
            }
            result.setAt(i, sum);
        }
        return result;
    }

    private static boolean holds(String operator, double x, double y) {
        return switch (operator) {
            case "==" -> x == y;
            case "<" -> x < y;
            case "<=" -> x <= y;
            case ">" -> x > y;
            case ">=" -> x >= y;
            case "&" -> x != 0 && y != 0;
            case "|" -> x != 0 || y != 0;
            default -> x != y;
        };
    }

    private InputException misfit(Matrix a, Matrix b) {
        return context.error("a " + a.shape() + " matrix and a " + b.shape() + " matrix do not fit together.");
    }
}
