package org.clearline.internal.io.cases;

import java.util.List;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.PsseTables.Kind;

/** Reads a grid from PSS/E's tables. Its branches are the lines, then the switching devices, then the transformers. */
final class PsseCase {
    /** PSS/E's PT and, negated, its PB for a unit that gives none. Other programs write larger ones. */
    private static final double PLACEHOLDER_MW = 9999;

    private static final double SWITCH_REACTANCE_PU = 0.0001;

    private final PsseTables tables;
    private final GridBuilder grid;
    private final double baseMva;

    private PsseCase(PsseTables tables, GridBuilder grid) {
        this.tables = tables;
        this.grid = grid;
        baseMva = tables.heading().number("sbase", 100);
    }

    static OpenedCase read(PsseTables tables, GridBuilder grid) {
        return new PsseCase(tables, grid).read();
    }

    /** The circuit or machine identifier, whose default is 1. */
    static String identifier(Fields record, String name) {
        return record.text(name).isEmpty() ? "1" : record.text(name);
    }

    private OpenedCase read() {
        if (tables.heading().whole("ic", 0) == 1) {
            changes();
        }
        grid.at(0).checkBusCount(tables.count(Kind.BUS));
        int lastBus = buses();
        loads();
        units();
        lines(Kind.LINE);
        lines(Kind.SWITCH);
        new PsseTransformers(grid, baseMva).add(tables.records(Kind.TRANSFORMER), lastBus);
        dcLines();
        grid.notice(
                tables.count(Kind.SWITCH),
                "switching {device is a branch|devices are branches}, numbered after the lines.");
        grid.notice("The first rating of each branch, in MVA, is its limit in MW.");
        for (Kind kind :
                List.of(Kind.RATING_SET, Kind.CORRECTION, Kind.MULTI_TERMINAL, Kind.FACTS, Kind.GNE, Kind.INDUCTION)) {
            if (tables.count(kind) > 0) {
                grid.notice("The " + kind.label + " data is no part of the market model and is not used.");
            }
        }
        return grid.build(baseMva);
    }

    /** Many programs mark a whole case as changes. True changes refer to buses that the file lacks. */
    private void changes() {
        String advice = "If it holds only changes to another case, as IC = 1 says, export the whole case.";
        if (tables.count(Kind.BUS) == 0) {
            throw grid.at(0).error("the file has no buses. " + advice);
        }
        grid.adviseOnMissingBuses(advice);
        grid.notice(
                "The file is marked as changes to another case (IC = 1). It has every bus that it refers to, and is read as a whole case.");
    }

    /** Returns the highest bus number. Older versions have the shunt, and the load, in the bus record. */
    private int buses() {
        int last = 0;
        for (Fields it : tables.records(Kind.BUS)) {
            int number = it.whole("ibus");
            Bus.Kind kind = grid.kind(number, it.number("ide", 1));
            grid.add(new Bus(
                    number,
                    it.text("name"),
                    kind,
                    it.number("pl", 0),
                    it.number("gl", 0),
                    it.whole("area", 1),
                    it.number("baskv", 0)));
            last = Math.max(last, number);
        }
        return last;
    }

    private void loads() {
        int idle = 0;
        int dependent = 0;
        int generating = 0;
        for (Fields it : tables.records(Kind.LOAD)) {
            int bus = grid.index(it.whole("ibus"), "a load stands");
            if (isOn(it)) {
                double generatedMw = it.whole("dgenm", it.whole("dgenf", 0)) == 1 ? it.number("dgenp", 0) : 0;
                double currentMw = it.number("ip", 0);
                double admittanceMw = it.number("yp", 0);
                grid.addLoad(bus, it.number("pl", 0) + currentMw + admittanceMw - generatedMw, 0);
                dependent += currentMw != 0 || admittanceMw != 0 ? 1 : 0;
                generating += generatedMw != 0 ? 1 : 0;
            } else {
                idle++;
            }
        }
        for (Fields it : tables.records(Kind.SHUNT)) {
            grid.addLoad(grid.index(it.whole("ibus"), "a shunt stands"), 0, isOn(it) ? it.number("gl", 0) : 0);
        }
        grid.notice(idle, "{load is|loads are} out of service and left out.");
        grid.notice(dependent, "{load depends|loads depend} on voltage, which is taken to be 1 per unit.");
        grid.notice(generating, "{load is|loads are} net of distributed generation.");
    }

