package org.clearline.internal.io.profiles;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.support.InputException;

/** Each row's date, with the order of day and month settled for the whole file. */
final class Dates {
    private static final String OPTION = "--dates day-first or --dates month-first";

    private final Header header;
    private final Columns columns;
    private final List<Row> rows;
    private final List<DateText> texts;

    private Dates(Header header, Columns columns, List<Row> rows) {
        this.header = header;
        this.columns = columns;
        this.rows = rows;
        texts = rows.stream().map(this::text).toList();
    }

    static List<LocalDate> of(
            Header header, Columns columns, List<Row> rows, ReadOptions.DateOrder order, List<String> notices) {
        Dates dates = new Dates(header, columns, rows);
        boolean dayFirst = order == ReadOptions.DateOrder.AUTO
                ? dates.isDayFirst(notices)
                : order == ReadOptions.DateOrder.DAY_FIRST;
        return IntStream.range(0, rows.size())
                .mapToObj(i -> dates.texts.get(i).resolve(dayFirst).orElseThrow(() -> dates.noSuchDay(i, dayFirst)))
                .toList();
    }

    private DateText text(Row row) {
        if (columns.date() >= 0) {
            return Objects.requireNonNull(
                    columns.time(row.cell(columns.date())).orElseThrow().date());
        }
        int year = header.integer(row, columns.best(Columns.TimeField.YEAR));
        return new DateText(
                year < 100 ? 2000 + year : year,
                TimeText.month(row.cell(columns.best(Columns.TimeField.MONTH))),
                header.integer(row, columns.best(Columns.TimeField.DAY)),
                false);
    }

    private boolean isDayFirst(List<String> notices) {
        List<DateText> distinct = texts.stream().distinct().toList();
        List<LocalDate> dayFirst =
                distinct.stream().flatMap(text -> text.resolve(true).stream()).toList();
        List<LocalDate> monthFirst =
                distinct.stream().flatMap(text -> text.resolve(false).stream()).toList();
        if (dayFirst.size() != monthFirst.size()) {
            return dayFirst.size() > monthFirst.size();
        }
        if (dayFirst.equals(monthFirst) || dayFirst.size() < distinct.size()) {
            return false;
        }
        Row example = rows.get(texts.indexOf(distinct.get(IntStream.range(0, distinct.size())
                .filter(i -> !dayFirst.get(i).equals(monthFirst.get(i)))
                .findFirst()
                .orElseThrow())));
        String cell = example.cell(columns.date());
        if (distinct.size() > 1 && isUnbroken(dayFirst) == isUnbroken(monthFirst)) {
            throw header.error(
                    example,
                    "the date " + InputFile.quote(cell)
                            + " is ambiguous, and no other shows whether the day or the month comes first. Say which with "
                            + OPTION + ".");
        }
        boolean chosen = distinct.size() > 1 ? isUnbroken(dayFirst) : cell.matches("\\d+\\.\\d+\\..*");
        notices.add("Dates such as " + InputFile.quote(cell) + " are ambiguous. They were read with the "
                + (chosen ? "day" : "month")
                + " first"
                + (distinct.size() > 1
                        ? ", which makes the days follow each other"
                        : ", which does not affect the order of the hours")
                + ". To settle it, use " + OPTION + ".");
        return chosen;
    }

    private static boolean isUnbroken(List<LocalDate> days) {
        return ChronoUnit.DAYS.between(Collections.min(days), Collections.max(days)) < days.size();
    }

    private InputException noSuchDay(int index, boolean dayFirst) {
        DateText text = texts.get(index);
        String spelt = columns.date() >= 0
                ? InputFile.quote(rows.get(index).cell(columns.date()))
                : "day " + text.second() + " of month "
                        + InputFile.quote(rows.get(index).cell(columns.best(Columns.TimeField.MONTH))) + " in "
                        + text.year();
        String order =
                text.open() ? " with the " + (dayFirst ? "day" : "month") + " first. Correct it, or use " + OPTION : "";
        return header.error(rows.get(index), spelt + " is not a date" + order + ".");
    }
}
