package org.clearline.internal.io.cases;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.market.Renewable;
import org.clearline.internal.market.Rules;
import org.clearline.internal.market.UnitState;
import org.clearline.internal.rules.Interfaces;
import org.clearline.internal.rules.Reserves;
import org.clearline.internal.support.AtomicFile;
import org.clearline.internal.support.InputException;

/** Saves a grid under a configuration as a MATPOWER M-file, which reads back as the same market. */
public final class MatpowerWriter {
    private static final int GEN_COLUMNS = 21;

    private static final List<String> KEYWORDS =
            List.of(("break case catch classdef continue else elseif end for function global"
                            + " if otherwise parfor persistent return spmd switch try while")
                    .split(" "));

    private final Grid grid;
    private final StringBuilder out = new StringBuilder();

    private MatpowerWriter(Grid grid) {
        this.grid = grid;
    }

    /**
     * Writes the file atomically. Of the rules, the format has a place only for interfaces and reserves.
     *
     * @return a sentence for each thing that the file holds in another form than the configuration does
     * @throws InputException if the file cannot be written, or a running unit lacks the offer that others have
     */
    public static List<String> write(Path path, Grid grid, Configuration configuration, Rules rules) {
        String text = new MatpowerWriter(configured(grid, configuration)).text(functionName(path), rules);
        AtomicFile.write(path, stream -> stream.write(text.getBytes(StandardCharsets.UTF_8)));
        List<String> notices = new ArrayList<>();
        long pinned = configuration.units().stream()
                .filter(UnitState.Pinned.class::isInstance)
                .count();
        if (pinned > 0) {
            notices.add(Conventions.counted(
                    pinned, "pinned {unit has its|units have their} output as both Pmin and Pmax."));
        }
        if (!configuration.renewables().isEmpty()) {
            notices.add(
                    Conventions.counted(
                            configuration.renewables().size(),
                            "wind or solar {plant is a unit|plants are units} at no cost, after the others, and no longer {varies|vary} in scenarios."));
        }
        if (pinned > 0 && rules.find(Reserves.class).isPresent()) {
            notices.add("A pinned unit has no headroom in the file, so it holds no reserve there.");
        }
        if (rules.find(Interfaces.class).isPresent()
                || rules.find(Reserves.class).isPresent()) {
            notices.add(
                    "Interfaces and reserve zones are saved by number, without their names, and hold only if asked for.");
        }
        if (!rules.without(Interfaces.class).without(Reserves.class).equals(Rules.NONE)) {
            notices.add("The format has no place for contingencies, losses, an overload price or a value of lost load."
                    + " A saved study keeps them.");
        }
        return notices;
    }

    /** The grid whose own loads and units are the configuration's. */
    private static Grid configured(Grid grid, Configuration configuration) {
        List<Bus> buses = new ArrayList<>();
        for (Bus it : grid.buses()) {
            double loadMw = configuration.loadMw().get(buses.size());
            buses.add(new Bus(it.number(), it.name(), it.kind(), loadMw, it.shuntMw(), it.area(), it.baseKv()));
        }
        List<Unit> units = new ArrayList<>();
        for (Unit it : grid.units()) {
            Unit unit = it.withInService(configuration.isRunning(units.size()));
            units.add(
                    configuration.units().get(units.size()) instanceof UnitState.Pinned pin
                            ? unit.withLimits(pin.mw(), pin.mw())
                            : unit);
        }
        Offer free = units.stream().allMatch(it -> it.offer() instanceof Offer.Missing) ? Offer.MISSING : Offer.FREE;
        for (Renewable it : configuration.renewables()) {
            double mw = it.curtailable() ? Math.max(0, it.nominalMw()) : it.nominalMw();
            units.add(new Unit(it.bus(), it.name(), it.curtailable() ? 0 : mw, mw, mw, true, free));
        }
        return new Grid(grid.name(), grid.baseMva(), buses, grid.branches(), units, grid.dcLines());
    }

    /** MATLAB calls a file by its name, whatever the function is called, but the function needs a valid one. */
    private static String functionName(Path path) {
        String name =
                String.valueOf(path.getFileName()).replaceFirst("\\.[^.]*$", "").replaceAll("\\W", "_");
        return name.matches("[A-Za-z]\\w*") && !KEYWORDS.contains(name) ? name : "case_" + name;
    }

    private String text(String function, Rules rules) {
        out.append("function mpc = ").append(function).append("\n");
        out.append("% A DC market, saved by Clearline. Charging, reactive power and voltages are placeholders.\n");
        out.append("mpc.version = '2';\nmpc.baseMVA = ")
                .append(number(grid.baseMva()))
                .append(";\n");
        table("bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", grid.buses(), MatpowerWriter::bus);
        table("gen", "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin", grid.units(), this::unit);
        table(
                "branch",
                "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax",
                grid.branches(),
                this::branch);
        if (grid.units().stream().anyMatch(it -> !(it.offer() instanceof Offer.Missing))) {
            checkOffers();
            costs("gencost", grid.units().stream().map(Unit::offer).toList());
        }
        if (!grid.dcLines().isEmpty()) {
            table(
                    "dcline",
                    "fbus tbus status Pf Pt Qf Qt Vf Vt Pmin Pmax QminF QmaxF QminT QmaxT loss0 loss1",
                    grid.dcLines(),
                    this::dcLine);
            costs("dclinecost", grid.dcLines().stream().map(DcLine::offer).toList());
        }
        names("bus_name", grid.buses(), Bus::name);
        names("gen_name", grid.units(), Unit::name);
        names("genfuel", grid.units(), Unit::fuel);
        names("branch_circuit", grid.branches(), Branch::circuit);
        rules.find(Interfaces.class).map(Interfaces::all).ifPresent(this::interfaces);
        rules.find(Reserves.class).ifPresent(this::reserves);
        return out.toString();
    }

