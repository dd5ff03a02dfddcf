package org.clearline.internal.io.cases;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.support.InputException;

/**
 * One record of a PSS/E or CDF file: texts by name. A text is judged only when it is asked for, so a field that the
 * market does not use never refuses a file.
 */
final class Fields {
    private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(?:inity)?");

    private final String kind;
    private final GridBuilder grid;
    private final Map<String, Field> byName = new HashMap<>();

    /** {@code place} counts fields from 1, or is 0 where the name says where the field stands. */
    private record Field(String text, int line, int place) {}

    Fields(String kind, GridBuilder grid) {
        this.kind = kind;
        this.grid = grid;
    }

    /** Adds a field that stands on a line of the file; 0 for the builder's present place. */
    void put(String name, String text, int line, int place) {
        byName.put(name, new Field(text.strip(), line, place));
    }

    /** Empty if the field is absent or left to its default. */
    String text(String name) {
        Field field = byName.get(name);
        return field == null ? "" : field.text();
    }

    /** A number that has no default. */
    double number(String name) {
        String text = text(name);
        if (INFINITE.matcher(text).matches()) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double value = text.contains(",") || text.contains(" ") ? Double.NaN : NumberSpelling.DECIMAL_POINT.parse(text);
        if (Double.isNaN(value)) {
            throw error(name, text.isEmpty() ? "but needs a number." : "which is not a number.");
        }
        return value;
    }

    double number(String name, double absent) {
        return text(name).isEmpty() ? absent : number(name);
    }

    /** For a field that few markets use: 0 if it is blank, and NaN if it is no number. */
    double numberIfReadable(String key) {
        try {
            return number(key, 0);
        } catch (InputException e) {
            return Double.NaN;
        }
    }

    /** A whole number that has no default. It may be written as a decimal. */
    int whole(String name) {
        double value = number(name);
        if (value != (int) value) {
            throw error(name, "which is not a whole number of at most 2147483647.");
        }
        return (int) value;
    }

    int whole(String name, int absent) {
        return text(name).isEmpty() ? absent : whole(name);
    }

    /** A refusal that names a field and its text, and goes on with {@code why}. */
    InputException error(String name, String why) {
        Field field = byName.getOrDefault(name, new Field("", 0, 0));
        String label = name.contains(" ") ? "the " + name : name.toUpperCase(Locale.ROOT);
        if (field.line() > 0) {
            grid.at(field.line());
        }
        return grid.error((field.place() > 0 ? "field " + field.place() + " (" + label + ")" : label) + " of the "
                + kind + " record is " + (field.text().isEmpty() ? "missing" : InputFile.quote(field.text())) + ", "
                + why);
    }
}
