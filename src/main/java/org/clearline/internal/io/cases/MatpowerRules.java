package org.clearline.internal.io.cases;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.io.matlab.Matrix;
import org.clearline.internal.io.matlab.Value;
import org.clearline.internal.market.Rule;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads the rules that a MATPOWER case defines beside its grid. They hold only on request, so a fault in one does not
 * refuse the case: the rule is left out, and a notice says why.
 */
final class MatpowerRules {
    private static final int RAMP_10 = 17;

    private final Map<String, Value> fields;
    private final String name;

    private MatpowerRules(Map<String, Value> fields, String name) {
        this.fields = fields;
        this.name = name;
    }

    static OpenedCase addTo(OpenedCase opened, Map<String, Value> fields) {
        OpenedCase limited = define(opened, fields, "if", "interfaces", it -> it.interfaces(opened.grid()));
        return define(limited, fields, "reserves", "reserves", it -> it.reserves(opened.grid(), fields.get("gen")));
    }

    private static OpenedCase define(
            OpenedCase opened,
            Map<String, Value> fields,
            String field,
            String what,
            Function<MatpowerRules, Rule> reader) {
        if (!(fields.get(field) instanceof Value.Struct struct)) {
            return opened;
        }
        try {
            return opened.defining(reader.apply(new MatpowerRules(struct.fields(), field)))
                    .noticing(List.of(
                            "The case defines " + what + ", which hold only if asked for (--" + what + " case)."));
        } catch (InputException e) {
            return opened.noticing(List.of("The case's " + what + " cannot be used: " + e.getMessage()));
        }
    }

    private Rule interfaces(Grid grid) {
        Matrix map = table("map", 2);
        Map<Double, List<Integer>> members = new HashMap<>();
        for (int row = 0; row < map.rows(); row++) {
            double branch = map.get(row, 1);
            if (branch != (int) branch
                    || branch == 0
                    || Math.abs(branch) > grid.branches().size()) {
                throw fault(
                        "map", map, row, "names branch " + GridBuilder.shown(branch) + ", which is not in the case.");
            }
            members.computeIfAbsent(map.get(row, 0), unused -> new ArrayList<>())
                    .add((int) branch);
        }
        Matrix limits = table("lims", 3);
        List<Interfaces.Interface> all = new ArrayList<>();
        for (int row = 0; row < limits.rows(); row++) {
            String number = GridBuilder.shown(limits.get(row, 0));
            List<Integer> branches = members.remove(limits.get(row, 0));
            if (branches == null) {
                throw fault(
                        "lims",
                        limits,
                        row,
                        "limits interface " + number + ", which has no branches or has limits already.");
            }
            double minMw = Magnitude.asLimit(limits.get(row, 1));
            double maxMw = Magnitude.asLimit(limits.get(row, 2));
            if (!(minMw <= maxMw) || minMw == Double.POSITIVE_INFINITY || maxMw == Double.NEGATIVE_INFINITY) {
                throw fault("lims", limits, row, "leaves no flow between its lower and upper limit.");
            }
            all.add(new Interfaces.Interface(number, branches, minMw, maxMw));
        }
        return new Interfaces(all);
    }

    /** Costs and quantities are given for every unit, or only for those that are in some zone. A ten-minute ramp caps a quantity. */
    private Rule reserves(Grid grid, @Nullable Value gen) {
        int units = grid.units().size();
        Matrix members = table("zones", units);
        List<Double> required = numbers("req", Magnitude.POWER, members.rows());
        List<Reserves.Zone> zones = IntStream.range(0, members.rows())
                .mapToObj(z -> new Reserves.Zone(
                        String.valueOf(z + 1),
                        required.get(z),
                        IntStream.range(0, units)
                                .filter(unit -> members.get(z, unit) != 0)
                                .boxed()
                                .toList()))
                .toList();
        List<Integer> zoned = zones.stream()
                .flatMap(zone -> zone.units().stream())
                .distinct()
                .sorted()
                .toList();
        int listed = table("cost", 1).size() == units ? units : zoned.size();
        List<Double> prices = numbers("cost", Magnitude.PRICE, listed);
        List<Double> most = fields.containsKey("qty")
                ? numbers("qty", Magnitude.LIMIT, listed)
                : Collections.nCopies(listed, Double.POSITIVE_INFINITY);
        List<Reserves.Bid> bids = new ArrayList<>();
        for (int unit : zoned) {
            int place = listed == units ? unit : bids.size();
            double rampMw = gen instanceof Matrix table && table.columns() > RAMP_10 ? table.get(unit, RAMP_10) : 0;
            double mostMw = rampMw > 0 ? Math.min(rampMw, most.get(place)) : most.get(place);
            bids.add(new Reserves.Bid(unit, prices.get(place), Magnitude.asLimit(mostMw)));
        }
        return new Reserves(zones, bids);
    }

    private List<Double> numbers(String field, Magnitude size, int count) {
        Matrix list = table(field, 1);
        if (list.size() != count || Math.min(list.rows(), list.columns()) != 1) {
            throw new InputException(name + "." + field + " must be a list of " + count + " numbers.");
        }
        List<Double> numbers = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double number = list.rows() == 1 ? list.get(0, i) : list.get(i, 0);
            if (!(number >= 0 && (size.allows(number) || size == Magnitude.LIMIT))) {
                throw new InputException(
                        "number " + (i + 1) + " of " + name + "." + field + " must be from 0 to " + size.most() + ".");
            }
            numbers.add(number);
        }
        return numbers;
    }

    private Matrix table(String field, int columns) {
        if (fields.get(field) instanceof Matrix table && table.columns() >= columns) {
            return table;
        }
        throw new InputException(name + "." + field + " is not a table of at least " + columns + " columns.");
    }

    private InputException fault(String field, Matrix table, int row, String cause) {
        return new InputException("row " + (row + 1) + " of " + name + "." + field
                + (table.line(row) > 0 ? " (line " + table.line(row) + ") " : " ") + cause);
    }
}
