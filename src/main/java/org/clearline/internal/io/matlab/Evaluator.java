package org.clearline.internal.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.clearline.internal.io.matlab.Syntax.Expression;
import org.clearline.internal.io.text.InputFile;

/** Computes expressions over a file's variables. */
final class Evaluator {
    private final Context context;
    private final Map<String, Value> variables;
    private final Arithmetic arithmetic;
    private final Concatenation concatenation;
    private final Indexing indexing;
    private final Functions functions;

    /** What {@code end} stands for in the index being computed; -1 outside one. */
    private int end = -1;

    Evaluator(Context context, Map<String, Value> variables) {
        this.context = context;
        this.variables = variables;
        arithmetic = new Arithmetic(context);
        concatenation = new Concatenation(context);
        indexing = new Indexing(context);
        functions = new Functions(context, arithmetic);
    }

    Value value(Expression expression) {
        context.spend(1);
        if (expression instanceof Syntax.Literal literal) {
            return literal.value();
        } else if (expression instanceof Syntax.Reference reference) {
            return reference(reference);
        } else if (expression instanceof Syntax.Brackets brackets) {
            return brackets(brackets);
        } else if (expression instanceof Syntax.Chain chain) {
            return chain(chain);
        } else if (expression instanceof Syntax.Unary unary) {
            Value operand = value(unary.operand());
            return operand instanceof Value.Cell cell && unary.operator().equals("'")
                    ? indexing.throughPlaces(cell, List.of(), arithmetic::transpose)
                    : arithmetic.unary(unary.operator(), context.numeric(operand));
        } else if (expression instanceof Syntax.End && end >= 0) {
            return Matrix.scalar(end);
        }
        throw context.error("'end' or ':' stands outside an index.");
    }

    Matrix matrix(Expression expression) {
        return context.numeric(value(expression));
    }

    boolean isTrue(Expression expression) {
        Matrix condition = matrix(expression);
        context.spend(condition.size());
        return condition.isTrue();
    }

    List<Matrix> indices(Value indexed, Syntax.Index index) {
        int outer = end;
        List<Matrix> indices = new ArrayList<>();
        for (Expression argument : index.arguments()) {
            end = Indexing.extent(indexed, indices.size(), index.arguments().size());
            indices.add(argument instanceof Syntax.All ? Indexing.ALL : matrix(argument));
        }
        end = outer;
        return indices;
    }

    private Value chain(Syntax.Chain chain) {
        List<Expression> operands = chain.operands();
        String first = chain.operators().get(0);
        if (first.equals("||") || first.equals("&&")) {
            return Matrix.truth(
                    first.equals("||")
                            ? operands.stream().anyMatch(this::isTrue)
                            : operands.stream().allMatch(this::isTrue));
        } else if (first.equals(":")) {
            double[] parts = operands.stream()
                    .map(this::value)
                    .mapToDouble(context::scalar)
                    .toArray();
            if (parts.length > 3) {
                throw context.unsupported("a range of ranges");
            }
            return arithmetic.range(parts[0], parts.length == 3 ? parts[1] : 1, parts[parts.length - 1]);
        }
        Matrix result = matrix(operands.get(0));
        for (int i = 1; i < operands.size(); i++) {
            result = arithmetic.binary(chain.operators().get(i - 1), result, matrix(operands.get(i)));
        }
        return result;
    }

    private Value brackets(Syntax.Brackets brackets) {
        int statement = context.line();
        List<Value> rows = new ArrayList<>();
        int[] lines = new int[brackets.rows().size()];
        for (Syntax.Line row : brackets.rows()) {
            context.moveTo(row.number());
            lines[rows.size()] = row.number();
            List<Value> items = new ArrayList<>(row.items().size());
            for (Expression item : row.items()) {
                items.add(value(item));
            }
            if (brackets.cell()) {
                rows.add(new Value.Cell(1, items.size(), items));
            } else {
                rows.add(items.size() == 1 ? items.get(0) : concatenation.across(items));
            }
        }
        Value joined = concatenation.down(rows, lines);
        context.moveTo(statement);
        return brackets.cell() && rows.isEmpty() ? new Value.Cell(0, 0, List.of()) : joined;
    }

    private Value reference(Syntax.Reference reference) {
        List<Syntax.Step> steps = reference.steps();
        Value value = variables.get(reference.name());
        if (value == null) {
            List<Value> arguments = List.of();
            if (!steps.isEmpty() && steps.get(0) instanceof Syntax.Index call && !call.content()) {
                arguments = call.arguments().stream().map(this::value).toList();
                steps = steps.subList(1, steps.size());
            }
            value = functions.call(reference.name(), arguments);
        }
        if (value == null) {
            throw context.unsupported(InputFile.quote(reference.name())
                    + " is not a variable, nor a function that Clearline evaluates with these arguments. It");
        }
        for (Syntax.Step step : steps) {
            value = step instanceof Syntax.Index index ? part(value, index) : field(value, (Syntax.Field) step);
        }
        return value;
    }

    private Value field(Value owner, Syntax.Field field) {
        Value value = owner instanceof Value.Struct struct ? struct.fields().get(field.name()) : null;
        if (value == null) {
            throw context.error("the field " + InputFile.quote(field.name()) + " is used before it is set.");
        }
        return value;
    }

    private Value part(Value whole, Syntax.Index index) {
        List<Matrix> indices = indices(whole, index);
        if (whole instanceof Matrix matrix && !index.content()) {
            return indexing.read(matrix, indices);
        } else if (whole instanceof Value.Cell cell) {
            Value.Cell part = indexing.throughPlaces(cell, List.of(), places -> indexing.read(places, indices));
            if (!index.content() || part.items().size() == 1) {
                return index.content() ? part.items().get(0) : part;
            }
        }
        throw context.unsupported("this kind of indexing");
    }
}
