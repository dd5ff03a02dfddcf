package org.clearline.internal.io.outages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.support.InputException;

/** One line of a PSS/E contingency file, whose words are taken from the left. */
final class Statement {
    private static final int MOST_CHARACTERS = 2000;

    /** A quoted text may hold an apostrophe, so it ends at a quote that ends a word. A slash begins a comment. */
    private static final Pattern WORD = Pattern.compile(
            "'(.*?)'(?=[\\s,/]|$)|\"(.*?)\"(?=[\\s,/]|$)|([/!#].*|@!.*)|([^\\s,]+?(?=[\\s,]|/\\*|//|$))");

    private final String file;
    private final int line;
    private final List<String> words = new ArrayList<>();
    private int next;

    Statement(String file, int line, String text) {
        this.file = file;
        this.line = line;
        if (text.length() > MOST_CHARACTERS) {
            throw error("the line is longer than the limit of 2,000 characters.");
        }
        Matcher word = WORD.matcher(text);
        while (word.find() && word.group(3) == null) {
            words.add(word.group(word.group(1) != null ? 1 : word.group(2) != null ? 2 : 4)
                    .strip());
        }
    }

    int line() {
        return line;
    }

    boolean isDone() {
        return next == words.size();
    }

    /** Takes the next word if it is one of these, in either case. */
    boolean take(String... keywords) {
        boolean found = !isDone() && Arrays.stream(keywords).anyMatch(words.get(next)::equalsIgnoreCase);
        next += found ? 1 : 0;
        return found;
    }

    boolean endsWith(String keyword) {
        return !words.isEmpty() && words.get(words.size() - 1).equalsIgnoreCase(keyword);
    }

    void expect(String... keywords) {
        if (!take(keywords)) {
            throw unexpected(keywords[0]);
        }
    }

    void expectEnd() {
        if (!isDone()) {
            throw unexpected("the end of the line");
        }
    }

    String word(String wanted) {
        if (isDone()) {
            throw unexpected(wanted);
        }
        return words.get(next++);
    }

    int busNumber() {
        if (isDone() || !words.get(next).matches("\\d{1,9}")) {
            throw unexpected("a bus number");
        }
        return Integer.parseInt(words.get(next++));
    }

    /** Takes all the words that are left. */
    String rest() {
        String rest = String.join(" ", words.subList(next, words.size()));
        next = words.size();
        return rest;
    }

    InputException unexpected(String wanted) {
        return error((isDone() ? "the line ends" : InputFile.quote(words.get(next)) + " stands") + " where " + wanted
                + " should be.");
    }

    InputException error(String cause) {
        return InputException.at(file, line, cause);
    }
}
