package org.clearline.internal.io.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.Conventions;
import org.clearline.internal.io.cases.CostCurves;
import org.clearline.internal.io.text.Header;
import org.clearline.internal.io.text.Row;
import org.clearline.internal.io.text.Table;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.support.InputException;

/**
 * Offers from a table with a row for each unit, which it names by {@code unit} or {@code bus}. A row gives {@code c2},
 * {@code c1} and {@code c0}, or the points {@code mw1, cost1, mw2, cost2...}, and may set {@code pmin} and {@code pmax}.
 */
final class OffersTable {
    private static final String[] UNIT = {"unit", "unit number", "unit id", "gen", "generator"};
    private static final String[] BUS = {"bus", "bus number", "bus id", "gen bus"};
    private static final String[] PRICE = {"c1", "price", "price ($/MWh)", "marginal cost"};

    private final Grid grid;
    private final Header header;
    private final List<Unit> units;
    private final Map<Integer, List<Integer>> unitsAtBus;
    private final Map<Integer, Long> lines = new HashMap<>();
    private final CostCurves curves = new CostCurves();
    private final BitSet used = new BitSet();
    private final int unitColumn;
    private final int busColumn;
    private final int minColumn;
    private final int maxColumn;
    private final int[] coefficients;
    private final List<Integer> points = new ArrayList<>();

    private OffersTable(Grid grid, Header header) {
        this.grid = grid;
        this.header = header;
        units = new ArrayList<>(grid.units());
        unitsAtBus = IntStream.range(0, units.size()).boxed().collect(Collectors.groupingBy(this::busNumber));
        unitColumn = column(UNIT);
        busColumn = column(BUS);
        minColumn = column("pmin", "min_mw", "pmin (MW)");
        maxColumn = column("pmax", "max_mw", "pmax (MW)");
        coefficients = new int[] {column("c3"), column("c2"), column(PRICE), column("c0", "no-load cost")};
        for (int point = 1;
                point <= 1000 && header.column("mw" + point) >= 0 && header.column("cost" + point) >= 0;
                point++) {
            points.addAll(List.of(column("mw" + point), column("cost" + point)));
        }
        if ((unitColumn < 0 && busColumn < 0) || (coefficients[2] < 0 && points.isEmpty())) {
            throw header.error(
                    header.row(),
                    "an offers table needs a header with 'unit' or 'bus', and with 'c1' (and 'c2' and 'c0' if wanted)"
                            + " or 'mw1', 'cost1', 'mw2', 'cost2' and so on.");
        }
    }

    static OffersTable read(Path path, Grid grid) {
        Table table = Table.read(TextFile.read(path), row -> row.filled() > 1 && (row.hasAny(UNIT) || row.hasAny(BUS)));
        OffersTable offers = new OffersTable(grid, table.header());
        if (table.rows().isEmpty()) {
            throw table.header().error(table.header().row(), "there are no offers below the header.");
        }
        table.rows().forEach(offers::apply);
        for (int unit = 0; unit < grid.units().size(); unit++) {
            if (offers.units.get(unit).inService() && offers.units.get(unit).offer() instanceof Offer.Missing) {
                throw new InputException(path + " has no row for " + offers.label(unit)
                        + ". Every unit in service needs an offer; units are numbered from 1 in the case's order.");
            }
        }
        return offers;
    }

    Grid grid() {
        return grid.withUnits(units);
    }

    List<String> notices() {
        List<String> notices = new ArrayList<>(header.notices());
        notices.add(Conventions.counted(
                lines.size(), "of " + units.size() + " units {takes its offer|take their offers} from this table."));
        notices.addAll(curves.notices());
        IntStream.range(0, header.names().size())
                .filter(column -> !used.get(column))
                .limit(10)
                .forEach(column -> notices.add("What is in " + header.label(column) + " is not used."));
        return notices.stream().map(notice -> header.file() + ": " + notice).toList();
    }

