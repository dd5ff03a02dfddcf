package org.clearline.internal.io.cases;

import java.util.ArrayList;
import java.util.List;

/** Splits a line of a RAW file into fields. */
final class RawFields {
    private RawFields() {}

    /**
     * Fields are separated by a comma or by blanks, and a slash starts a comment. Text comes back in single quotes,
     * with none inside; a field left to its default is empty.
     */
    static List<String> of(String line) {
        List<String> fields = new ArrayList<>();
        boolean afterComma = true;
        int at = line.stripLeading().startsWith("@!") ? line.length() : 0;
        while (at < line.length() && line.charAt(at) != '/' && fields.size() < 64) {
            char c = line.charAt(at);
            int end = at + 1;
            if (c == ',') {
                if (afterComma) {
                    fields.add("");
                }
                afterComma = true;
            } else if (c == '\'' || c == '"') {
                int close = closingQuote(line, at);
                fields.add("'" + line.substring(at + 1, close).replaceAll("['\"]", "\u2019") + "'");
                end = close + 1;
                afterComma = false;
            } else if (!Character.isWhitespace(c)) {
                while (end < line.length() && !endsField(line.charAt(end))) {
                    end++;
                }
                fields.add(line.substring(at, end));
                afterComma = false;
            }
            at = end;
        }
        return fields;
    }

    /** An apostrophe inside a name, as in {@code 'O'HARE'}, is followed by more of the name. */
    private static int closingQuote(String line, int open) {
        for (int at = open + 1; at < line.length(); at++) {
            if (line.charAt(at) == line.charAt(open) && (at + 1 == line.length() || endsField(line.charAt(at + 1)))) {
                return at;
            }
        }
        return line.length();
    }

    private static boolean endsField(char c) {
        return c == ',' || c == '/' || Character.isWhitespace(c);
    }
}
