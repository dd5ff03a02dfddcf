package org.clearline.internal.io.schedules;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.InputFile;
import org.clearline.internal.io.text.NamedCells;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.workbook.Sheets;
import org.clearline.internal.schedule.Operation;
import org.clearline.internal.schedule.ScheduleInput;
import org.clearline.internal.schedule.Store;

/** The tables of units and of stores; docs/schedule.md has their columns. */
public final class OperatingTables {
    private static final double MOST = 1e9;
    private static final int MOST_HOURS = 100_000;
    private static final int MOST_STORES = 1000;
    private static final int MOST_CHARACTERS = 1000;
    private static final List<String> UNIT_COLUMNS = List.of(
            "unit",
            "bus",
            "start_cost",
            "min_up_h",
            "min_down_h",
            "ramp_mw_h",
            "start_mw",
            "must_run",
            "initial_h",
            "initial_mw",
            "fuel",
            "name");
    private static final List<String> STORE_COLUMNS = List.of("bus", "mw", "mwh", "efficiency", "initial_mwh", "name");

    private OperatingTables() {}

    /** The input with the table's operating data, names and fuels. A unit without a row has independent hours. */
    public static ScheduleInput withUnits(ScheduleInput input, Path path, Consumer<String> notices) {
        Table table = Sheets.table(path, row -> row.hasAny("unit"));
        List<Unit> units = new ArrayList<>(input.grid().units());
        List<Operation> operations = new ArrayList<>(Collections.nCopies(units.size(), Operation.NONE));
        BitSet seen = new BitSet();
        for (NamedCells row : rows(table, UNIT_COLUMNS, 1, notices)) {
            int u = row.integer("unit", 1, units.size()) - 1;
            if (seen.get(u)) {
                throw row.error("unit", "is " + (u + 1) + ", which has a row already.");
            }
            seen.set(u);
            Unit unit = units.get(u);
            int bus = input.grid().buses().get(unit.bus()).number();
            if (row.number("bus", 0, Integer.MAX_VALUE, bus) != bus) {
                throw row.error(
                        "bus",
                        "is " + row.text("bus") + ", but the case has unit " + (u + 1) + " at bus " + bus
                                + ". Units are numbered from 1 in the case's order.");
            }
            operations.set(u, operation(row, unit));
            units.set(u, unit.named(label(row, "name", unit.name()), label(row, "fuel", unit.fuel())));
        }
        if (seen.cardinality() < units.size()) {
            notices.accept(path + " has no row for " + (units.size() - seen.cardinality())
                    + " of the units, which start and ramp freely.");
        }
        return new ScheduleInput(
                input.grid().withUnits(units), input.rules(), operations, input.stores(), input.outlook());
    }

    /** A table with a header and no rows means no stores. */
    public static List<Store> stores(Path path, Grid grid, Consumer<String> notices) {
        Table table = Sheets.table(path, row -> row.hasAny("mwh"));
        if (table.rows().size() > MOST_STORES) {
            throw table.header().error(table.header().row(), "the table is over the limit of 1,000 stores.");
        }
        Map<Integer, Integer> indices = grid.busIndices();
        List<Store> stores = new ArrayList<>();
        for (NamedCells row : rows(table, STORE_COLUMNS, STORE_COLUMNS.size() - 1, notices)) {
            int bus = row.bus("bus", indices);
            if (!grid.buses().get(bus).inService()) {
                throw row.error("bus", "names a bus that is out of service.");
            }
            double mwh = row.number("mwh", 0, MOST);
            stores.add(new Store(
                    label(row, "name", "Store " + (stores.size() + 1)),
                    bus,
                    row.number("mw", 0, MOST),
                    mwh,
                    row.number("efficiency", 0.01, 1),
                    row.number("initial_mwh", 0, mwh)));
        }
        return stores;
    }

