package org.clearline.internal.io.tables;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.rules.Interfaces;

/** Interfaces from a table of {@code name,branches,min_mw,max_mw}; docs/file-formats.md has the rules. */
public final class InterfacesTable {
    private static final int MOST_ROWS = 10_000;

    private InterfacesTable() {}

    public static Interfaces read(Path path, Grid grid, Consumer<String> notices) {
        Table table = Table.read(TextFile.read(path), row -> row.hasAny("branches"));
        Header header = table.header();
        int name = header.column("name", "interface");
        int branches = header.column("branches");
        int min = header.column("min_mw", "min");
        int max = header.column("max_mw", "max");
        if (name < 0 || branches < 0 || min < 0 || max < 0) {
            throw header.error(header.row(), "the header needs the columns name, branches, min_mw and max_mw.");
        }
        if (table.rows().isEmpty() || table.rows().size() > MOST_ROWS) {
            throw header.error(header.row(), "the table must hold from 1 to 10,000 interfaces.");
        }
        header.notices().forEach(notices);
        NumberLists members = NumberLists.ofBranches(header, branches, grid);
        Map<String, Interfaces.Interface> byName = new LinkedHashMap<>();
        for (Row row : table.rows()) {
            Interfaces.Interface read = new Interfaces.Interface(
                    row.cell(name),
                    members.signed(row),
                    bound(header, row, min, Double.NEGATIVE_INFINITY),
                    bound(header, row, max, Double.POSITIVE_INFINITY));
            if (read.name().isEmpty() || byName.put(read.name(), read) != null) {
                throw header.error(row, "each interface needs a name of its own in " + header.label(name) + ".");
            }
            if (read.minMw() > read.maxMw()) {
                throw header.error(row, header.label(min) + " is above " + header.label(max) + ". Are they swapped?");
            }
        }
        return new Interfaces(List.copyOf(byName.values()));
    }

    private static double bound(Header header, Row row, int column, double blank) {
        if (row.cell(column).isEmpty()) {
            return blank;
        }
        double mw = header.number(row, column);
        if (!Magnitude.POWER.allows(mw)) {
            throw header.error(
                    row, Magnitude.POWER.refusal(header.label(column), mw) + " Leave it blank for no limit.");
        }
        return mw;
    }
}
