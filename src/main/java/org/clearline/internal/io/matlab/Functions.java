package org.clearline.internal.io.matlab;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The functions that a file may call. All are pure: none touches a file, a process or a variable. */
final class Functions {
    private final Context context;
    private final Arithmetic arithmetic;

    Functions(Context context, Arithmetic arithmetic) {
        this.context = context;
        this.arithmetic = arithmetic;
    }

    /** The first output of a call; null if there is no such function for this many arguments. */
    @Nullable
    Value call(String name, List<Value> arguments) {
        if (name.equals("struct") && arguments.size() % 2 == 0) {
            return struct(arguments);
        }
        if (name.equals("repmat") && arguments.size() == 3 && arguments.get(0) instanceof Matrix tile) {
            return tiled(tile, count(context.numeric(arguments.get(1))), count(context.numeric(arguments.get(2))));
        }
        return switch (arguments.size()) {
            case 0 -> constant(name);
            case 1 -> ofValue(name, arguments.get(0));
            case 2 -> ofTwo(name, arguments.get(0), arguments.get(1));
            default -> null;
        };
    }

    private static @Nullable Value constant(String name) {
        return switch (name) {
            case "Inf", "inf" -> Matrix.scalar(Double.POSITIVE_INFINITY);
            case "NaN", "nan" -> Matrix.scalar(Double.NaN);
            case "pi" -> Matrix.scalar(Math.PI);
            case "eps" -> Matrix.scalar(Math.ulp(1.0));
            case "nargin" -> Matrix.scalar(0);
            case "true", "false" -> Matrix.truth(name.equals("true"));
            default -> ColumnNames.outputs(name).stream().findFirst().orElse(null);
        };
    }

    private @Nullable Value ofValue(String name, Value value) {
        int rows = Indexing.extent(value, 0, 2);
        int columns = Indexing.extent(value, 1, 2);
        return switch (name) {
            case "size" -> Matrix.row(new double[] {rows, columns}, 2, 0);
            case "numel" -> Matrix.scalar((double) rows * columns);
            case "length" -> Matrix.scalar(Concatenation.isEmpty(value) ? 0 : Math.max(rows, columns));
            case "isempty" -> Matrix.truth(Concatenation.isEmpty(value));
            default -> value instanceof Matrix matrix ? ofMatrix(name, matrix) : null;
        };
    }

    private @Nullable Value ofMatrix(String name, Matrix a) {
        return switch (name) {
            case "isinf" -> test(a, Double::isInfinite);
            case "isnan" -> test(a, Double::isNaN);
            case "isfinite" -> test(a, Double::isFinite);
            case "logical" -> test(a, x -> x != 0);
            case "isload" -> isLoad(a);
            case "find" -> find(a);
            case "sum" -> reduce(a, 0, Double::sum);
            case "any" -> reduce(a, 0, (x, y) -> x != 0 || y != 0 ? 1 : 0).logical(true);
            case "all" -> reduce(a, 1, (x, y) -> x != 0 && y != 0 ? 1 : 0).logical(true);
            case "max" -> a.size() == 0 ? a : reduce(a, Double.NaN, Functions::larger);
            case "min" -> a.size() == 0 ? a : reduce(a, Double.NaN, Functions::smaller);
            case "zeros", "ones" ->
                a.size() == 0 || a.size() > 2
                        ? null
                        : ofTwo(name, Matrix.scalar(a.at(0)), Matrix.scalar(a.at(a.size() - 1)));
            default -> {
                DoubleUnaryOperator function = elementwise(name);
                yield function == null ? null : arithmetic.map(a, function);
            }
        };
    }

    private static @Nullable DoubleUnaryOperator elementwise(String name) {
        return switch (name) {
            case "sqrt" -> Math::sqrt;
            case "abs" -> Math::abs;
            case "sign" -> Math::signum;
            case "exp" -> StrictMath::exp;
            case "log" -> StrictMath::log;
            case "log10" -> StrictMath::log10;
            case "sin" -> StrictMath::sin;
            case "cos" -> StrictMath::cos;
            case "tan" -> StrictMath::tan;
            case "asin" -> StrictMath::asin;
            case "acos" -> StrictMath::acos;
            case "atan" -> StrictMath::atan;
            case "deg2rad" -> Math::toRadians;
            case "rad2deg" -> Math::toDegrees;
            case "floor" -> Math::floor;
            case "ceil" -> Math::ceil;
            case "fix" -> x -> Math.copySign(Math.floor(Math.abs(x)), x);
            case "round" -> x -> Math.copySign(Math.floor(Math.abs(x) + 0.5), x);
            case "double" -> x -> x;
            default -> null;
        };
    }