    /** Requires the first few of the known columns, and names any that is not known, since it may be misspelt. */
    private static List<NamedCells> rows(Table table, List<String> known, int required, Consumer<String> notices) {
        List<NamedCells> rows = NamedCells.of(table, known.subList(0, required).toArray(String[]::new));
        table.header().notices().forEach(notices);
        List<String> unread = table.header().names().stream()
                .filter(name -> !name.isEmpty()
                        && known.stream().noneMatch(it -> Header.key(it).equals(Header.key(name))))
                .map(InputFile::quote)
                .toList();
        if (!unread.isEmpty()) {
            notices.accept(table.header().file() + ": these columns are not read: " + String.join(", ", unread)
                    + ". The known ones are " + String.join(", ", known) + ".");
        }
        return rows;
    }

    private static Operation operation(NamedCells row, Unit unit) {
        double startCost = row.number("start_cost", 0, 1e12, 0);
        double none = Double.POSITIVE_INFINITY;
        Operation operation = new Operation(
                startCost == 0 ? List.of() : List.of(new Operation.Start(1, startCost)),
                hours(row, "min_up_h"),
                hours(row, "min_down_h"),
                Operation.Ramps.of(
                        row.number("ramp_mw_h", 0, MOST, none),
                        row.number("start_mw", Math.max(-MOST, unit.minMw()), MOST, none)),
                isYes(row, "must_run"),
                history(row, unit));
        if (!Operation.appliesTo(unit) && !operation.equals(Operation.NONE)) {
            throw row.error(
                    "unit",
                    "names a dispatchable load or a unit with an infinite limit, which always runs. Give it only a name and fuel.");
        }
        if (operation.mustRun() && !unit.inService()) {
            throw row.error("must_run", "is set for a unit that the case has out of service.");
        }
        if (operation.mustRun()
                && operation
                        .initial()
                        .filter(it -> !it.on() && it.hours() < operation.minDownH())
                        .isPresent()) {
            throw row.error("must_run", "is set, but the unit's minimum down time keeps it off in the first hour.");
        }
        return operation;
    }

    private static String label(NamedCells row, String name, String blank) {
        if (row.text(name).length() > MOST_CHARACTERS) {
            throw row.error(name, "has over " + MOST_CHARACTERS + " characters. Look for a quote that is not closed.");
        }
        return row.has(name) ? row.text(name) : blank;
    }

    /** Part of an hour counts as a whole one. */
    private static int hours(NamedCells row, String name) {
        return Math.max(1, (int) Math.ceil(row.number(name, 0, MOST_HOURS, 1)));
    }

    private static boolean isYes(NamedCells row, String name) {
        return switch (row.text(name).toLowerCase(Locale.ROOT)) {
            case "1", "1.0", "1,0", "yes", "y", "true" -> true;
            case "", "0", "0.0", "0,0", "no", "n", "false" -> false;
            default -> throw row.error(name, "is " + InputFile.quote(row.text(name)) + ", but must be yes or no.");
        };
    }

    private static Optional<Operation.History> history(NamedCells row, Unit unit) {
        if (!row.has("initial_h")) {
            if (row.number("initial_mw", -MOST, MOST, 0) != 0) {
                throw row.error("initial_mw", "is given without initial_h. Say how long the unit has been on.");
            }
            return Optional.empty();
        }
        int hours = row.integer("initial_h", -Operation.History.LONG, Operation.History.LONG);
        if (hours == 0) {
            throw row.error("initial_h", "is 0. Give the hours on (positive) or off (negative), or leave it blank.");
        } else if (hours < 0 && row.number("initial_mw", -MOST, MOST, 0) != 0) {
            throw row.error("initial_mw", "is not 0, but initial_h says that the unit is off.");
        }
        double mw = hours < 0 ? 0 : row.number("initial_mw", unit.minMw(), unit.maxMw(), Double.NaN);
        return Optional.of(new Operation.History(hours > 0, Math.abs(hours), mw, 0));
    }
}
