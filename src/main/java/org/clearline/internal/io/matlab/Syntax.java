package org.clearline.internal.io.matlab;

import java.util.List;

/** The parsed form of a file. */
final class Syntax {
    private Syntax() {}

    /** A file: the outputs that its function declares (none for a script), and the statements. */
    record Listing(List<String> outputs, List<Statement> body) {}

    /** Something that has a value. */
    sealed interface Expression {}

    /** A number, a text, or a table row of plain numbers. */
    record Literal(Value value) implements Expression {}

    /** A lone {@code :} as an index. */
    record All() implements Expression {}

    /** {@code end} in an index. */
    record End() implements Expression {}

    /** A sign, a negation or a transpose. */
    record Unary(String operator, Expression operand) implements Expression {}

    /** Operators of one precedence, applied from the left; there is one operand more than there are operators. */
    record Chain(List<String> operators, List<Expression> operands) implements Expression {}

    /** {@code [...]}, or <code>{...}</code> for a cell array. */
    record Brackets(boolean cell, List<Line> rows) implements Expression {}

    /** One row between brackets. */
    record Line(int number, List<Expression> items) {}

    /** A variable or function, with the fields and indices after it. */
    record Reference(String name, List<Step> steps) implements Expression {}

    /** What may follow a name. */
    sealed interface Step {}

    /** {@code .name} */
    record Field(String name) implements Step {}

    /** {@code (...)}, or <code>{...}</code> for the content of a cell. */
    record Index(boolean content, List<Expression> arguments) implements Step {}

    /** Something that is done. */
    sealed interface Statement {
        int line();
    }

    /** {@code a = ...}, {@code [a, b] = ...}, or with no target an expression on its own. */
    record Assign(int line, List<Reference> targets, Expression value) implements Statement {}

    /** {@code if} with its {@code elseif} and {@code else} arms. */
    record If(int line, List<Arm> arms) implements Statement {}

    /** A condition and what it guards. */
    record Arm(int line, Expression condition, List<Statement> body) {}

    /** {@code for variable = values}. */
    record For(int line, String variable, Expression values, List<Statement> body) implements Statement {}

    /** Words with no brackets, such as {@code return} or {@code clear all}. */
    record Command(int line, String name, List<String> words) implements Statement {}
}
