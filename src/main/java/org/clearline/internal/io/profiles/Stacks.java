package org.clearline.internal.io.profiles;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.RawTable;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;

/** Parts the rows of a file or sheet into the tables that stand one under another. */
final class Stacks {
    private static final int MOST_TABLES = 100;
    private static final int MOST_TITLES = 20;

    private Stacks() {}

    /** A block that only repeats the header of the one above it, as on a new page or a new day, continues that table. */
    static List<Table> split(RawTable raw) {
        List<List<Table>> runs = new ArrayList<>();
        for (Table block : blocks(raw)) {
            if (runs.isEmpty() || !continues(runs.get(runs.size() - 1).get(0), block)) {
                if (runs.size() == MOST_TABLES) {
                    throw block.header()
                            .error(
                                    block.header().row(),
                                    "there are more than the limit of " + MOST_TABLES + " tables.");
                }
                runs.add(new ArrayList<>());
            }
            runs.get(runs.size() - 1).add(block);
        }
        return runs.stream().map(run -> joined(raw, run)).toList();
    }

    /** Refuses a row of numbers that is wider than the header. A footnote may be as wide as it likes. */
    static void checkWidths(Table table) {
        table.rows().stream()
                .filter(row -> row.width() > table.header().row().cells().size() && Headings.holdsData(row))
                .forEach(table.header()::checked);
    }

    private static List<Table> blocks(RawTable raw) {
        List<Row> rows = raw.rows();
        List<Integer> starts = new ArrayList<>(List.of(0));
        boolean data = false;
        for (int i = 0; i + 1 < rows.size(); i++) {
            if (!Headings.heads(rows.get(i), rows.get(i + 1))) {
                data = data || Headings.holdsData(rows.get(i));
            } else if (data) {
                int start = i;
                int floor = Math.max(i - MOST_TITLES, starts.get(starts.size() - 1) + 1);
                while (start > floor && !Headings.holdsData(rows.get(start - 1))) {
                    start--;
                }
                starts.add(start);
                data = false;
            }
        }
        starts.add(rows.size());
        int preamble = starts.size() > 2 && isPreamble(rows.subList(0, starts.get(1)), starts.get(2) - starts.get(1))
                ? starts.remove(1)
                : 0;
        return IntStream.range(0, starts.size() - 1)
                .mapToObj(i ->
                        Headings.table(raw.with(rows.subList(starts.get(i), starts.get(i + 1))), i == 0 ? preamble : 0))
                .toList();
    }

    /** A few lines with numbers in them, such as a site's latitude, may be only the titles of what follows. */
    private static boolean isPreamble(List<Row> rows, int following) {
        long data = rows.stream().limit(MOST_TITLES).filter(Headings::holdsData).count();
        return rows.size() < MOST_TITLES
                && ((data == 1 && following > 2)
                        || IntStream.range(1, rows.size())
                                .noneMatch(i -> Headings.heads(rows.get(i - 1), rows.get(i))));
    }

    /** With the same columns, a block is another table only if it starts the same hours again under a title of its own. */
    private static boolean continues(Table first, Table block) {
        if (!first.header().names().equals(block.header().names())) {
            return false;
        }
        String title = title(block);
        if (title.isEmpty()
                || title.equals(title(first))
                || first.rows().isEmpty()
                || block.rows().isEmpty()
                || Crosstab.namesADay(title)
                || day(block)
                        .filter(day -> !day(first).equals(Optional.of(day)))
                        .isPresent()) {
            return true;
        }
        Columns columns = new Columns(first.with(
                first.header().row(),
                first.rows().subList(0, Math.min(30, first.rows().size()))));
        return !columns.hasTimes()
                || columns.times().stream()
                        .anyMatch(column -> !first.rows()
                                .get(0)
                                .cell(column)
                                .equals(block.rows().get(0).cell(column)));
    }

    private static Table joined(RawTable raw, List<Table> run) {
        Table first = run.get(0);
        boolean byDay = run.size() > 1
                && run.stream().allMatch(block -> day(block).isPresent())
                && run.stream().map(Stacks::day).distinct().count() > 1
                && !new Columns(first).hasDates();
        Row names = byDay ? dated("Date", first.header().row()) : first.header().row();
        List<Row> rows = new ArrayList<>(first.header().titles());
        rows.add(names);
        for (Table block : run) {
            String day = byDay ? day(block).orElseThrow() : "";
            block.rows().stream()
                    .filter(row -> !row.cells().equals(first.header().row().cells()) || Headings.holdsOnlyData(row))
                    .forEach(row -> rows.add(byDay ? dated(day, row) : row));
        }
        Header header = raw.with(rows).table(names::equals).header();
        return new Table(header, rows.subList(header.titles().size() + 1, rows.size()));
    }

    private static Row dated(String day, Row row) {
        return new Row(
                row.line(), Stream.concat(Stream.of(day), row.cells().stream()).toList());
    }

    /** The line above a block's header. */
    private static String title(Table block) {
        List<Row> titles = block.header().titles();
        return titles.isEmpty()
                ? ""
                : String.join(" ", titles.get(titles.size() - 1).cells()).strip();
    }

    /** The date in a block's title, as it is written there. */
    private static Optional<String> day(Table block) {
        List<String> words =
                Pattern.compile("\\s+").splitAsStream(title(block)).limit(30).toList();
        return IntStream.range(0, words.size())
                .boxed()
                .flatMap(from -> IntStream.of(3, 1)
                        .mapToObj(count -> String.join(" ", words.subList(from, Math.min(words.size(), from + count)))))
                .filter(text -> TimeText.parse(text).filter(TimeText::isDay).isPresent())
                .findFirst();
    }
}
