package org.clearline.internal.io.matlab;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.clearline.internal.io.matlab.Syntax.Expression;
import org.clearline.internal.io.matlab.Syntax.Statement;

/** Parses the statements of a script, or of a file's one function. */
final class Parser {
    private static final Set<String> CLOSERS =
            Set.of("end", "endif", "endfor", "endfunction", "else", "elseif", "function");
    private static final Set<String> COMMANDS =
            Set.of("return", "break", "continue", "clear", "clc", "close", "format", "more");
    private static final Set<String> REFUSED = Set.of(
            "while",
            "switch",
            "try",
            "global",
            "persistent",
            "parfor",
            "do",
            "load",
            "run",
            "cd",
            "import",
            "classdef");

    private final Lexer lexer;
    private final Context context;
    private final ExpressionParser expressions;

    Parser(String text, Context context) {
        this.context = context;
        lexer = new Lexer(text, context);
        expressions = new ExpressionParser(lexer, context);
    }

    Syntax.Listing program() {
        lexer.skipBreaks();
        boolean function = acceptWord("function");
        List<String> outputs = function ? outputs(lexer.rest(true)) : List.of();
        List<Statement> body = block(0);
        if (function && (acceptWord("end") || acceptWord("endfunction"))) {
            lexer.skipBreaks();
        }
        if (acceptWord("function")) {
            throw context.unsupported("a second function");
        } else if (lexer.peek() != Lexer.END) {
            throw lexer.unexpected("the end of the file");
        }
        return new Syntax.Listing(outputs, body);
    }

    private static List<String> outputs(String signature) {
        return Arrays.stream(signature
                        .substring(0, Math.max(0, signature.indexOf('=')))
                        .split("\\W+"))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private List<Statement> block(int depth) {
        context.checkDepth(depth);
        List<Statement> body = new ArrayList<>();
        for (lexer.skipBreaks(); lexer.peek() != Lexer.END && !CLOSERS.contains(lexer.peekName()); lexer.skipBreaks()) {
            context.spend(2L * Context.OBJECT);
            body.add(statement(depth));
        }
        return body;
    }

    private Statement statement(int depth) {
        int line = context.line();
        String word = lexer.peekName();
        if (acceptWord("if")) {
            return conditional(line, depth);
        } else if (acceptWord("for")) {
            return loop(line, depth);
        } else if (REFUSED.contains(word) && !isAssigned(word)) {
            throw context.unsupported("'" + word + "'");
        } else if (lexer.peek() == '!') {
            throw context.unsupported("a shell command");
        } else if (COMMANDS.contains(word) && !isAssigned(word)) {
            lexer.name();
            String words = lexer.rest(false);
            return new Syntax.Command(line, word, words.isEmpty() ? List.of() : List.of(words.split(" ")));
        }
        Expression first = expressions.expression();
        Statement statement = lexer.accept("=")
                ? new Syntax.Assign(line, targets(first), expressions.expression())
                : new Syntax.Assign(line, List.of(), first);
        if (!lexer.seesBreak() && !CLOSERS.contains(lexer.peekName())) {
            throw lexer.unexpected("the end of a MATLAB statement");
        }
        return statement;
    }

    /** Whether the word at the cursor is a variable being set, as in {@code load = 5} or {@code load(2) = 5}. */
    private boolean isAssigned(String word) {
        int ahead = word.length();
        while (Lexer.isSpace(lexer.peek(ahead))) {
            ahead++;
        }
        return lexer.peek(ahead) == '='
                || (!word.equals("while") && !word.equals("switch") && lexer.peek(ahead) == '(');
    }

    private List<Syntax.Reference> targets(Expression left) {
        List<Expression> items = left instanceof Syntax.Brackets list
                        && !list.cell()
                        && list.rows().size() == 1
                ? list.rows().get(0).items()
                : List.of(left);
        List<Syntax.Reference> targets = new ArrayList<>();
        for (Expression item : items) {
            if (!(item instanceof Syntax.Reference target)) {
                throw context.error("what stands to the left of = is not a variable.");
            }
            targets.add(target);
        }
        return targets;
    }

    private Statement conditional(int line, int depth) {
        List<Syntax.Arm> arms = new ArrayList<>();
        do {
            arms.add(new Syntax.Arm(context.line(), expressions.expression(), block(depth + 1)));
        } while (acceptWord("elseif"));
        if (acceptWord("else")) {
            arms.add(new Syntax.Arm(context.line(), new Syntax.Literal(Matrix.truth(true)), block(depth + 1)));
        }
        close("if", line);
        return new Syntax.If(line, arms);
    }

    private Statement loop(int line, int depth) {
        lexer.skipSpace();
        boolean bracketed = lexer.accept("(");
        String variable = lexer.name();
        lexer.expect("=");
        Expression values = expressions.expression();
        if (bracketed) {
            lexer.expect(")");
        }
        List<Statement> body = block(depth + 1);
        close("for", line);
        return new Syntax.For(line, variable, values, body);
    }

    private void close(String keyword, int line) {
        if (!acceptWord("end") && !acceptWord("end" + keyword)) {
            throw lexer.unexpected("the 'end' of the '" + keyword + "' on line " + line);
        }
    }

    private boolean acceptWord(String word) {
        return lexer.peekName().equals(word) && lexer.accept(word);
    }
}
