package org.clearline.internal.io.profiles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Table;

/** Where several columns hold times, leaves in use those that say when each value holds. */
final class TimeColumns {
    private static final String OPTION = "--time-column";
    private static final List<Columns.TimeField> SPELT =
            List.of(Columns.TimeField.DATE_TIME, Columns.TimeField.DATE, Columns.TimeField.CLOCK);

    /** Local time has an hour fewer than UTC when the clocks go back, and is no worse for that. */
    private static final double AS_FINE = 0.9;

    private final Table table;
    private final Columns columns;

    private TimeColumns(Table table, Columns columns) {
        this.table = table;
        this.columns = columns;
    }

    /** Takes the column that the user names, or else the finest: the time of a forecast's issue changes only daily. */
    static void choose(Table table, Columns columns, Optional<String> wanted, List<String> notices) {
        Header header = table.header();
        TimeColumns choice = new TimeColumns(table, columns);
        List<Integer> all = Stream.concat(columns.times().stream(), columns.all(Columns.TimeField.OTHER_TIME).stream())
                .sorted()
                .toList();
        boolean open = all.size() > columns.all(Columns.TimeField.DATE_TIME).size()
                ? columns.all(Columns.TimeField.DATE_TIME).size()
                                        + columns.all(Columns.TimeField.OTHER_TIME)
                                                .size()
                                > 0
                        || SPELT.stream().anyMatch(part -> columns.all(part).size() > 1)
                : all.size() > 1;
        OptionalInt named = wanted.map(choice::find).orElse(OptionalInt.empty());
        if (named.isPresent()) {
            choice.impose(named.getAsInt());
        } else if (wanted.isPresent()) {
            String cause = "no column is named " + InputFile.quote(wanted.get());
            if (open || all.isEmpty()) {
                throw header.error(
                        header.row(),
                        cause + ". Give " + OPTION + " the name or number of a column"
                                + (all.isEmpty() ? "." : ": " + choice.labels(all) + "."));
            }
            notices.add("In this file " + cause + ", so its only times were used.");
        } else if (open) {
            choice.dropCoarse();
            List<Integer> used = choice.inUse();
            List<Integer> others = all.stream().filter(it -> !used.contains(it)).toList();
            notices.add((used.isEmpty() ? "No column gives the times" : "The times are those of " + choice.labels(used))
                    + ". " + OPTION + " can choose " + choice.labels(others) + " instead.");
        }
        columns.requireReadableDates();
    }

    private OptionalInt find(String name) {
        List<String> names = table.header().names();
        return IntStream.concat(
                        IntStream.range(0, names.size())
                                .filter(i -> names.get(i).equalsIgnoreCase(name.strip())),
                        IntStream.range(0, names.size())
                                .filter(i -> Header.key(names.get(i)).equals(Header.key(name))
                                        || Integer.toString(i + 1).equals(name.strip())))
                .findFirst();
    }

    private void impose(int column) {
        Columns.TimeField part = columns.asTime(column)
                .orElseThrow(() -> table.header()
                        .error(
                                table.header().row(),
                                table.header().label(column) + " holds no dates, times or hours. Give " + OPTION
                                        + " another column."));
        List.copyOf(columns.all(part)).forEach(other -> columns.assign(other, Columns.TimeField.OTHER_TIME));
        if (part != Columns.TimeField.DATE_TIME) {
            // A timestamp still gives the day, if nothing else does.
            for (int stamp : List.copyOf(columns.all(Columns.TimeField.DATE_TIME))) {
                boolean needed = part != Columns.TimeField.DATE
                        && columns.all(Columns.TimeField.DATE).isEmpty();
                columns.assign(stamp, needed ? Columns.TimeField.DATE : Columns.TimeField.OTHER_TIME);
            }
        }
        if (part == Columns.TimeField.HOUR || part == Columns.TimeField.PERIOD) {
            Stream.of(Columns.TimeField.CLOCK, part == Columns.TimeField.PERIOD ? Columns.TimeField.HOUR : part)
                    .flatMap(rival -> columns.all(rival).stream())
                    .toList()
                    .forEach(other -> columns.assign(other, Columns.TimeField.OTHER_TIME));
        }
        columns.assign(column, part);
    }

    private void dropCoarse() {
        for (Columns.TimeField part : List.of(Columns.TimeField.DATE, Columns.TimeField.CLOCK)) {
            dropCoarse(part, 0);
        }
        int day = columns.best(Columns.TimeField.DATE);
        int time =
                columns.best(Columns.TimeField.CLOCK) >= 0 ? columns.best(Columns.TimeField.CLOCK) : columns.counter();
        long apart = day < 0 || time < 0
                ? 0
                : table.rows().stream()
                        .filter(row -> columns.time(row.cell(day)).isPresent())
                        .map(row -> row.cell(day) + " " + row.cell(time))
                        .distinct()
                        .count();
        dropCoarse(Columns.TimeField.DATE_TIME, apart);
    }

    private void dropCoarse(Columns.TimeField part, long rival) {
        Map<Integer, Long> counts = columns.all(part).stream().collect(Collectors.toMap(it -> it, this::minutes));
        long most = Math.max(
                rival, counts.values().stream().mapToLong(it -> it).max().orElse(0));
        counts.forEach((column, count) -> {
            if (count + 1 < AS_FINE * most || 2 * count <= most) {
                columns.assign(column, Columns.TimeField.OTHER_TIME);
            }
        });
    }

    /** How many different times a column has. Odd seconds, as when a row was logged, count as one. */
    private long minutes(int column) {
        return table.rows().stream()
                .flatMap(row -> columns.time(row.cell(column)).stream())
                .map(time -> time.second() > 0 && time.second() % 60 != 0 ? Optional.empty() : Optional.of(time))
                .distinct()
                .count();
    }

    private List<Integer> inUse() {
        return IntStream.of(columns.date(), columns.timeOfDay())
                .filter(column -> column >= 0)
                .distinct()
                .boxed()
                .toList();
    }

    private String labels(List<Integer> some) {
        return some.stream().limit(8).map(table.header()::label).collect(Collectors.joining(", "));
    }
}
