package org.clearline.internal.io.tables;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.market.Hub;
import org.clearline.internal.market.PriceSum;
import org.clearline.internal.support.InputException;

/** Hubs from a table of {@code hub,bus,weight}, with a row for each member; docs/file-formats.md has the rules. */
public final class HubsTable {
    private static final String[] HUB = {"hub", "zone", "name", "hub name", "zone name"};
    private static final String[] BUS = {"bus", "bus number", "bus id", "bus_i", "node"};
    private static final int MOST_ROWS = 1_000_000;

    private HubsTable() {}

    public static List<Hub> read(Path path, Grid grid, Consumer<String> notices) {
        Table table = Table.read(TextFile.read(path), row -> row.hasAny(HUB) && row.hasAny(BUS));
        Header header = table.header();
        int name = nameColumn(header);
        int bus = header.column(BUS);
        int weight = header.column("weight", "weights", "factor", "share");
        if (name < 0 || bus < 0) {
            throw header.error(header.row(), "the header needs the columns hub and bus, and may have weight.");
        }
        if (table.rows().isEmpty() || table.rows().size() > MOST_ROWS) {
            throw header.error(header.row(), "the table must hold from 1 to 1,000,000 rows.");
        }
        header.notices().forEach(notices);
        if (weight < 0) {
            notices.accept("The table of hubs has no column named weight, so a hub's buses count equally.");
        }
        Map<Integer, Integer> indices = grid.busIndices();
        Map<String, List<Row>> byName = new LinkedHashMap<>();
        Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Row row : table.rows()) {
            // An accent may be part of its letter or follow it, and looks the same.
            String spelled = Normalizer.normalize(row.cell(name), Normalizer.Form.NFC);
            String earlier = spellings.putIfAbsent(spelled, spelled);
            if (earlier != null && !earlier.equals(spelled)) {
                throw header.error(
                        row,
                        "the hubs " + InputFile.quote(earlier) + " and " + InputFile.quote(spelled)
                                + " differ only in capitals. Spell them alike for one hub, or rename one.");
            }
            byName.computeIfAbsent(spelled, first -> new ArrayList<>()).add(row);
            if (byName.size() > Hub.MOST) {
                throw header.error(row, "the table names more than 1,000 hubs.");
            }
        }
        List<Hub> hubs = new ArrayList<>();
        byName.forEach(
                (hub, rows) -> hubs.add(hub(header, hub, rows.get(0), members(header, rows, bus, weight, indices))));
        return List.copyOf(hubs);
    }

    /** Beside a hub or a zone, a column called name is the bus's. */
    private static int nameColumn(Header header) {
        int hub = header.column("hub", "hub name");
        int zone = hub < 0 ? header.column("zone", "zone name") : hub;
        return zone < 0 ? header.column("name") : zone;
    }

    private static List<PriceSum.Term> members(
            Header header, List<Row> rows, int bus, int weight, Map<Integer, Integer> indices) {
        List<PriceSum.Term> members = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Row row : rows) {
            int number = header.integer(row, bus);
            Integer index = indices.get(number);
            if (index == null) {
                throw header.error(row, "the case has no bus " + number + ".");
            }
            if (!seen.add(index)) {
                throw header.error(row, "bus " + number + " is in this hub already.");
            }
            double value = weight < 0 ? 1 : header.number(row, weight);
            if (Hub.isWeight(value)) {
                members.add(new PriceSum.Term(index, value));
            } else if (value != 0) {
                throw header.error(row, header.label(weight) + " must be 0 or more, and below 1e12.");
            }
        }
        return members;
    }

    private static Hub hub(Header header, String name, Row first, List<PriceSum.Term> members) {
        try {
            return new Hub(name, members);
        } catch (InputException e) {
            throw header.error(first, String.valueOf(e.getMessage()));
        }
    }
}
