package org.clearline.internal.io.cases;

import com.powsybl.psse.model.pf.PsseBus;
import com.powsybl.psse.model.pf.PsseFixedShunt;
import com.powsybl.psse.model.pf.PsseGenerator;
import com.powsybl.psse.model.pf.PsseLoad;
import com.powsybl.psse.model.pf.PsseNonTransformerBranch;
import com.powsybl.psse.model.pf.PssePowerFlowModel;
import com.powsybl.psse.model.pf.PsseRates;
import com.powsybl.psse.model.pf.PsseTwoTerminalDcTransmissionLine;
import com.powsybl.psse.model.pf.PsseVoltageSourceConverter;
import com.powsybl.psse.model.pf.PsseVoltageSourceConverterDcTransmissionLine;
import java.util.List;
import java.util.Objects;
import org.clearline.internal.grid.Branch;
import org.clearline.internal.grid.Bus;
import org.clearline.internal.grid.DcLine;
import org.clearline.internal.grid.Offer;
import org.clearline.internal.grid.Unit;
import org.clearline.internal.io.cases.PsseTables.Kind;
import org.jspecify.annotations.Nullable;

/** Reads a grid from PSS/E's tables. Its branches are the lines, then the switching devices, then the transformers. */
final class PsseCase {
    private final PsseTables tables;
    private final GridBuilder grid;

    private PsseCase(PsseTables tables, GridBuilder grid) {
        this.tables = tables;
        this.grid = grid;
    }

    static OpenedCase read(PsseTables tables, GridBuilder grid) {
        return new PsseCase(tables, grid).read();
    }

    private OpenedCase read() {
        grid.at(0).checkBusCount(tables.count(Kind.BUS));
        int lastBus = buses();
        loads();
        units();
        lines(Kind.LINE);
        lines(Kind.SWITCH);
        new PsseTransformers(grid, tables.baseMva(), this::rating, this::emergencyRating)
                .add(tables.read(Kind.TRANSFORMER, PssePowerFlowModel::getTransformers), lastBus);
        dcLines();
        grid.notice(
                tables.count(Kind.SWITCH),
                "switching {device is a branch|devices are branches}, numbered after the lines.");
        grid.notice("The first rating of each branch, in MVA, is its limit in MW.");
        for (Kind kind : List.of(Kind.CORRECTION, Kind.MULTI_TERMINAL, Kind.FACTS, Kind.GNE, Kind.INDUCTION)) {
            if (tables.count(kind) > 0) {
                grid.notice("The " + kind.label + " data is no part of the market model and is not used.");
            }
        }
        return grid.build(tables.baseMva());
    }

    /** Returns the highest bus number. */
    private int buses() {
        int last = 0;
        for (Records.At<PsseBus> at : tables.read(Kind.BUS, PssePowerFlowModel::getBuses)) {
            PsseBus it = at.value();
            Bus.Kind kind = grid.at(at.line()).kind(it.getI(), it.getIde());
            grid.add(new Bus(it.getI(), text(it.getName()), kind, 0, 0, it.getArea(), it.getBaskv()));
            last = Math.max(last, it.getI());
        }
        return last;
    }

    private void loads() {
        int idle = 0;
        int dependent = 0;
        int generating = 0;
        for (Records.At<PsseLoad> at : tables.read(Kind.LOAD, PssePowerFlowModel::getLoads)) {
            PsseLoad it = at.value();
            int bus = grid.at(at.line()).index(it.getI(), "a load stands");
            if (it.getStatus() == 0) {
                idle++;
            } else {
                double generatedMw = tables.hasNumberedRatings() && it.getDgenm() == 1 ? it.getDgenp() : 0;
                grid.addLoad(bus, it.getPl() + it.getIp() + it.getYp() - generatedMw, 0);
                dependent += it.getIp() != 0 || it.getYp() != 0 ? 1 : 0;
                generating += generatedMw != 0 ? 1 : 0;
            }
        }
        for (Records.At<PsseFixedShunt> at : tables.read(Kind.SHUNT, PssePowerFlowModel::getFixedShunts)) {
            int bus = grid.at(at.line()).index(at.value().getI(), "a shunt stands");
            grid.addLoad(bus, 0, at.value().getStatus() == 0 ? 0 : at.value().getGl());
        }
        grid.notice(idle, "{load is|loads are} out of service and left out.");
        grid.notice(dependent, "{load depends|loads depend} on voltage, which is taken to be 1 per unit.");
        grid.notice(generating, "{load is|loads are} net of distributed generation.");
    }

