package org.clearline.internal.io.outages;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.tables.NumberLists;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.rules.Contingencies;
import org.clearline.internal.rules.Outage;

/** Reads a list of contingencies in any supported format; docs/file-formats.md has the rules. */
public final class ContingencyFile {
    /** The extensions that such files usually have. */
    public static final List<String> EXTENSIONS = List.of("csv", "con", "m", "txt");

    private static final Pattern CON = Pattern.compile(
            "^[ \\t]*+(?:(?:OPEN|TRIP|DISCONNECT)[ \\t]++(?:BRANCH|LINE)[ \\t]++FROM[ \\t]++BUS"
                    + "|(?:SINGLE|DOUBLE)[ \\t]++(?:BRANCH|LINE)[ \\t]++IN)\\b",
            Pattern.CASE_INSENSITIVE | Pattern.MULTILINE);

    private ContingencyFile() {}

    /** The listed outages, of which there is at least one, at an emergency factor of 1. */
    public static Contingencies read(Path path, Grid grid, Consumer<String> notices) {
        TextFile file = TextFile.read(path);
        String extension = InputFile.extension(path);
        OutageList list = new OutageList(file.name());
        if (extension.equals("m") || (!extension.equals("csv") && file.text().contains("CT_TBRCH"))) {
            file.notices().forEach(notices);
            ChangeTable.read(file, grid, list);
        } else if (extension.equals("con")
                || (!extension.equals("csv") && CON.matcher(file.text()).find())) {
            file.notices().forEach(notices);
            new ConFile(file, grid, list, notices).read();
        } else {
            readTable(file, grid, list, notices);
        }
        return list.rule();
    }

    private static void readTable(TextFile file, Grid grid, OutageList list, Consumer<String> notices) {
        Table table = Table.read(file, row -> row.hasAny("branches", "branch"));
        Header header = table.header();
        int name = header.column("name", "contingency", "outage");
        int branches = header.column("branches", "branch");
        if (branches < 0) {
            throw header.error(
                    header.row(),
                    "the header needs the columns name and branches. A list of contingencies may also be a MATPOWER"
                            + " change table (.m) or a PSS/E contingency file (.con).");
        }
        header.notices().forEach(notices);
        NumberLists members = NumberLists.ofBranches(header, branches, grid);
        Map<String, Long> lineOfName = new HashMap<>();
        for (Row row : table.rows()) {
            Long earlier = row.cell(name).isEmpty() ? null : lineOfName.put(row.cell(name), row.line());
            if (earlier != null) {
                throw header.error(
                        row,
                        InputFile.quote(row.cell(name)) + " also names the outage on line " + earlier
                                + ". List branches that are lost together in one cell, separated by spaces.");
            }
            list.add(row.line(), new Outage(row.cell(name), members.indices(row), false));
        }
    }
}
