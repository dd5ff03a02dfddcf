package org.clearline.internal.io.profiles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;

/** Finds a table's series: a column each in a wide table, and a label's rows each in a long one. */
final class SeriesFinder {
    private static final int MOST_SERIES = 50_000;
    private static final Pattern PLAIN_VALUE =
            Pattern.compile("(value|load|demand|mw|mwh|power|output|generation)(mwh?)?");
    private static final Pattern PLACE =
            Pattern.compile(".*(name|area|zone|region|bus|node|series|location|country).*");
    private static final Pattern OTHER_POWER = Pattern.compile("(?<![a-z])[kg]wh?(?![a-z])");

    private final Header header;
    private final Columns columns;
    private final String title;
    private final List<Row> units;
    private final List<Row> rows;
    private final List<Stamp> stamps;

    SeriesFinder(Table table, Columns columns, List<Row> rows, List<Stamp> stamps) {
        header = table.header();
        title = Energy.withoutAmounts(header.titles().stream()
                .flatMap(row -> row.cells().stream())
                .limit(200)
                .collect(Collectors.joining("; ")));
        units = table.rows().stream()
                .limit(3)
                .takeWhile(row -> !columns.isData(row))
                .toList();
        this.columns = columns;
        this.rows = rows;
        this.stamps = stamps;
    }

    List<RawSeries> series(List<String> notices) {
        List<Integer> keys = keys();
        Map<String, List<Integer>> groups = groups(keys);
        List<Integer> values = columns.values();
        if ((long) groups.size() * values.size() > MOST_SERIES) {
            throw header.error(header.row(), "the table has more than the limit of " + MOST_SERIES + " series.");
        }
        List<RawSeries> series = new ArrayList<>();
        Set<String> names = new HashSet<>();
        groups.values().forEach(members -> {
            String label = label(members.get(members.size() / 2), keys);
            for (int column : values) {
                String name = label.isEmpty()
                        ? loneName(column)
                        : values.size() == 1 ? label : label + " " + columnName(column);
                RawSeries read = read(
                        names.contains(name) ? name + " (column " + (column + 1) + ")" : name,
                        column,
                        members,
                        notices);
                if (read.rows().isEmpty() && read.fault().isEmpty()) {
                    notices.add("'" + name + "' has no values and was left out.");
                } else {
                    names.add(name);
                    series.add(read);
                }
            }
        });
        if (!series.isEmpty() && series.stream().allMatch(it -> it.rows().isEmpty())) {
            throw new InputException(series.get(0).fault().orElseThrow());
        }
        if (series.isEmpty()) {
            throw header.error(
                    header.row(), "no column holds numbers. A profile needs a column of MW beside its times.");
        }
        values.stream()
                .filter(column ->
                        OTHER_POWER.matcher(TimeText.plain(columnName(column))).find())
                .findFirst()
                .ifPresent(column -> notices.add(
                        "'" + columnName(column) + "' is not in MW, and was not converted. Scale it to a peak."));
        List<String> text = columns.all(Columns.TimeField.LABEL).stream()
                .filter(column -> !keys.contains(column))
                .map(this::columnName)
                .toList();
        if (!text.isEmpty()) {
            notices.add("Columns of text are not series: " + String.join(", ", text) + ".");
        }
        return series;
    }

    /** A word stands for no value. A cell with digits that is no number is a fault, which matters if the series is used. */
    private RawSeries read(String name, int column, List<Integer> members, List<String> notices) {
        List<Integer> given = new ArrayList<>();
        DoubleStream.Builder values = DoubleStream.builder();
        Optional<String> fault = Optional.empty();
        Optional<Row> word = Optional.empty();
        double[] read = members.stream()
                .mapToDouble(member -> header.numbers().parse(rows.get(member).cell(column)))
                .toArray();
        double placeholder = placeholder(read);
        if (!Double.isNaN(placeholder)) {
            notices.add("In '" + name + "', " + (long) placeholder + " was taken to stand for no value.");
        }
        for (int i = 0; i < read.length; i++) {
            int member = members.get(i);
            Row row = rows.get(member);
            String cell = row.cell(column);
            double value = read[i];
            if (value == placeholder) {
                continue;
            }
            if (!Double.isNaN(value)) {
                given.add(member);
                values.add(value);
            } else if (Headings.hasDigit(cell) && !Columns.isMissing(cell)) {
                fault = fault.or(() -> Optional.of(Decimals.fault(header, row, column)));
            } else if (word.isEmpty() && !Columns.isMissing(cell)) {
                word = Optional.of(row);
            }
        }
        word.ifPresent(row -> notices.add("Words in '" + name + "' count as no value, such as "
                + InputFile.quote(row.cell(column)) + " on line " + row.line() + "."));
        return new RawSeries(name, given, Values.of(values.build().toArray()), isEnergy(column, members.get(0)), fault);
    }

