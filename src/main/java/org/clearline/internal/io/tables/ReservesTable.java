package org.clearline.internal.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.rules.Reserves;

/** Reserves from a table of {@code zone,requirement_mw,units,price,max_mw}; docs/file-formats.md has the rules. */
public final class ReservesTable {
    private static final int MOST_ZONES = 1000;
    private static final int MOST_LISTED = 5_000_000;

    private final Header header;
    private final Grid grid;
    private final int zone;
    private final int units;
    private final Map<String, SortedSet<Integer>> members = new LinkedHashMap<>();
    private final Map<String, Row> firstRows = new HashMap<>();
    private final Column<String> requirements;
    private final Column<Integer> prices;
    private final Column<Integer> quantities;
    private int listed;

    private ReservesTable(Header header, Grid grid) {
        this.header = header;
        this.grid = grid;
        zone = header.column("zone", "name");
        units = header.column("units", "unit");
        requirements = new Column<>(header.column("requirement_mw", "requirement"), Magnitude.POWER);
        prices = new Column<>(header.column("price"), Magnitude.PRICE);
        quantities = new Column<>(header.column("max_mw", "max"), Magnitude.POWER);
    }

    public static Reserves read(Path path, Grid grid, Consumer<String> notices) {
        Table table = Table.read(TextFile.read(path), row -> row.hasAny("units", "unit"));
        ReservesTable read = new ReservesTable(table.header(), grid);
        read.checkHeader(notices);
        table.rows().forEach(read::add);
        return read.rule(notices);
    }

    private void checkHeader(Consumer<String> notices) {
        if (zone < 0 || units < 0 || requirements.place < 0) {
            throw header.error(
                    header.row(),
                    "the header needs the columns zone, requirement_mw and units, and may have price and max_mw.");
        }
        header.notices().forEach(notices);
        List<Integer> known = List.of(zone, units, requirements.place, prices.place, quantities.place);
        IntStream.range(0, header.names().size())
                .filter(column ->
                        !known.contains(column) && !header.names().get(column).isEmpty())
                .limit(5)
                .forEach(column ->
                        notices.accept("In " + header.file() + ", " + header.label(column) + " is not used."));
    }

    private void add(Row row) {
        List<Integer> named = row.cell(units).equalsIgnoreCase("all")
                ? IntStream.range(0, grid.units().size()).boxed().toList()
                : NumberLists.ofUnits(header, units, grid).indices(row);
        String name = row.cell(zone);
        if (!name.isEmpty()) {
            members.computeIfAbsent(name, unused -> new TreeSet<>()).addAll(named);
            firstRows.putIfAbsent(name, row);
            requirements.set(row, List.of(name), it -> "zone " + InputFile.quote(it));
        } else if (!row.cell(requirements.place).isEmpty()) {
            throw header.error(row, "the requirement needs a zone's name in " + header.label(zone) + ".");
        }
        prices.set(row, named, unit -> "unit " + (unit + 1));
        quantities.set(row, named, unit -> "unit " + (unit + 1));
        listed += named.size();
        if (members.size() > MOST_ZONES || listed > MOST_LISTED) {
            throw header.error(row, "the table is over the limit of 1,000 zones or 5 million units listed.");
        }
    }

    private Reserves rule(Consumer<String> notices) {
        if (members.isEmpty()) {
            throw header.error(header.row(), "the table names no zone.");
        }
        List<Reserves.Zone> zones = new ArrayList<>();
        SortedSet<Integer> zoned = new TreeSet<>();
        members.forEach((name, own) -> {
            Double mw = requirements.values.get(name);
            if (mw == null) {
                throw header.error(
                        firstRows.getOrDefault(name, header.row()),
                        "no row gives zone " + InputFile.quote(name) + " a requirement in "
                                + header.label(requirements.place) + ".");
            }
            zones.add(new Reserves.Zone(name, mw, List.copyOf(own)));
            zoned.addAll(own);
        });
        tell(
                zoned.stream().filter(unit -> !prices.values.containsKey(unit)),
                "with no price, which offer reserve at 0 $/MWh",
                notices);
        tell(
                Stream.concat(prices.values.keySet().stream(), quantities.values.keySet().stream())
                        .distinct()
                        .filter(unit -> !zoned.contains(unit)),
                "with an offer but no zone, which hold no reserve",
                notices);
        return new Reserves(
                zones,
                zoned.stream()
                        .map(unit -> new Reserves.Bid(
                                unit,
                                prices.values.getOrDefault(unit, 0.0),
                                quantities.values.getOrDefault(unit, Double.POSITIVE_INFINITY)))
                        .toList());
    }

    private void tell(Stream<Integer> found, String what, Consumer<String> notices) {
        List<Integer> sorted = found.sorted().toList();
        if (!sorted.isEmpty()) {
            notices.accept("Units in " + header.file() + " " + what + ": " + sorted.size() + ", first unit "
                    + (sorted.get(0) + 1) + ".");
        }
    }

    /** A number for each zone or unit, which any of its rows may give. */
    private final class Column<K> {
        private final int place;
        private final Magnitude size;
        private final Map<K, Double> values = new HashMap<>();

        Column(int place, Magnitude size) {
            this.place = place;
            this.size = size;
        }

        void set(Row row, List<K> owners, Function<K, String> wording) {
            if (row.cell(place).isEmpty()) {
                return;
            }
            double value = header.number(row, place);
            if (value < 0 || !size.allows(value)) {
                throw header.error(row, header.label(place) + " must be from 0 to " + size.most() + ".");
            }
            for (K owner : owners) {
                Double earlier = values.put(owner, value);
                if (earlier != null && earlier.doubleValue() != value) {
                    throw header.error(
                            row,
                            header.label(place) + " gives " + wording.apply(owner) + " " + value
                                    + ", but an earlier row gave " + earlier + ".");
                }
            }
        }
    }
}
