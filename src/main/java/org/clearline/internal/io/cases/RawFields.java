package org.clearline.internal.io.cases;

import java.util.ArrayList;
import java.util.List;

/** Splits a line of a RAW file into fields. */
final class RawFields {
    private static final int MOST = 64;

    private RawFields() {}

    /**
     * Fields are separated by a comma or by blanks, and a slash starts a comment. Quoted text comes back after one
     * opening {@code '}; a field left to its default is empty.
     */
    static List<String> of(String line) {
        List<String> fields = new ArrayList<>();
        boolean afterComma = true;
        int at = line.stripLeading().startsWith("@!") ? line.length() : 0;
        while (at < line.length() && line.charAt(at) != '/' && fields.size() < MOST) {
            char c = line.charAt(at);
            int end = at + 1;
            if (c == ',') {
                if (afterComma) {
                    fields.add("");
                }
                afterComma = true;
            } else if (c == '\'' || c == '"') {
                int close = closingQuote(line, at);
                fields.add("'" + line.substring(at + 1, close).replace("" + c + c, "" + c));
                end = close + 1;
                afterComma = false;
            } else if (!isBlank(c)) {
                while (end < line.length() && !endsField(line, end)) {
                    end++;
                }
                fields.add(line.substring(at, end));
                afterComma = false;
            }
            at = end;
        }
        return fields;
    }

    static boolean isQuoted(String field) {
        return field.startsWith("'");
    }

    static String unquoted(String field) {
        return isQuoted(field) ? field.substring(1) : field;
    }

    /** An apostrophe inside a name, as in {@code 'O'HARE'} or {@code 'KINGS' CROSS'}, is followed by more of the name. */
    private static int closingQuote(String line, int open) {
        for (int at = open + 1; at < line.length(); at++) {
            if (line.charAt(at) == line.charAt(open) && endsField(line, at + 1) && !nameGoesOn(line, at)) {
                return at;
            }
        }
        return line.length();
    }

    /** Whether the next quote comes before any comma or comment, and can only be a closing one. */
    private static boolean nameGoesOn(String line, int quote) {
        char mark = line.charAt(quote);
        for (int at = quote + 1; at < line.length() && line.charAt(at) != ',' && line.charAt(at) != '/'; at++) {
            if (line.charAt(at) == mark) {
                return !isBlank(line.charAt(at - 1)) || line.startsWith(",", at + 1) || line.indexOf(mark, at + 1) < 0;
            }
        }
        return false;
    }

    private static boolean endsField(String line, int at) {
        return at == line.length() || line.charAt(at) == ',' || line.charAt(at) == '/' || isBlank(line.charAt(at));
    }

    /** Includes the end-of-file mark of DOS. */
    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1A;
    }
}