    private int column(String... names) {
        int column = header.column(names);
        if (column >= 0) {
            used.set(column);
        }
        return column;
    }

    private void apply(Row row) {
        int index = unit(row);
        Long earlier = lines.put(index, row.line());
        if (earlier != null) {
            throw header.error(row, label(index) + " already has an offer, on line " + earlier + ".");
        }
        Unit unit = units.get(index);
        double minMw = limit(row, minColumn, -1, unit.minMw());
        double maxMw = limit(row, maxColumn, 1, unit.maxMw());
        if (minMw > maxMw) {
            throw header.error(row, label(index) + " has Pmin " + minMw + " MW above Pmax " + maxMw + " MW.");
        }
        try {
            units.set(index, unit.withLimits(minMw, maxMw).withOffer(offer(row)));
        } catch (CostCurves.Unusable e) {
            throw header.error(row, "the offer of " + label(index) + " " + e.getMessage());
        }
    }

    private Offer offer(Row row) throws CostCurves.Unusable {
        int filled = points.size();
        while (filled > 0
                && row.cell(points.get(filled - 1)).isEmpty()
                && row.cell(points.get(filled - 2)).isEmpty()) {
            filled -= 2;
        }
        boolean polynomial =
                Arrays.stream(coefficients).anyMatch(column -> !row.cell(column).isEmpty());
        if (polynomial == (filled > 0)) {
            throw header.error(
                    row, "the row needs either coefficients or points, and has " + (polynomial ? "both." : "neither."));
        }
        if (polynomial) {
            return curves.polynomial(Arrays.stream(coefficients)
                    .mapToDouble(column -> column >= 0 && column == coefficients[2]
                            ? header.number(row, column)
                            : optional(row, column, 0))
                    .toArray());
        }
        if (filled < 4) {
            throw header.error(row, "a piecewise-linear offer needs at least two points.");
        }
        return curves.piecewise(points.subList(0, filled).stream()
                .mapToDouble(column -> header.number(row, column))
                .toArray());
    }

    private int unit(Row row) {
        if (unitColumn >= 0) {
            int unit = header.integer(row, unitColumn) - 1;
            if (unit < 0 || unit >= units.size()) {
                throw header.error(
                        row,
                        "there is no unit " + (unit + 1) + ": the case's units are numbered 1 to " + units.size()
                                + ".");
            }
            if (!row.cell(busColumn).isEmpty() && header.integer(row, busColumn) != busNumber(unit)) {
                throw header.error(
                        row, "the row says bus " + row.cell(busColumn) + ", but the case has " + label(unit) + ".");
            }
            return unit;
        }
        int bus = header.integer(row, busColumn);
        List<Integer> there = unitsAtBus.getOrDefault(bus, List.of());
        if (there.size() != 1) {
            throw header.error(
                    row,
                    there.isEmpty()
                            ? "the case has no unit at bus " + bus + "."
                            : "bus " + bus + " has " + there.size()
                                    + " units, so the row is ambiguous. Add a 'unit' column.");
        }
        return there.get(0);
    }

    /** A limit on the far side of 0 from {@code side} is power that must flow. */
    private double limit(Row row, int column, int side, double absent) {
        double mw = optional(row, column, absent);
        Magnitude size = side * mw < 0 ? Magnitude.POWER : Magnitude.LIMIT;
        if (!row.cell(column).isEmpty() && !size.allows(mw)) {
            throw header.error(row, size.refusal(header.label(column), mw));
        }
        return Magnitude.asLimit(mw);
    }

    private double optional(Row row, int column, double absent) {
        return row.cell(column).isEmpty() ? absent : header.number(row, column);
    }

    private int busNumber(int unit) {
        return grid.buses().get(grid.units().get(unit).bus()).number();
    }

    private String label(int unit) {
        return "unit " + (unit + 1) + " at bus " + busNumber(unit);
    }
}
