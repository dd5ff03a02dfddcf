package org.clearline.internal.ui.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.io.text.CsvOut;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.plot.NumberText;
import org.clearline.internal.support.InputException;
import org.clearline.internal.ui.model.Document;
import org.clearline.internal.ui.model.Inputs;

/**
 * Typing and pasting into a table, with no window. Each is one step to undo, and one bad cell changes nothing: it is an
 * {@link InputException} that says where and why.
 *
 * @param key the column that names a row
 * @param columns in their order on screen
 * @param prepare run first, to have the table show the inputs that are about to change
 * @param check refuses inputs whose changed cells do not fit together
 */
public record TableEdits<T>(
        Document document, Column<T> key, List<Editable<T>> columns, Runnable prepare, BiConsumer<Inputs, T> check) {
    private static final int MOST_CHARACTERS = 20_000_000;

    private record Cell<T>(T row, Editable<T> column, String text, long line) {}

    /**
     * Where a paste lands.
     *
     * @param all every row, filtered out or not
     * @param shown the rows on screen, in order
     * @param selected those of them that are selected
     */
    public record Place<T>(List<T> all, List<T> shown, List<T> selected, Editable<T> column) {}

    public void set(T row, Editable<T> column, double value) {
        document.edit("Change " + name(row, column), now -> {
            Inputs changed = column.change().apply(now, row, value);
            check.accept(changed, row);
            return changed;
        });
    }

    /**
     * Pastes cells from a spreadsheet. Under headings they go to the columns of those names, and to the rows that the
     * key column names. Otherwise they fill down and across from the selected cell, and one alone fills each selected
     * row. An empty cell changes nothing.
     *
     * @return what was done, in a sentence
     */
    public String paste(String text, Place<T> place) {
        if (text.isBlank() || text.length() > MOST_CHARACTERS) {
            throw new InputException("The clipboard holds no cells, or more than 20 million characters.");
        }
        prepare.run();
        List<Row> rows = new ArrayList<>();
        text.stripTrailing()
                .lines()
                .forEach(line -> rows.add(new Row(rows.size() + 1L, List.of(line.split("\t", -1)))));
        boolean headed =
                rows.get(0).cells().stream().anyMatch(cell -> headed(cell).isPresent());
        List<Cell<T>> cells = headed ? byHeadings(rows, place) : byPosition(rows, place);
        NumberSpelling spelling = NumberSpelling.of(
                List.of(new Row(1, cells.stream().map(Cell::text).toList())), '\t');
        Inputs changed = document.inputs().get();
        int count = 0;
        for (Cell<T> cell : cells) {
            Inputs before = changed;
            changed = applied(before, cell, spelling);
            count += changed.equals(before) ? 0 : 1;
        }
        Inputs pasted = changed;
        cells.forEach(cell -> check.accept(pasted, cell.row()));
        String what = NumberText.fixed(count, 0) + (count == 1 ? " value" : " values");
        document.edit("Paste " + what, now -> pasted);
        return count == 0
                ? "The pasted values are those already there."
                : "The paste changed " + what + "."
                        + (spelling == NumberSpelling.DECIMAL_COMMA
                                ? " Commas in numbers were read as decimal marks."
                                : "");
    }

    private List<Cell<T>> byHeadings(List<Row> rows, Place<T> place) {
        List<String> headings = rows.get(0).cells();
        List<Row> body = rows.subList(1, rows.size());
        int keyAt = IntStream.range(0, headings.size())
                .filter(i -> Editable.heads(key, headings.get(i)))
                .findFirst()
                .orElse(-1);
        List<Row> data =
                keyAt < 0 ? body : body.stream().filter(row -> row.width() > 0).toList();
        List<T> targets = keyAt < 0 ? below(place, data.size()) : named(data, keyAt, place.all());
        List<Cell<T>> cells = new ArrayList<>();
        Set<Editable<T>> seen = new HashSet<>();
        for (int at = 0; at < headings.size(); at++) {
            Optional<Editable<T>> column = headed(headings.get(at));
            if (column.isPresent() && !seen.add(column.get())) {
                throw new InputException(
                        "The paste has two columns of " + column.get().column().title() + ".");
            }
            for (int i = 0; column.isPresent() && i < data.size(); i++) {
                cells.add(new Cell<>(
                        targets.get(i),
                        column.get(),
                        data.get(i).cell(at),
                        data.get(i).line()));
            }
        }
        return cells;
    }

    private List<Cell<T>> byPosition(List<Row> rows, Place<T> place) {
        int first = columns.indexOf(place.column());
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        if (first + width > columns.size()) {
            throw new InputException("The paste has " + width + " columns, and from "
                    + place.column().column().title() + " on, "
                    + (columns.size() - first) + " can be changed. To match rows by number, head the columns "
                    + key.title() + " and " + place.column().column().title() + ".");
        }
        boolean fills = rows.size() == 1 && place.selected().size() > 1;
        List<T> targets = fills ? place.selected() : below(place, rows.size());
        List<Cell<T>> cells = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            Row row = rows.get(fills ? 0 : i);
            for (int at = 0; at < width; at++) {
                cells.add(new Cell<>(targets.get(i), columns.get(first + at), row.cell(at), row.line()));
            }
        }
        return cells;
    }

    private List<T> below(Place<T> place, int count) {
        Set<T> selected = Set.copyOf(place.selected());
        int first = IntStream.range(0, place.shown().size())
                .filter(i -> selected.contains(place.shown().get(i)))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Select the cell to paste at, or paste a column headed " + key.title() + " too."));
        if (first + count > place.shown().size()) {
            throw new InputException("The paste has " + count + " rows, and from the selected one down there are "
                    + (place.shown().size() - first) + ".");
        }
        return place.shown().subList(first, first + count);
    }

    private List<T> named(List<Row> data, int keyAt, List<T> all) {
        Map<String, T> byKey = all.stream().collect(Collectors.toMap(key::shown, row -> row));
        Set<String> seen = new HashSet<>();
        List<T> rows = new ArrayList<>();
        for (Row line : data) {
            String name = line.cell(keyAt).replaceFirst("\\.0*$", "");
            T row = byKey.get(name);
            if (row == null || !seen.add(name)) {
                throw new InputException("Line " + line.line() + " of the paste: "
                        + key.title().toLowerCase(Locale.ROOT) + " " + InputFile.quote(name)
                        + (row == null ? " is not in the table." : " has a line already."));
            }
            rows.add(row);
        }
        return rows;
    }

    private Inputs applied(Inputs now, Cell<T> cell, NumberSpelling spelling) {
        double shown = cell.column().valueOf(cell.row());
        if (cell.text().isEmpty() || (Double.isInfinite(shown) && cell.text().equals(CsvOut.number(shown)))) {
            return now;
        }
        String where = "Line " + cell.line() + " of the paste, " + name(cell.row(), cell.column()) + ": ";
        double value = spelling.parse(cell.text());
        if (Double.isNaN(value)) {
            throw new InputException(where
                    + InputFile.quote(cell.text())
                    + (NumberSpelling.isNumber(cell.text())
                            ? " could be read in two ways. Paste without thousands separators."
                            : " is not a number."));
        }
        try {
            return cell.column().change().apply(now, cell.row(), value);
        } catch (InputException e) {
            throw new InputException(where + e.getMessage(), e);
        }
    }

    private Optional<Editable<T>> headed(String heading) {
        return columns.stream().filter(it -> it.isHeaded(heading)).findFirst();
    }

    private String name(T row, Editable<T> column) {
        return column.column().title() + " of " + key.title().toLowerCase(Locale.ROOT) + " " + key.shown(row);
    }
}
