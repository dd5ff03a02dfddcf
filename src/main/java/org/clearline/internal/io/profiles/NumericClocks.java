package org.clearline.internal.io.profiles;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Table;

/** Spells out times that a file holds as plain numbers other than a count of hours or periods. */
final class NumericClocks {
    private static final Pattern SECONDS = Pattern.compile("(time|t|elapsed)(in)?(s|secs?|seconds)|seconds");
    private static final Pattern MINUTES = Pattern.compile("(time|t|elapsed)(in)?(mins?|minutes)|minutes?");
    private static final Pattern HOURS = Pattern.compile("(time|t|elapsed)(in)?(h|hrs?|hours)|hours?|hr");
    private static final Pattern CLOCK = Pattern.compile("time|hhmm|hours?|hr");
    private static final int MOST_HOURS = 99_999;

    private NumericClocks() {}

    /** What the numbers of a column are, and how many seconds one stands for. */
    private record Meaning(String words, DoubleUnaryOperator seconds) {}

    /** Only a column that is named as a time is touched, and none where the table has times of day that are spelt. */
    static Table spelt(Table table, List<String> notices) {
        Header header = table.header();
        Table result = table;
        for (int i = 0, found = 0; i < header.names().size() && found < 4; i++) {
            String key = Header.key(header.row().cell(i));
            if (Columns.namesATime(key) || meaningOfName(key).isPresent() || key.equals("hhmm")) {
                found++;
                result = spelt(result, i, key, notices);
            }
        }
        return result;
    }

    private static Table spelt(Table table, int column, String key, List<String> notices) {
        double[] values = SerialDates.numbers(table, column);
        if (2 * values.length <= table.rows().size() || table.rows().get(0).width() < 2) {
            return table;
        }
        boolean whole = Arrays.stream(values).allMatch(it -> it == (int) it && it >= 0);
        boolean exponents =
                whole && table.rows().stream().anyMatch(row -> row.cell(column).matches("[\\d.,]+[eE].*"));
        Table plain = exponents ? SerialDates.replaced(table, column, it -> Long.toString((long) it)) : table;
        Optional<Meaning> meaning = meaning(plain, column, key, values, whole)
                .filter(it -> Arrays.stream(values)
                        .map(it.seconds())
                        .allMatch(seconds -> seconds >= 0 && seconds <= 3600.0 * MOST_HOURS));
        meaning.ifPresent(it ->
                notices.add("The numbers in " + table.header().label(column) + " were read as " + it.words() + "."));
        return meaning.map(it -> SerialDates.replaced(table, column, clock(it))).orElse(plain);
    }

    private static Optional<Meaning> meaning(Table table, int column, String key, double[] values, boolean whole) {
        double most = Arrays.stream(values).max().orElseThrow();
        double shift = whole ? 1 : 100;
        boolean digits = CLOCK.matcher(key).matches() && areClockDigits(values, shift);
        // One odd number among whole hours is a fault or a mark, and minutes that stay under 60 are those of some hour.
        boolean fractions =
                3 * Arrays.stream(values).filter(it -> it != Math.rint(it)).count() > values.length;
        Optional<Meaning> named = meaningOfName(key)
                .filter(it -> (fractions || !HOURS.matcher(key).matches())
                        && it.seconds().applyAsDouble(most) > 3600);
        if (!digits && named.isEmpty() && !(fractions && most <= 1)) {
            return Optional.empty();
        }
        Columns columns = new Columns(table);
        if (columns.timeOfDay() >= 0 && columns.timeOfDay() != column) {
            return Optional.empty();
        } else if (digits) {
            return Optional.of(new Meaning("hours and minutes", it -> {
                long hhmm = Math.round(it * shift);
                return 3600.0 * Math.floorDiv(hhmm, 100) + 60.0 * (hhmm % 100);
            }));
        } else if (fractions && most <= 1 && columns.hasDates()) {
            return Optional.of(new Meaning("fractions of a day", it -> it * TimeText.DAY_SECONDS));
        }
        return named;
    }

    /** As in 1430 or 14.30: they reach the evening, the minutes stop short of 60, and some are at half past. */
    private static boolean areClockDigits(double[] values, double shift) {
        long[] digits =
                Arrays.stream(values).mapToLong(it -> Math.round(it * shift)).toArray();
        return Arrays.stream(digits).allMatch(it -> it <= 2400 && it % 100 < 60)
                && Arrays.stream(digits).anyMatch(it -> it == 2330);
    }

    private static Optional<Meaning> meaningOfName(String key) {
        if (SECONDS.matcher(key).matches()) {
            return Optional.of(new Meaning("seconds", it -> it));
        } else if (MINUTES.matcher(key).matches()) {
            return Optional.of(new Meaning("minutes", it -> 60 * it));
        }
        return Optional.of(new Meaning("hours", it -> 3600 * it))
                .filter(unused -> HOURS.matcher(key).matches());
    }

    private static DoubleFunction<String> clock(Meaning meaning) {
        return value -> {
            double exact = meaning.seconds().applyAsDouble(value);
            long seconds = value == Math.rint(value) ? (long) exact : 60 * Math.round(exact / 60);
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        };
    }
}
