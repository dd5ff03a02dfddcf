package org.clearline.internal.io.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How one table spells its numbers. Most cells can be read only one way. For those like {@code 1,234}, the decimal mark
 * is the one that the table's other cells show.
 */
public enum NumberSpelling {
    DECIMAL_POINT,
    DECIMAL_COMMA,
    /** Nothing shows the mark, but a point is the custom with this separator. */
    PROBABLY_POINT,
    /** The cells show both marks, or nothing tells them apart. */
    UNKNOWN;

    private static final int LONGEST = 64;
    private static final Pattern EITHER = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern WITH_POINT = spelling(", '", '.');
    private static final Pattern WITH_COMMA = spelling(". '", ',');

    /** The spelling that these rows show; {@code separator} is that of their cells. */
    public static NumberSpelling of(List<Row> rows, char separator) {
        boolean point = false;
        boolean comma = false;
        boolean anyPoint = false;
        for (Row row : rows) {
            for (String cell : row.cells()) {
                if ((!point && cell.indexOf('.') >= 0) || (!comma && cell.indexOf(',') >= 0)) {
                    String text = tidy(cell);
                    boolean asPoint = WITH_POINT.matcher(text).matches();
                    boolean asComma = WITH_COMMA.matcher(text).matches();
                    point |= asPoint && !asComma;
                    comma |= asComma && !asPoint;
                    anyPoint |= asPoint && text.indexOf('.') >= 0;
                }
            }
        }
        if (point || comma) {
            return point && comma ? UNKNOWN : point ? DECIMAL_POINT : DECIMAL_COMMA;
        }
        return separator != ';' ? PROBABLY_POINT : anyPoint ? UNKNOWN : DECIMAL_COMMA;
    }

    /** Whether a cell is a number under either decimal mark. */
    public static boolean isNumber(String cell) {
        String text = tidy(cell);
        return WITH_POINT.matcher(text).matches() || WITH_COMMA.matcher(text).matches();
    }

    /** The value of a cell; NaN if it is no number, is not finite, or could be read in two ways. */
    public double parse(String cell) {
        double value = (this == DECIMAL_POINT || this == PROBABLY_POINT) && isPlain(cell)
                ? NumberInput.parseDouble(cell, true)
                : parseSpelled(tidy(cell));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    private double parseSpelled(String text) {
        boolean comma = this == DECIMAL_COMMA;
        if (EITHER.matcher(text).matches() && (this == UNKNOWN || (this == PROBABLY_POINT && text.contains(",")))) {
            return Double.NaN;
        }
        Matcher parts = (comma ? WITH_COMMA : WITH_POINT).matcher(text);
        if (!parts.matches()) {
            parts = (comma ? WITH_POINT : WITH_COMMA).matcher(text);
            if (!parts.matches()) {
                return Double.NaN;
            }
        }
        StringBuilder plain = new StringBuilder(parts.group(1)).append('0');
        parts.group(2).chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
        plain.append('.').append(Objects.requireNonNullElse(parts.group(3), "0"));
        plain.append('e').append(Objects.requireNonNullElse(parts.group(4), "0"));
        return NumberInput.parseDouble(plain.toString(), true);
    }

    /** Digits with at most a leading minus and one point: nearly every cell, so it skips the patterns. */
    private static boolean isPlain(String cell) {
        int digits = 0;
        int points = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != '.' || ++points > 1) {
                return false;
            }
        }
        return digits > 0 && digits <= LONGEST;
    }

    /** Brings typographic signs, spaces and digits, and an accountant's brackets, to ASCII. */
    private static String tidy(String cell) {
        if (cell.length() > LONGEST) {
            return "";
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'');
        return text.startsWith("(") && text.endsWith(")") ? "-" + text.substring(1, text.length() - 1) : text;
    }

    /** Groups: sign, whole part, fraction, exponent. */
    private static Pattern spelling(String grouping, char mark) {
        return Pattern.compile("([-+]?)(?=[" + mark + "]?\\d)([1-9]\\d{0,2}(?:[" + grouping + "]\\d{3})+|\\d*)(?:["
                + mark + "](\\d*))?(?:[eEdD]([-+]?\\d{1,4}))?");
    }
}