    private void units() {
        int count = 0;
        int noMinimum = 0;
        int noMaximum = 0;
        int noCapacity = 0;
        int consuming = 0;
        for (Fields it : tables.records(Kind.GENERATOR)) {
            int bus = grid.index(it.whole("ibus"), "unit " + ++count + " stands");
            String name = (grid.bus(bus).name() + " " + identifier(it, "machid")).strip();
            double scheduledMw = it.number("pg", 0);
            double maxMw = it.number("pt", PLACEHOLDER_MW);
            double minMw = it.number("pb", -PLACEHOLDER_MW);
            if (minMw <= -PLACEHOLDER_MW) {
                minMw = Math.min(0, maxMw);
                noMinimum++;
            } else if (minMw == 0 && maxMw < 0) {
                minMw = maxMw;
                consuming++;
            }
            noMaximum += maxMw == PLACEHOLDER_MW || maxMw == PLACEHOLDER_MW + 1 ? 1 : 0;
            noCapacity += maxMw == 0 && scheduledMw > 0 && isOn(it) ? 1 : 0;
            grid.add(new Unit(bus, name, minMw, maxMw, scheduledMw, isOn(it), Offer.MISSING));
        }
        grid.notice(
                noMinimum,
                "{unit has|units have} a PB of -9999 or less, which stands for none given; Pmin is taken to be 0.");
        grid.notice(consuming, "{unit has|units have} a negative PT and a PB left at 0, and {is|are} held at PT.");
        grid.notice(
                noMaximum,
                "{unit has|units have} a PT of 9999 or 10000, which stands for none given, and is used as Pmax. An offers table can set pmax.");
        grid.notice(
                noCapacity,
                "{unit has|units have} an output in the file but a PT of 0, and cannot run. An offers table can set pmax.");
    }

    /** A negative bus number marks the metered end. Older versions have transformers among the lines. */
    private void lines(Kind kind) {
        int shunted = 0;
        for (Fields it : tables.records(kind)) {
            int from = grid.index(Math.abs((double) it.whole("ibus")), "a " + kind.label + " starts");
            int to = grid.index(
                    Math.abs((double) it.whole("jbus")),
                    "the " + kind.label + " from bus " + it.whole("ibus") + " ends");
            grid.add(new Branch(
                    from,
                    to,
                    kind == Kind.SWITCH ? it.number("xpu", SWITCH_REACTANCE_PU) : it.number("xpu"),
                    it.number("ratio", 0),
                    it.number("angle", 0),
                    it.number("rate1", 0),
                    -360,
                    360,
                    isOn(it),
                    it.number("rate2", 0),
                    identifier(it, "ckt"),
                    it.numberIfReadable("rpu")));
            boolean closed =
                    isOn(it) && grid.bus(from).inService() && grid.bus(to).inService();
            if (closed && (it.number("gi", 0) != 0 || it.number("gj", 0) != 0)) {
                grid.addLoad(from, 0, it.number("gi", 0) * baseMva);
                grid.addLoad(to, 0, it.number("gj", 0) * baseMva);
                shunted++;
            }
        }
        grid.notice(
                shunted, "{line has|lines have} conductance at an end (GI, GJ), which is added to that bus's shunt.");
    }

    private void dcLines() {
        for (Fields it : tables.records(Kind.TWO_TERMINAL)) {
            int mode = it.whole("mdc", 0);
            double mw = Math.abs(it.number("setvl", 0)) * (mode == 2 ? it.number("vschd") / 1000 : 1);
            dcLine(it.whole("ipr"), it.whole("ipi"), mw, mode != 0);
        }
        for (Fields it : tables.records(Kind.VSC)) {
            int from = it.whole("type1", 0);
            int to = it.whole("type2", 0);
            // The converter of type 2 sets the power, as what it feeds into its own bus.
            double mw = from == 2 ? -it.number("dcset1") : to == 2 ? it.number("dcset2") : 0;
            dcLine(it.whole("ibus1"), it.whole("ibus2"), mw, it.whole("mdc", 1) != 0 && from != 0 && to != 0);
        }
        grid.notice(
                (long) tables.count(Kind.TWO_TERMINAL) + tables.count(Kind.VSC),
                "DC {line has its|lines have their} scheduled power as both limits, and no losses.");
    }

    private void dcLine(int fromBus, int toBus, double mw, boolean inService) {
        int from = grid.index(fromBus, "a DC line starts");
        grid.add(new DcLine(from, grid.index(toBus, "a DC line ends"), mw, mw, 0, 0, inService, Offer.FREE));
    }

    private static boolean isOn(Fields record) {
        return record.whole("stat", 1) != 0;
    }
}