    /** Loggers write -999 or more nines for no value. NaN unless that is the only negative number of a series. */
    private static double placeholder(double[] values) {
        double[] negative =
                Arrays.stream(values).filter(it -> it < 0).distinct().limit(2).toArray();
        return negative.length == 1 && Double.toString(negative[0]).matches("-9{3,}\\.(0|9+)")
                ? negative[0]
                : Double.NaN;
    }

    /** The unit may stand in the column's name, under it, among the row's labels or in the titles. */
    private boolean isEnergy(int column, int member) {
        return Energy.isNamedIn(Stream.of(
                        Stream.of(columnName(column)),
                        units.stream().map(row -> row.cell(column)),
                        columns.all(Columns.TimeField.LABEL).stream().map(rows.get(member)::cell),
                        Stream.of(title))
                .flatMap(Function.identity()));
    }

    /** The fewest label columns that tell apart the rows of one time; none in a wide table. */
    private List<Integer> keys() {
        List<Integer> candidates = labelColumns();
        List<Integer> keys = new ArrayList<>();
        long distinct = distinct(keys);
        // An hour that repeats when the clocks go back is at most one in 25.
        while (distinct < 0.9 * rows.size()) {
            int best = -1;
            long most = (long) Math.ceil(1.05 * distinct);
            for (int column : candidates) {
                long count =
                        distinct(Stream.concat(keys.stream(), Stream.of(column)).toList());
                if (count > most || (best < 0 && count == most)) {
                    best = column;
                    most = count;
                }
            }
            if (best < 0) {
                break;
            }
            keys.add(best);
            distinct = most;
        }
        return keys.isEmpty()
                ? oneAfterAnother(candidates)
                : keys.stream().sorted().toList();
    }

    /** A column of places that differ, though their hours do not overlap, still parts the series. */
    private List<Integer> oneAfterAnother(List<Integer> candidates) {
        return candidates.stream()
                .filter(column -> columns.hasDates()
                        && isPlace(column)
                        && columns.all(Columns.TimeField.LABEL).contains(column))
                .filter(column -> {
                    Collection<List<Integer>> groups = groups(List.of(column)).values();
                    return groups.size() > 1 && groups.stream().allMatch(members -> members.size() > 1);
                })
                .limit(1)
                .toList();
    }

    /** In the order in which they make good names: text before numbers, places first, then from the right. */
    private List<Integer> labelColumns() {
        Comparator<Integer> order = Comparator.<Integer, Boolean>comparing(column -> !isPlace(column))
                .thenComparing(Comparator.reverseOrder());
        return Stream.concat(
                        columns.all(Columns.TimeField.LABEL).stream().sorted(order),
                        columns.all(Columns.TimeField.IDENTIFIER).stream())
                .toList();
    }

    /** The rows of each label, whatever its letter case or a full stop after it. */
    private Map<String, List<Integer>> groups(List<Integer> keys) {
        return IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> TimeText.word(label(row, keys)), LinkedHashMap::new, Collectors.toList()));
    }

    private long distinct(List<Integer> keys) {
        return IntStream.range(0, rows.size())
                .mapToObj(row -> Map.entry(stamps.get(row), label(row, keys)))
                .distinct()
                .count();
    }

    private String label(int row, List<Integer> keys) {
        return keys.stream().map(column -> labelCell(rows.get(row), column)).collect(Collectors.joining(" "));
    }

    /** A number under Bus or Area is named with its heading, so that it can be matched to the grid. */
    private String labelCell(Row row, int column) {
        String heading =
                columns.all(Columns.TimeField.IDENTIFIER).contains(column) ? Header.key(columnName(column)) : "";
        return Stream.of("bus", "node", "area", "zone", "region")
                        .filter(heading::startsWith)
                        .findFirst()
                        .map(word -> word + " ")
                        .orElse("")
                + (heading.isEmpty() ? row.cell(column) : row.cell(column).replaceFirst("[.,]0$", ""));
    }

    /** A lone column with a name like MW takes the name of the place that a label gives it. */
    private String loneName(int column) {
        boolean plain = columns.values().size() == 1
                && PLAIN_VALUE.matcher(Header.key(columnName(column))).matches();
        return labelColumns().stream()
                .filter(label ->
                        plain && isPlace(label) && !rows.get(0).cell(label).isEmpty())
                .findFirst()
                .map(label -> labelCell(rows.get(0), label))
                .orElse(columnName(column));
    }

    private boolean isPlace(int column) {
        String key = Header.key(columnName(column));
        return PLACE.matcher(key).matches() && !key.matches(".*(day|month|time).*");
    }

    private String columnName(int column) {
        String name = header.row().cell(column).replaceAll("[\\s\\h]+", " ");
        return name.isEmpty() ? "Column " + (column + 1) : name;
    }
}
