package org.clearline.internal.io.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Grid;
import org.clearline.internal.grid.Magnitude;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.text.Quotation;
import org.clearline.internal.io.text.TextFile;
import org.clearline.internal.market.Configuration;
import org.clearline.internal.support.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Collects a case's elements, whatever its format, and refuses those that cannot be part of a grid. Buses come first.
 * Each element is added after {@link #at} has said where in the file it stands.
 */
final class GridBuilder {
    private static final int MAX_BUSES = 100_000;

    /** Beyond this size a number is a typing error or a stand-in for infinity, and would swamp the arithmetic. */
    private static final double HUGE = 1e15;

    private static final int MAX_LINES = 3_000_000;

    /** The bus types of MATPOWER and PSS/E, from 1. */
    static final List<Bus.Kind> KINDS = List.of(Bus.Kind.LOAD, Bus.Kind.GENERATOR, Bus.Kind.SLACK, Bus.Kind.ISOLATED);

    private final String file;
    private final String name;
    private final List<Bus> buses = new ArrayList<>();
    private final List<Branch> branches = new ArrayList<>();
    private final List<Unit> units = new ArrayList<>();
    private final List<DcLine> dcLines = new ArrayList<>();
    private final Map<Integer, Integer> indices = new HashMap<>();
    private final List<String> notices = new ArrayList<>();
    private String text = "";
    private String missingBusAdvice = "";
    private int line;
    private @Nullable Supplier<String> quotation;
    private int untyped;

    GridBuilder(String file, String name) {
        this.file = file;
        this.name = name;
    }

    /** Sets the line that errors name; 0 if there is none. */
    GridBuilder at(int newLine) {
        line = newLine;
        quotation = null;
        return this;
    }

    /** Sets the line that errors name, and what they quote in its stead. */
    void at(int newLine, Supplier<String> newQuotation) {
        line = newLine;
        quotation = newQuotation;
    }

    /** Gives the file's text, so that errors can quote their line. */
    void quote(TextFile source) {
        text = source.text();
    }

    /** Adds a sentence to the refusal of a reference to a missing bus. */
    void adviseOnMissingBuses(String advice) {
        missingBusAdvice = " " + advice;
    }

    InputException error(String cause) {
        String quoted = quotation == null ? Quotation.ofLine(text, line) : quotation.get();
        return line > 0 ? InputException.at(file, line, cause + quoted) : new InputException(file + ": " + cause);
    }

    void notice(String notice) {
        notices.add(notice);
    }

    /** Adds a notice about {@code count} things, if there are any; see {@link Conventions#counted}. */
    void notice(long count, String sentence) {
        if (count > 0) {
            notices.add(Conventions.counted(count, sentence));
        }
    }

    void checkBusCount(int count) {
        if (count > MAX_BUSES) {
            throw error("the case has more than the limit of 100,000 buses.");
        }
    }

    /** The index of a bus that an element refers to, as in {@code index(7, "branch 3 ends")}. */
    int index(double number, String reference) {
        Integer index = number == (int) number ? indices.get((int) number) : null;
        if (index == null) {
            throw error(reference + " at bus " + shown(number) + ", which is not in the bus table." + missingBusAdvice);
        }
        return index;
    }

    /** What a bus type of MATPOWER or PSS/E means. */
    Bus.Kind kind(int bus, double type) {
        number("bus " + bus, "type", type);
        if (type == 1 || type == 2 || type == 3 || type == 4) {
            return KINDS.get((int) type - 1);
        }
        untyped++;
        return Bus.Kind.LOAD;
    }

    Bus bus(int index) {
        return buses.get(index);
    }

    /** For formats that list loads and shunts apart from their buses. */
    void addLoad(int index, double loadMw, double shuntMw) {
        Bus it = buses.get(index);
        within(Magnitude.POWER, "bus " + it.number(), "load", it.loadMw() + loadMw);
        within(Magnitude.POWER, "bus " + it.number(), "shunt conductance", it.shuntMw() + shuntMw);
        buses.set(
                index,
                new Bus(
                        it.number(),
                        it.name(),
                        it.kind(),
                        it.loadMw() + loadMw,
                        it.shuntMw() + shuntMw,
                        it.area(),
                        it.baseKv()));
    }

    void add(Bus bus) {
        String label = "bus " + bus.number();
        checkBusCount(buses.size() + 1);
        if (indices.putIfAbsent(bus.number(), buses.size()) != null) {
            throw error(label + " is in the bus table twice. Give each bus its own number.");
        }
        within(Magnitude.POWER, label, "load", bus.loadMw());
        within(Magnitude.POWER, label, "shunt conductance", bus.shuntMw());
        finite(label, "base voltage", bus.baseKv());
        buses.add(bus);
    }

    void add(Branch branch) {
        String label = "branch " + (branches.size() + 1);
        finite(label, "reactance", branch.reactancePu());
        finite(label, "tap ratio", branch.tap());
        finite(label, "phase shift", branch.shiftDeg());
        limit(label, "rating", branch.ratingMw());
        finite(label, "least angle difference", Math.max(branch.minAngleDeg(), 0));
        finite(label, "greatest angle difference", Math.min(branch.maxAngleDeg(), 0));
        if (branch.ratingMw() < 0) {
            throw error(label + " has a negative rating, " + shown(branch.ratingMw()) + ". Write 0 for no limit.");
        }
        if (branch.inService() && branch.minAngleDeg() > branch.maxAngleDeg()) {
            throw error(label + " has its least angle difference, " + shown(branch.minAngleDeg())
                    + ", above its greatest, " + shown(branch.maxAngleDeg()) + ".");
        }
        branches.add(branch.withRatingMw(rating(branch.ratingMw()))
                .withEmergencyRatingMw(rating(branch.emergencyRatingMw())));
    }

    /** 0 for no limit. */
    private static double rating(double mw) {
        return mw > 0 && Double.isFinite(Magnitude.asLimit(mw)) ? mw : 0;
    }

    void add(Unit unit) {
        String label = "unit " + (units.size() + 1) + " at bus "
                + buses.get(unit.bus()).number();
        if (!unit.inService() && unit.minMw() > unit.maxMw() && Magnitude.POWER.allows(unit.maxMw())) {
            notice("Pmin of " + label + ", which is out of service, was lowered to its Pmax.");
            units.add(unit.withLimits(unit.maxMw(), unit.maxMw()));
            return;
        }
        finite(label, "output", unit.scheduledMw());
        limits(label, unit.minMw(), unit.maxMw());
        units.add(unit.withLimits(Magnitude.asLimit(unit.minMw()), Magnitude.asLimit(unit.maxMw())));
    }

    void add(DcLine dcLine) {
        String label = "DC line " + (dcLines.size() + 1);
        limits(label, dcLine.minMw(), dcLine.maxMw());
        within(Magnitude.POWER, label, "fixed loss", dcLine.fixedLossMw());
        finite(label, "loss share", dcLine.lossShare());
        dcLines.add(new DcLine(
                dcLine.from(),
                dcLine.to(),
                Magnitude.asLimit(dcLine.minMw()),
                Magnitude.asLimit(dcLine.maxMw()),
                dcLine.fixedLossMw(),
                dcLine.lossShare(),
                dcLine.inService(),
                dcLine.offer()));
    }

    OpenedCase build(double baseMva) {
        at(0);
        if (buses.isEmpty()) {
            throw error("the case has no buses.");
        }
        if (!(baseMva > 0 && baseMva < HUGE)) {
            throw error("the base MVA is " + shown(baseMva) + ", but must be a positive number.");
        }
        notice(untyped, "{bus has|buses have} a type other than 1 to 4, and {is|are} taken to be in service.");
        Grid grid = new Grid(name, baseMva, buses, branches, units, dcLines);
        notices.addAll(Conventions.of(grid));
        return new OpenedCase(grid, Configuration.of(grid), notices);
    }

    /** The lines of a file that has one record on each. */
    static List<String> lines(TextFile file) {
        if (file.text().lines().count() > MAX_LINES) {
            throw new InputException(file.name() + " has more than the limit of 3 million lines.");
        }
        return file.text().lines().toList();
    }

    static String shown(double value) {
        return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }

    private void limits(String label, double minMw, double maxMw) {
        limit(label, "Pmin", minMw);
        limit(label, "Pmax", maxMw);
        if (minMw > maxMw) {
            throw error(label + " has Pmin " + shown(minMw) + " MW above Pmax " + shown(maxMw) + " MW.");
        }
        within(Magnitude.POWER, label, "Pmin", Math.max(minMw, 0));
        within(Magnitude.POWER, label, "Pmax", Math.min(maxMw, 0));
    }

    void number(String label, String quantity, double value) {
        if (Double.isNaN(value)) {
            throw error("the " + quantity + " of " + label + " is NaN. Give it a number.");
        }
    }

    /** A limit may also be infinite. */
    private void limit(String label, String quantity, double value) {
        number(label, quantity, value);
        if (Double.isFinite(value) && !Magnitude.LIMIT.allows(value)) {
            throw error(
                    Magnitude.LIMIT.refusal("the " + quantity + " of " + label, value) + " Write Inf for no limit.");
        }
    }

    private void within(Magnitude size, String label, String quantity, double value) {
        number(label, quantity, value);
        if (!size.allows(value)) {
            throw error(size.refusal("the " + quantity + " of " + label, value));
        }
    }

    private void finite(String label, String quantity, double value) {
        number(label, quantity, value);
        if (Math.abs(value) > HUGE) {
            throw error("the " + quantity + " of " + label + " is " + value + ". Give it a finite, realistic value.");
        }
    }
}
