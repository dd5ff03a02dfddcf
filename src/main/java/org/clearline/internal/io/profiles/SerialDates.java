package org.clearline.internal.io.profiles;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.workbook.CellFormats;
import org.clearline.internal.profile.Profile;

/** Spells out dates that a file holds as plain numbers: a spreadsheet's count of days, or Unix time. */
final class SerialDates {
    private static final Pattern NAME =
            Pattern.compile(".*(date|time|datum|fecha|stamp|epoch).*|(market|oper(ating)?|trad(e|ing)|delivery)?day");

    /** The days of 1954 to 2119. */
    private static final int FIRST_DAY = 20_000;

    private static final int LAST_DAY = 80_000;
    private static final int DAY_MINUTES = 1440;

    private SerialDates() {}

    /** A column is one of dates if all its numbers could be, and its name or its steps of an hour or less say so. */
    static Table spelt(Table table, List<String> notices) {
        Header header = table.header();
        Table result = table;
        for (int i = 0, found = 0; i < Math.max(1, header.names().size()) && found < 4; i++) {
            int column = i;
            boolean named = NAME.matcher(Header.key(header.row().cell(column))).matches();
            if (!named && column > 0) {
                continue;
            }
            double[] values = numbers(table, column);
            if (2 * values.length <= table.rows().size()) {
                continue;
            }
            Optional<DoubleFunction<String>> spelling = spelling(values, named);
            if (spelling.isPresent()) {
                found++;
                notices.add("The numbers in " + header.label(column) + " were read as dates, the first as "
                        + spelling.get().apply(values[0]) + ".");
                result = replaced(result, column, spelling.get());
            }
        }
        return result;
    }

    /** The numbers in a column, without the cells that hold none. */
    static double[] numbers(Table table, int column) {
        return table.rows().stream()
                .mapToDouble(row -> table.header().numbers().parse(row.cell(column)))
                .filter(Double::isFinite)
                .toArray();
    }

    private static Optional<DoubleFunction<String>> spelling(double[] values, boolean named) {
        if (within(values, FIRST_DAY, LAST_DAY) && (named || stepsWithinHours(values, 1))) {
            int step = stepMinutes(values);
            return Optional.of(days ->
                    Profile.label(CellFormats.DAY_ZERO.plusMinutes(Math.round(days * DAY_MINUTES / step) * step)));
        }
        // From 1990 to 2030; greater numbers are dates such as 2023013114.
        return IntStream.of(1, 1000)
                .filter(perSecond -> within(values, 6.3e8 * perSecond, 1.9e9 * perSecond)
                        && (named || stepsWithinHours(values, perSecond * TimeText.DAY_SECONDS)))
                .<DoubleFunction<String>>mapToObj(perSecond -> time ->
                        Instant.ofEpochSecond(Math.round(time / perSecond)).toString())
                .findFirst();
    }

    private static boolean within(double[] values, double least, double most) {
        return Arrays.stream(values).allMatch(value -> value >= least && value < most);
    }

    private static boolean stepsWithinHours(double[] times, double perDay) {
        return times.length > 2
                && IntStream.range(1, times.length)
                        .allMatch(i -> times[i] > times[i - 1] && times[i] - times[i - 1] < 0.051 * perDay);
    }

    /** The longest round step that all the times keep to, as nearly as their decimals can show: 0.54 is 13:00. */
    private static int stepMinutes(double[] days) {
        double slack = DoubleStream.of(1e2, 1e3)
                .filter(scale ->
                        Arrays.stream(days).allMatch(it -> Math.abs(it * scale - Math.rint(it * scale)) < 1e-6))
                .map(scale -> 0.501 * DAY_MINUTES / scale)
                .findFirst()
                .orElse(0.5);
        return IntStream.of(60, 30, 15, 10, 5)
                .filter(step -> Arrays.stream(days)
                        .allMatch(it -> Math.abs(Math.IEEEremainder(it * DAY_MINUTES, step)) <= slack))
                .findFirst()
                .orElse(1);
    }

    /** The table with each number in a column spelt anew. */
    static Table replaced(Table table, int column, DoubleFunction<String> spelling) {
        return new Table(
                table.header(),
                table.rows().stream()
                        .map(row -> {
                            double value = table.header().numbers().parse(row.cell(column));
                            return Double.isNaN(value) ? row : row.with(column, spelling.apply(value));
                        })
                        .toList());
    }
}
