package org.clearline.internal.io.cases;

import com.powsybl.psse.model.pf.PsseRates;
import com.powsybl.psse.model.pf.PsseTransformer;
import com.powsybl.psse.model.pf.PsseTransformerWinding;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;

/** Turns PSS/E transformers into branches on the system base. One with three windings becomes a star of three. */
final class PsseTransformers {
    private final GridBuilder grid;
    private final double baseMva;
    private final ToDoubleFunction<PsseRates> rating;
    private final ToDoubleFunction<PsseRates> emergencyRating;

    PsseTransformers(
            GridBuilder grid,
            double baseMva,
            ToDoubleFunction<PsseRates> rating,
            ToDoubleFunction<PsseRates> emergencyRating) {
        this.grid = grid;
        this.baseMva = baseMva;
        this.rating = rating;
        this.emergencyRating = emergencyRating;
    }

    /** Adds them all; star buses take the numbers after {@code lastBus}. */
    void add(List<Records.At<PsseTransformer>> transformers, int lastBus) {
        int star = lastBus;
        for (Records.At<PsseTransformer> at : transformers) {
            PsseTransformer it = at.value();
            grid.at(at.line());
            if (it.getCw() < 1 || it.getCw() > 3 || it.getCz() < 1 || it.getCz() > 3) {
                throw grid.error(label(it) + " has a winding or impedance code (CW, CZ) other than 1, 2 or 3.");
            } else if (it.getK() == 0) {
                twoWindings(it);
            } else {
                threeWindings(it, ++star);
            }
        }
        grid.notice(
                (long) star - lastBus,
                "three-winding {transformer is|transformers are each} a star of three branches around a new bus,"
                        + " numbered from " + (lastBus + 1L) + ".");
    }

    /** The second winding's ratio moves into the reactance, which leaves one tap at the first. */
    private void twoWindings(PsseTransformer it) {
        int from = index(it, it.getI());
        int to = index(it, it.getJ());
        double second = ratio(it, it.getWinding2(), to);
        double reactance = reactance(it, it.getR12(), it.getX12(), it.getSbase12(), it.getWinding1(), from);
        grid.add(new Branch(
                from,
                to,
                reactance * second * second,
                ratio(it, it.getWinding1(), from) / second,
                it.getWinding1().getAng(),
                rating.applyAsDouble(it.getWinding1Rates()),
                -360,
                360,
                it.getStat() != 0,
                emergencyRating.applyAsDouble(it.getWinding1Rates()),
                PsseCase.text(it.getCkt())));
    }

    private void threeWindings(PsseTransformer it, int starNumber) {
        int[] ends = {index(it, it.getI()), index(it, it.getJ()), index(it, it.getK())};
        List<PsseTransformerWinding> windings = List.of(it.getWinding1(), it.getWinding2(), it.getWinding3());
        List<PsseRates> rates = List.of(it.getWinding1Rates(), it.getWinding2Rates(), it.getWinding3Rates());
        double[] toNext = {
            reactance(it, it.getR12(), it.getX12(), it.getSbase12(), windings.get(0), ends[0]),
            reactance(it, it.getR23(), it.getX23(), it.getSbase23(), windings.get(1), ends[1]),
            reactance(it, it.getR31(), it.getX31(), it.getSbase31(), windings.get(2), ends[2])
        };
        Bus.Kind kind = it.getStat() == 0 ? Bus.Kind.ISOLATED : Bus.Kind.LOAD;
        grid.add(new Bus(
                starNumber,
                "Star of " + label(it),
                kind,
                0,
                0,
                grid.bus(ends[0]).area(),
                0));
        int[] statusWhenOpen = {4, 2, 3};
        for (int w = 0; w < 3; w++) {
            double leg = (toNext[w] + toNext[(w + 2) % 3] - toNext[(w + 1) % 3]) / 2;
            grid.add(new Branch(
                    ends[w],
                    index(it, starNumber),
                    Math.abs(leg) < 1e-12 ? 0 : leg,
                    ratio(it, windings.get(w), ends[w]),
                    windings.get(w).getAng(),
                    rating.applyAsDouble(rates.get(w)),
                    -360,
                    360,
                    it.getStat() != 0 && it.getStat() != statusWhenOpen[w],
                    emergencyRating.applyAsDouble(rates.get(w)),
                    PsseCase.text(it.getCkt())));
        }
    }

    /** CZ 1 is on the system base; 2 on the winding's own; 3 gives the load loss in watts and the impedance's size. */
    private double reactance(
            PsseTransformer it, double r, double x, double statedMva, PsseTransformerWinding winding, int bus) {
        if (it.getCz() == 1) {
            return x;
        }
        double mva = Double.isNaN(statedMva) ? baseMva : statedMva;
        double resistance = r / (1e6 * mva);
        double own = it.getCz() == 3 ? Math.copySign(Math.sqrt(x * x - resistance * resistance), x) : x;
        return own * baseMva / mva * Math.pow(nominalRatio(winding, bus), 2);
    }

    /** CW 1 is in per unit of the bus's base voltage; 2 in kV; 3 in per unit of the winding's nominal voltage. */
    private double ratio(PsseTransformer it, PsseTransformerWinding winding, int bus) {
        double voltage = winding.getWindv();
        if (it.getCw() == 2 && !Double.isNaN(voltage)) {
            if (grid.bus(bus).baseKv() <= 0) {
                throw grid.error(label(it) + " gives its windings in kV, but bus "
                        + grid.bus(bus).number() + " has no base voltage.");
            }
            return voltage / grid.bus(bus).baseKv();
        }
        return (Double.isNaN(voltage) ? 1 : voltage) * (it.getCw() == 3 ? nominalRatio(winding, bus) : 1);
    }

    private double nominalRatio(PsseTransformerWinding winding, int bus) {
        double baseKv = grid.bus(bus).baseKv();
        return winding.getNomv() > 0 && baseKv > 0 ? winding.getNomv() / baseKv : 1;
    }

    private int index(PsseTransformer it, int bus) {
        return grid.index(bus, label(it) + " has a winding");
    }

    private static String label(PsseTransformer it) {
        return "transformer " + it.getI() + "-" + it.getJ() + (it.getK() == 0 ? "" : "-" + it.getK());
    }
}
