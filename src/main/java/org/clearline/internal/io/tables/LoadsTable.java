package org.clearline.internal.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.io.cases.Conventions;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.NumberSpelling;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.TableReader;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Scenario;
import org.clearline.internal.support.InputException;
import org.clearline.internal.support.Values;
import org.jspecify.annotations.Nullable;

/**
 * Scenarios from a table with a column of MW for each bus, headed by its number, and a row for each scenario. It is
 * read row by row in constant memory, by one thread at a time. A bus with no column keeps its nominal load.
 */
public final class LoadsTable implements AutoCloseable {
    private static final Pattern BUS =
            Pattern.compile("(?i)(?:bus|load)?[\\h_#]*+(-?\\d{1,10})(?:[.,]0{1,2})?(?:[\\h_]*+[(\\[]?mw[)\\]]?)?");
    private static final Set<String> LABELS = Set.of(
            "scenario",
            "sample",
            "case",
            "name",
            "label",
            "id",
            "index",
            "row",
            "hour",
            "period",
            "day",
            "month",
            "year",
            "date",
            "time",
            "datetime",
            "timestamp",
            "unnamed0");
    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand )?(?:totals?|sum|mean|average)\\W*");
    private static final int LABEL = -1;
    private static final int UNNAMED = -2;

    /** A first column with no name or an unknown one: labels, as long as its cells do not look like loads. */
    private static final int LIKELY_LABEL = -3;

    private final TableReader reader;
    private final Header header;
    private final Scenario nominal;
    private final double[] loadMw;
    private final int[] busOfColumn;
    private final List<String> notices;
    private long count;
    private String lastLabel = "";

    private LoadsTable(TableReader reader, Grid grid, Configuration configuration) {
        this.reader = reader;
        header = reader.header();
        nominal = configuration.nominal();
        loadMw = nominal.loadMw().toArray();
        notices = new ArrayList<>(header.notices());
        busOfColumn = new int[header.row().cells().size()];
        Map<Integer, Integer> indices = grid.busIndices();
        BitSet given = new BitSet();
        for (int column = 0; column < busOfColumn.length; column++) {
            int bus = bus(column, indices);
            busOfColumn[column] = bus;
            if (bus >= 0 && given.get(bus)) {
                throw header.error(header.row(), "bus " + grid.buses().get(bus).number() + " has two columns.");
            } else if (bus >= 0) {
                given.set(bus);
            }
        }
        if (given.isEmpty()) {
            throw header.error(header.row(), "no column is headed by a bus number.");
        }
        long kept = IntStream.range(0, loadMw.length)
                .filter(bus -> !given.get(bus) && loadMw[bus] != 0)
                .count();
        if (kept > 0) {
            notices.add(Conventions.counted(
                    kept, "{bus has|buses have} no column and {keeps its|keep their} nominal load."));
        }
    }

    /** Reads and checks the header. */
    public static LoadsTable open(Path path, Grid grid, Configuration configuration) {
        TableReader reader = TableReader.open(path, LoadsTable::isHeader);
        try {
            return new LoadsTable(reader, grid, configuration);
        } catch (InputException e) {
            reader.close();
            throw e;
        }
    }

    public List<String> notices() {
        return notices.stream().map(notice -> header.file() + ": " + notice).toList();
    }

    /** The next scenario, numbered from 1, or null after the last. A table with none is an error. */
    public @Nullable Scenario next() {
        Row row = reader.next();
        if (row == null) {
            if (count == 0) {
                throw header.error(header.row(), "there is no scenario below the header of bus numbers.");
            }
            return null;
        }
        for (int column = 0; column < busOfColumn.length; column++) {
            int bus = busOfColumn[column];
            if (bus >= 0) {
                loadMw[bus] = header.number(row, column);
                if (!Magnitude.POWER.allows(loadMw[bus])) {
                    throw header.error(row, Magnitude.POWER.refusal(header.label(column), loadMw[bus]));
                }
            } else if (!row.cell(column).isEmpty()) {
                checkLabel(row, column);
            }
        }
        return new Scenario(++count, Values.of(loadMw), nominal.renewableMw());
    }

    @Override
    public void close() {
        reader.close();
    }

    private void checkLabel(Row row, int column) {
        String label = row.cell(column);
        boolean likeLoad = busOfColumn[column] == UNNAMED;
        if (busOfColumn[column] == LIKELY_LABEL) {
            double value = header.numbers().parse(label);
            likeLoad = !Double.isNaN(value) && (value != Math.rint(value) || label.equals(lastLabel));
            lastLabel = label;
        }
        if (likeLoad) {
            throw header.error(row, header.label(column) + " holds a value but has no bus number above it.");
        } else if (SUMMARY.matcher(label).matches()) {
            throw header.error(
                    row,
                    "the row " + InputFile.quote(label) + " looks like a summary of the others."
                            + " Remove it, or rename it if it is a scenario.");
        }
    }

    /** The bus number in a column's name, however it is spelled. */
    private static OptionalLong busNumber(String name) {
        Matcher number = BUS.matcher(name);
        if (number.matches()) {
            return OptionalLong.of(Long.parseLong(number.group(1)));
        }
        double value = NumberSpelling.UNKNOWN.parse(name);
        return value == Math.rint(value) ? OptionalLong.of((long) value) : OptionalLong.empty();
    }

    private int bus(int column, Map<Integer, Integer> indices) {
        String name = header.row().cell(column);
        OptionalLong number = busNumber(name);
        if (number.isPresent()) {
            long value = number.getAsLong();
            Integer bus = value == (int) value ? indices.get((int) value) : null;
            if (bus == null) {
                throw header.error(
                        header.row(),
                        "column " + (column + 1) + " is headed by bus " + value
                                + ", which is not in the case. The first row must hold bus numbers.");
            }
            return bus;
        } else if (name.isEmpty() && column > 0) {
            return UNNAMED;
        } else if (LABELS.contains(Header.key(name))
                || (column == 0 && name.chars().noneMatch(Character::isDigit))) {
            notices.add("What is in " + header.label(column) + " labels the rows and is not used.");
            return LABELS.contains(Header.key(name)) ? LABEL : LIKELY_LABEL;
        }
        throw header.error(header.row(), header.label(column) + " is not headed by a bus number. Rename or remove it.");
    }

    private static boolean isHeader(Row row) {
        long buses =
                row.cells().stream().filter(cell -> busNumber(cell).isPresent()).count();
        long labels = row.cells().stream()
                .filter(cell -> LABELS.contains(Header.key(cell)))
                .count();
        return buses > 0 && 2 * (buses + labels) >= row.filled();
    }
}
