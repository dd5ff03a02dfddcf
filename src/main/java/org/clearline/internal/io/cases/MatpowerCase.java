package org.clearline.internal.io.cases;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.matlab.Matrix;
import org.clearline.internal.io.matlab.Value;
import org.jspecify.annotations.Nullable;

/** Reads a grid from MATPOWER's tables, whether an M-file computed them or a MAT-file stored them. */
final class MatpowerCase {
    private static final Set<String> READ = Set.of(
            "version",
            "baseMVA",
            "bus",
            "gen",
            "branch",
            "gencost",
            "dcline",
            "dclinecost",
            "bus_name",
            "gen_name",
            "genfuel",
            "gentype",
            "branch_circuit",
            "if",
            "reserves");

    private final Map<String, Value> fields;
    private final GridBuilder grid;
    private final CostCurves curves = new CostCurves();

    private MatpowerCase(Map<String, Value> fields, GridBuilder grid) {
        this.fields = fields;
        this.grid = grid;
    }

    /** Reads the one struct that has a bus table, or else the variables themselves, as version 1 has them. */
    static OpenedCase read(Map<String, Value> variables, GridBuilder grid) {
        Map<String, Map<String, Value>> cases = new LinkedHashMap<>();
        variables.forEach((name, value) -> {
            if (value instanceof Value.Struct struct && struct.fields().containsKey("bus")) {
                cases.put(name, struct.fields());
            }
        });
        if (cases.size() > 1) {
            throw grid.error("the file holds several cases (" + String.join(", ", cases.keySet())
                    + "). Save the one you want in a file of its own.");
        }
        return new MatpowerCase(cases.values().stream().findFirst().orElse(variables), grid).read();
    }

    private OpenedCase read() {
        buses(table("bus", 13, true));
        Matrix gen = table("gen", 10, true);
        units(gen);
        branches(table("branch", 11, true), gen);
        dcLines(table("dcline", 17, false));
        if (!(fields.get("baseMVA") instanceof Matrix base) || base.size() != 1) {
            throw grid.at(0).error("the case does not set baseMVA to a number. Add a line such as mpc.baseMVA = 100;");
        }
        curves.notices().forEach(grid::notice);
        List<String> unused = fields.entrySet().stream()
                .filter(field -> !READ.contains(field.getKey()))
                .filter(field -> !(field.getValue() instanceof Matrix matrix && matrix.size() == 0))
                .map(Map.Entry::getKey)
                .limit(20)
                .toList();
        if (!unused.isEmpty()) {
            grid.notice("These fields are no part of the market model and are not used: " + String.join(", ", unused)
                    + ".");
        }
        return MatpowerRules.addTo(grid.build(base.get(0, 0)), fields);
    }

    private void buses(Matrix table) {
        grid.at(0).checkBusCount(table.rows());
        List<String> names = names("bus_name", table.rows());
        for (int row = 0; row < table.rows(); row++) {
            grid.at(table.line(row));
            double number = table.get(row, 0);
            if (number != (int) number) {
                throw grid.error("row " + (row + 1) + " of the bus table has the number " + GridBuilder.shown(number)
                        + ". A bus number is a whole number of at most 2147483647.");
            }
            grid.add(new Bus(
                    (int) number,
                    names.get(row),
                    grid.kind((int) number, table.get(row, 1)),
                    table.get(row, 2),
                    table.get(row, 4),
                    (int) table.get(row, 6),
                    orZero(table.get(row, 9))));
        }
    }

    private void units(Matrix table) {
        MatpowerCosts costs = new MatpowerCosts(table("gencost", 4, false), grid, curves);
        costs.checkRows("gencost", table.rows(), "units");
        List<String> names = names("gen_name", table.rows());
        List<String> fuels = fuels(table.rows());
        for (int row = 0; row < table.rows(); row++) {
            String label = "unit " + (row + 1);
            int bus = grid.at(table.line(row)).index(table.get(row, 0), label + " stands");
            boolean on = status(label, table.get(row, 7));
            Offer offer = costs.offer(row, label + " at bus " + (int) table.get(row, 0), on, Offer.MISSING);
            grid.add(new Unit(
                    bus,
                    names.get(row),
                    table.get(row, 9),
                    table.get(row, 8),
                    orZero(table.get(row, 1)),
                    on,
                    offer,
                    fuels.get(row)));
        }
    }

