package org.clearline.internal.io.matlab;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.clearline.internal.io.matlab.Syntax.Expression;
import org.jspecify.annotations.Nullable;

/** Parses expressions with MATLAB's precedence. Between brackets a space may separate items: {@code [1 -2]} has two. */
final class ExpressionParser {
    /** Binary operators from the loosest to the tightest; in each level a longer symbol precedes its prefixes. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("|"),
            List.of("&"),
            List.of("==", "~=", "!=", "<=", ">=", "<", ">"),
            List.of(":"),
            List.of("+", "-"),
            List.of(".*", "./", "*", "/"),
            List.of(".^", "^"));

    private static final int POWER = LEVELS.size() - 1;

    private final Lexer lexer;
    private final Context context;
    private boolean inBrackets;
    private int depth;

    ExpressionParser(Lexer lexer, Context context) {
        this.lexer = lexer;
        this.context = context;
    }

    Expression expression() {
        return chain(0);
    }

    private Expression chain(int level) {
        return level == POWER ? powers() : chain(level, operand(level));
    }

    private Expression chain(int level, Expression first) {
        String operator = operator(level);
        if (operator == null) {
            return first;
        }
        List<String> operators = new ArrayList<>();
        List<Expression> operands = new ArrayList<>(List.of(first));
        for (; operator != null; operator = operator(level)) {
            operators.add(operator);
            operands.add(operand(level));
        }
        return new Syntax.Chain(operators, operands);
    }

    /** A sign binds less tightly than a power to its right, so {@code -2^2} is -4, yet {@code 2^-1} is allowed. */
    private Expression operand(int level) {
        if (level < POWER - 1) {
            return chain(level + 1);
        }
        lexer.skipSpace();
        for (String sign : List.of("-", "+", "~", "!")) {
            if (lexer.accept(sign)) {
                context.checkDepth(++depth);
                Expression signed = new Syntax.Unary(sign, operand(level));
                depth--;
                return signed;
            }
        }
        return level == POWER ? primary() : chain(POWER);
    }

    private @Nullable String operator(int level) {
        lexer.skipSpace();
        boolean sign = lexer.peek() == '-' || lexer.peek() == '+';
        if (sign && inBrackets && lexer.followsSpace() && !Lexer.isSpace(lexer.peek(1))) {
            return null;
        }
        for (String symbol : LEVELS.get(level)) {
            boolean half = symbol.length() == 1 && (lexer.sees("||") || lexer.sees("&&"));
            if (!half && lexer.accept(symbol)) {
                return symbol;
            }
        }
        return null;
    }

    /** Powers and transposes bind alike, from the left, so {@code x.^2'} is the transpose of the squares. */
    private Expression powers() {
        Expression value = chain(POWER, primary());
        for (int count = 1; !lexer.followsSpace() && (lexer.accept("'") || lexer.accept(".'")); count++) {
            context.checkDepth(depth + count);
            value = chain(POWER, new Syntax.Unary("'", value));
        }
        return value;
    }

    private Expression primary() {
        context.spend(2L * Context.OBJECT);
        if (lexer.seesNumber()) {
            return new Syntax.Literal(Matrix.scalar(lexer.number()));
        } else if (lexer.peek() == '\'' || lexer.peek() == '"') {
            return new Syntax.Literal(new Value.Text(lexer.quoted()));
        } else if (lexer.accept("(")) {
            Expression inner = nested(false, this::expression);
            lexer.expect(")");
            return inner;
        } else if (lexer.accept("[")) {
            return nested(true, () -> brackets("]"));
        } else if (lexer.accept("{")) {
            return nested(true, () -> brackets("}"));
        } else if (lexer.peek() == '@') {
            throw context.unsupported("a function handle");
        } else if (!Lexer.isLetter(lexer.peek())) {
            throw lexer.unexpected("a number or a name");
        }
        String name = lexer.name();
        return name.equals("end") ? new Syntax.End() : new Syntax.Reference(name, steps());
    }

    private List<Syntax.Step> steps() {
        List<Syntax.Step> steps = new ArrayList<>();
        while (true) {
            context.checkDepth(steps.size());
            if (!inBrackets) {
                lexer.skipSpace();
            }
            if (lexer.peek() == '.' && Lexer.isLetter(lexer.peek(1)) && lexer.accept(".")) {
                steps.add(new Syntax.Field(lexer.name()));
            } else if (lexer.accept("(")) {
                steps.add(new Syntax.Index(false, nested(false, () -> arguments(")"))));
            } else if (lexer.accept("{")) {
                steps.add(new Syntax.Index(true, nested(false, () -> arguments("}"))));
            } else {
                return steps;
            }
        }
    }

    private List<Expression> arguments(String close) {
        List<Expression> arguments = new ArrayList<>();
        lexer.skipSpace();
        if (lexer.accept(close)) {
            return arguments;
        }
        do {
            lexer.skipSpace();
            context.spend(Context.OBJECT);
            arguments.add(lexer.accept(":") ? new Syntax.All() : expression());
            lexer.skipSpace();
        } while (lexer.accept(","));
        lexer.expect(close);
        return arguments;
    }

    private Expression brackets(String close) {
        int opened = context.line();
        boolean cell = close.equals("}");
        List<Syntax.Line> rows = new ArrayList<>();
        for (lexer.skipBreaks(); !lexer.accept(close); lexer.skipBreaks()) {
            if (lexer.peek() == Lexer.END) {
                throw context.error("the file ends inside the table that starts on line " + opened
                        + ". It is truncated, or the closing " + close + " is missing.");
            }
            int line = context.line();
            Matrix plain = cell ? null : lexer.plainRow();
            rows.add(new Syntax.Line(line, plain == null ? items(close, opened) : List.of(new Syntax.Literal(plain))));
        }
        return new Syntax.Brackets(cell, rows);
    }

    private List<Expression> items(String close, int opened) {
        List<Expression> items = new ArrayList<>();
        while (!lexer.sees(close) && (lexer.peek() == ',' || !lexer.seesBreak())) {
            // In a list of outputs, ~ holds the place of one that is not wanted.
            boolean unwanted = (lexer.sees("~,") || lexer.sees("~]")) && lexer.accept("~");
            items.add(unwanted ? new Syntax.Reference("~", List.of()) : expression());
            lexer.skipSpace();
            if (lexer.peek() == '=') {
                throw context.error("a statement starts inside the table that starts on line " + opened
                        + ". The table is truncated, or its closing " + close + " is missing.");
            }
            if (!lexer.accept(",") && !lexer.followsSpace() && !lexer.seesBreak() && !lexer.sees(close)) {
                throw lexer.unexpected("a space or a comma between the cells of a table");
            }
            lexer.skipSpace();
        }
        return items;
    }

    private <T> T nested(boolean brackets, Supplier<T> inner) {
        boolean outer = inBrackets;
        inBrackets = brackets;
        context.checkDepth(++depth);
        T result = inner.get();
        depth--;
        inBrackets = outer;
        return result;
    }
}
