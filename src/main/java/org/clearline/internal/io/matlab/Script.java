package org.clearline.internal.io.matlab;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clearline.internal.io.matlab.Syntax.Statement;
import org.clearline.internal.io.text.TextFile;

/**
 * Evaluates an M-file: assignments, indexing, arithmetic, {@code if} and {@code for}. Anything else is refused by line
 * number. Its time and memory are bounded whatever the file says.
 */
public final class Script {
    /** Calls that only print. Their arguments are still evaluated, so that nothing hides in them. */
    private static final Set<String> PRINTING = Set.of("disp", "display", "fprintf", "printf", "warning");

    private final Context context;
    private final Map<String, Value> variables = new LinkedHashMap<>();
    private final Evaluator evaluator;
    private final Indexing indexing;

    private Script(Context context) {
        this.context = context;
        evaluator = new Evaluator(context, variables);
        indexing = new Indexing(context);
    }

    /** How a block ended. */
    private enum Exit {
        NORMAL,
        CONTINUE,
        BREAK,
        RETURN
    }

    /** The outputs of the file's function by name; all variables, if it is a script or sets none of its outputs. */
    public static Map<String, Value> evaluate(TextFile file) {
        Context context = new Context(file.name(), file.text());
        Syntax.Listing program = new Parser(file.text(), context).program();
        Script script = new Script(context);
        script.run(program.body());
        if (program.outputs().stream().anyMatch(script.variables::containsKey)) {
            script.variables.keySet().retainAll(new HashSet<>(program.outputs()));
        }
        return script.variables;
    }

    private Exit run(List<Statement> block) {
        for (Statement statement : block) {
            context.moveTo(statement.line());
            context.spend(Context.OBJECT);
            Exit exit = Exit.NORMAL;
            if (statement instanceof Syntax.Assign assign) {
                assign(assign);
            } else if (statement instanceof Syntax.If choice) {
                exit = choose(choice);
            } else if (statement instanceof Syntax.For loop) {
                exit = repeat(loop);
            } else {
                exit = command((Syntax.Command) statement);
            }
            if (exit != Exit.NORMAL) {
                return exit;
            }
        }
        return Exit.NORMAL;
    }

    private Exit choose(Syntax.If choice) {
        for (Syntax.Arm arm : choice.arms()) {
            context.moveTo(arm.line());
            if (evaluator.isTrue(arm.condition())) {
                return run(arm.body());
            }
        }
        return Exit.NORMAL;
    }

    private Exit repeat(Syntax.For loop) {
        Matrix values = context.numeric(copy(evaluator.value(loop.values()), 0));
        for (int column = 1; column <= values.columns(); column++) {
            variables.put(loop.variable(), indexing.read(values, List.of(Indexing.ALL, Matrix.scalar(column))));
            Exit exit = run(loop.body());
            if (exit == Exit.BREAK || exit == Exit.RETURN) {
                return exit == Exit.BREAK ? Exit.NORMAL : exit;
            }
        }
        return Exit.NORMAL;
    }

    private Exit command(Syntax.Command command) {
        List<String> words = command.words();
        if (command.name().equals("clear")) {
            context.spend(words.size());
            if (words.isEmpty() || words.equals(List.of("all"))) {
                variables.clear();
            } else if (words.stream().allMatch(word -> word.matches("\\w+"))) {
                words.forEach(variables::remove);
            } else {
                throw context.unsupported("'clear' with a pattern");
            }
        }
        return switch (command.name()) {
            case "return" -> Exit.RETURN;
            case "break" -> Exit.BREAK;
            case "continue" -> Exit.CONTINUE;
            default -> Exit.NORMAL;
        };
    }

    private void assign(Syntax.Assign assign) {
        List<Syntax.Reference> targets = assign.targets();
        if (targets.isEmpty()) {
            perform(assign.value());
            return;
        }
        List<Value> values = targets.size() == 1 ? List.of(evaluator.value(assign.value())) : outputs(assign.value());
        if (values.size() < targets.size()) {
            throw context.unsupported("a call with " + targets.size() + " outputs");
        }
        boolean deletes = assign.value() instanceof Syntax.Brackets brackets
                && !brackets.cell()
                && brackets.rows().isEmpty();
        for (int i = 0; i < targets.size(); i++) {
            Syntax.Reference target = targets.get(i);
            Value value = copy(values.get(i), target.steps().size());
            Value old = variables.getOrDefault(target.name(), Matrix.EMPTY);
            variables.put(target.name(), stored(old, target.steps(), value, deletes));
        }
    }

