package org.clearline.internal.io.cases;

import java.util.List;
import java.util.stream.IntStream;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;

/** Turns PSS/E transformers into branches on the system base. One with three windings becomes a star of three. */
final class PsseTransformers {
    /** By winding, from 0: the field of its bus, the pair that it starts, and the status that opens it alone. */
    private static final List<String> BUSES = List.of("ibus", "jbus", "kbus");

    private static final List<String> PAIRS = List.of("1_2", "2_3", "3_1");
    private static final List<Integer> OPEN = List.of(4, 2, 3);

    private final GridBuilder grid;
    private final double baseMva;

    PsseTransformers(GridBuilder grid, double baseMva) {
        this.grid = grid;
        this.baseMva = baseMva;
    }

    /** Adds them all; star buses take the numbers after {@code lastBus}. */
    void add(Iterable<Fields> transformers, int lastBus) {
        int star = lastBus;
        int offNominal = 0;
        for (Fields it : transformers) {
            boolean three = it.whole("kbus", 0) != 0;
            if (three) {
                threeWindings(it, ++star);
            } else {
                twoWindings(it);
            }
            boolean differs = IntStream.range(0, three ? 3 : 1).anyMatch(w -> Math.abs(nominalRatio(it, w) - 1) > 1e-6);
            offNominal += differs && code(it, "cz") != 1 ? 1 : 0;
        }
        grid.notice(
                (long) star - lastBus,
                "three-winding {transformer is|transformers are each} a star of three branches around a new bus,"
                        + " numbered from " + (lastBus + 1L) + ".");
        grid.notice(
                offNominal,
                "{transformer has|transformers have} a nominal voltage (NOMV) other than the bus's. As in PSS/E,"
                        + " the impedance is not rescaled by it; MATPOWER's converter would rescale it.");
    }

    /** The second winding's ratio moves into the reactance, which leaves one tap at the first. */
    private void twoWindings(Fields it) {
        double second = ratio(it, 1);
        winding(
                it,
                0,
                bus(it, 1),
                resistance(it, 0) * second * second,
                reactance(it, 0) * second * second,
                ratio(it, 0) / second,
                it.whole("stat", 1) != 0);
    }

    private void threeWindings(Fields it, int starNumber) {
        int status = it.whole("stat", 1);
        double[] toNext = {reactance(it, 0), reactance(it, 1), reactance(it, 2)};
        double[] resistances = {resistance(it, 0), resistance(it, 1), resistance(it, 2)};
        Bus.Kind kind = status == 0 ? Bus.Kind.ISOLATED : Bus.Kind.LOAD;
        grid.add(new Bus(
                starNumber,
                "Star of " + label(it),
                kind,
                0,
                0,
                grid.bus(bus(it, 0)).area(),
                0));
        int star = grid.index(starNumber, "a star stands");
        for (int w = 0; w < 3; w++) {
            winding(
                    it,
                    w,
                    star,
                    leg(resistances, w),
                    leg(toNext, w),
                    ratio(it, w),
                    status != 0 && status != OPEN.get(w));
        }
    }

    /** One winding's part in a star, given what lies between each winding and the next. */
    private static double leg(double[] toNext, int w) {
        double leg = (toNext[w] + toNext[(w + 2) % 3] - toNext[(w + 1) % 3]) / 2;
        return Math.abs(leg) < 1e-12 ? 0 : leg;
    }

    /** On the system base; see {@link #reactance}. */
    private double resistance(Fields it, int w) {
        double r = it.numberIfReadable("r" + PAIRS.get(w));
        double mva = code(it, "cz") == 1 ? baseMva : orDefault(it, "sbase" + PAIRS.get(w), baseMva);
        return (code(it, "cz") == 3 ? r / (1e6 * mva) : r) * baseMva / mva;
    }

    private void winding(Fields it, int w, int to, double resistance, double reactance, double tap, boolean closed) {
        String rating = "wdg" + (w + 1) + "rate";
        grid.add(new Branch(
                bus(it, w),
                to,
                reactance,
                tap,
                it.number("ang" + (w + 1), 0),
                it.number(rating + 1, 0),
                -360,
                360,
                closed,
                it.number(rating + 2, 0),
                PsseCase.identifier(it, "ckt"),
                resistance));
    }

    /**
     * CZ 1 is on the system base; 2 on the winding's own MVA; 3 gives the load loss in watts and the impedance's size.
     * The voltage base needs no conversion, because the winding's ratio holds it.
     */
    private double reactance(Fields it, int w) {
        String pair = PAIRS.get(w);
        double x = it.number("x" + pair);
        if (code(it, "cz") == 1) {
            return x;
        }
        double mva = orDefault(it, "sbase" + pair, baseMva);
        if (code(it, "cz") == 3) {
            double resistance = it.number("r" + pair, 0) / (1e6 * mva);
            if (Math.abs(resistance) > Math.abs(x)) {
                throw it.error("r" + pair, "which as a load loss in watts (CZ = 3) is more than the whole impedance.");
            }
            x = Math.copySign(Math.sqrt(x * x - resistance * resistance), x);
        }
        return x * baseMva / mva;
    }

    /** CW 1 is in per unit of the bus's base voltage; 2 in kV; 3 in per unit of the winding's nominal voltage. */
    private double ratio(Fields it, int w) {
        String voltage = "windv" + (w + 1);
        if (code(it, "cw") != 2) {
            return orDefault(it, voltage, 1) * (code(it, "cw") == 3 ? nominalRatio(it, w) : 1);
        }
        Bus bus = grid.bus(bus(it, w));
        if (bus.baseKv() <= 0 && it.number(voltage, 0) != 0) {
            throw it.error(voltage, "which is in kV (CW = 2), but bus " + bus.number() + " has no base voltage.");
        }
        return bus.baseKv() <= 0 ? 1 : orDefault(it, voltage, bus.baseKv()) / bus.baseKv();
    }

    private double nominalRatio(Fields it, int w) {
        double baseKv = grid.bus(bus(it, w)).baseKv();
        double nominalKv = it.number("nomv" + (w + 1), 0);
        return nominalKv > 0 && baseKv > 0 ? nominalKv / baseKv : 1;
    }

    private int bus(Fields it, int w) {
        return grid.index(Math.abs((double) it.whole(BUSES.get(w))), label(it) + " has a winding");
    }

    /** Programs write 0, which no code, ratio or base can be, to ask for the default. */
    private static double orDefault(Fields it, String name, double absent) {
        double value = it.number(name, 0);
        return value == 0 ? absent : value;
    }

    private static int code(Fields it, String name) {
        double code = orDefault(it, name, 1);
        if (code != 1 && code != 2 && code != 3) {
            throw it.error(name, "but must be 1, 2 or 3.");
        }
        return (int) code;
    }

    private static String label(Fields it) {
        int third = it.whole("kbus", 0);
        return "transformer " + it.whole("ibus") + "-" + it.whole("jbus") + (third == 0 ? "" : "-" + third);
    }
}