    private @Nullable Value ofTwo(String name, Value first, Value second) {
        if (name.equals("isfield") && second instanceof Value.Text field) {
            return Matrix.truth(
                    first instanceof Value.Struct struct && struct.fields().containsKey(field.text()));
        } else if (name.equals("strcmp") && first instanceof Value.Text && second instanceof Value.Text) {
            return Matrix.truth(first.equals(second));
        } else if (name.equals("size")) {
            double dimension = context.scalar(second);
            return Matrix.scalar(dimension > 2 ? 1 : Indexing.extent(first, dimension == 1 ? 0 : 1, 2));
        }
        if (!(first instanceof Matrix a && second instanceof Matrix b)) {
            return null;
        }
        return switch (name) {
            case "zeros", "ones" -> {
                Matrix zeros = context.matrix(count(a), count(b));
                yield name.equals("ones") ? arithmetic.map(zeros, x -> 1) : zeros;
            }
            case "max" -> arithmetic.zip(a, b, Functions::larger);
            case "min" -> arithmetic.zip(a, b, Functions::smaller);
            case "mod" -> arithmetic.zip(a, b, (x, y) -> y == 0 ? x : x - y * Math.floor(x / y));
            case "ismember" -> {
                context.spend((long) b.size() * Context.OBJECT);
                Set<Double> members = new HashSet<>();
                IntStream.range(0, b.size()).forEach(i -> members.add(b.at(i) + 0.0));
                yield test(a, x -> !Double.isNaN(x) && members.contains(x + 0.0));
            }
            default -> null;
        };
    }

    private @Nullable Value struct(List<Value> arguments) {
        Map<String, Value> fields = new LinkedHashMap<>();
        for (int i = 0; i < arguments.size(); i += 2) {
            if (!(arguments.get(i) instanceof Value.Text name) || arguments.get(i + 1) instanceof Value.Cell) {
                return null;
            }
            fields.put(name.text(), arguments.get(i + 1));
        }
        return new Value.Struct(fields);
    }

    private Matrix tiled(Matrix tile, long down, long across) {
        Matrix result = context.matrix(tile.rows() * down, tile.columns() * across);
        for (int top = 0; top < result.rows() && tile.size() > 0; top += tile.rows()) {
            for (int left = 0; left < result.columns(); left += tile.columns()) {
                result.paste(tile, top, left);
            }
        }
        return result.logical(tile.isLogical());
    }

    private long count(Matrix size) {
        return Math.max(0, (int) context.scalar(size));
    }

    private Matrix test(Matrix a, DoublePredicate test) {
        return arithmetic.map(a, x -> test.test(x) ? 1 : 0).logical(true);
    }

    /** MATPOWER's test for a dispatchable load in a gen table: a negative Pmin, and a Pmax of 0. */
    private Matrix isLoad(Matrix gen) {
        if (gen.columns() < 10) {
            throw context.error("isload needs a gen table, with Pmax and Pmin in columns 9 and 10.");
        }
        Matrix loads = context.matrix(gen.rows(), 1);
        for (int row = 0; row < gen.rows(); row++) {
            loads.set(row, 0, gen.get(row, 9) < 0 && gen.get(row, 8) == 0 ? 1 : 0);
        }
        return loads.logical(true);
    }

    private Matrix find(Matrix a) {
        context.spend(a.size());
        int[] at = IntStream.range(0, a.size()).filter(i -> a.at(i) != 0).toArray();
        Matrix found = a.rows() == 1 ? context.matrix(1, at.length) : context.matrix(at.length, 1);
        for (int i = 0; i < at.length; i++) {
            found.setAt(i, at[i] + 1);
        }
        return found;
    }

    /** Down each column, or along a lone row. */
    private Matrix reduce(Matrix a, double start, DoubleBinaryOperator step) {
        context.spend(a.size());
        Matrix result = arithmetic.map(context.matrix(1, a.rows() == 1 ? 1 : Math.max(1, a.columns())), x -> start);
        for (int i = 0; i < a.size(); i++) {
            int column = a.rows() == 1 ? 0 : i / a.rows();
            result.set(0, column, step.applyAsDouble(result.get(0, column), a.at(i)));
        }
        return result;
    }

    /** MATLAB's max and min pass over NaN. */
    private static double larger(double x, double y) {
        return Double.isNaN(x) || y > x ? y : x;
    }

    private static double smaller(double x, double y) {
        return Double.isNaN(x) || y < x ? y : x;
    }
}