    private void perform(Syntax.Expression expression) {
        if (expression instanceof Syntax.Reference call && !variables.containsKey(call.name())) {
            if (call.name().equals("define_constants")) {
                context.spend(100L * Context.OBJECT);
                variables.putAll(ColumnNames.all());
                return;
            } else if (PRINTING.contains(call.name())
                    && call.steps().size() == 1
                    && call.steps().get(0) instanceof Syntax.Index index) {
                index.arguments().forEach(evaluator::value);
                return;
            }
        }
        Value value = evaluator.value(expression);
        if (!(expression instanceof Syntax.Reference)) {
            throw context.error("a value stands outside any table or assignment."
                    + (value instanceof Matrix ? " Is a table closed too early?" : ""));
        }
    }

    private List<Value> outputs(Syntax.Expression expression) {
        if (!(expression instanceof Syntax.Reference call) || variables.containsKey(call.name())) {
            return List.of();
        }
        Value first = evaluator.value(call);
        if (call.name().equals("size") && first instanceof Matrix size && size.size() == 2) {
            return List.of(Matrix.scalar(size.at(0)), Matrix.scalar(size.at(1)));
        }
        return ColumnNames.outputs(call.name());
    }

    /** What {@code old} becomes when the part of it that {@code steps} lead to is set or deleted. */
    private Value stored(Value old, List<Syntax.Step> steps, Value value, boolean deletes) {
        if (steps.isEmpty()) {
            return value;
        }
        if (steps.get(0) instanceof Syntax.Field field) {
            if (!(old instanceof Value.Struct) && !Concatenation.isEmpty(old)) {
                throw context.error("a field is set on something that is not a struct.");
            }
            Value.Struct struct = old instanceof Value.Struct it ? it : new Value.Struct(new LinkedHashMap<>());
            Value inner = struct.fields().getOrDefault(field.name(), Matrix.EMPTY);
            struct.fields().put(field.name(), stored(inner, steps.subList(1, steps.size()), value, deletes));
            return struct;
        }
        Syntax.Index index = (Syntax.Index) steps.get(0);
        List<Matrix> indices = evaluator.indices(old, index);
        if (steps.size() == 1 && old instanceof Matrix matrix && !index.content()) {
            return deletes ? indexing.delete(matrix, indices) : indexing.write(matrix, indices, context.numeric(value));
        }
        Value.Cell cell = old instanceof Value.Cell it ? it : new Value.Cell(0, 0, List.of());
        if (steps.size() == 1 && (old instanceof Value.Cell || Concatenation.isEmpty(old))) {
            if (index.content()) {
                Matrix place = Matrix.scalar(cell.items().size() + 1);
                return indexing.throughPlaces(cell, List.of(value), places -> indexing.write(places, indices, place));
            } else if (deletes) {
                return indexing.throughPlaces(cell, List.of(), places -> indexing.delete(places, indices));
            }
        }
        throw context.unsupported("this kind of assignment");
    }

    /** Variables share nothing, so that a part of one can be set in place. */
    private Value copy(Value value, int depth) {
        context.checkDepth(depth);
        context.spend(Context.OBJECT);
        if (value instanceof Matrix matrix) {
            return context.matrix(matrix.rows(), matrix.columns())
                    .paste(matrix, 0, 0)
                    .logical(matrix.isLogical());
        } else if (value instanceof Value.Cell cell) {
            List<Value> items = new ArrayList<>();
            cell.items().forEach(item -> items.add(copy(item, depth + 1)));
            return new Value.Cell(cell.rows(), cell.columns(), items);
        } else if (value instanceof Value.Struct struct) {
            Map<String, Value> fields = new LinkedHashMap<>();
            struct.fields().forEach((name, field) -> fields.put(name, copy(field, depth + 1)));
            return new Value.Struct(fields);
        }
        return value;
    }
}
