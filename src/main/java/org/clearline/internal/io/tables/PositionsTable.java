package org.clearline.internal.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.workbook.Sheets;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.Portfolio;
import org.clearline.internal.market.Spread;
import org.clearline.internal.support.InputException;

/** A portfolio from a table of {@code name,source,sink,mw,kind}; docs/risk.md has the rules. */
public final class PositionsTable {
    private static final String[] SOURCE = {"source", "from", "source bus", "from bus"};
    private static final String[] SINK = {"sink", "to", "sink bus", "to bus"};
    private static final Pattern BUS = Pattern.compile("(?i)(?:bus ?)?(\\d{1,9})(?:[.,]0)?");

    private final Grid grid;
    private final Header header;
    private final Map<Integer, Integer> busIndices;
    private final Map<String, Hub> hubs;
    private final int name;
    private final int source;
    private final int sink;
    private final int mw;
    private final int kind;

    private PositionsTable(Grid grid, List<Hub> known, Header header) {
        this.grid = grid;
        this.header = header;
        busIndices = grid.busIndices();
        hubs = byName(known);
        name = header.column("name", "position");
        source = header.column(SOURCE);
        sink = header.column(SINK);
        mw = header.column("mw", "quantity", "quantity mw");
        kind = header.column("kind", "type", "hedge type");
        if (name < 0 || source < 0 || sink < 0 || mw < 0 || kind < 0) {
            throw header.error(header.row(), "the header needs the columns name, source, sink, mw and kind.");
        }
    }

    /** Reads positions whose ends are the numbers of buses or the names of these hubs. */
    public static Portfolio read(Path path, Grid grid, List<Hub> hubs, Consumer<String> notices) {
        Table table = Sheets.table(path, row -> row.hasAny(SOURCE) && row.hasAny(SINK));
        Header header = table.header();
        PositionsTable reader = new PositionsTable(grid, hubs, header);
        if (table.rows().isEmpty() || table.rows().size() > Portfolio.MOST) {
            throw header.error(header.row(), "the table must hold from 1 to 1,000 positions.");
        }
        header.notices().forEach(notices);
        List<Portfolio.Position> positions = new ArrayList<>();
        Map<String, Row> named = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Row row : table.rows()) {
            Portfolio.Position position = reader.position(row);
            Row earlier = named.putIfAbsent(position.name(), row);
            if (earlier != null) {
                throw header.error(
                        row,
                        "the name " + InputFile.quote(position.name()) + " is on line " + earlier.line()
                                + " already. Rename one.");
            }
            positions.add(position);
        }
        return new Portfolio(positions);
    }

    /** How a table names an end: a bus by its number alone. */
    public static String cell(Hub end) {
        return end.name().replaceFirst("^bus (?=\\d+$)", "");
    }

    private Portfolio.Position position(Row row) {
        Hub from = end(row, source);
        Hub to = end(row, sink);
        double size = header.number(row, mw);
        Portfolio.Kind held = switch (Header.key(row.cell(kind))) {
            case "obligation", "obl" -> Portfolio.Kind.OBLIGATION;
            case "option", "opt" -> Portfolio.Kind.OPTION;
            default ->
                throw header.error(
                        row,
                        header.label(kind) + " holds " + InputFile.quote(row.cell(kind))
                                + ", and must be obligation or option.");
        };
        try {
            return new Portfolio.Position(row.cell(name), from, to, size, held);
        } catch (InputException e) {
            throw header.error(row, String.valueOf(e.getMessage()));
        }
    }

    private Hub end(Row row, int column) {
        try {
            return end(row.cell(column), header.label(column), grid, busIndices, hubs);
        } catch (InputException e) {
            throw header.error(row, String.valueOf(e.getMessage()));
        }
    }

    /** The bus or hub that a user has typed, read as a cell is. */
    public static Hub end(String typed, Grid grid, List<Hub> hubs) {
        return end(typed, "The field", grid, grid.busIndices(), byName(hubs));
    }

    private static Hub end(
            String cell, String place, Grid grid, Map<Integer, Integer> busIndices, Map<String, Hub> hubs) {
        Matcher number = BUS.matcher(cell);
        Integer bus = number.matches() ? busIndices.get(Integer.valueOf(number.group(1))) : null;
        Hub hub = hubs.get(cell);
        String holds = place + " holds " + InputFile.quote(cell);
        if (hub != null && bus != null) {
            throw new InputException(holds + ", which is both a bus and a hub. Rename the hub.");
        } else if (hub != null) {
            return hub;
        } else if (bus != null) {
            return Spread.end(grid, bus);
        }
        throw new InputException(holds + ", which is neither the number of a bus of " + grid.name()
                + " nor the name of a hub." + (hubs.isEmpty() && !number.matches() ? " No hubs are defined." : ""));
    }

    private static Map<String, Hub> byName(List<Hub> hubs) {
        Map<String, Hub> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        hubs.forEach(hub -> byName.put(hub.name(), hub));
        return byName;
    }
}
