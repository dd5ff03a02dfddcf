package org.clearline.internal.io.outages;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.matlab.Matrix;
import org.clearline.internal.io.matlab.Script;
import org.clearline.internal.io.matlab.Value;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.rules.Outage;
import org.clearline.internal.support.InputException;

/** Reads a MATPOWER change table, in which the rows of one label are one outage. */
final class ChangeTable {
    private static final int COLUMNS = 7;
    private static final int LABEL = 0;
    private static final int TABLE = 2;
    private static final int ROW = 3;
    private static final int COLUMN = 4;
    private static final int CHANGE = 5;
    private static final int VALUE = 6;

    private static final int CT_TGEN = 2;
    private static final int CT_TBRCH = 3;
    private static final int LAST_TABLE = 10;
    private static final int BR_STATUS = 11;
    private static final int CT_REP = 1;
    private static final int CT_REL = 2;

    private final String file;
    private final Matrix table;
    private final Grid grid;

    private ChangeTable(String file, Matrix table, Grid grid) {
        this.file = file;
        this.table = table;
        this.grid = grid;
    }

    static void read(TextFile file, Grid grid, OutageList list) {
        Map<String, Value> variables = Script.evaluate(file);
        List<Matrix> tables = (variables.containsKey("chgtab") ? List.of(variables.get("chgtab")) : variables.values())
                .stream()
                        .filter(Matrix.class::isInstance)
                        .map(Matrix.class::cast)
                        .filter(it -> it.columns() == COLUMNS || it.size() == 0)
                        .toList();
        if (tables.size() != 1) {
            throw InputException.at(
                    file.name(),
                    1,
                    "the file does not set one change table: a matrix such as chgtab, with the seven columns label,"
                            + " prob, table, row, col, chgtype and newval.");
        }
        new ChangeTable(file.name(), tables.get(0), grid).addTo(list);
    }

    private void addTo(OutageList list) {
        Map<Integer, List<Integer>> rowsByLabel = new LinkedHashMap<>();
        for (int row = 0; row < table.rows(); row++) {
            rowsByLabel
                    .computeIfAbsent(whole(row, LABEL, "label"), unused -> new ArrayList<>())
                    .add(row);
        }
        rowsByLabel.forEach((label, rows) -> list.add(line(rows.get(0)), outage(label, rows)));
    }

    /** One that only opens branches is known by them, which says more than its label. */
    private Outage outage(int label, List<Integer> rows) {
        List<Integer> branches = new ArrayList<>();
        for (int row : rows) {
            int kind = whole(row, TABLE, "table");
            int change = whole(row, CHANGE, "type of change");
            if (kind < 1 || kind > LAST_TABLE) {
                throw error(row, "changes table " + kind + ", which MATPOWER does not have.");
            } else if (kind == CT_TGEN) {
                element(row, "unit", grid.units().size());
            } else if (kind == CT_TBRCH) {
                int number = element(row, "branch", grid.branches().size());
                if (table.get(row, COLUMN) == BR_STATUS
                        && table.get(row, VALUE) == 0
                        && (change == CT_REP || change == CT_REL)) {
                    if (number == 0) {
                        throw error(row, "opens branch 0, which stands for all of them at once.");
                    }
                    branches.add(number - 1);
                }
            }
        }
        boolean more = branches.size() < rows.size();
        return new Outage(more ? "label " + label : "", branches, more);
    }

    /** Its number from 1, or 0 for all. */
    private int element(int row, String kind, int count) {
        int number = whole(row, ROW, "row");
        if (number < 0 || number > count) {
            throw error(
                    row,
                    "changes " + kind + " " + number + ", but those of " + grid.name() + " are numbered from 1 to "
                            + count + ".");
        }
        return number;
    }

    private int whole(int row, int column, String what) {
        double value = table.get(row, column);
        if (value != (int) value) {
            throw error(row, "has " + value + " as its " + what + ", which is not a whole number.");
        }
        return (int) value;
    }

    private int line(int row) {
        return Math.max(1, table.line(row));
    }

    private InputException error(int row, String cause) {
        return InputException.at(file, line(row), "row " + (row + 1) + " of the change table " + cause);
    }
}
