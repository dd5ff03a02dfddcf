package org.clearline.internal.io.matlab;

import java.util.Arrays;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/** A cursor over MATLAB source. The parser asks for what it expects, since spaces mean different things by place. */
final class Lexer {
    static final char END = '\uFFFF';

    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final String text;
    private final Context context;
    private double[] row = new double[32];
    private int at;

    Lexer(String text, Context context) {
        this.text = text;
        this.context = context;
    }

    char peek() {
        return peek(0);
    }

    char peek(int ahead) {
        return at + ahead < text.length() ? text.charAt(at + ahead) : END;
    }

    boolean sees(String symbol) {
        return text.startsWith(symbol, at);
    }

    boolean accept(String symbol) {
        boolean seen = sees(symbol);
        at += seen ? symbol.length() : 0;
        return seen;
    }

    void expect(String symbol) {
        skipSpace();
        if (!accept(symbol)) {
            throw unexpected("'" + symbol + "'");
        }
    }

    InputException unexpected(String wanted) {
        String found = peek() == END
                ? "the file ends"
                : peek() == '\n'
                        ? "the line ends"
                        : "found "
                                + InputFile.quote(text.substring(at, lineEnd()).strip());
        return context.error("expected " + wanted + " but " + found + ".");
    }

    boolean followsSpace() {
        return at > 0 && (isSpace(text.charAt(at - 1)) || text.charAt(at - 1) == '\n');
    }

    /** Skips spaces, comments and continuations, up to a line end. */
    void skipSpace() {
        while (true) {
            char c = peek();
            if (isSpace(c)) {
                at++;
            } else if (c == '%' || c == '#') {
                skipComment();
            } else if (c == '.' && sees("...")) {
                at = lineEnd();
                acceptLineEnd();
            } else {
                return;
            }
        }
    }

    /** Skips whatever may stand between statements or rows. */
    void skipBreaks() {
        do {
            skipSpace();
        } while (acceptLineEnd() || accept(";") || accept(","));
    }

    boolean seesBreak() {
        char c = peek();
        return c == '\n' || c == ';' || c == ',' || c == END;
    }

    /** The name at the cursor, which is not consumed; empty if there is none. */
    String peekName() {
        int length = 0;
        while (isLetter(peek(length)) || (length > 0 && (isDigit(peek(length)) || peek(length) == '_'))) {
            length++;
        }
        return text.substring(at, at + length);
    }

    String name() {
        skipSpace();
        String name = peekName();
        if (name.isEmpty()) {
            throw unexpected("a name");
        }
        at += name.length();
        return name;
    }

    /** The text up to the end of the statement, or with {@code wholeLine} up to a comment or the end of the line. */
    String rest(boolean wholeLine) {
        StringBuilder rest = new StringBuilder();
        for (skipSpace(); wholeLine ? peek() != '\n' && peek() != ';' && peek() != END : !seesBreak(); skipSpace()) {
            rest.append(followsSpace() ? " " : "").append(text.charAt(at++));
        }
        return rest.toString().strip();
    }

    boolean seesNumber() {
        return isDigit(peek()) || (peek() == '.' && isDigit(peek(1)));
    }

    /** An unsigned number. Up to 15 digits over a power of ten is exact, and far quicker than the general parser. */
    double number() {
        int start = at;
        long digits = 0;
        int count = 0;
        int point = -1;
        for (char c = peek(); isDigit(c) || (c == '.' && point < 0 && !seesDotOperator()); c = peek()) {
            if (c == '.') {
                point = count;
            } else {
                digits = 10 * digits + (c - '0');
                count++;
            }
            at++;
        }
        int sign = peek(1) == '-' || peek(1) == '+' ? 1 : 0;
        boolean exponent = "eEdD".indexOf(peek()) >= 0 && isDigit(peek(1 + sign));
        if (!exponent && count <= 15) {
            return digits / POWERS_OF_TEN[point < 0 ? 0 : count - point];
        }
        at += exponent ? 1 + sign : 0;
        while (isDigit(peek())) {
            at++;
        }
        return Double.parseDouble(text.substring(start, at).replace('d', 'e').replace('D', 'e'));
    }

    /** A quoted text, in which a doubled quote stands for one. */
    String quoted() {
        char quote = text.charAt(at++);
        StringBuilder value = new StringBuilder();
        while (peek() != quote || peek(1) == quote) {
            if (peek() == '\n' || peek() == END) {
                throw context.error("a text in quotes is not closed.");
            }
            value.append(peek());
            at += peek() == quote ? 2 : 1;
        }
        at++;
        return value.toString();
    }

    /** A table row of nothing but signed numbers, which is nearly all of a case; else null, with nothing consumed. */
    @Nullable
    Matrix plainRow() {
        int start = at;
        int line = context.line();
        int count = 0;
        while (true) {
            boolean negative = peek() == '-';
            at += negative || peek() == '+' ? 1 : 0;
            if (!seesNumber()) {
                break;
            }
            if (count == row.length) {
                context.checkSize(1, count);
                row = Arrays.copyOf(row, 2 * count);
            }
            row[count++] = negative ? -number() : number();
            int end = at;
            skipSpace();
            if (accept(",")) {
                skipSpace();
            }
            if (peek() == ';' || peek() == '\n' || peek() == ']') {
                context.spend(count + 2L * Context.OBJECT);
                return Matrix.row(row, count, line);
            }
            if (at == end) {
                break;
            }
        }
        at = start;
        context.moveTo(line);
        return null;
    }

    static boolean isSpace(char c) {
        return c == ' ' || c == '\t' || c == '\f' || (c >= 0xA0 && Character.isSpaceChar(c));
    }

    static boolean isLetter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private boolean seesDotOperator() {
        char next = peek(1);
        return next == '*' || next == '/' || next == '^' || next == '\'' || sees("...");
    }

    private boolean acceptLineEnd() {
        if (peek() != '\n') {
            return false;
        }
        at++;
        context.moveTo(context.line() + 1);
        return true;
    }

    /** A block comment's marks stand alone on their lines, and blocks nest. */
    private void skipComment() {
        int opened = context.line();
        int depth = 0;
        do {
            int end = lineEnd();
            String line =
                    text.substring(text.lastIndexOf('\n', at - 1) + 1, end).strip();
            if (line.equals("%{") || line.equals("#{")) {
                depth++;
            } else if (depth > 0 && (line.equals("%}") || line.equals("#}"))) {
                depth--;
            }
            at = end;
        } while (depth > 0 && acceptLineEnd());
        if (depth > 0) {
            context.moveTo(opened);
            throw context.error("the block comment that starts here is never closed with %}.");
        }
    }

    private int lineEnd() {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }
}