    private void branches(Matrix table, Matrix gen) {
        // In version 1, columns 12 and 13 are a solution's flows. MATPOWER tells it by the gen table where not stated.
        boolean old = fields.containsKey("version") ? isVersionOne(fields.get("version")) : gen.columns() < 21;
        boolean angles = table.columns() == 13 || (table.columns() > 13 && !old);
        if (table.columns() > 11 && !angles) {
            grid.notice("The branch table is read as format version 1, which has no angle-difference limits.");
        }
        List<String> circuits = names("branch_circuit", table.rows());
        for (int row = 0; row < table.rows(); row++) {
            String label = "branch " + (row + 1);
            grid.at(table.line(row));
            grid.add(new Branch(
                    grid.index(table.get(row, 0), label + " starts"),
                    grid.index(table.get(row, 1), label + " ends"),
                    table.get(row, 3),
                    table.get(row, 8),
                    table.get(row, 9),
                    table.get(row, 5),
                    angles ? table.get(row, 11) : -360,
                    angles ? table.get(row, 12) : 360,
                    status(label, table.get(row, 10)),
                    table.get(row, 6),
                    circuits.get(row),
                    table.get(row, 2)));
        }
    }

    private void dcLines(Matrix table) {
        MatpowerCosts costs = new MatpowerCosts(table("dclinecost", 4, false), grid, curves);
        costs.checkRows("dclinecost", table.rows(), "DC lines");
        for (int row = 0; row < table.rows(); row++) {
            String label = "DC line " + (row + 1);
            grid.at(table.line(row));
            boolean on = status(label, table.get(row, 2));
            grid.add(new DcLine(
                    grid.index(table.get(row, 0), label + " starts"),
                    grid.index(table.get(row, 1), label + " ends"),
                    table.get(row, 9),
                    table.get(row, 10),
                    table.get(row, 15),
                    table.get(row, 16),
                    on,
                    costs.offer(row, label, on, Offer.FREE)));
        }
    }

    private Matrix table(String name, int columns, boolean required) {
        Value value = fields.get(name);
        grid.at(0);
        if (value == null && required) {
            throw grid.error("there is no " + name + " table. A MATPOWER case sets mpc.baseMVA, mpc.bus, mpc.gen and"
                    + " mpc.branch; this file is truncated or is not one.");
        } else if (value == null || (value instanceof Matrix empty && empty.size() == 0)) {
            return new Matrix(0, columns);
        }
        if (!(value instanceof Matrix table)) {
            throw grid.error("the " + name + " table is not a matrix of numbers.");
        }
        if (table.columns() < columns) {
            throw grid.at(table.line(0))
                    .error("the " + name + " table is truncated: it has " + table.columns() + " columns and needs "
                            + columns + ".");
        }
        return table;
    }

    /** The first column of a cell array that has a name for each of {@code count} elements; else empty names. */
    private List<String> names(String field, int count) {
        if (fields.get(field) instanceof Value.Cell cell
                && (cell.rows() == count || cell.items().size() == count)) {
            return column(cell, 0, count);
        }
        if (fields.containsKey(field)) {
            grid.notice(field + " does not have one name for each row of its table, so it is not used.");
        }
        return Collections.nCopies(count, "");
    }

    /** RTS-GMLC has the type and the fuel as the second and third columns of its names. */
    private List<String> fuels(int count) {
        if (!fields.containsKey("genfuel")
                && fields.get("gen_name") instanceof Value.Cell cell
                && cell.rows() == count
                && cell.columns() == 3) {
            return column(cell, 2, count);
        }
        return names(fields.containsKey("genfuel") ? "genfuel" : "gentype", count);
    }

    private static List<String> column(Value.Cell cell, int column, int count) {
        int stride = cell.rows() == count ? cell.columns() : 1;
        return IntStream.range(0, count)
                .mapToObj(i -> cell.items().get(i * stride + column) instanceof Value.Text name
                        ? name.text().strip()
                        : "")
                .toList();
    }

    private boolean status(String label, double status) {
        grid.number(label, "status", status);
        return status > 0;
    }

    private static boolean isVersionOne(@Nullable Value version) {
        return new Value.Text("1").equals(version)
                || (version instanceof Matrix number && number.size() == 1 && number.get(0, 0) == 1);
    }

    /** For columns that do not bear on the market. */
    private static double orZero(double value) {
        return Double.isFinite(value) ? value : 0;
    }
}