    private void interfaces(List<Interfaces.Interface> all) {
        List<double[]> members = new ArrayList<>();
        List<double[]> limits = new ArrayList<>();
        for (Interfaces.Interface it : all) {
            int number = limits.size() + 1;
            it.branches().forEach(branch -> members.add(new double[] {number, branch}));
            limits.add(new double[] {number, it.minMw(), it.maxMw()});
        }
        table("if.map", "ifnum branchidx", members, row -> row);
        table("if.lims", "ifnum lower upper", limits, row -> row);
    }

    /** Every unit gets a row, and one without an offer has no quantity. */
    private void reserves(Reserves rule) {
        int units = grid.units().size();
        List<Reserves.Bid> bids = new ArrayList<>(Collections.nCopies(units, new Reserves.Bid(-1, 0, 0)));
        rule.bids().forEach(bid -> bids.set(bid.unit(), bid));
        table("reserves.zones", "units", rule.zones(), zone -> {
            double[] row = new double[units];
            zone.units().forEach(unit -> row[unit] = 1);
            return row;
        });
        table("reserves.req", "MW", rule.zones(), zone -> new double[] {zone.requirementMw()});
        table("reserves.cost", "$/MWh", bids, bid -> new double[] {bid.price()});
        table("reserves.qty", "MW", bids, bid -> new double[] {bid.maxMw()});
    }

    private void checkOffers() {
        for (int unit = 0; unit < grid.units().size(); unit++) {
            if (grid.units().get(unit).inService() && grid.units().get(unit).offer() instanceof Offer.Missing) {
                throw new InputException(grid.name() + " cannot be saved as a MATPOWER file: unit " + (unit + 1)
                        + " is on but has no offer. Give it one, or switch it off.");
            }
        }
    }

    private static double[] bus(Bus it) {
        int type = GridBuilder.KINDS.indexOf(it.kind()) + 1;
        return new double[] {
            it.number(), type, it.loadMw(), 0, it.shuntMw(), 0, it.area(), 1, 0, it.baseKv(), 1, 1.1, 0.9
        };
    }

    private double[] unit(Unit it) {
        double[] row = {
            busNumber(it.bus()),
            it.scheduledMw(),
            0,
            0,
            0,
            1,
            grid.baseMva(),
            it.inService() ? 1 : 0,
            it.maxMw(),
            it.minMw()
        };
        return Arrays.copyOf(row, GEN_COLUMNS);
    }

    private double[] branch(Branch it) {
        return new double[] {
            busNumber(it.from()),
            busNumber(it.to()),
            it.resistancePu(),
            it.reactancePu(),
            0,
            it.ratingMw(),
            it.emergencyRatingMw(),
            0,
            it.tap(),
            it.shiftDeg(),
            it.inService() ? 1 : 0,
            it.minAngleDeg(),
            it.maxAngleDeg()
        };
    }

    private double[] dcLine(DcLine it) {
        return new double[] {
            busNumber(it.from()),
            busNumber(it.to()),
            it.inService() ? 1 : 0,
            0,
            0,
            0,
            0,
            1,
            1,
            it.minMw(),
            it.maxMw(),
            0,
            0,
            0,
            0,
            it.fixedLossMw(),
            it.lossShare()
        };
    }

    private void costs(String name, List<Offer> offers) {
        List<double[]> rows = offers.stream().map(MatpowerWriter::cost).toList();
        int width = rows.stream().mapToInt(row -> row.length).max().orElse(0);
        table(name, "model startup shutdown n values", rows, row -> Arrays.copyOf(row, width));
    }

    /** A missing offer is NaN, which the reader leaves out for a unit that is out of service. */
    private static double[] cost(Offer offer) {
        if (offer instanceof Offer.Quadratic it) {
            return new double[] {2, 0, 0, 3, it.c2(), it.c1(), it.c0()};
        } else if (offer instanceof Offer.Piecewise it) {
            return DoubleStream.concat(
                            DoubleStream.of(1, 0, 0, it.points().size()),
                            it.points().stream().flatMapToDouble(point -> DoubleStream.of(point.mw(), point.cost())))
                    .toArray();
        }
        return new double[] {2, 0, 0, 1, Double.NaN};
    }

    private <T> void table(String name, String columns, List<T> elements, Function<T, double[]> row) {
        out.append("\n%\t")
                .append(columns.replace(' ', '\t'))
                .append("\nmpc.")
                .append(name)
                .append(" = [\n");
        for (T element : elements) {
            out.append(Arrays.stream(row.apply(element))
                    .mapToObj(MatpowerWriter::number)
                    .collect(Collectors.joining("\t", "\t", ";\n")));
        }
        out.append("];\n");
    }

    private <T> void names(String field, List<T> elements, Function<T, String> name) {
        if (elements.stream().map(name).anyMatch(it -> !it.isEmpty())) {
            out.append("\nmpc.").append(field).append(" = {\n");
            for (T element : elements) {
                String text =
                        name.apply(element).replaceAll("[\\p{Cc}&&[^\\t]]", " ").replace("'", "''");
                out.append("\t'").append(text).append("';\n");
            }
            out.append("};\n");
        }
    }

    private int busNumber(int bus) {
        return grid.buses().get(bus).number();
    }

    /** Every digit that it takes to read the same bits back. */
    private static String number(double value) {
        return Double.toString(value).replace("Infinity", "Inf").replaceFirst("\\.0$", "");
    }
}