    private void units() {
        int count = 0;
        for (Records.At<PsseGenerator> at : tables.read(Kind.GENERATOR, PssePowerFlowModel::getGenerators)) {
            PsseGenerator it = at.value();
            int bus = grid.at(at.line()).index(it.getI(), "unit " + ++count + " stands");
            String name = (grid.bus(bus).name() + " " + text(it.getId())).strip();
            grid.add(new Unit(bus, name, it.getPb(), it.getPt(), it.getPg(), it.getStat() != 0, Offer.MISSING));
        }
    }

    /** A negative bus number marks the metered end. */
    private void lines(Kind kind) {
        for (Records.At<PsseNonTransformerBranch> at :
                tables.read(kind, PssePowerFlowModel::getNonTransformerBranches)) {
            PsseNonTransformerBranch it = at.value();
            int from = grid.at(at.line()).index(Math.abs(it.getI()), "a " + kind.label + " starts");
            int to = grid.index(Math.abs(it.getJ()), "the " + kind.label + " from bus " + it.getI() + " ends");
            grid.add(new Branch(
                    from,
                    to,
                    it.getX(),
                    0,
                    0,
                    rating(it.getRates()),
                    -360,
                    360,
                    it.getSt() != 0,
                    emergencyRating(it.getRates()),
                    text(it.getCkt())));
        }
    }

    private void dcLines() {
        for (Records.At<PsseTwoTerminalDcTransmissionLine> at :
                tables.read(Kind.TWO_TERMINAL, PssePowerFlowModel::getTwoTerminalDcTransmissionLines)) {
            PsseTwoTerminalDcTransmissionLine it = at.value();
            double mw = Math.abs(it.getSetvl()) * (it.getMdc() == 2 ? it.getVschd() / 1000 : 1);
            dcLine(at.line(), it.getRectifier().getIp(), it.getInverter().getIp(), mw, it.getMdc() != 0);
        }
        for (Records.At<PsseVoltageSourceConverterDcTransmissionLine> at :
                tables.read(Kind.VSC, PssePowerFlowModel::getVoltageSourceConverterDcTransmissionLines)) {
            PsseVoltageSourceConverter from = at.value().getConverter1();
            PsseVoltageSourceConverter to = at.value().getConverter2();
            // The converter of type 2 sets the power, as what it feeds into its own bus.
            double mw = from.getType() == 2 ? -from.getDcset() : to.getType() == 2 ? to.getDcset() : 0;
            dcLine(
                    at.line(),
                    from.getIbus(),
                    to.getIbus(),
                    mw,
                    at.value().getMdc() != 0 && from.getType() != 0 && to.getType() != 0);
        }
        grid.notice(
                (long) tables.count(Kind.TWO_TERMINAL) + tables.count(Kind.VSC),
                "DC {line has its|lines have their} scheduled power as both limits, and no losses.");
    }

    private void dcLine(int line, int fromBus, int toBus, double mw, boolean inService) {
        int from = grid.at(line).index(fromBus, "a DC line starts");
        grid.add(new DcLine(from, grid.index(toBus, "a DC line ends"), mw, mw, 0, 0, inService, Offer.FREE));
    }

    private double rating(@Nullable PsseRates rates) {
        return rates == null ? 0 : tables.hasNumberedRatings() ? rates.getRate1() : rates.getRatea();
    }

    private double emergencyRating(@Nullable PsseRates rates) {
        return rates == null ? 0 : tables.hasNumberedRatings() ? rates.getRate2() : rates.getRateb();
    }

    static String text(@Nullable String text) {
        return Objects.requireNonNullElse(text, "").strip();
    }
}
